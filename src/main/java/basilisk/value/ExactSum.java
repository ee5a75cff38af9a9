package basilisk.value;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A total that does not depend on the order of its terms. Each term is cut into whole-number pieces, down to 2^-64,
 * and whole numbers add exactly. So totals can be joined and taken apart, and equal totals have equal bits.
 */
public final class ExactSum implements Serializable {
    private static final long serialVersionUID = 1;

    private static final double PIECE = 0x1p32;
    private static final long MASK = (1L << 32) - 1;

    private long high;
    private long whole;
    private long fraction;
    private long dust;
    private @Nullable Outsize outsize;

    /** Terms too large for the pieces, and counts of those that are no number. An unknown term counts as both. */
    private record Outsize(BigInteger finite, long above, long below) implements Serializable {
        static Outsize of(double term) {
            return Double.isFinite(term)
                    ? new Outsize(new BigDecimal(term).toBigInteger(), 0, 0)
                    : new Outsize(BigInteger.ZERO, term < 0 ? 0 : 1, term > 0 ? 0 : 1);
        }
    }

    public static <T> double of(Iterable<T> items, ToDoubleFunction<T> term) {
        ExactSum sum = new ExactSum();
        for (T item : items) {
            sum.add(term.applyAsDouble(item));
        }
        return sum.value();
    }

    public void add(double term) {
        if (!(Math.abs(term) < 0x1p70)) {
            add(Outsize.of(term), 1);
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

    /** Adds all the other's terms {@code times} times; -1 takes them out again. */
    public void add(ExactSum other, int times) {
        high += times * other.high;
        whole += times * other.whole;
        fraction += times * other.fraction;
        dust += times * other.dust;
        if (other.outsize != null) {
            add(other.outsize, times);
        }
    }

    private void add(Outsize other, int times) {
        Outsize own = outsize == null ? new Outsize(BigInteger.ZERO, 0, 0) : outsize;
        outsize = new Outsize(
                own.finite().add(other.finite().multiply(BigInteger.valueOf(times))),
                own.above() + times * other.above(),
                own.below() + times * other.below());
    }

    public double value() {
        double pieces = value(1);
        return outsize == null
                ? pieces
                : pieces
                        + outsize.finite().doubleValue()
                        + (outsize.above() > 0 ? Double.POSITIVE_INFINITY : 0)
                        + (outsize.below() > 0 ? Double.NEGATIVE_INFINITY : 0);
    }

    /** Carries until only the top piece has a sign, which leaves one way to write each total. */
    private double value(int sign) {
        long carriedDust = sign * dust;
        long carriedFraction = sign * fraction + (carriedDust >> 32);
        long carriedWhole = sign * whole + (carriedFraction >> 32);
        long carriedHigh = sign * high + (carriedWhole >> 32);
        if (carriedHigh < 0) {
            return -value(-sign);
        }
        double small = ((double) (carriedFraction & MASK) + (double) (carriedDust & MASK) / PIECE) / PIECE;
        return ((double) carriedHigh * PIECE + (double) (carriedWhole & MASK)) + small;
    }
}
