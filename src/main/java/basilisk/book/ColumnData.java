package basilisk.book;

import basilisk.value.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One column's cells. Numbers are unboxed and repeated values shared, so that millions of rows fit in memory. */
final class ColumnData {
    /** Past this many distinct values a column is taken to hold ids, which gain nothing from sharing. */
    private static final int MAX_SHARED = 4096;

    private final Column<?> column;
    private final boolean numeric;
    private final Map<Object, Object> shared = new HashMap<>();
    private double[] numbers = new double[0];
    private @Nullable Object[] objects = new Object[0];
    private final BitSet unreadable = new BitSet();

    ColumnData(Column<?> column) {
        numeric = column.type() instanceof NumberType;
        this.column = column;
    }

    Column<?> column() {
        return column;
    }

    void copy(int row, ColumnData source, int sourceRow) {
        Object value = source.value(sourceRow);
        if (value != null) {
            set(row, value);
        }
        unreadable.set(row, source.isUnreadable(sourceRow));
    }

    void set(int row, Object value) {
        if (numeric) {
            if (row >= numbers.length) {
                int filled = numbers.length;
                numbers = Arrays.copyOf(numbers, grown(row));
                Arrays.fill(numbers, filled, numbers.length, Numbers.UNKNOWN);
            }
            numbers[row] = (Double) value;
        } else {
            if (row >= objects.length) {
                objects = Arrays.copyOf(objects, grown(row));
            }
            objects[row] = shared.size() < MAX_SHARED ? shared.computeIfAbsent(value, same -> same) : value;
        }
    }

    private static int grown(int row) {
        return row + row / 2 + 4;
    }

    double number(int row) {
        return row < numbers.length ? numbers[row] : Numbers.UNKNOWN;
    }

    @Nullable
    Object value(int row) {
        if (numeric) {
            return Numbers.known(number(row)) ? Double.valueOf(number(row)) : null;
        }
        return row < objects.length ? objects[row] : null;
    }

    boolean has(int row) {
        return numeric ? Numbers.known(number(row)) : value(row) != null;
    }

    void markUnreadable(int row) {
        unreadable.set(row);
    }

    boolean isUnreadable(int row) {
        return unreadable.get(row);
    }
}
