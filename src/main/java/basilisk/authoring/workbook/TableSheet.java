package basilisk.authoring.workbook;

import basilisk.authoring.PackTables;
import basilisk.book.read.WorkbookCells.Cell;
import basilisk.book.read.WorkbookCells.Kind;
import basilisk.rulepack.table.TableCells;
import basilisk.rulepack.table.TableColumn;
import basilisk.value.Unit;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.IgnoredErrorType;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Lays out one table. Its columns carry their styles, so every row under it is a spare one. */
final class TableSheet {
    private static final int WIDEST = 56;
    private static final int SCREEN = 110;
    private static final int PADDING = 3;

    private final Page page;
    private final TableCells table;
    private final List<List<String>> head;
    private final List<List<Cell>> rows;
    private final int[] widths;

    TableSheet(Page page, TableCells table) {
        this.page = page;
        this.table = table;
        head = Wording.head(table);
        rows = table.rows().stream()
                .map(row -> Held.exported(table, row.cells()))
                .toList();
        widths = IntStream.range(0, table.columns().size()).map(this::width).toArray();
    }

    void write(String pack, DropDowns lists) {
        for (int i = 0; i < widths.length; i++) {
            TableColumn column = table.columns().get(i);
            page.columns(i, i, widths[i], look(column, column.unit()));
            lists.offer(page, i, column);
        }
        // Excel deletes a row of a locked sheet only if none of its cells is locked.
        page.columns(widths.length, SpreadsheetVersion.EXCEL2007.getLastColumnIndex(), 10, Look.NUMBER);
        writeHead();
        for (int i = 0; i < rows.size(); i++) {
            writeRow(i);
        }
        String hash = Held.hash(rows.stream().map(Held::values));
        page.seal(new Stamp(pack, table.file().path(), table.version(), hash), head);
        page.sheet().lockInsertRows(false);
        page.sheet().lockDeleteRows(false);
        page.sheet().lockFormatCells(false);
        page.sheet().createFreezePane(1, Wording.FIRST_ROW - 1);
        page.sheet().setActiveCell(new CellAddress(Wording.FIRST_ROW - 1, 1));
        page.sheet().setPrintGridlines(true);
        if (table.file().holdsCases()) {
            page.sheet()
                    .addIgnoredErrors(
                            new CellRangeAddress(0, Wording.FIRST_ROW + PackTables.MAX_ROWS, 0, widths.length),
                            IgnoredErrorType.NUMBER_STORED_AS_TEXT);
        }
    }

    private void writeHead() {
        for (int row = 1; row < Wording.FIRST_ROW; row++) {
            page.row(row).setRowStyle(page.styles().get(Look.PLAIN));
        }
        page.link(2, head(2).get(0), Stamp.INDEX, 2);
        page.text(3, 0, head(3).get(0), Look.TITLE);
        page.row(3).setHeightInPoints(24);
        int spanned = 0;
        int width = 0;
        while (spanned < widths.length && (spanned < 2 || width + widths[spanned] <= SCREEN)) {
            width += widths[spanned++];
        }
        page.paragraph(4, head(4).get(0), spanned - 1, Math.max(width, 1));
        page.text(5, 0, head(5).get(0), Look.SOURCE);
        int lines = 1;
        for (int i = 0; i < widths.length; i++) {
            boolean isResult = table.columns().get(i).use() == TableColumn.Use.RESULT;
            String heading = head(Wording.HEADINGS_ROW).get(i);
            page.text(Wording.HEADINGS_ROW, i, heading, isResult ? Look.RESULT_HEADING : Look.HEADING);
            page.text(
                    Wording.HEADINGS_ROW + 1,
                    i,
                    head(Wording.HEADINGS_ROW + 1).get(i),
                    isResult ? Look.RESULT_HINT : Look.HINT);
            lines = Math.max(lines, Page.lines(heading, widths[i] - 2));
        }
        page.height(Wording.HEADINGS_ROW, lines);
    }

    private List<String> head(int row) {
        return head.get(row - 2);
    }

    private void writeRow(int index) {
        int row = Wording.FIRST_ROW + index;
        int lines = 1;
        for (int i = 0; i < widths.length; i++) {
            Cell cell = rows.get(index).get(i);
            Look look = look(
                    table.columns().get(i), table.unit(table.rows().get(index).cells(), i));
            if (cell.kind() != Kind.TEXT) {
                page.cell(row, i, look).setCellValue(cell.number());
            } else if (cell.text().isEmpty()) {
                page.cell(row, i, look);
            } else {
                page.text(row, i, cell.text(), look);
                lines = Math.max(lines, Page.lines(cell.text(), widths[i] - 2));
            }
        }
        // Not every spreadsheet fits a row to its text on opening.
        if (lines > 1) {
            page.height(row, lines);
        }
    }

    private static Look look(TableColumn column, @Nullable Unit unit) {
        return switch (column.type()) {
            case NUMBER ->
                unit == Unit.AMOUNT ? Look.AMOUNT : unit != null && unit.isPercentage() ? Look.PERCENT : Look.NUMBER;
            case DATE -> Look.DATE;
            case TEXT, FLAG, CHOICE -> Look.TEXT;
        };
    }

    private int width(int column) {
        String heading = head(Wording.HEADINGS_ROW).get(column);
        int word =
                Stream.of(heading.split(" ", -1)).mapToInt(String::length).max().orElse(0);
        int hint = head(Wording.HEADINGS_ROW + 1).get(column).length() * 3 / 4;
        int cells = rows.stream().mapToInt(row -> length(row.get(column))).max().orElse(0);
        return Math.min(
                IntStream.of(word + 1, heading.length() / 2 + 1, hint, cells, 8)
                                .max()
                                .orElseThrow()
                        + PADDING,
                WIDEST);
    }

    /** A number that does not fit shows as ###, so it gets room for its marks and decimals. */
    private static int length(Cell cell) {
        int length = cell.text().length();
        return cell.kind() == Kind.NUMBER || cell.kind() == Kind.PERCENT ? length + length / 3 + 3 : length;
    }
}
