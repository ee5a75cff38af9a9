package basilisk.book.schema;

import basilisk.book.Column;
import basilisk.book.Table;
import basilisk.book.Types;

/** The columns of {@code month_end_trades}. */
public final class MonthEndTrades {
    public static final Table TABLE = new Table(
            "month_end_trades",
            "A group's derivatives at a month's end, one row each, for a month that `aggregate_notionals` does not give.");

    static {
        TABLE.shareFrom(
                AggregateNotionals.TABLE,
                AggregateNotionals.GROUP_ID,
                AggregateNotionals.MONTH,
                AggregateNotionals.NOTIONAL);
    }

    public static final Column<String> TRADE_ID =
            TABLE.optional("trade_id", Types.TEXT, "The trade, for the bank's own reference.");
    public static final Column<String> CURRENCY = TABLE.currency("The currency of its notional.");
    public static final Column<Boolean> CLEARED =
            TABLE.flag("cleared", false, "It is centrally cleared, and so does not count.");

    private MonthEndTrades() {}
}
