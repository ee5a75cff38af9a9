package basilisk.value;

import java.util.function.ToDoubleFunction;

/**
 * A total that does not depend on the order of its terms. Each term is cut into whole-number pieces, down to 2^-64,
 * and whole numbers add exactly.
 */
public final class ExactSum {
    private static final double PIECE = 0x1p32;

    private long high;
    private long whole;
    private long fraction;
    private long dust;

    /** Terms too large for the pieces, and unknown ones, which make the total unknown. */
    private double outsize;

    public static <T> double of(Iterable<T> items, ToDoubleFunction<T> term) {
        ExactSum sum = new ExactSum();
        for (T item : items) {
            sum.add(term.applyAsDouble(item));
        }
        return sum.value();
    }

    public void add(double term) {
        if (!(Math.abs(term) < 0x1p70)) {
            outsize += term;
            return;
        }
        long piece = (long) (term / PIECE);
        high += piece;
        double rest = term - (double) piece * PIECE;
        piece = (long) rest;
        whole += piece;
        rest = (rest - (double) piece) * PIECE;
        piece = (long) rest;
        fraction += piece;
        dust += (long) ((rest - (double) piece) * PIECE);
    }

    public double value() {
        long carriedFraction = fraction + (dust / (1L << 32));
        long carriedWhole = whole + (carriedFraction / (1L << 32));
        double small = ((double) (carriedFraction % (1L << 32)) + (double) (dust % (1L << 32)) / PIECE) / PIECE;
        return ((double) high * PIECE + (double) carriedWhole) + small + outsize;
    }
}
