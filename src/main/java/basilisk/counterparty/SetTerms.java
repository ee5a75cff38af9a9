package basilisk.counterparty;

import basilisk.book.Cells;
import basilisk.book.Row;
import basilisk.book.schema.Exposures.Approach;
import basilisk.book.schema.NettingSets;
import basilisk.book.schema.NettingSets.ClearingRole;
import basilisk.book.schema.NettingSets.ClientProtection;
import basilisk.credit.Party;
import basilisk.fact.Fact;
import basilisk.fact.Setting;
import basilisk.value.In;
import basilisk.value.Unit;

/** What the book says of a netting set, with amounts in the reporting currency. {@link NettingSets} explains each field. */
public abstract class SetTerms extends Fact {
    public final Party party;
    public final String currency;
    public final boolean nettingEnforceable;
    public final boolean margined;
    public final double threshold;
    public final double mta;
    public final @In(Unit.DAYS) double marginFrequencyDays;
    public final boolean illiquid;
    public final boolean disputes;
    public final ClearingRole clearing;
    public final ClientProtection clientProtection;
    public final Approach approach;
    public final boolean marginLending;
    public final boolean repoConditionsMet;
    public final boolean haircutFloorExempt;
    public final boolean bankingBook;
    public final boolean fairValued;
    public final boolean cvaCarvedOut;

    protected SetTerms(Setting setting, Row row, boolean traced, Party party) {
        super(setting, row, traced);
        this.party = party;
        currency = setting.currencyOf(row);
        nettingEnforceable = row.get(NettingSets.NETTING_ENFORCEABLE);
        margined = row.get(NettingSets.MARGINED);
        threshold = row.number(NettingSets.THRESHOLD) * setting.rateOf(row);
        mta = row.number(NettingSets.MTA) * setting.rateOf(row);
        marginFrequencyDays = row.number(NettingSets.MARGIN_FREQUENCY_DAYS);
        illiquid = row.get(NettingSets.ILLIQUID);
        disputes = row.get(NettingSets.DISPUTES);
        clearing = row.get(NettingSets.CLEARING);
        clientProtection = row.get(NettingSets.CLIENT_PROTECTION);
        approach = row.get(NettingSets.APPROACH);
        marginLending = row.get(NettingSets.MARGIN_LENDING);
        repoConditionsMet = row.get(NettingSets.REPO_CONDITIONS_MET);
        haircutFloorExempt = row.get(NettingSets.HAIRCUT_FLOOR_EXEMPT);
        fairValued = row.get(NettingSets.FAIR_VALUED);
        cvaCarvedOut = row.get(NettingSets.CVA_CARVED_OUT);
        bankingBook = row.get(NettingSets.BANKING_BOOK);
    }

    @Override
    protected final Cells cells() {
        return party.cells();
    }
}
