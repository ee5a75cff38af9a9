package basilisk.calculation;

import basilisk.book.Ledger;
import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Counterparties.CounterpartyType;
import basilisk.book.schema.FxRates;
import basilisk.book.schema.ModelMargins;
import basilisk.book.schema.NettingSets;
import basilisk.book.schema.NettingSets.ClearingRole;
import basilisk.book.schema.SftLegs;
import basilisk.book.schema.Trades;
import basilisk.credit.Standardised;
import basilisk.fact.Batches;
import basilisk.fact.Fact;
import basilisk.margin.Agreement;
import basilisk.margin.CrifTrades;
import basilisk.margin.HeldAsset;
import basilisk.margin.MarginGroup;
import basilisk.margin.MarginSet;
import basilisk.margin.Margining;
import basilisk.result.Figure;
import basilisk.result.Summary;
import basilisk.value.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Calculates margin, once counterparty risk has rejected the sets that it cannot measure. */
final class MarginRun {
    private static final int GROUPS_IN_A_BATCH = 50;

    private final Run run;
    private final Standardised standardised;
    private final CrifTrades crif;

    MarginRun(Run run, Standardised standardised, CrifTrades crif) {
        this.run = run;
        this.standardised = standardised;
        this.crif = crif;
    }

    /** Takes the asset classes that a model margins elsewhere in the book, and returns those of these rows. */
    Set<ModelMargins.ModelClass> run(Set<ModelMargins.ModelClass> elsewhere) {
        Ledger ledger = run.ledger();
        List<Agreement> agreements = agreements();
        if (agreements.isEmpty() || !run.pack().covers(MarginSet.AMOUNTS)) {
            return Set.of();
        }
        rejectWithModels(agreements);
        Set<ModelMargins.ModelClass> modelled = Margining.modelledIn(ledger);
        Margining margining = new Margining(run.pack(), run.setting(), run.book(), ledger, standardised, elsewhere);
        List<Margining.Group> groups = new ArrayList<>();
        agreements.stream()
                .filter(Agreement::margined)
                .collect(Collectors.groupingBy(Agreement::group, TreeMap::new, Collectors.toList()))
                .forEach((id, all) -> {
                    List<Agreement> accepted = all.stream()
                            .filter(agreement -> !ledger.isRejected(agreement.source()))
                            .toList();
                    boolean traced = isFocus(id) || accepted.stream().anyMatch(this::isTraced);
                    if (!accepted.isEmpty() && (traced || !run.focus().isNarrow())) {
                        groups.add(new Margining.Group(id, accepted, accepted.size() == all.size(), traced));
                    }
                });
        Batches.run(
                groups,
                GROUPS_IN_A_BATCH,
                "Working out margin",
                run.progress(),
                margining::margin,
                batch -> batch.forEach(this::enter));
        Set<String> withCollateral = run.book()
                .rows(CollateralItems.TABLE)
                .by(CollateralItems.NETTING_SET_ID)
                .keySet();
        for (Agreement agreement : agreements) {
            if (!agreement.margined()
                    && withCollateral.contains(agreement.id())
                    && !ledger.isRejected(agreement.source())
                    && (isTraced(agreement) || !run.focus().isNarrow())) {
                margining.valueOnly(agreement, isTraced(agreement)).forEach(this::enter);
            }
        }
        rejectWithModels(agreements);
        return modelled;
    }

    private List<Agreement> agreements() {
        Rows sets = run.book().rows(NettingSets.TABLE);
        Map<String, List<Row>> trades = run.book().rows(Trades.TABLE).by(Trades.NETTING_SET_ID);
        Set<String> withLegs =
                run.book().rows(SftLegs.TABLE).by(SftLegs.NETTING_SET_ID).keySet();
        List<Agreement> agreements = new ArrayList<>();
        for (Row row : sets) {
            String id = String.valueOf(row.id());
            List<Agreement.Deal> deals = trades.getOrDefault(id, List.of()).stream()
                    .sorted(Comparator.comparing(trade -> String.valueOf(trade.id())))
                    .map(trade -> new Agreement.Deal(trade, trade))
                    .toList();
            boolean margined = row.get(NettingSets.CLEARING) == ClearingRole.BILATERAL
                    && !(deals.isEmpty() && withLegs.contains(id));
            agreements.add(new Agreement(
                    id, row, row, standardised.party(row), margined, deals.isEmpty() ? crif.deals(id) : deals));
        }
        Rows madeUp = new Rows(NettingSets.TABLE);
        for (String portfolio : crif.portfolios()) {
            if (sets.find(portfolio) == null) {
                // A portfolio faces a covered entity unless the book lists a counterparty of its name.
                Row terms = madeUp.append(0);
                madeUp.set(terms, Counterparties.ID, portfolio);
                if (standardised.party(terms).counterpartyType == null) {
                    madeUp.set(terms, Counterparties.TYPE, CounterpartyType.OTHER_FINANCIAL);
                }
                agreements.add(new Agreement(
                        portfolio,
                        crif.rows(portfolio).get(0),
                        terms,
                        standardised.party(terms),
                        true,
                        crif.deals(portfolio)));
            }
        }
        agreements.sort(Comparator.comparing(Agreement::id));
        return agreements;
    }

    /** A set, its CRIF rows and its model's figures stand or fall together, which no link between tables says. */
    private void rejectWithModels(List<Agreement> agreements) {
        Map<String, List<Row>> models = run.book().rows(ModelMargins.TABLE).by(ModelMargins.NETTING_SET_ID);
        for (Agreement agreement : agreements) {
            List<Row> together = Stream.of(
                            List.of(agreement.source()),
                            crif.rows(agreement.id()),
                            models.getOrDefault(agreement.id(), List.of()))
                    .flatMap(List::stream)
                    .toList();
            together.stream()
                    .filter(run.ledger()::isRejected)
                    .findFirst()
                    .ifPresent(cause -> together.forEach(row -> run.ledger().rejectWith(row, null, cause)));
        }
    }

    private boolean isTraced(Agreement agreement) {
        String id = Objects.toString(run.focus().id(), "");
        return isFocus(agreement.id())
                || Stream.of(id, id.replaceFirst(":[^:]*$", ""))
                        .map(run.book().rows(CollateralItems.TABLE)::find)
                        .anyMatch(item ->
                                item != null && agreement.id().equals(item.find(CollateralItems.NETTING_SET_ID)));
    }

    /** A finding's id starts with that of its subject. */
    private boolean isFocus(String id) {
        String wanted = run.focus().id();
        return run.focus().tracesAll() || (wanted != null && (wanted.equals(id) || wanted.startsWith(id + ":")));
    }

    private void enter(MarginGroup group) {
        List<Fact> facts = Stream.of(List.of(group), group.sets(), group.allFindings())
                .<Fact>flatMap(List::stream)
                .toList();
        facts.forEach(fact -> fact.report(run.ledger()));
        Optional<Fact> failed = facts.stream().filter(Fact::isRejected).findFirst();
        if (failed.isPresent()) {
            group.sets()
                    .forEach(set -> run.ledger()
                            .rejectWith(set.row(), null, failed.get().row()));
            return;
        }
        if (group.imApplies() && !group.hasEuroRate()) {
            String message = "The margin threshold is in EUR, so margin after it and the calls are left out. "
                    + run.setting().missingRate("EUR");
            // A CRIF file alone has no way to give a rate, and its margin before the threshold is still of use.
            boolean crifAlone = run.book().tables().size() == 1;
            run.ledger()
                    .add(
                            crifAlone
                                    ? Problem.warning(FxRates.TABLE.name(), "currency", message)
                                    : Problem.error(FxRates.TABLE.name(), "currency", message));
        }
        for (MarginSet set : group.sets()) {
            Summary summary = run.summary();
            summary.add(Figure.GROSS_IM_COLLECT, set.collect.gross);
            summary.add(Figure.NET_IM_COLLECT, set.collect.net);
            summary.add(Figure.NET_IM_POST, set.post.net);
            summary.addOrWithhold(Figure.IM_COLLECT, set.collect.required);
            summary.addOrWithhold(Figure.IM_POST, set.post.required);
            summary.addOrWithhold(Figure.MARGIN_CALL, set.marginCall);
            summary.addOrWithhold(Figure.MARGIN_TO_POST, set.marginToPost);
            run.results().accept(MarginResults.SETS.row(set, set.trail()));
            set.assets().forEach(this::enter);
        }
        run.results().accept(MarginResults.GROUPS.row(group, group.trail()));
        group.allFindings()
                .forEach(finding -> run.results().accept(MarginResults.FINDINGS.row(finding, finding.trail())));
    }

    private void enter(HeldAsset asset) {
        asset.report(run.ledger());
        if (!asset.isRejected()) {
            run.results().accept(CreditResults.COLLATERAL.row(CollateralLine.of(asset), asset.trail()));
            run.summary().add(Figure.IM_REUSED, asset.reused ? asset.security.value : Numbers.UNKNOWN);
        }
    }
}
