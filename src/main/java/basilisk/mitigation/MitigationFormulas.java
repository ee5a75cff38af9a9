package basilisk.mitigation;

/** The formulas of SA 129 and 172. */
public final class MitigationFormulas {
    private MitigationFormulas() {}

    /** A haircut for {@code baseDays}, scaled to another holding period and frequency of revaluation (SA 172). */
    public static double scaledHaircut(double haircut, double holdingDays, double revaluationDays, double baseDays) {
        return haircut * Math.sqrt((revaluationDays + holdingDays - 1) / baseDays);
    }

    /** The share of protection that counts when it ends before the exposure (SA 129). */
    public static double maturityFactor(double protectionYears, double exposureYears, double capYears, double offset) {
        double exposure = Math.min(exposureYears, capYears);
        double protection = Math.min(protectionYears, exposure);
        return protection <= offset ? 0 : (protection - offset) / (exposure - offset);
    }
}
