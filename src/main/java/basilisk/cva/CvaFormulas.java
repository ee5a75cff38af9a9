package basilisk.cva;

import java.util.Collection;
import java.util.function.ToDoubleFunction;

/** The arithmetic of CVA risk. */
public final class CvaFormulas {
    private CvaFormulas() {}

    /** The average discount factor from today to maturity (CVA 13). */
    public static double discountFactor(double maturity, double rate) {
        return rate * maturity == 0 ? 1 : -StrictMath.expm1(-rate * maturity) / (rate * maturity);
    }

    /** K of CVA 12 and 19, from the counterparties' sum and sum of squares. */
    public static double oneFactor(
            double correlation, double sum, double squares, double indexHedges, double misalignment) {
        double systematic = correlation * sum - indexHedges;
        return Math.sqrt(systematic * systematic + (1 - correlation * correlation) * squares + misalignment);
    }

    /** A sum that does not depend on order, for squares. */
    static <T> double sorted(Collection<T> items, ToDoubleFunction<T> term) {
        return items.stream().mapToDouble(term).sorted().sum();
    }

    static double square(double number) {
        return number * number;
    }
}
