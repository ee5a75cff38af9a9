package basilisk.mitigation;

import basilisk.book.Row;
import basilisk.book.schema.CollateralItems;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;

/** What collateral and guarantees have in common: a value that the rules cut down, and a part of the loan that it covers. */
public abstract class Protection extends Fact {
    /** The cuts for a different currency and a shorter term. */
    public static final Phase<Protection> MISMATCH = new Phase<>("mitigation/mismatch", Protection.class);

    /** How much it covers of what earlier protection has left. */
    public static final Phase<Protection> COUNTING = new Phase<>("mitigation/counting", Protection.class);

    public final Cover cover;
    public final String currency;
    public final boolean attested;
    public final @In(Unit.DAYS) double revaluationDays;
    public final @In(Unit.YEARS) double protectionYears;
    public final @In(Unit.YEARS) double protectionOriginalYears;

    public boolean eligible;
    public @In(Unit.DAYS) double holdingDays = Numbers.UNKNOWN;
    public boolean takesCurrencyHaircut;
    public boolean mayEndEarly = true;

    /** The amount before haircuts. */
    public double recognised;

    public @In(Unit.RATIO) double haircut;
    public @In(Unit.RATIO) double currencyHaircut;
    public @In(Unit.RATE) double maturityFactor = 1;
    public double adjustedValue;

    /** The weight of the part that it covers; for collateral that lowers an LGD instead, that LGD. */
    public @In(Unit.WEIGHT) double coveredWeight;

    public @In(Unit.RATE) double coveredLossRate;
    public boolean lowersLgd;
    public double materialityThreshold;
    public double available;
    public double counted;
    public double thresholdEffect;
    public double firstLoss;
    public @In(Unit.WEIGHT) double firstLossWeight;

    private final String label;

    Protection(Cover cover, Row row, boolean traced, Row terms, String label) {
        super(cover.setting(), row, traced);
        this.cover = cover;
        this.label = label;
        currency = setting().currencyOf(terms);
        attested = terms.get(CollateralItems.ELIGIBLE);
        revaluationDays = terms.number(CollateralItems.REVALUATION_DAYS);
        protectionYears = terms.number(CollateralItems.PROTECTION_YEARS);
        protectionOriginalYears =
                Numbers.orElse(terms.number(CollateralItems.PROTECTION_ORIGINAL_YEARS), protectionYears);
    }

    /** What a trace and a part call it. */
    public String label() {
        return label;
    }

    public boolean inOtherCurrency() {
        return !currency.equals(cover.exposure.currency);
    }

    public boolean endsEarly() {
        return Numbers.below(protectionYears, cover.maturityYears);
    }
}
