package basilisk.leverage;

import basilisk.counterparty.Margin;
import basilisk.fact.Fact;
import basilisk.fact.Phase;

/** Cash given as variation margin, which may settle a derivative's value in advance (LEV 39). */
public final class CashMargin extends Fact {
    public static final Phase<CashMargin> PHASE = new Phase<>("leverage/margin", CashMargin.class);

    public final Margin item;
    public boolean counts;

    CashMargin(Margin item) {
        super(item, item.row());
        this.item = item;
    }
}
