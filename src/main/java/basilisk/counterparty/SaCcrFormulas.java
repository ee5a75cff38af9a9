package basilisk.counterparty;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The formulas of SA-CCR. Every coefficient comes from the rule that calls them. */
public final class SaCcrFormulas {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private SaCcrFormulas() {}

    /** Supervisory duration (CCR 157). */
    public static double duration(double start, double end, double rate) {
        return (StrictMath.exp(-rate * start) - StrictMath.exp(-rate * end)) / rate;
    }

    /** The delta of a bought option (CCR 159). On its last day it is that of the underlying, or nothing. */
    public static double optionDelta(boolean call, double price, double strike, double volatility, double years) {
        double spread = volatility * Math.sqrt(years);
        double moneyness = StrictMath.log(price / strike);
        double d = moneyness == 0 ? spread / 2 : moneyness / spread + spread / 2;
        return call ? NORMAL.cumulativeProbability(d) : -NORMAL.cumulativeProbability(-d);
    }

    /** The delta of protection bought on a tranche (CCR 159). */
    public static double trancheDelta(double attachment, double detachment, double numerator, double slope) {
        return numerator / ((1 + slope * attachment) * (1 + slope * detachment));
    }

    /** Three maturity buckets, which offset in part (CCR 169). */
    public static double acrossBuckets(double first, double second, double third, double adjacent, double distant) {
        double squares = first * first + second * second + third * third;
        return Math.sqrt(Math.max(squares + adjacent * (first * second + second * third) + distant * first * third, 0));
    }

    /** What excess collateral or a negative value leaves of the add-on (CCR 149). */
    public static double multiplier(double uncovered, double addon, double floor) {
        return addon == 0 || uncovered >= 0
                ? 1
                : floor + (1 - floor) * StrictMath.exp(uncovered / (2 * (1 - floor) * addon));
    }
}
