package basilisk.counterparty;

import basilisk.book.Row;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.CollateralItems.MarginDirection;
import basilisk.credit.Party;
import basilisk.credit.Standardised;
import basilisk.fact.Fact;
import basilisk.mitigation.Haircuts;
import basilisk.mitigation.Security;
import basilisk.rulepack.load.RulePack;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes the trades and the margin of a batch of netting sets through the rules. */
record Derivatives(RulePack pack, Standardised standardised) {
    void measure(
            List<NettingSet> sets, Function<NettingSet, List<Row>> trades, Function<NettingSet, List<Row>> collateral) {
        for (NettingSet set : sets) {
            trades.apply(set).forEach(row -> set.trades.add(new Trade(set, row)));
            for (Row row : collateral.apply(set)) {
                Party issuer = standardised.party(row.find(CollateralItems.ISSUER_ID));
                set.margins.add(new Margin(
                        set, new Security(set.setting(), row, set.trail().isTraced(), row, issuer)));
            }
        }
        prepare(trades(sets, set -> true));
        pack.run(Trade.DELTA, trades(sets, set -> set.needsSaCcr));
        pack.run(Trade.SA_CCR, trades(sets, set -> set.needsSaCcr));
        pack.run(Trade.CEM, trades(sets, set -> set.needsCem));
        value(sets);

        List<NettingSet> measured = sets.stream()
                .filter(set -> set.needsSaCcr && set.trades.stream().noneMatch(Fact::isRejected))
                .toList();
        measured.forEach(Derivatives::divide);
        List<Portfolio> portfolios =
                measured.stream().flatMap(set -> set.portfolios.stream()).toList();
        pack.run(
                HedgingSet.PHASE,
                portfolios.stream()
                        .flatMap(portfolio -> portfolio.hedgingSets().values().stream())
                        .toList());
        portfolios.forEach(Derivatives::gather);
        pack.run(Portfolio.PHASE, portfolios);
        sets.forEach(Derivatives::gather);
    }

    void prepare(List<Trade> trades) {
        trades.forEach(
                trade -> trade.grade = standardised.lookups().grade(trade.referenceRating, trade, "reference rating"));
        pack.run(Trade.PREPARE, trades);
    }

    private static List<Trade> trades(List<NettingSet> sets, Predicate<NettingSet> chosen) {
        return sets.stream().filter(chosen).flatMap(set -> set.trades.stream()).toList();
    }

    private void value(List<NettingSet> sets) {
        List<Margin> items = sets.stream().flatMap(set -> set.margins.stream()).toList();
        Set<Security> simple = items.stream()
                .filter(item -> item.set.simpleApproach)
                .map(item -> item.security)
                .collect(Collectors.toSet());
        new Haircuts(pack, standardised)
                .assess(items.stream().map(item -> item.security).toList(), simple::contains);
        items.forEach(item -> item.adopt(item.security, null));
        pack.run(Margin.PHASE, items);
        for (Margin item : items) {
            item.set.adopt(item, "collateral " + item.row().id());
            if (item.bySimpleApproach) {
                item.set.pledges.add(
                        new Pledge(item.set, item.security, item.security.value, !item.inOtherCurrency(), false));
            }
        }
    }

    private static void divide(NettingSet set) {
        if (set.nettingEnforceable) {
            if (set.treatedAsMargined) {
                set.portfolios.add(new Portfolio(set, true, set.trades, set.margins));
            }
            set.portfolios.add(new Portfolio(set, false, set.trades, set.margins));
            return;
        }
        set.trades.stream()
                .filter(trade -> !trade.noExposure)
                .forEach(trade -> set.portfolios.add(new Portfolio(set, false, List.of(trade), List.of())));
        List<Margin> posted = set.margins.stream()
                .filter(item -> item.counts && item.direction == MarginDirection.POSTED)
                .toList();
        if (!posted.isEmpty()) {
            set.portfolios.add(new Portfolio(set, false, List.of(), posted));
        }
    }

    /** Puts each trade's steps under its hedging set, once, and each hedging set's under its portfolio. */
    private static void gather(Portfolio portfolio) {
        portfolio.hedgingSets().forEach((name, hedgingSet) -> {
            if (portfolio.margined == portfolio.set.treatedAsMargined) {
                hedgingSet.trades().forEach(trade -> portfolio.adopt(trade, name + ", " + trade.label()));
            }
            portfolio.adopt(hedgingSet, name);
        });
    }

    private static @Nullable String subjectOf(Portfolio portfolio) {
        if (!portfolio.set.nettingEnforceable) {
            return portfolio.hedgingSets().values().stream()
                    .map(alone -> alone.trades().get(0).label() + " alone")
                    .findFirst()
                    .orElse("what we posted");
        }
        return portfolio.set.treatedAsMargined && !portfolio.margined ? "as if unmargined" : null;
    }

    private static void gather(NettingSet set) {
        set.trades.stream()
                .filter(trade -> set.portfolios.isEmpty() || trade.noExposure)
                .forEach(trade -> set.adopt(trade, trade.label()));
        set.portfolios.forEach(portfolio -> set.adopt(portfolio, subjectOf(portfolio)));
    }
}
