package basilisk.leverage;

import basilisk.counterparty.Trade;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.util.ArrayList;
import java.util.List;

/** A credit derivative that we wrote, with the protection bought against it (LEV 44 to 48). */
public final class SoldProtection extends Fact {
    public static final Phase<SoldProtection> PHASE = new Phase<>("leverage/sold-protection", SoldProtection.class);

    public final Trade trade;
    public double effectiveNotional = Numbers.UNKNOWN;
    public double offset = Numbers.UNKNOWN;

    final List<BoughtProtection> bought = new ArrayList<>();

    SoldProtection(Trade trade) {
        super(trade, trade.row());
        this.trade = trade;
    }

    public double boughtNotional() {
        return ExactSum.of(bought, other -> other.counted);
    }
}
