package basilisk.irb;

import basilisk.value.Numbers;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The risk-weight functions. Every coefficient comes from the rule that calls them. */
public final class IrbFormulas {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private IrbFormulas() {}

    /** Asset correlation, falling from {@code high} to {@code low} as PD rises (IRB 53, 64, 120). */
    public static double correlation(double pd, double low, double high, double decay) {
        double share = StrictMath.expm1(-decay * pd) / StrictMath.expm1(-decay);
        return low * share + high * (1 - share);
    }

    /** What a firm's size takes off its correlation (IRB 54). */
    public static double sizeAdjustment(double sales, double most, double smallest, double largest) {
        return most * (1 - (Numbers.clamp(sales, smallest, largest) - smallest) / (largest - smallest));
    }

    /** The default rate in a year as bad as the confidence level allows. */
    public static double stressedPd(double pd, double correlation, double confidence) {
        double threshold = NORMAL.inverseCumulativeProbability(pd)
                + Math.sqrt(correlation) * NORMAL.inverseCumulativeProbability(confidence);
        return NORMAL.cumulativeProbability(threshold / Math.sqrt(1 - correlation));
    }

    /** The maturity coefficient b (IRB 53). */
    public static double maturityCoefficient(double pd, double intercept, double slope) {
        double root = intercept - slope * StrictMath.log(pd);
        return root * root;
    }

    /**
     * The full maturity adjustment (IRB 53 footnote 14). At a sovereign's tiny PD the formula turns negative or has no
     * value, and then there is no charge (footnote 13).
     */
    public static double maturityAdjustment(double b, double maturity, double standardMaturity) {
        double atOneYear = 1 + (1 - standardMaturity) * b;
        return atOneYear > 0 ? Math.max(1 + (maturity - standardMaturity) * b, 0) / atOneYear : 0;
    }

    /** The capital requirement K. */
    public static double capital(double pd, double stressedPd, double lgd, double maturityAdjustment) {
        return Math.max(lgd * (stressedPd - pd), 0) * maturityAdjustment;
    }
}
