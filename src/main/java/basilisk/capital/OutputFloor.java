package basilisk.capital;

import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.result.Figure;
import basilisk.result.Summary;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;

/** All risk-weighted assets, before and after the floor (FLOOR 4 to 10). What the book does not have counts as nothing. */
public final class OutputFloor extends Fact {
    public static final Phase<OutputFloor> PHASE = new Phase<>("capital/floor", OutputFloor.class);

    public final double creditRwa;
    public final double creditSaRwa;
    public final double ccrRwa;
    public final double ccrSaRwa;
    public final double ccpRwa;
    public final double ccpSaRwa;
    public final double settlementRwa;
    public final double cvaRwa;
    public final double operationalRwa;
    public final double otherRwa;
    public final double otherSaRwa;

    public boolean inForce;
    public boolean transitional;
    public @In(Unit.RATE) double floorRate = Numbers.UNKNOWN;
    public double preFloorRwa = Numbers.UNKNOWN;
    public double saRwa = Numbers.UNKNOWN;
    public double uncappedAdjustment = Numbers.UNKNOWN;
    public double adjustment = Numbers.UNKNOWN;
    public double totalRwa = Numbers.UNKNOWN;

    public OutputFloor(Setting setting, boolean traced, Summary totals) {
        super(setting, null, traced);
        creditRwa = totals.orZero(Figure.CREDIT_RWA);
        creditSaRwa = totals.orZero(Figure.CREDIT_SA_RWA);
        ccrRwa = totals.orZero(Figure.CCR_RWA);
        ccrSaRwa = totals.orZero(Figure.CCR_SA_RWA);
        ccpRwa = totals.orZero(Figure.CCP_RWA);
        ccpSaRwa = totals.orZero(Figure.CCP_SA_RWA);
        settlementRwa = totals.orZero(Figure.SETTLEMENT_RWA);
        cvaRwa = totals.orZero(Figure.CVA_RWA);
        operationalRwa = totals.orZero(Figure.OPERATIONAL_RWA);
        otherRwa = totals.orZero(Figure.OTHER_RWA);
        otherSaRwa = totals.orZero(Figure.OTHER_SA_RWA);
    }
}
