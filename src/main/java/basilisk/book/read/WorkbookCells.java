package basilisk.book.read;

import basilisk.book.Refusal;
import basilisk.value.Codes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.ss.util.CellRangeAddress;

/** Every cell of a small workbook that is no book, read with the same guards as one. */
public final class WorkbookCells {
    private static final String NAME = "The workbook";
    private static final int CELLS_PER_ROW = 20;

    private final Allowance allowance;
    private long rows;
    private long cells;

    /** What a cell holds. A formula counts as its saved result. */
    public enum Kind {
        TEXT,
        NUMBER,
        PERCENT,
        /** A number whose format only writes a % sign after it. */
        PERCENT_SIGN,
        DATE,
        ERROR,
        /** A formula whose result the file does not hold. */
        UNCALCULATED
    }

    /** {@code text} is year-month-day for a date; {@code number} is 0 for what is not held as one. */
    public record Cell(Kind kind, String text, double number) {}

    /** The rows that hold something, by their number from 1. */
    public record Tab(String name, NavigableMap<Integer, List<Cell>> rows, List<CellRangeAddress> merges) {}

    private WorkbookCells(ReadLimits limits) {
        allowance = new Allowance(limits);
    }

    public static List<Tab> read(byte[] workbook, ReadLimits limits) {
        try {
            // Only a zip's index, at its end, says what a spreadsheet would find in it.
            Path file = Files.createTempFile("basilisk-", ".xlsx");
            try {
                return new WorkbookCells(limits).read(Files.write(file, workbook));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The days, as year-month-day, that a text could mean: two for 01/02/2027, and none for what is no date. */
    public static List<String> dates(String text) {
        Readings readings = DateText.read(text);
        return Stream.concat(Stream.ofNullable(readings.first()), Stream.ofNullable(readings.second()))
                .distinct()
                .toList();
    }

    private List<Tab> read(Path file) {
        try (Archive zip = new Archive(file, NAME, allowance);
                XlsxPackage parts = new XlsxPackage(zip, allowance)) {
            XlsxContext workbook = new XlsxContext(NAME, parts, allowance);
            List<Tab> tabs = new ArrayList<>();
            for (XlsxContext.Tab tab : workbook.tabs()) {
                try (Xml xml = parts.sheet(tab.id())) {
                    String label = "The sheet " + Codes.quote(tab.name());
                    tabs.add(tab(tab.name(), new SheetParser(xml, label, workbook, allowance)));
                }
            }
            return tabs;
        } catch (IOException | OpenXML4JException | RuntimeException e) {
            throw XlsxBook.refusal(NAME, e);
        }
    }

    private Tab tab(String name, SheetParser sheet) throws IOException {
        Tab tab = new Tab(name, new TreeMap<>(), new ArrayList<>());
        for (SheetLine line = sheet.next(); line != null; line = sheet.next()) {
            rows++;
            count(line.cells().size());
            tab.rows()
                    .put(
                            line.number(),
                            line.cells().stream().map(WorkbookCells::cell).toList());
        }
        for (CellRangeAddress merge = sheet.nextMerge(); merge != null; merge = sheet.nextMerge()) {
            count(CELLS_PER_ROW);
            tab.merges().add(merge);
        }
        return tab;
    }

    private void count(int more) {
        cells += more;
        long most = allowance.limits().rows();
        if (rows > most || cells > most * CELLS_PER_ROW) {
            throw Refusal.pastLimit(NAME + " has more than "
                    + (rows > most ? most + " rows" : most * CELLS_PER_ROW + " cells") + ", which is the limit.");
        }
    }

    private static Cell cell(SheetCell cell) {
        if (cell instanceof SheetCell.Numeric number) {
            Kind kind = switch (number.format().kind()) {
                case NUMBER -> Kind.NUMBER;
                case PERCENT -> Kind.PERCENT;
                case PERCENT_SIGN -> Kind.PERCENT_SIGN;
                case DATE -> number.text().indexOf('-') > 0 ? Kind.DATE : Kind.NUMBER;
            };
            return new Cell(kind, number.text(), number.value());
        }
        Kind kind = cell instanceof SheetCell.Text
                ? Kind.TEXT
                : cell instanceof SheetCell.Failed ? Kind.ERROR : Kind.UNCALCULATED;
        return new Cell(kind, cell.text(), 0);
    }
}
