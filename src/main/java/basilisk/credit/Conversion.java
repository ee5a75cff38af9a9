package basilisk.credit;

import basilisk.book.schema.Exposures.OffBalanceType;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;

/** A kind of off-balance item, to which the rules give its credit conversion factor (SA 79 to 84). */
public final class Conversion extends Fact {
    public static final Phase<Conversion> PHASE = new Phase<>("credit/conversion", Conversion.class);

    public final OffBalanceType offBalanceType;

    public @In(Unit.RATE) double ccf = Numbers.UNKNOWN;

    Conversion(Setting setting, OffBalanceType offBalanceType) {
        super(setting, null, true);
        this.offBalanceType = offBalanceType;
    }
}
