package basilisk.capital;

import basilisk.book.Row;
import basilisk.book.schema.Capital;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.result.Figure;
import basilisk.result.Summary;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The denominator of the leverage ratio (LEV 22, 27). */
public final class ExposureMeasure extends Fact {
    public static final Phase<ExposureMeasure> PHASE = new Phase<>("capital/exposure", ExposureMeasure.class);

    /** The lines that rows add to. */
    public static final Set<Figure> LINES = Collections.unmodifiableSet(
            EnumSet.range(Figure.LEVERAGE_ON_BALANCE, Figure.LEVERAGE_OFF_BALANCE_PROVISIONS));

    public final double onBalance;
    public final double derivatives;
    public final double securitiesFinancing;
    public final double offBalance;
    public final double tier1AssetDeductions;
    public final double provisionShortfall;

    public double deductions = Numbers.UNKNOWN;
    public double leverageExposure = Numbers.UNKNOWN;

    public ExposureMeasure(Setting setting, @Nullable Row capital, boolean traced, Summary totals) {
        super(setting, capital, traced);
        onBalance = ExactSum.of(EnumSet.range(Figure.LEVERAGE_ON_BALANCE, Figure.LEVERAGE_RESERVES), totals::orZero);
        derivatives = ExactSum.of(
                EnumSet.range(Figure.LEVERAGE_REPLACEMENT_COST, Figure.LEVERAGE_PROTECTION_OFFSETS), totals::orZero);
        securitiesFinancing =
                ExactSum.of(EnumSet.range(Figure.LEVERAGE_SFT_ASSETS, Figure.LEVERAGE_SFT_AGENCY), totals::orZero);
        offBalance = ExactSum.of(
                EnumSet.range(Figure.LEVERAGE_OFF_BALANCE, Figure.LEVERAGE_OFF_BALANCE_PROVISIONS), totals::orZero);
        tier1AssetDeductions = capital == null ? 0 : capital.number(Capital.TIER1_ASSET_DEDUCTIONS);
        provisionShortfall = totals.orZero(Figure.PROVISION_SHORTFALL);
    }
}
