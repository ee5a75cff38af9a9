package basilisk.counterparty;

import basilisk.book.schema.CollateralItems;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.value.ExactSum;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Trades whose exposure SA-CCR measures together: a netting set as margined or as unmargined, or one trade where
 * netting is not enforceable.
 */
public final class Portfolio extends Fact {
    public static final Phase<Portfolio> PHASE = new Phase<>("counterparty/sa-ccr", Portfolio.class);

    public final NettingSet set;
    public final boolean margined;
    public final double value;
    public final double collateral;

    /** Net independent collateral (CCR 143). */
    public final double nica;

    public double addon = Numbers.UNKNOWN;
    public double replacementCost = Numbers.UNKNOWN;
    public @In(Unit.NUMBER) double multiplier = Numbers.UNKNOWN;
    public double ead = Numbers.UNKNOWN;

    private final SortedMap<String, HedgingSet> hedgingSets = new TreeMap<>();

    Portfolio(NettingSet set, boolean margined, List<Trade> trades, List<Margin> items) {
        super(set, set.row());
        this.set = set;
        this.margined = margined;
        value = ExactSum.of(trades, trade -> trade.mtm);
        collateral = ExactSum.of(items, item -> item.saCcrValue);
        nica = ExactSum.of(items, item -> item.purpose == CollateralItems.Purpose.IM ? item.saCcrValue : 0);
        trades.stream()
                .collect(Collectors.groupingBy(HedgingSet::nameOf))
                .forEach((name, alike) -> hedgingSets.put(name, new HedgingSet(this, alike)));
    }

    SortedMap<String, HedgingSet> hedgingSets() {
        return hedgingSets;
    }

    public double sumOfAddons() {
        return ExactSum.of(hedgingSets.values(), hedgingSet -> hedgingSet.addon);
    }
}
