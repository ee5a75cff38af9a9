package basilisk.irb;

import basilisk.book.Row;
import basilisk.book.schema.Exposures.Approach;
import basilisk.book.schema.Exposures.SlottingCategory;
import basilisk.credit.Exposure;
import basilisk.credit.ExposureClass;
import basilisk.fact.Phase;
import basilisk.mitigation.Cover;
import basilisk.value.Codes;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Part;
import basilisk.value.Unit;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An exposure for which the bank asks for an IRB approach, with what the rules of each phase decide about it. */
public final class IrbExposure extends IrbTerms {
    private static final double UNKNOWN = Numbers.UNKNOWN;

    /** Its asset class, the approach that it may use, and its EAD. */
    public static final Phase<IrbExposure> CLASSIFY = new Phase<>("irb/classify", IrbExposure.class);

    public boolean smallBusiness;
    public boolean qualifyingRevolving;
    public boolean sme;
    public @Nullable ExposureClass assetClass;
    public boolean retail;
    public @Nullable Approach approach;
    public boolean usesCollateral;
    public boolean inDefault;
    public boolean usesOwnCcf;
    public @In(Unit.RATE) double ccf = UNKNOWN;
    public double ead = UNKNOWN;

    /** PD, LGD and maturity, with their floors. */
    public static final Phase<IrbExposure> COMPONENTS = new Phase<>("irb/components", IrbExposure.class);

    public @In(Unit.RATE) double pdFloor;
    public @In(Unit.RATE) double pd = UNKNOWN;
    public @In(Unit.RATE) double lgdFloor;
    public @In(Unit.RATE) double lgd = UNKNOWN;
    public boolean measuresMaturity;
    public @In(Unit.YEARS) double maturityFloor = UNKNOWN;
    public @In(Unit.YEARS) double maturity = UNKNOWN;
    public @In(Unit.RATE) double dilutionPd = UNKNOWN;
    public @In(Unit.RATE) double dilutionLgd = UNKNOWN;
    public @In(Unit.YEARS) double dilutionMaturity = UNKNOWN;

    /** Its weight and expected loss, before guarantees. */
    public static final Phase<IrbExposure> WEIGHT = new Phase<>("irb/weight", IrbExposure.class);

    public @Nullable SlottingCategory category;
    public boolean preferential;
    public @In(Unit.WEIGHT) double lossWeight = UNKNOWN;
    public @In(Unit.NUMBER) double k = UNKNOWN;
    public @In(Unit.NUMBER) double dilutionK;
    public @In(Unit.WEIGHT) double dilutionWeight;
    public double defaultEad = UNKNOWN;
    public @In(Unit.WEIGHT) double riskWeight = UNKNOWN;
    public @In(Unit.RATE) double lossRate = UNKNOWN;
    public double rwa = UNKNOWN;
    public double expectedLoss = UNKNOWN;
    public double provisions;

    private @Nullable Cover cover;

    IrbExposure(Exposure exposure, List<Row> cashFlows) {
        super(exposure, cashFlows);
        inDefault = exposure.inDefault;
        category = slottingCategory;
    }

    /** Its protection; null if it has none. */
    public @Nullable Cover cover() {
        return cover;
    }

    void protectWith(Cover protection) {
        cover = protection;
    }

    public @In(Unit.RATE) double securedShare() {
        return cover == null ? 0 : cover.securedShare();
    }

    public double blendLgd(double unsecured) {
        return cover == null ? unsecured : cover.blendLgd(unsecured);
    }

    public double blendLgdFloor(double unsecured) {
        return cover == null ? unsecured : cover.blendLgdFloor(unsecured);
    }

    public Cover.Unprotected unprotected() {
        Part whole = new Part(ead, riskWeight, Codes.of(Objects.requireNonNull(assetClass)));
        return new Cover.Unprotected(
                riskWeight,
                lossRate,
                dilutionWeight,
                Numbers.orElse(dilutionPd * dilutionLgd, 0),
                maturity,
                List.of(whole));
    }
}
