package basilisk.capital;

import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.result.Figure;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.List;
import java.util.stream.Stream;

/** One of the bank's ratios, against its minimum and its buffers. */
public final class Ratio extends Fact {
    public static final Phase<Ratio> PHASE = new Phase<>("capital/ratios", Ratio.class);

    public final OwnFunds funds;
    public final Figure figure;
    public final double capital;
    public final double base;
    /** Risk-weighted assets before the floor, or the exposure measure with central bank reserves. */
    public final double otherBase;

    public @In(Unit.RATIO) double value = Numbers.UNKNOWN;
    public @In(Unit.RATIO) double otherValue = Numbers.UNKNOWN;
    public @In(Unit.RATE) double minimum = Numbers.UNKNOWN;
    public @In(Unit.RATE) double withBuffers = Numbers.UNKNOWN;
    public double headroomOverMinimum = Numbers.UNKNOWN;
    public double headroom = Numbers.UNKNOWN;
    public double preFloorHeadroomOverMinimum = Numbers.UNKNOWN;
    public double preFloorHeadroom = Numbers.UNKNOWN;

    private Ratio(OwnFunds funds, Figure figure, double capital, double base, double otherBase) {
        super(funds, funds.row());
        this.funds = funds;
        this.figure = figure;
        this.capital = capital;
        this.base = base;
        this.otherBase = otherBase;
        trail().append(funds.trail(), null);
    }

    /** Those that have something to be measured against. */
    public static List<Ratio> of(OwnFunds funds) {
        return Stream.of(
                        new Ratio(funds, Figure.CET1_RATIO, funds.cet1Capital, funds.totalRwa, funds.preFloorRwa),
                        new Ratio(funds, Figure.TIER1_RATIO, funds.tier1Capital, funds.totalRwa, funds.preFloorRwa),
                        new Ratio(
                                funds,
                                Figure.TOTAL_CAPITAL_RATIO,
                                funds.totalCapital,
                                funds.totalRwa,
                                funds.preFloorRwa),
                        new Ratio(
                                funds,
                                Figure.LEVERAGE_RATIO,
                                funds.tier1Capital,
                                funds.leverageExposure,
                                funds.leverageExposure + funds.exemptReserves))
                .filter(ratio -> ratio.base > 0)
                .toList();
    }

    /** The summary's name for {@link #otherValue}. */
    public Figure otherFigure() {
        return Figure.valueOf(figure.name() + (figure == Figure.LEVERAGE_RATIO ? "_WITH_RESERVES" : "_PRE_FLOOR"));
    }
}
