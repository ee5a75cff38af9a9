package basilisk.disclosure.workbook;

import basilisk.disclosure.Entry;
import basilisk.disclosure.Report;
import basilisk.disclosure.Template;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes a report as an Excel workbook. It holds values only, and no formula. */
public final class ReportWorkbook {
    public static final String FILE = "report.xlsx";
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final CompletableFuture<Boolean> LOADED = new CompletableFuture<>();
    private static boolean loading;

    private ReportWorkbook() {}

    /** Starts to load POI, which takes about a second, so that it is ready when a calculation ends. */
    public static synchronized void prepare() {
        if (!loading) {
            loading = true;
            Thread thread = new Thread(ReportWorkbook::rehearse, "load-poi");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void rehearse() {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            Page page = new Page(workbook.createSheet(), new Styles(workbook), 1, 1);
            page.banner("-", Look.COLUMN);
            page.freeze();
            page.newRow();
            page.entry(0, new Entry(1, Entry.Format.AMOUNT), Look.TOTAL);
            workbook.write(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            LOADED.complete(true);
        }
    }

    public static void write(Report report, OutputStream out) throws IOException {
        // One thread initialises POI's classes, which refer to each other in circles; two could deadlock.
        prepare();
        LOADED.join();
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            workbook.getProperties().getCoreProperties().setCreator("Basilisk");
            Styles styles = new Styles(workbook);
            FrontSheet.write(workbook.createSheet("About"), styles, report);
            for (Template template : report.templates()) {
                TemplateSheet.write(workbook.createSheet(template.code()), styles, template, report.outcome());
            }
            workbook.write(out);
        }
    }
}
