package basilisk.cva;

import basilisk.book.schema.CvaHedges;
import basilisk.book.schema.NettingSets;
import basilisk.counterparty.NettingSet;
import basilisk.fact.Setting;
import basilisk.value.ExactSum;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What CVA capital needs from some whole counterparties, hedges and risk classes. The totals of parts add up. */
public final class CvaTotals implements Serializable {
    private static final long serialVersionUID = 1;

    private final Map<Term, ExactSum> sums = new EnumMap<>(Term.class);

    enum Term {
        COUNTERPARTIES,
        HEDGES,
        RISK_CLASSES,
        STAND_ALONE,
        SQUARES_OF_STAND_ALONE,
        UNHEDGED,
        SQUARES_OF_UNHEDGED,
        INDEX_HEDGES,
        MISALIGNMENT,
        CAPITAL_OF_RISK_CLASSES,
        SETS,
        STANDARDISED_SETS,
        UNCLEARED_NOTIONAL,
        /** Of sets with a CCP that does not qualify, which bear CVA risk and are not in {@code ccr_rwa}. */
        MEMBER_RWA
    }

    public void add(NettingSet set) {
        add(Term.SETS, set.bearsCva ? 1 : 0);
        add(Term.MEMBER_RWA, set.bearsCva && set.clearing == NettingSets.ClearingRole.MEMBER ? set.rwa : 0);
        add(Term.STANDARDISED_SETS, set.bearsCva && !set.takesBasicCva ? 1 : 0);
        if (set.clearing == NettingSets.ClearingRole.BILATERAL) {
            set.trades().forEach(trade -> add(Term.UNCLEARED_NOTIONAL, trade.notional));
        }
    }

    public CvaTotals add(List<CvaCounterparty> counterparties, List<Hedge> hedges, List<RiskCharge> charges) {
        add(Term.COUNTERPARTIES, counterparties.size());
        add(Term.HEDGES, hedges.size());
        add(Term.RISK_CLASSES, charges.size());
        for (CvaCounterparty party : counterparties) {
            add(Term.STAND_ALONE, party.standAlone());
            add(Term.SQUARES_OF_STAND_ALONE, CvaFormulas.square(party.standAlone()));
            add(Term.UNHEDGED, party.unhedged);
            add(Term.SQUARES_OF_UNHEDGED, CvaFormulas.square(party.unhedged));
        }
        for (Hedge hedge : hedges) {
            add(Term.INDEX_HEDGES, hedge.hedgeType == CvaHedges.HedgeType.INDEX ? hedge.relief : 0);
            add(Term.MISALIGNMENT, hedge.misalignment);
        }
        charges.forEach(charge -> add(Term.CAPITAL_OF_RISK_CLASSES, charge.capital));
        return this;
    }

    /** Adds another part's totals, or with -1 takes them out. */
    public void add(CvaTotals other, int times) {
        other.sums.forEach((term, sum) -> sumOf(term).add(sum, times));
    }

    /** Whether nothing bears CVA risk or hedges it. */
    public boolean isEmpty() {
        return get(Term.SETS) + get(Term.HEDGES) + get(Term.RISK_CLASSES) == 0;
    }

    /** {@code ccrRwa} is the summary's. */
    public CvaPortfolio portfolio(Setting setting, boolean traced, double ccrRwa) {
        return new CvaPortfolio(
                setting,
                traced,
                this,
                new CvaPortfolio.Totals(ccrRwa + get(Term.MEMBER_RWA), get(Term.UNCLEARED_NOTIONAL), (int)
                        get(Term.STANDARDISED_SETS)));
    }

    double get(Term term) {
        ExactSum sum = sums.get(term);
        return sum == null ? 0 : sum.value();
    }

    private void add(Term term, double amount) {
        sumOf(term).add(amount);
    }

    private ExactSum sumOf(Term term) {
        return sums.computeIfAbsent(term, absent -> new ExactSum());
    }
}
