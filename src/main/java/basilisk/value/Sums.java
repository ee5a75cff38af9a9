package basilisk.value;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Millions of totals by number, each equal to an {@link ExactSum} of its terms, in a third of the memory. */
public final class Sums {
    private static final double LARGE = 0x1p52;

    /** Two for each total: its whole part, rounded down, and the rest in units of 2^-64. */
    private long[] parts = new long[8];
    /** What does not fit there. */
    private final Map<Integer, ExactSum> outsize = new HashMap<>();

    public void add(int number, double term) {
        int at = 2 * number;
        if (at + 1 >= parts.length) {
            parts = Arrays.copyOf(parts, Growth.beyond(at + 1));
        }
        if (!(term >= 0 && term < LARGE && parts[at] < Long.MAX_VALUE / 2)) {
            outsize.computeIfAbsent(number, none -> new ExactSum()).add(term);
            return;
        }
        long whole = (long) term;
        double scaled = (term - (double) whole) * 0x1p32;
        long upper = (long) scaled;
        long rest = upper << 32 | (long) ((scaled - (double) upper) * 0x1p32);
        parts[at + 1] += rest;
        parts[at] += whole + (Long.compareUnsigned(parts[at + 1], rest) < 0 ? 1 : 0);
    }

    /** A copy. */
    public ExactSum get(int number) {
        ExactSum sum = new ExactSum();
        int at = 2 * number;
        if (at + 1 < parts.length) {
            sum.add((double) (parts[at] >>> 32) * 0x1p32);
            sum.add((double) (parts[at] & 0xffffffffL));
            sum.add((double) (parts[at + 1] >>> 32) * 0x1p-32);
            sum.add((double) (parts[at + 1] & 0xffffffffL) * 0x1p-64);
        }
        ExactSum more = outsize.isEmpty() ? null : outsize.get(number);
        if (more != null) {
            sum.add(more, 1);
        }
        return sum;
    }
}
