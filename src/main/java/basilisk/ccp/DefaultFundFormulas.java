package basilisk.ccp;

/** The formulas of method 1 (CCP 123). Every coefficient comes from the rule that calls them. */
public final class DefaultFundFormulas {
    private DefaultFundFormulas() {}

    /** The factor c1 on funds beyond K_CCP, which falls as they grow. */
    public static double excessFactor(double resources, double kCcp, double scale, double exponent, double floor) {
        return kCcp == 0 ? floor : Math.max(scale / StrictMath.pow(Math.max(resources / kCcp, 1), exponent), floor);
    }

    /** The capital of all members together, by equations (i) to (iii). */
    public static double membersCapital(double kCcp, double own, double survivors, double c1, double c2, double mu) {
        double resources = own + survivors;
        if (resources < kCcp) {
            return c2 * mu * (kCcp - resources) + c2 * survivors;
        }
        return own < kCcp ? c2 * (kCcp - own) + c1 * (resources - kCcp) : c1 * survivors;
    }
}
