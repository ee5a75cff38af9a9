package basilisk.mitigation;

import basilisk.credit.Exposure;
import basilisk.fact.Fact;

/** The weight and the rate of expected loss of a direct claim on a protection provider. */
public record Quote(Exposure claim, Fact reasons, double weight, double lossRate) {
    public static Quote standardised(Exposure claim) {
        return new Quote(claim, claim, claim.riskWeight, 0);
    }
}
