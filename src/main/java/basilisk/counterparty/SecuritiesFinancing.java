package basilisk.counterparty;

import basilisk.book.Row;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.CollateralItems.CollateralType;
import basilisk.book.schema.SftLegs;
import basilisk.book.schema.SftLegs.LegDirection;
import basilisk.credit.Standardised;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.mitigation.Haircuts;
import basilisk.mitigation.Security;
import basilisk.rulepack.load.RulePack;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Takes the repos and securities loans of a batch of netting sets through the rules. */
record SecuritiesFinancing(RulePack pack, Standardised standardised) {
    void measure(List<NettingSet> sets, Function<NettingSet, List<Row>> legs) {
        Map<Financing, String> names = new LinkedHashMap<>();
        for (NettingSet set : sets) {
            group(legs.apply(set), leg -> set.nettingEnforceable ? "" : leg.getOr(SftLegs.TRADE_ID, ""))
                    .forEach((trade, rows) -> {
                        Financing financing = financing(set, rows);
                        set.financings.add(financing);
                        names.put(financing, trade);
                    });
        }
        List<Financing> financings = List.copyOf(names.keySet());
        List<Position> positions = financings.stream()
                .flatMap(financing -> financing.positions.stream())
                .toList();
        Set<Security> weighed = positions.stream()
                .filter(position -> position.financing.seeksExemption())
                .map(position -> position.security)
                .collect(Collectors.toSet());
        new Haircuts(pack, standardised)
                .assess(positions.stream().map(position -> position.security).toList(), weighed::contains);
        positions.forEach(position -> position.adopt(position.security, null));

        run(Position.FLOOR, positions);
        pack.run(Financing.TESTS, financings);
        run(Position.HAIRCUT, positions);
        pack.run(Financing.EXPOSURE, financings);
        names.forEach(
                (financing, trade) -> financing.set.adopt(financing, trade.isEmpty() ? null : "transaction " + trade));
        financings.stream().filter(financing -> financing.set.simpleApproach).forEach(SecuritiesFinancing::pledge);
    }

    private void run(Phase<Position> phase, List<Position> positions) {
        pack.run(phase, positions);
        for (Position position : positions) {
            position.financing.adopt(position, position.label());
            position.trail().drain();
        }
    }

    private Financing financing(NettingSet set, List<Row> legs) {
        Financing financing = new Financing(set);
        Setting setting = set.setting();
        group(legs, leg -> positionOf(leg, setting)).forEach((label, alike) -> {
            Row first = alike.get(0);
            Security security = new Security(
                    setting,
                    first,
                    set.trail().isTraced(),
                    first,
                    standardised.party(first.find(CollateralItems.ISSUER_ID)));
            double net = ExactSum.of(
                    alike,
                    leg -> leg.number(CollateralItems.VALUE)
                            * setting.rateOf(leg)
                            * (leg.get(SftLegs.DIRECTION) == LegDirection.LENT ? 1 : -1));
            financing.positions.add(new Position(financing, label, security, net));
        });
        return financing;
    }

    /** Legs net within a security or a currency's cash, except one whose conditions are not attested. */
    private static String positionOf(Row leg, Setting setting) {
        boolean nets = leg.get(CollateralItems.ELIGIBLE);
        if (nets && leg.get(CollateralItems.TYPE) == CollateralType.CASH) {
            return "cash in " + setting.currencyOf(leg);
        }
        return nets && leg.has(SftLegs.SECURITY_ID) ? "security " + leg.get(SftLegs.SECURITY_ID) : "leg " + leg.id();
    }

    /** Under the simple approach what was received covers its own transaction, and no more than that. */
    private static void pledge(Financing financing) {
        double share = Math.min(Numbers.share(financing.lent(), financing.countedReceived()), 1);
        double scale = financing.set.financings.size() == 1 && financing.set.tradeCount == 0 ? 1 : share;
        for (Position position : financing.positions) {
            if (position.counts && !position.lent()) {
                financing.set.pledges.add(new Pledge(
                        financing.set,
                        position.security,
                        -position.net * scale,
                        !financing.isMismatched(position),
                        financing.meetsRepoConditions));
            }
        }
    }

    private static SortedMap<String, List<Row>> group(List<Row> legs, Function<Row, String> key) {
        return legs.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
    }
}
