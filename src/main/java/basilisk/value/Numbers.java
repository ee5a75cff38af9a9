package basilisk.value;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** Comparing and writing numbers. A figure that is not known is NaN, and fails every comparison here. */
public final class Numbers {
    public static final double UNKNOWN = Double.NaN;

    private Numbers() {}

    public static boolean known(double number) {
        return !Double.isNaN(number);
    }

    public static double orElse(double number, double fallback) {
        return known(number) ? number : fallback;
    }

    /**
     * Removes binary noise before a figure meets a band's edge, so that 0.1 + 0.2 is up to 0.3. Ten decimals are kept,
     * or four where the figure is too large for a double to hold ten.
     */
    public static double atEdge(double number) {
        double size = Math.abs(number);
        if (size < 1e4) {
            return Math.rint(number * 1e10) / 1e10;
        }
        return size < 1e11 ? Math.rint(number * 1e4) / 1e4 : number;
    }

    public static boolean above(double number, double edge) {
        return atEdge(number) > atEdge(edge);
    }

    public static boolean below(double number, double edge) {
        return atEdge(number) < atEdge(edge);
    }

    public static boolean atLeast(double number, double edge) {
        return atEdge(number) >= atEdge(edge);
    }

    public static boolean upTo(double number, double edge) {
        return atEdge(number) <= atEdge(edge);
    }

    public static double clamp(double number, double floor, double cap) {
        return Math.min(Math.max(number, floor), cap);
    }

    /** The part's share of the whole, and nothing of nothing. */
    public static double share(double part, double whole) {
        return whole == 0 ? 0 : part / whole;
    }

    /** The shortest decimal that reads back as this number, with no exponent, the same on every Java version. */
    public static String plain(double number) {
        if (number == Math.rint(number) && Math.abs(number) < 1e15) {
            return Long.toString((long) number);
        }
        String text = NumberOutput.toString(number, true);
        return text.indexOf('E') < 0 || !Double.isFinite(number)
                ? text
                : new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
}
