package basilisk.book;

import basilisk.value.Growth;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A column of numbers. While each is exactly a whole number of cents, or of millionths for a rate, it takes four bytes. */
final class NumberData extends ColumnData {
    private static final int BLANK = Integer.MIN_VALUE;

    private final double scale;
    private int[] scaled = new int[0];
    private double @Nullable [] numbers;

    NumberData(Column<?> column, Unit unit) {
        super(column);
        scale = unit.isPercentage() ? 1e6 : 100;
    }

    @Override
    void set(int row, Object value) {
        double number = (Double) value;
        int whole = (int) Math.rint(number * scale);
        if (numbers == null && whole != BLANK && Double.compare(whole / scale, number) == 0) {
            if (row >= scaled.length) {
                int filled = scaled.length;
                scaled = Arrays.copyOf(scaled, Growth.beyond(row));
                Arrays.fill(scaled, filled, scaled.length, BLANK);
            }
            scaled[row] = whole;
            return;
        }
        double[] wide = numbers == null
                ? IntStream.range(0, scaled.length).mapToDouble(this::number).toArray()
                : numbers;
        if (row >= wide.length) {
            int filled = wide.length;
            wide = Arrays.copyOf(wide, Growth.beyond(row));
            Arrays.fill(wide, filled, wide.length, Numbers.UNKNOWN);
        }
        wide[row] = number;
        if (scaled.length > 0) {
            scaled = new int[0];
        }
        numbers = wide;
    }

    double number(int row) {
        if (numbers != null) {
            return row < numbers.length ? numbers[row] : Numbers.UNKNOWN;
        }
        return row < scaled.length && scaled[row] != BLANK ? scaled[row] / scale : Numbers.UNKNOWN;
    }

    @Override
    @Nullable
    Object value(int row) {
        return has(row) ? Double.valueOf(number(row)) : null;
    }

    @Override
    boolean has(int row) {
        return Numbers.known(number(row));
    }
}
