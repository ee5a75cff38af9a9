package basilisk.authoring.workbook;

import basilisk.rulepack.PackSource;
import basilisk.rulepack.table.TableCells;
import java.util.List;
import java.util.Map;

/** The first sheet: how to edit, and a link to each table. */
final class IndexSheet {
    private static final List<String> HEADINGS = List.of("Table", "When it applies", "From pack", "Rows");
    private static final List<Integer> WIDTHS = List.of(56, 84, 16, 7);
    private static final List<String> HOW = List.of(
            "Each sheet is one table. A row applies when all of its conditions hold, and gives the results under the green headings.",
            "Type over a cell to change it. Write percentages with their sign, as 20%. A formula counts as its result.",
            "Add a row under the last one or between two others, with its own id and a citation. Delete or clear a row to remove it.",
            "An empty condition matches anything, and the word blank matches a value that was not given. For several values, type them with commas.",
            "Headings and columns cannot change. Keep workings and remarks in another workbook.",
            "Save as .xlsx and import the file: only the sheets that you edited count. Export again before the next change.");

    private IndexSheet() {}

    /** {@code tables} are by the names of their sheets, in order. */
    static void write(Page page, PackSource pack, Map<String, TableCells> tables) {
        int last = WIDTHS.size() - 1;
        int width = WIDTHS.stream().mapToInt(Integer::intValue).sum();
        for (int i = 0; i <= last; i++) {
            page.columns(i, i, WIDTHS.get(i), Look.PLAIN);
        }
        page.seal(Stamp.ofOwnSheet(pack.name(), Stamp.INDEX), List.of());
        page.sheet().setDisplayGridlines(false);
        page.text(2, 0, "Rules of " + pack.name(), Look.TITLE);
        page.row(2).setHeightInPoints(26);
        page.paragraph(3, pack.title(), last, width);
        page.text(4, 0, "Version " + pack.version(), Look.SOURCE);
        int row = 6;
        band(page, row++, List.of("How to edit"), Look.HEADING);
        for (String line : HOW) {
            page.paragraph(row++, line, last, width);
        }
        if (pack.parent() != null) {
            page.paragraph(
                    row++,
                    "If you edit a table from another pack, " + pack.name()
                            + " gets its own copy, and the other pack stays as it is.",
                    last,
                    width);
        }
        band(page, ++row, HEADINGS, Look.HEADING);
        String folder = "";
        for (Map.Entry<String, TableCells> sheet : tables.entrySet()) {
            TableCells table = sheet.getValue();
            if (!folder.equals(Wording.folder(table))) {
                folder = Wording.folder(table);
                band(page, ++row, List.of(Wording.area(folder)), Look.AREA);
            }
            page.link(
                    ++row,
                    sheet.getKey().replaceFirst(" .*", "  ") + Wording.title(table),
                    sheet.getKey(),
                    Wording.FIRST_ROW);
            page.text(row, 1, Wording.applies(table), Look.NOTE);
            page.height(row, Page.lines(Wording.applies(table), WIDTHS.get(1) - 2));
            page.text(row, 2, table.file().pack(), Look.PLAIN);
            page.cell(row, 3, Look.PLAIN).setCellValue(table.rows().size());
        }
    }

    private static void band(Page page, int row, List<String> texts, Look look) {
        for (int i = 0; i < WIDTHS.size(); i++) {
            page.text(row, i, i < texts.size() ? texts.get(i) : "", look);
        }
        page.height(row, 1);
    }
}
