package basilisk.book.read;

import basilisk.book.Row;
import basilisk.book.Rows;
import java.io.IOException;
import java.util.Arrays;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** One sheet as one table of a book. What a sheet can hide from its reader is reported. */
final class SheetGrid implements Grid {
    private final SheetParser sheet;
    private int hiddenRows;
    private int firstHidden;
    private @Nullable String unheaded;

    SheetGrid(SheetParser sheet) {
        this.sheet = sheet;
    }

    @Override
    public @Nullable Line next() throws IOException {
        return sheet.next();
    }

    @Override
    public boolean isPointLikely() {
        return false;
    }

    @Override
    public void check(Line line, int width, Row row, TableFiller table) {
        if (line.isHidden() && hiddenRows++ == 0) {
            firstHidden = line.number();
        }
        if (line.texts().size() > width && unheaded == null) {
            unheaded = CellReference.convertNumToColString(line.texts().size() - 1) + line.number();
        }
    }

    @Override
    public void finish(RecordFiller records, TableFiller table) throws IOException {
        if (hiddenRows > 0) {
            table.warn("Rows that are hidden or filtered out are calculated like the rest: " + hiddenRows
                    + ", from line " + firstHidden + ". Delete them if they do not belong to the book.");
        }
        if (unheaded != null) {
            table.warn("Cells to the right of the last heading, such as " + unheaded
                    + ", are not used. Give their column a heading if they should be.");
        }
        Rows rows = table.rows();
        int[] lines = rows.stream().mapToInt(Row::line).toArray();
        for (CellRangeAddress merge = sheet.nextMerge(); merge != null; merge = sheet.nextMerge()) {
            refuseCovered(merge, lines, rows, records);
        }
    }

    /** Only the first of merged cells holds the value that a person sees in all of them. */
    private static void refuseCovered(CellRangeAddress merge, int[] lines, Rows rows, RecordFiller records) {
        int found = Arrays.binarySearch(lines, merge.getFirstRow() + 1);
        int first = found < 0 ? -found - 1 : found;
        records.eachField((field, filler) -> {
            if (!merge.containsColumn(field)) {
                return;
            }
            for (int i = first; i < lines.length && lines[i] <= merge.getLastRow() + 1; i++) {
                if (field != merge.getFirstColumn() || lines[i] != merge.getFirstRow() + 1) {
                    filler.refuse(
                            rows.get(i),
                            "The cell is merged with others (" + merge.formatAsString()
                                    + "), so it has no value of its own. Unmerge them, and fill in each.");
                }
            }
        });
    }
}
