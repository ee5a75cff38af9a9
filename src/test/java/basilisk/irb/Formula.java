package basilisk.irb;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The risk-weight functions as the text prints them, apart from the product's own. */
final class Formula {
    private static final NormalDistribution N = NormalDistribution.of(0, 1);

    private Formula() {}

    // IRB 53, 64, 120
    static double correlation(double pd, double low, double high, double decay) {
        double w = (1 - Math.exp(-decay * pd)) / (1 - Math.exp(-decay));
        return low * w + high * (1 - w);
    }

    // IRB 53
    static double correlation(double pd) {
        return correlation(pd, 0.12, 0.24, 50);
    }

    // IRB 53 footnote 14
    static double maturityAdjustment(double pd, double maturity) {
        double b = Math.pow(0.11852 - 0.05478 * Math.log(pd), 2);
        return (1 + (maturity - 2.5) * b) / (1 - 1.5 * b);
    }

    // IRB 118 to 120
    static double retail(double pd, double lgd, double r) {
        double x = N.inverseCumulativeProbability(pd) / Math.sqrt(1 - r)
                + Math.sqrt(r / (1 - r)) * N.inverseCumulativeProbability(0.999);
        return 12.5 * (lgd * N.cumulativeProbability(x) - pd * lgd);
    }

    // IRB 53
    static double weight(double pd, double lgd, double maturity, double r) {
        return retail(pd, lgd, r) * maturityAdjustment(pd, maturity);
    }

    static double weight(double pd, double lgd, double maturity) {
        return weight(pd, lgd, maturity, correlation(pd));
    }
}
