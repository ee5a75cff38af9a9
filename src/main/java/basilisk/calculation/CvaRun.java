package basilisk.calculation;

import basilisk.book.Ledger;
import basilisk.book.schema.CvaHedges;
import basilisk.book.schema.CvaSensitivities;
import basilisk.book.schema.NettingSets;
import basilisk.book.schema.OptionColumns.CvaMethod;
import basilisk.counterparty.NettingSet;
import basilisk.credit.Lookups;
import basilisk.cva.BasicApproach;
import basilisk.cva.CvaCounterparty;
import basilisk.cva.CvaPortfolio;
import basilisk.cva.CvaTotals;
import basilisk.cva.Hedge;
import basilisk.cva.RiskCharge;
import basilisk.cva.StandardisedApproach;
import basilisk.result.Figure;
import basilisk.value.Codes;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Calculates CVA risk: netting sets as they go by, then hedges, sensitivities and the total. */
final class CvaRun {
    private final Run run;
    private final Lookups lookups;
    private final BasicApproach basic;
    private final CvaTotals totals;

    CvaRun(Run run, Lookups lookups, CvaTotals totals) {
        this.totals = totals;
        this.run = run;
        this.lookups = lookups;
        basic = new BasicApproach(run.pack(), run.setting(), run.book(), lookups, run.focus()::traces);
    }

    /** Safe on any thread. */
    void measure(List<NettingSet> sets) {
        basic.measure(sets);
    }

    void add(NettingSet set) {
        basic.add(set);
        totals.add(set);
    }

    void finish() {
        Ledger ledger = run.ledger();
        if (!run.pack().covers(CvaPortfolio.PHASE)) {
            Stream.of(CvaHedges.TABLE, CvaSensitivities.TABLE)
                    .forEach(table -> run.leaveOut(table, "The pack has no CVA risk"));
            return;
        }
        CvaMethod method = run.setting().options().cvaMethod;
        List<Hedge> hedges = List.of();
        List<RiskCharge> charges = List.of();
        if (method == CvaMethod.BA_FULL || method == CvaMethod.SA) {
            hedges = basic.hedge(ledger.accepted(CvaHedges.TABLE));
            hedges.forEach(hedge -> run.enter(CvaResults.HEDGES, hedge));
        } else {
            run.leaveOut(CvaHedges.TABLE, "Hedges count under cva_method ba_full, and it is " + Codes.of(method));
        }
        if (method == CvaMethod.SA) {
            charges = new StandardisedApproach(run.pack(), run.setting(), lookups, ledger).charge(run.focus()::traces);
            charges.forEach(charge -> run.enter(CvaResults.RISK_CLASSES, charge));
        } else {
            run.leaveOut(
                    CvaSensitivities.TABLE, "Sensitivities count under cva_method sa, and it is " + Codes.of(method));
        }
        ledger.spread();
        Set<String> partial = Stream.concat(
                        run.book().rows(NettingSets.TABLE).stream()
                                .filter(ledger::isRejected)
                                .map(BasicApproach::counterpartyOf),
                        run.book().rows(CvaHedges.TABLE).stream()
                                .filter(ledger::isRejected)
                                .map(row -> row.getOr(CvaHedges.COUNTERPARTY_ID, "")))
                .collect(Collectors.toSet());
        List<CvaCounterparty> counterparties = basic.close();
        counterparties.stream()
                .filter(party -> !partial.contains(party.id))
                .forEach(party -> run.enter(CvaResults.COUNTERPARTIES, party));
        totals.add(counterparties, hedges, charges);
    }

    /** Works out CVA capital from the totals of the whole book. */
    static void total(Run run, Totals totals) {
        // Counterparties and hedges offset each other, so a total of some of them would mean nothing.
        boolean partial = Stream.of(NettingSets.TABLE, CvaHedges.TABLE, CvaSensitivities.TABLE)
                .anyMatch(table -> totals.rejected(table) > 0);
        boolean fromCcr = run.setting().options().cvaMethod == CvaMethod.CCR_100
                && run.summary().has(Figure.CCR_RWA);
        if (partial
                || run.focus().isNarrow()
                || !run.pack().covers(CvaPortfolio.PHASE)
                || (totals.cva.isEmpty() && !fromCcr)) {
            return;
        }
        CvaPortfolio portfolio = totals.cva.portfolio(
                run.setting(), run.focus().tracesFigures(), run.summary().orZero(Figure.CCR_RWA));
        run.pack().run(CvaPortfolio.PHASE, List.of(portfolio));
        portfolio.require(portfolio.rwa, "capital for CVA risk");
        Figures.refuseIfRejected(run, portfolio);
        Figures.enter(run, Figure.CVA_BASIC_CAPITAL, portfolio.basicCapital, portfolio);
        Figures.enter(run, Figure.CVA_STANDARDISED_CAPITAL, portfolio.standardisedCapital, portfolio);
        Figures.enter(run, Figure.CVA_CAPITAL, portfolio.capital, portfolio);
        Figures.enter(run, Figure.CVA_RWA, portfolio.rwa, portfolio);
    }
}
