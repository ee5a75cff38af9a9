package basilisk.book;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One column's cells, held so that tens of millions of rows fit in memory. */
abstract sealed class ColumnData permits NumberData, ValueData {
    private final Column<?> column;
    private final BitSet unreadable = new BitSet(0);

    ColumnData(Column<?> column) {
        this.column = column;
    }

    static ColumnData of(Column<?> column) {
        return column.type() instanceof NumberType type ? new NumberData(column, type.unit()) : new ValueData(column);
    }

    abstract void set(int row, Object value);

    abstract @Nullable Object value(int row);

    abstract boolean has(int row);

    final Column<?> column() {
        return column;
    }

    final void copy(int row, ColumnData source, int sourceRow) {
        Object value = source.value(sourceRow);
        if (value != null) {
            set(row, value);
        }
        unreadable.set(row, source.isUnreadable(sourceRow));
    }

    final void markUnreadable(int row) {
        unreadable.set(row);
    }

    final boolean isUnreadable(int row) {
        return unreadable.get(row);
    }
}
