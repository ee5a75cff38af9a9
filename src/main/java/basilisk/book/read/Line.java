package basilisk.book.read;

import basilisk.book.Row;
import java.util.List;

/** One row of a CSV file or a sheet, with something in it. */
interface Line {
    /** Its line in the file, or its row in the sheet, from 1. */
    int number();

    List<String> texts();

    default void fill(int field, ColumnFiller<?> filler, Row row) {
        filler.fill(row, texts().get(field));
    }

    /** Whether the cell has letters that someone wrote, other than those of N/A and 1.2E+6. */
    default boolean isWord(int field) {
        String text = texts().get(field);
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetter(text.charAt(i))) {
                String cell = CellText.trim(text);
                return !CellText.isBlank(cell) && !NumberText.isScientific(cell);
            }
        }
        return false;
    }

    /** Whether the cell is a formula that adds up cells above it. */
    default boolean sumsAbove(int field) {
        return false;
    }

    default boolean isHidden() {
        return false;
    }
}
