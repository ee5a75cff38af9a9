package basilisk.cva;

import basilisk.book.schema.NettingSets;
import basilisk.counterparty.NettingSet;
import basilisk.credit.Lookups;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;

/** What one netting set adds to its counterparty's stand-alone CVA capital (CVA 13). */
public final class CvaSet extends Fact {
    public static final Phase<CvaSet> PHASE = new Phase<>("cva/sets", CvaSet.class);

    public final NettingSet set;
    public final Spread spread;
    /** That of its trades, or for securities financing alone the one that the bank gives. */
    public final @In(Unit.YEARS) double averageMaturity;

    public double ead = Numbers.UNKNOWN;
    public @In(Unit.YEARS) double maturity = Numbers.UNKNOWN;
    public @In(Unit.NUMBER) double discountFactor = Numbers.UNKNOWN;
    public double standAlone = Numbers.UNKNOWN;

    CvaSet(NettingSet set, Lookups lookups) {
        super(set, set.row());
        this.set = set;
        spread = new Spread(this, set.party.cells(), 1, lookups);
        averageMaturity = Numbers.orElse(set.averageMaturity(), row().number(NettingSets.EFFECTIVE_MATURITY));
    }
}
