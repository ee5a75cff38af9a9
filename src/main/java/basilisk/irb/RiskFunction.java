package basilisk.irb;

import basilisk.book.schema.Counterparties.CounterpartyType;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import org.jspecify.annotations.Nullable;

/** One use of a risk-weight function: PD, LGD and maturity in, K out. Default risk and dilution risk each have one. */
public final class RiskFunction extends Fact {
    public static final Phase<RiskFunction> PHASE = new Phase<>("irb/function", RiskFunction.class);

    public final IrbExposure irb;
    public final boolean dilution;
    public final @In(Unit.RATE) double pd;
    public final @In(Unit.RATE) double lgd;

    /** Unknown for retail, which has no maturity adjustment. */
    public final @In(Unit.YEARS) double maturity;

    public @In(Unit.NUMBER) double lowCorrelation = Numbers.UNKNOWN;
    public @In(Unit.NUMBER) double highCorrelation = Numbers.UNKNOWN;
    public @In(Unit.NUMBER) double decay = Numbers.UNKNOWN;
    public @In(Unit.NUMBER) double multiplier = 1;
    public @In(Unit.NUMBER) double correlation = Numbers.UNKNOWN;
    public @In(Unit.NUMBER) double b = Numbers.UNKNOWN;
    public @In(Unit.NUMBER) double maturityAdjustment = 1;
    public @In(Unit.RATE) double stressedPd = Numbers.UNKNOWN;
    public @In(Unit.NUMBER) double k = Numbers.UNKNOWN;

    RiskFunction(IrbExposure irb, boolean dilution, double pd, double lgd, double maturity) {
        super(irb, irb.row());
        this.irb = irb;
        this.dilution = dilution;
        this.pd = pd;
        this.lgd = lgd;
        this.maturity = maturity;
    }

    public @Nullable CounterpartyType counterpartyType() {
        return irb.exposure.party.counterpartyType;
    }

    public double totalAssetsUsd() {
        return in("USD", irb.exposure.party.totalAssets, "total_assets");
    }

    @Override
    public boolean isAssumed(String name) {
        return irb.isAssumed(name);
    }
}
