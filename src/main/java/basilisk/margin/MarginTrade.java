package basilisk.margin;

import basilisk.book.Row;
import basilisk.book.schema.Trades;
import basilisk.book.schema.Trades.AssetClass;
import basilisk.counterparty.TradeTerms;
import basilisk.fact.Phase;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A derivative, with whether and how it is margined. */
public final class MarginTrade extends TradeTerms {
    public static final Phase<MarginTrade> PHASE = new Phase<>("margin/trades", MarginTrade.class);

    public final MarginSet set;
    public final @Nullable LocalDate tradeDate;

    /** Whether each kind of margin applied between the groups when it was made. */
    public boolean imWhenMade;

    public boolean vmWhenMade;
    public boolean deliverableFx;
    public boolean inVariationMargin;
    public boolean collectsOn;
    public boolean postsOn;
    public AssetClass scheduleClass;
    public @In(Unit.RATE) double scheduleRate = Numbers.UNKNOWN;
    public double grossMargin;

    MarginTrade(MarginSet set, Row source, Row terms) {
        super(set, source, terms);
        this.set = set;
        tradeDate = terms.find(Trades.TRADE_DATE);
        scheduleClass = assetClass;
    }

    public boolean inInitialMargin() {
        return collectsOn || postsOn;
    }

    /** Whether the bank supplied its model's margin for this class of the set. */
    public boolean byModel() {
        return MarginSet.covers(set.modelClasses(), scheduleClass);
    }
}
