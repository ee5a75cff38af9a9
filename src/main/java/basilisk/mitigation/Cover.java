package basilisk.mitigation;

import basilisk.credit.Exposure;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.value.ExactSum;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Part;
import basilisk.value.Unit;
import basilisk.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An exposure with its protection, under one approach, as it is split into parts (SA 124). */
public final class Cover extends Fact {
    /** The amount and the term that protection is measured against. */
    public static final Phase<Cover> START = new Phase<>("mitigation/cover", Cover.class);

    /** The risk-weighted assets of the parts. */
    public static final Phase<Cover> RESULT = new Phase<>("mitigation/result", Cover.class);

    public final Exposure exposure;
    public final boolean irb;
    public final double ead;

    /** Drawn and undrawn with no conversion factor, on the same footing as the EAD as to provisions. */
    public final double unconverted;

    /** Whether collateral can change anything; under slotting, for one, it cannot. */
    public final boolean usesCollateral;

    public double base = Numbers.UNKNOWN;
    public @In(Unit.YEARS) double maturityYears = Numbers.UNKNOWN;
    public double rwa = Numbers.UNKNOWN;
    public double expectedLoss = Numbers.UNKNOWN;

    private final List<Collateral> collateral = new ArrayList<>();
    private final List<Part> covered = new ArrayList<>();
    private final List<Protection> providers = new ArrayList<>();
    private Unprotected unprotected;
    private double coveredLoss;
    private double netted;
    private double taken;
    private double secured;

    /**
     * The exposure before protection: its weight and rate of expected loss, what of each is for dilution, its IRB maturity, and its parts.
     */
    public record Unprotected(
            double weight,
            double lossRate,
            double dilutionWeight,
            double dilutionLossRate,
            double maturity,
            List<Part> parts) {}

    /** Under the standardised approach. */
    public Cover(Exposure exposure) {
        this(
                exposure,
                false,
                exposure.ead,
                Math.max(exposure.drawn + exposure.undrawn - exposure.specificProvisions, 0),
                true);
    }

    /** Under IRB the weight follows from the collateral, and is given later to {@link #weighAt}. */
    public static Cover underIrb(Exposure exposure, double ead, boolean usesCollateral) {
        return new Cover(exposure, true, ead, exposure.drawn + exposure.undrawn, usesCollateral);
    }

    private Cover(Exposure exposure, boolean irb, double ead, double unconverted, boolean usesCollateral) {
        super(exposure, exposure.row());
        this.exposure = exposure;
        this.irb = irb;
        this.ead = ead;
        this.unconverted = unconverted;
        this.usesCollateral = usesCollateral;
        unprotected = new Unprotected(
                exposure.riskWeight, 0, 0, 0, Numbers.UNKNOWN, exposure.parts().parts());
    }

    public void weighAt(Unprotected before) {
        unprotected = before;
    }

    /** The weight of what no protection covers. */
    public @In(Unit.WEIGHT) double weight() {
        return unprotected.weight();
    }

    public @In(Unit.WEIGHT) double dilutionWeight() {
        return unprotected.dilutionWeight();
    }

    public @In(Unit.RATE) double lossRate() {
        return unprotected.lossRate();
    }

    public @In(Unit.RATE) double dilutionLossRate() {
        return unprotected.dilutionLossRate();
    }

    double effectiveMaturity() {
        return Numbers.orElse(unprotected.maturity(), exposure.residualMaturityYears);
    }

    public List<Collateral> collateral() {
        return collateral;
    }

    /** What is left for this protection to cover. */
    double availableTo(Protection protection) {
        return Math.max(protection.lowersLgd ? base - netted - secured : base - taken, 0);
    }

    void take(Protection protection) {
        if (protection.lowersLgd) {
            secured += protection.counted;
            return;
        }
        if (protection.firstLoss > 0) {
            covered.add(
                    new Part(protection.firstLoss, protection.firstLossWeight, "threshold of " + protection.label()));
        }
        if (protection.counted > 0) {
            covered.add(new Part(protection.counted, protection.coveredWeight, protection.label()));
            providers.add(protection);
        }
        coveredLoss += protection.counted * protection.coveredLossRate;
        taken += protection.counted + protection.firstLoss;
        netted += protection instanceof Collateral ? protection.counted : 0;
    }

    /** The share of the exposure, after netting, that collateral secures under IRB. */
    public @In(Unit.RATE) double securedShare() {
        return Numbers.share(secured, base - netted);
    }

    /** The average of the unsecured LGD and each item's, by what it secures (IRB 83). */
    public double blendLgd(double unsecured) {
        return blend(unsecured, item -> item.coveredWeight);
    }

    /** The same for the floors (IRB 86). */
    public double blendLgdFloor(double unsecured) {
        return blend(unsecured, item -> item.securedLgdFloor);
    }

    private double blend(double unsecured, ToDoubleFunction<Collateral> rate) {
        double securedLoss = ExactSum.of(
                collateral, item -> item.lowersLgd ? item.counted * Math.min(rate.applyAsDouble(item), unsecured) : 0);
        return unsecured * Math.max(1 - securedShare(), 0) + Numbers.share(securedLoss, base - netted);
    }

    /** The covered parts, then what is left in the proportions of the exposure's own parts. They add up to the EAD. */
    public Value.Parts parts() {
        if (covered.isEmpty()) {
            return new Value.Parts(unprotected.parts());
        }
        List<Part> parts = new ArrayList<>();
        covered.forEach(part -> parts.add(part.scaled(ead / base)));
        if (Numbers.above(base, taken)) {
            unprotected.parts().forEach(part -> parts.add(part.scaled((base - taken) / base)));
        }
        return new Value.Parts(parts);
    }

    /** The protection that covers one of {@link #parts}; null for a part that the bank still bears. */
    public @Nullable Protection protectionOf(Part part) {
        for (Protection provider : providers) {
            if (provider.label().equals(part.cause())) {
                return provider;
            }
        }
        return null;
    }

    public double sumOfParts() {
        return ExactSum.of(parts().parts(), Part::rwa);
    }

    /** The expected loss of the covered parts at their providers' rates, and of the rest at the borrower's. */
    public double sumOfLosses() {
        return ead * Numbers.share(coveredLoss + Math.max(base - taken, 0) * lossRate(), base);
    }
}
