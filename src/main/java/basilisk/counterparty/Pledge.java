package basilisk.counterparty;

import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.mitigation.Security;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;

/** Collateral that a banking-book netting set holds under the simple approach (SA 146 to 154). */
public final class Pledge extends Fact {
    public static final Phase<Pledge> PHASE = new Phase<>("counterparty/simple", Pledge.class);

    public final NettingSet set;
    public final Security security;
    public final boolean sameCurrency;
    public final boolean meetsRepoConditions;

    public double recognised;
    public @In(Unit.WEIGHT) double weight = Numbers.UNKNOWN;
    public @In(Unit.RATE) double discount;
    public boolean takesOwnWeight;

    Pledge(NettingSet set, Security security, double amount, boolean sameCurrency, boolean meetsRepoConditions) {
        super(set, security.row());
        this.set = set;
        this.security = security;
        this.sameCurrency = sameCurrency;
        this.meetsRepoConditions = meetsRepoConditions;
        recognised = amount;
    }
}
