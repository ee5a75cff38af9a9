package basilisk.mitigation;

import basilisk.credit.Exposure;
import basilisk.credit.Standardised;
import basilisk.rulepack.load.RulePack;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Takes securities through the rules on eligibility and haircuts. */
public record Haircuts(RulePack pack, Standardised standardised) {
    /** {@code weighed} picks the securities whose own risk weight the caller needs. */
    public void assess(List<Security> securities, Predicate<Security> weighed) {
        Map<Security, Exposure> claims = new LinkedHashMap<>();
        for (Security security : securities) {
            security.grade = standardised.lookups().grade(security.rating, security, null);
            if (!security.rating.isRated()) {
                security.issuerGrade = standardised.lookups().grade(security.issuerRating(), security, "issuer rating");
            }
            if (weighed.test(security) || security.issuerType == null || !security.options.externalRatings) {
                claims.compute(security, (same, none) -> security.asClaim());
            }
        }
        standardised.weigh(List.copyOf(claims.values()));
        claims.forEach((security, claim) -> security.adopt(claim, "as a claim on its issuer"));
        pack.run(Security.PHASE, securities);
    }
}
