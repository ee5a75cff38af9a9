package basilisk.disclosure;

import basilisk.book.Ledger;
import basilisk.ccp.Ccp;
import basilisk.counterparty.NettingSet;
import basilisk.credit.Exposure;
import basilisk.fact.Setting;
import basilisk.irb.IrbExposure;
import basilisk.irb.ResidualValue;
import basilisk.mitigation.Cover;
import org.jspecify.annotations.Nullable;

/** Is shown each row that enters a calculation's summary, on the caller's thread. By default it keeps nothing. */
public interface Gatherer {
    Gatherer NONE = new Gatherer() {};

    /** {@code modelled} is null under the standardised approach; {@code cover} is that of the approach applied. */
    default void exposure(
            Exposure exposure,
            @Nullable IrbExposure modelled,
            @Nullable Cover cover,
            @Nullable ResidualValue residual) {}

    default void nettingSet(NettingSet set) {}

    /** A CCP's funds and total. Its netting sets are shown one by one. */
    default void ccp(Ccp ccp) {}

    /** The calculation is over, and the ledger has every rejection. */
    default void finish(Setting setting, Ledger ledger) {}
}
