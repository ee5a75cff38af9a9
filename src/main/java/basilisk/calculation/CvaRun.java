package basilisk.calculation;

import basilisk.book.Ledger;
import basilisk.book.schema.CvaHedges;
import basilisk.book.schema.CvaSensitivities;
import basilisk.book.schema.NettingSets;
import basilisk.book.schema.NettingSets.ClearingRole;
import basilisk.book.schema.OptionColumns.CvaMethod;
import basilisk.counterparty.NettingSet;
import basilisk.credit.Lookups;
import basilisk.cva.BasicApproach;
import basilisk.cva.CvaCounterparty;
import basilisk.cva.CvaPortfolio;
import basilisk.cva.Hedge;
import basilisk.cva.RiskCharge;
import basilisk.cva.StandardisedApproach;
import basilisk.result.Figure;
import basilisk.value.Codes;
import basilisk.value.ExactSum;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Calculates CVA risk: netting sets as they go by, then hedges, sensitivities and the total. */
final class CvaRun {
    private final Run run;
    private final Lookups lookups;
    private final BasicApproach basic;
    private final ExactSum unclearedNotional = new ExactSum();
    /** Sets with a CCP that does not qualify, which bear CVA risk and are not in {@code ccr_rwa}. */
    private final ExactSum memberRwa = new ExactSum();

    private int standardisedSets;
    private boolean anySet;

    CvaRun(Run run, Lookups lookups) {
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
        anySet |= set.bearsCva;
        memberRwa.add(set.bearsCva && set.clearing == ClearingRole.MEMBER ? set.rwa : 0);
        standardisedSets += set.bearsCva && !set.takesBasicCva ? 1 : 0;
        if (set.clearing == ClearingRole.BILATERAL) {
            set.trades().forEach(trade -> unclearedNotional.add(trade.notional));
        }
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
        // Counterparties and hedges offset each other, so a total of some of them would mean nothing.
        if (Stream.of(NettingSets.TABLE, CvaHedges.TABLE, CvaSensitivities.TABLE)
                .anyMatch(table -> ledger.rejectedCount(table) > 0)) {
            return;
        }

        if (!run.focus().isNarrow()
                && (anySet
                        || !hedges.isEmpty()
                        || !charges.isEmpty()
                        || (method == CvaMethod.CCR_100 && run.summary().has(Figure.CCR_RWA)))) {
            total(new CvaPortfolio(
                    run.setting(),
                    run.focus().tracesFigures(),
                    counterparties,
                    hedges,
                    charges,
                    new CvaPortfolio.Totals(
                            run.summary().orZero(Figure.CCR_RWA) + memberRwa.value(),
                            unclearedNotional.value(),
                            standardisedSets)));
        }
    }

    private void total(CvaPortfolio portfolio) {
        run.pack().run(CvaPortfolio.PHASE, List.of(portfolio));
        portfolio.require(portfolio.rwa, "capital for CVA risk");
        Figures.refuseIfRejected(run, portfolio);
        Figures.enter(run, Figure.CVA_BASIC_CAPITAL, portfolio.basicCapital, portfolio);
        Figures.enter(run, Figure.CVA_STANDARDISED_CAPITAL, portfolio.standardisedCapital, portfolio);
        Figures.enter(run, Figure.CVA_CAPITAL, portfolio.capital, portfolio);
        Figures.enter(run, Figure.CVA_RWA, portfolio.rwa, portfolio);
    }
}
