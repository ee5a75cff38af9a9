package basilisk.book.read;

import basilisk.book.Row;
import java.util.BitSet;
import java.util.List;

/**
 * One row of a sheet.
 *
 * @param sums the cells whose formula adds up the column above
 */
record SheetLine(int number, List<SheetCell> cells, List<String> texts, BitSet sums, boolean isHidden) implements Line {
    @Override
    public void fill(int field, ColumnFiller<?> filler, Row row) {
        cells.get(field).fill(filler, row);
    }

    @Override
    public boolean isWord(int field) {
        return cells.get(field) instanceof SheetCell.Text && Line.super.isWord(field);
    }

    @Override
    public boolean sumsAbove(int field) {
        return sums.get(field);
    }
}
