package basilisk.authoring.workbook;

import basilisk.authoring.PackTables;
import basilisk.book.Refusal;
import basilisk.book.read.ReadLimits;
import basilisk.book.read.WorkbookCells;
import basilisk.book.read.WorkbookCells.Tab;
import basilisk.calculation.Packs;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.table.TableCells;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A pack's tables and cases as an XLSX workbook, and the edits that such a workbook holds. */
public final class PackWorkbook {
    /** The largest workbook that is read. */
    public static final int MAX_BYTES = 10 << 20;

    private static final ReadLimits LIMITS = new ReadLimits(64 << 20, 50_000, 1000);
    private static final int LONGEST_NAME = 31;

    /**
     * What a workbook comes to.
     *
     * @param files all rule files, with its edits
     * @param changed the paths, inside the pack, of the tables that it changes
     */
    public record Imported(String pack, RuleFiles files, List<String> changed) {}

    private PackWorkbook() {}

    /** Leaves the stream open. */
    public static void write(PackSource pack, OutputStream out) throws IOException {
        List<String> areas = Packs.phases().stream()
                .map(phase -> phase.folder().replaceFirst("/.*", ""))
                .toList();
        Map<String, TableCells> tables = new LinkedHashMap<>();
        PackTables.of(pack).stream()
                .sorted(Comparator.comparingInt(
                        table -> Math.floorMod(areas.indexOf(Wording.folder(table)), areas.size() + 1)))
                .forEachOrdered(table -> tables.put(sheetName(tables.size() + 1, table), table));
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            Map<Look, CellStyle> styles = new EnumMap<>(Look.class);
            Stream.of(Look.values()).forEach(look -> styles.put(look, look.create(workbook)));
            IndexSheet.write(new Page(workbook.createSheet(Stamp.INDEX), styles), pack, tables);
            DropDowns lists = new DropDowns();
            tables.forEach((name, table) ->
                    new TableSheet(new Page(workbook.createSheet(name), styles), table).write(pack.name(), lists));
            lists.write(new Page(workbook.createSheet(Stamp.LISTS), styles), pack.name());
            workbook.setSheetHidden(workbook.getNumberOfSheets() - 1, true);
            workbook.getProperties().getCoreProperties().setCreator("Basilisk");
            workbook.write(out);
        }
    }

    private static String sheetName(int number, TableCells table) {
        String name =
                (number + " " + Wording.title(table)).replaceAll("[^\\p{L}\\p{N},&&[^\\x{10000}-\\x{10FFFF}]]+", " ");
        return name.length() <= LONGEST_NAME
                ? name.strip()
                : name.substring(0, LONGEST_NAME + 1)
                        .replaceFirst("(?<=\\D),? \\S*$|.$", "")
                        .strip();
    }

    /**
     * Applies the sheets that were edited. Refuses the workbook with its faults by sheet, row and column, among them
     * those that would keep its pack from loading. Packs that extend it are for the caller to check.
     */
    public static Imported read(byte[] workbook, RuleFiles files) {
        return new WorkbookImport(files, LIMITS.problems()).read(tabs(workbook));
    }

    private static List<Tab> tabs(byte[] workbook) {
        try {
            if (workbook.length > MAX_BYTES) {
                throw Refusal.pastLimit(
                        "The workbook is larger than " + (MAX_BYTES >> 20) + " MB, which is the limit.");
            }
            return WorkbookCells.read(workbook, LIMITS);
        } catch (Refusal refusal) {
            // The reader's own remedies are for a book of exposures.
            throw refusal.isPastLimit()
                    ? Refusal.pastLimit(
                            refusal.problems().get(0).message().replaceFirst("(?<=which is the limit\\.).*", "")
                                    + " Export the pack again, and copy only your changes into it.")
                    : refusal;
        }
    }
}
