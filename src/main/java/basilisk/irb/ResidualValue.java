package basilisk.irb;

import basilisk.book.schema.Exposures;
import basilisk.book.schema.Exposures.Approach;
import basilisk.credit.Exposure;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Part;
import basilisk.value.Unit;

/** The residual value of a leased asset, which is weighed apart from the lessee's payments. */
public final class ResidualValue extends Fact {
    public static final Phase<ResidualValue> PHASE = new Phase<>("irb/residual-value", ResidualValue.class);

    public final Approach approach;
    public final double residualValue;

    public @In(Unit.WEIGHT) double riskWeight = Numbers.UNKNOWN;

    public ResidualValue(Exposure lease, Approach approach) {
        super(lease, lease.row());
        this.approach = approach;
        residualValue = lease.row().number(Exposures.RESIDUAL_VALUE) * setting().rateOf(lease.row());
    }

    public Part part() {
        return new Part(residualValue, riskWeight, "residual value");
    }
}
