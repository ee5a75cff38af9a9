package basilisk.margin;

import basilisk.value.ExactSum;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Initial margin in one direction: what we collect, or what we post, which is what they would collect. */
public final class MarginSide {
    public double gross;
    public @In(Unit.RATE) double ngr = Numbers.UNKNOWN;
    public double net = Numbers.UNKNOWN;
    public double thresholdShare = Numbers.UNKNOWN;
    public double required = Numbers.UNKNOWN;

    private final List<MarginTrade> trades;
    private final Predicate<MarginTrade> counts;
    private final double sign;
    private final double modelMargin;

    MarginSide(List<MarginTrade> trades, Predicate<MarginTrade> counts, double sign, double modelMargin) {
        this.trades = trades;
        this.counts = counts;
        this.sign = sign;
        this.modelMargin = modelMargin;
    }

    /** Works out gross margin, net-to-gross and net margin (MGN 3.6). With nothing to net, the ratio is 1. */
    public void settle(boolean netted, double grossShare, boolean withModel) {
        gross = sum(trade -> trade.grossMargin);
        ngr = netted && positiveValue() > 0 ? Math.max(value(), 0) / positiveValue() : 1;
        net = gross * (grossShare + (1 - grossShare) * ngr) + (withModel ? modelMargin : 0);
    }

    /** The trades' value to the side that collects. */
    public double value() {
        return sum(trade -> sign * trade.mtm);
    }

    public double positiveValue() {
        return sum(trade -> Math.max(sign * trade.mtm, 0));
    }

    /** The sum over asset classes of what the bank's model gives. */
    public double modelMargin() {
        return modelMargin;
    }

    /** The part of the threshold that this margin uses up. */
    public double thresholdUsed() {
        return Math.min(net, thresholdShare);
    }

    private double sum(ToDoubleFunction<MarginTrade> figure) {
        return ExactSum.of(trades, trade -> counts.test(trade) ? figure.applyAsDouble(trade) : 0);
    }
}
