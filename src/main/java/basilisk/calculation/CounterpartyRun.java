package basilisk.calculation;

import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.schema.CvaHedges;
import basilisk.book.schema.DefaultFunds;
import basilisk.book.schema.FailedTrades;
import basilisk.book.schema.NettingSets;
import basilisk.book.schema.NettingSets.ClearingRole;
import basilisk.ccp.Clearing;
import basilisk.counterparty.FailedTrade;
import basilisk.counterparty.NettingSet;
import basilisk.counterparty.NettingSetWeigher;
import basilisk.credit.Party;
import basilisk.credit.Standardised;
import basilisk.cva.BasicApproach;
import basilisk.fact.Batches;
import basilisk.irb.Irb;
import basilisk.leverage.Leverage;
import basilisk.leverage.SetExposure;
import basilisk.result.Figure;
import basilisk.value.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Calculates netting sets, failed trades and central counterparties. */
final class CounterpartyRun {
    /** Sets are far heavier than loans, so fewer go in a batch. */
    private static final int SETS_IN_A_BATCH = 50;

    private final Run run;
    private final Standardised standardised;
    private final NettingSetWeigher weigher;
    private final CvaRun cva;
    private final Leverage leverage;
    /** A hedge takes its description from its counterparty's sets, so explaining one needs every set. */
    private final boolean needsEverySet;

    CounterpartyRun(Run run, Standardised standardised, Irb irb, CvaRun cva) {
        this.cva = cva;
        leverage = new Leverage(run.pack(), run.book(), run.ledger());
        needsEverySet = !run.focus().isNarrow()
                || run.book().rows(CvaHedges.TABLE).find(run.focus().id()) != null;
        this.run = run;
        this.standardised = standardised;
        weigher = new NettingSetWeigher(run.pack(), run.setting(), run.book(), standardised, irb);
    }

    /** {@code marginOnly} names the sets whose trades come from a CRIF file, which holds too little for capital. */
    void run(Set<String> marginOnly) {
        Focus focus = run.focus();

        List<Row> sets = run.ledger().accepted(NettingSets.TABLE).stream()
                .filter(row -> !isMember(row) && !marginOnly.contains(row.get(NettingSets.ID)))
                .filter(row -> needsEverySet || focus.traces(row) || focus.traces(BasicApproach.counterpartyOf(row)))
                .toList();
        Batches.run(
                sets,
                SETS_IN_A_BATCH,
                "Weighing netting sets",
                run.progress(),
                batch -> weigh(batch, focus::traces),
                batch -> batch.forEach(this::enter));

        List<Row> failed = run.ledger().accepted(FailedTrades.TABLE).stream()
                .filter(focus::needs)
                .toList();
        Batches.run(
                failed,
                "Weighing failed trades",
                run.progress(),
                batch -> FailedTrade.weigh(run.pack(), run.setting(), standardised, batch, focus::traces),
                batch -> batch.forEach(this::enter));

        Clearing clearing = new Clearing(run.pack(), run.setting(), run.book(), weigher);
        Stream.concat(
                        run.book().rows(NettingSets.TABLE).stream().filter(CounterpartyRun::isMember),
                        run.book().rows(DefaultFunds.TABLE).stream())
                .sorted(Comparator.comparing(row -> String.valueOf(row.id())))
                .collect(Collectors.groupingBy(CounterpartyRun::ccpOf, TreeMap::new, Collectors.toList()))
                .forEach((id, rows) -> clear(clearing, id, rows));
    }

    private static boolean isMember(Row set) {
        return set.get(NettingSets.CLEARING) == ClearingRole.MEMBER;
    }

    private static String ccpOf(Row row) {
        return row.getOr(
                row.table().equals(DefaultFunds.TABLE) ? DefaultFunds.COUNTERPARTY_ID : NettingSets.COUNTERPARTY_ID,
                String.valueOf(row.id()));
    }

    private List<SetExposure> weigh(List<Row> rows, Predicate<Row> traced) {
        List<NettingSet> sets = weigher.weigh(rows, traced);
        cva.measure(sets);
        return leverage.measure(sets);
    }

    private void enter(SetExposure exposure) {
        NettingSet set = exposure.set;
        set.report(run.ledger());
        if (!set.isRejected()) {
            run.summary().add(Figure.CCR_EAD, set.ead);
            if (set.clearing != ClearingRole.MEMBER) {
                run.summary().add(Figure.CCR_RWA, set.rwa);
                run.summary().add(Figure.CCR_SA_RWA, set.saRwa);
            }
            run.summary().add(Figure.EXPECTED_LOSS, set.expectedLoss);
            run.summary().add(Figure.CCR_IRB_RWA, set.modelled ? set.rwa : Numbers.UNKNOWN);
            exposure.addTo(run.summary());
            cva.add(set);
            run.gatherer().nettingSet(set);
            run.results().accept(CounterpartyResults.NETTING_SETS.row(set, set.trail()));
        }
    }

    private void enter(FailedTrade trade) {
        if (run.enter(CounterpartyResults.FAILED_TRADES, trade)) {
            run.summary().add(Figure.SETTLEMENT_RWA, trade.rwa);
        }
    }

    /** A CCP's caps apply to all its rows together, so they stand or fall together. */
    private void clear(Clearing clearing, String id, List<Row> rows) {
        Ledger ledger = run.ledger();
        boolean traced = id.equals(run.focus().id()) || rows.stream().anyMatch(run.focus()::traces);
        if (!needsEverySet && !traced) {
            return;
        }
        Map<Boolean, List<Row>> areFunds = rows.stream()
                .filter(row -> !ledger.isRejected(row))
                .collect(Collectors.partitioningBy(row -> row.table().equals(DefaultFunds.TABLE)));
        List<SetExposure> exposures = weigh(areFunds.getOrDefault(false, List.of()), row -> traced);
        List<NettingSet> sets = exposures.stream().map(exposure -> exposure.set).toList();
        Party listed = standardised.party(id);
        Party party = sets.isEmpty() ? listed : sets.get(0).party;
        Clearing.Total total =
                party == null ? null : clearing.weigh(id, party, sets, areFunds.getOrDefault(true, List.of()), traced);
        if (total != null) {
            total.ccp().report(ledger);
        }
        Optional<Row> cause = rows.stream().filter(ledger::isRejected).findFirst();
        if (total == null || cause.isPresent() || total.ccp().isRejected()) {
            rows.forEach(row -> ledger.rejectWith(row, "counterparty_id", cause.orElse(row)));
            return;
        }
        exposures.forEach(this::enter);
        run.gatherer().ccp(total.ccp());
        total.ccp()
                .funds()
                .forEach(fund -> run.results().accept(CounterpartyResults.DEFAULT_FUNDS.row(fund, fund.trail())));
        run.summary().add(Figure.CCP_RWA, total.ccp().rwa);
        run.summary().add(Figure.CCP_SA_RWA, total.saRwa());
        run.results()
                .accept(CounterpartyResults.CCPS.row(total.ccp(), total.ccp().trail()));
    }
}
