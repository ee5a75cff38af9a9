package basilisk.leverage;

import basilisk.book.Book;
import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.CollateralItems.CollateralType;
import basilisk.book.schema.CollateralItems.Purpose;
import basilisk.book.schema.NettingSets;
import basilisk.book.schema.SftLegs;
import basilisk.book.schema.Trades;
import basilisk.counterparty.HedgingSet;
import basilisk.counterparty.NettingSet;
import basilisk.counterparty.Trade;
import basilisk.fact.Phase;
import basilisk.rulepack.load.RulePack;
import basilisk.value.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Takes batches of netting sets through the rules on leverage. */
public final class Leverage {
    public static final List<Phase<?>> PHASES = List.of(
            Asset.PHASE, Item.PHASE, CashMargin.PHASE, BoughtProtection.PHASE, SoldProtection.PHASE, SetExposure.PHASE);

    private final RulePack pack;
    private final Rows nettingSets;
    private final Map<String, List<Row>> legs;
    private final Map<String, List<Row>> offsets;

    public Leverage(RulePack pack, Book book, Ledger ledger) {
        this.pack = pack;
        nettingSets = book.rows(NettingSets.TABLE);
        legs = book.rows(SftLegs.TABLE).by(SftLegs.NETTING_SET_ID);
        // Taken before any set is weighed, so that the order of the sets does not decide which offsets count.
        offsets = ledger.accepted(Trades.TABLE).stream()
                .filter(row -> row.has(Trades.OFFSETS_TRADE_ID))
                .collect(Collectors.groupingBy(row -> row.get(Trades.OFFSETS_TRADE_ID)));
    }

    public List<SetExposure> measure(List<NettingSet> sets) {
        List<SetExposure> exposures = sets.stream().map(this::open).toList();
        List<SoldProtection> sold =
                exposures.stream().flatMap(exposure -> exposure.sold.stream()).toList();
        pack.run(
                CashMargin.PHASE,
                exposures.stream()
                        .flatMap(exposure -> exposure.margins.stream())
                        .toList());
        pack.run(
                BoughtProtection.PHASE,
                sold.stream().flatMap(one -> one.bought.stream()).toList());
        sold.forEach(one -> one.bought.forEach(other -> one.adopt(other, "offset by " + other.label())));
        pack.run(SoldProtection.PHASE, sold);
        for (SetExposure exposure : exposures) {
            exposure.margins.forEach(
                    cash -> exposure.adopt(cash, "collateral " + cash.row().id()));
            exposure.sold.forEach(one -> exposure.adopt(one, one.trade.label()));
            exposure.hedgingSets.addAll(exposure.set.hedgingSetsForLeverage());
            List<HedgingSet> reduced = exposure.hedgingSets.stream()
                    .filter(hedgingSet -> !Numbers.known(hedgingSet.addon))
                    .toList();
            pack.run(HedgingSet.PHASE, reduced);
            reduced.forEach(hedgingSet -> exposure.adopt(hedgingSet, "without protection sold"));
        }
        pack.run(SetExposure.PHASE, exposures);
        for (SetExposure exposure : exposures) {
            exposure.require(exposure.leverageExposure, "leverage exposure");
            exposure.set.leverageExposure = exposure.leverageExposure;
            exposure.set.adopt(exposure, "leverage");
        }
        return exposures;
    }

    private SetExposure open(NettingSet set) {
        SetExposure exposure = new SetExposure(set, legs.getOrDefault(set.row().id(), List.of()));
        set.margins().stream()
                .filter(item -> item.purpose == Purpose.VM && item.security.collateralType == CollateralType.CASH)
                .forEach(item -> exposure.margins.add(new CashMargin(item)));
        for (Trade trade : set.trades()) {
            if (trade.writesProtection) {
                SoldProtection sold = new SoldProtection(trade);
                offsets.getOrDefault(trade.row().id(), List.of()).stream()
                        .sorted(Comparator.comparing(row -> row.get(Trades.ID)))
                        .forEach(row -> sold.bought.add(new BoughtProtection(trade, row, isForClient(row))));
                exposure.sold.add(sold);
            }
        }
        return exposure;
    }

    private boolean isForClient(Row trade) {
        Row set = nettingSets.find(trade.find(Trades.NETTING_SET_ID));
        return set != null && set.get(NettingSets.CLIENT_LEG_EXEMPT);
    }
}
