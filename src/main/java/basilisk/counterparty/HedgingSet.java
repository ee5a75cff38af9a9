package basilisk.counterparty;

import basilisk.book.schema.Trades.AssetClass;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.value.Codes;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Trades of one netting set that may offset each other (CCR 161 to 163). */
public final class HedgingSet extends Fact {
    public static final Phase<HedgingSet> PHASE = new Phase<>("counterparty/hedging-sets", HedgingSet.class);

    public final AssetClass riskClass;

    public double addon = Numbers.UNKNOWN;

    private final List<Trade> trades;
    private final ToDoubleFunction<Trade> tradeAddon;

    HedgingSet(Portfolio portfolio, List<Trade> trades) {
        super(portfolio, portfolio.row());
        this.trades = trades;
        riskClass = trades.get(0).riskClass;
        tradeAddon = portfolio.margined ? trade -> trade.marginedAddon : trade -> trade.addon;
    }

    private HedgingSet(HedgingSet whole) {
        super(whole, whole.row());
        trades = whole.trades;
        riskClass = whole.riskClass;
        tradeAddon = trade -> trade.leverageShare * whole.tradeAddon.applyAsDouble(trade);
    }

    /** Itself; or, if part of a trade is left out for leverage, a copy whose add-on is still to be worked out. */
    HedgingSet forLeverage() {
        return trades.stream().allMatch(trade -> trade.leverageShare == 1) ? this : new HedgingSet(this);
    }

    static String nameOf(Trade trade) {
        return Codes.of(trade.riskClass) + (trade.hedgingSet == null ? "" : " " + trade.hedgingSet);
    }

    List<Trade> trades() {
        return trades;
    }

    public double netAddon() {
        return ExactSum.of(trades, tradeAddon);
    }

    public double firstBucket() {
        return bucket(1);
    }

    public double secondBucket() {
        return bucket(2);
    }

    public double thirdBucket() {
        return bucket(3);
    }

    private double bucket(int number) {
        return ExactSum.of(trades, trade -> trade.bucket == number ? tradeAddon.applyAsDouble(trade) : 0);
    }

    /** The sum over entities of correlation times add-on (CCR 173). */
    public double systematic() {
        return ExactSum.of(trades, trade -> trade.correlation * tradeAddon.applyAsDouble(trade));
    }

    /** The root of the sum over entities of (1 - correlation squared) times add-on squared. */
    public double idiosyncratic() {
        double squares = 0;
        for (List<Trade> entity : trades.stream()
                .collect(Collectors.groupingBy(
                        trade -> trade.component + (trade.index ? " index" : ""), TreeMap::new, Collectors.toList()))
                .values()) {
            double correlation = entity.get(0).correlation;
            double net = ExactSum.of(entity, tradeAddon);
            squares += (1 - correlation * correlation) * net * net;
        }
        return Math.sqrt(squares);
    }
}
