package basilisk.capital;

import basilisk.book.Row;
import basilisk.book.schema.Capital;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.result.Figure;
import basilisk.result.Summary;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;

/** The bank's capital, and what is asked of it. */
public final class OwnFunds extends Fact {
    /** The tiers, and the buffers. */
    public static final Phase<OwnFunds> TIERS = new Phase<>("capital/tiers", OwnFunds.class);

    public final double cet1;
    public final double at1;
    public final double tier2;
    public final double provisionShortfall;
    public final double provisionExcess;
    public final double irbRwa;
    public final double preFloorRwa;
    public final double totalRwa;
    public final double leverageExposure;
    public final double exemptReserves;

    public double cet1Capital = Numbers.UNKNOWN;
    public double tier1Capital = Numbers.UNKNOWN;
    public double totalCapital = Numbers.UNKNOWN;
    public @In(Unit.RATE) double minimumRate = Numbers.UNKNOWN;
    public @In(Unit.RATE) double conservationBuffer = Numbers.UNKNOWN;
    public @In(Unit.RATE) double combinedBuffer = Numbers.UNKNOWN;
    public @In(Unit.RATIO) double cet1Available = Numbers.UNKNOWN;
    public @In(Unit.RATE) double leverageMinimum = Numbers.UNKNOWN;
    public @In(Unit.RATE) double leverageBuffer = Numbers.UNKNOWN;

    /** What may be paid out, once the ratios are known. */
    public static final Phase<OwnFunds> PAYOUT = new Phase<>("capital/payout", OwnFunds.class);

    public @In(Unit.RATIO) double leverageRatio = Numbers.UNKNOWN;
    public @In(Unit.RATIO) double bufferFilled = Numbers.UNKNOWN;
    public @In(Unit.RATIO) double leverageBufferFilled = Numbers.UNKNOWN;
    public @In(Unit.RATE) double retainedForCapital = Numbers.UNKNOWN;
    public @In(Unit.RATE) double retainedForLeverage;
    public @In(Unit.RATE) double earningsToRetain = Numbers.UNKNOWN;

    public OwnFunds(Setting setting, Row row, boolean traced, Summary totals) {
        super(setting, row, traced);
        cet1 = row.number(Capital.CET1);
        at1 = row.number(Capital.AT1);
        tier2 = row.number(Capital.TIER2);
        provisionShortfall = totals.orZero(Figure.PROVISION_SHORTFALL);
        provisionExcess = totals.orZero(Figure.PROVISION_EXCESS);
        irbRwa = totals.orZero(Figure.CREDIT_IRB_RWA) + totals.orZero(Figure.CCR_IRB_RWA);
        preFloorRwa = totals.orZero(Figure.PRE_FLOOR_RWA);
        totalRwa = totals.orZero(Figure.TOTAL_RWA);
        leverageExposure = totals.orZero(Figure.LEVERAGE_EXPOSURE);
        exemptReserves = -totals.orZero(Figure.LEVERAGE_RESERVES);
    }
}
