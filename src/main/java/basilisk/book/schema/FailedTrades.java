package basilisk.book.schema;

import static basilisk.book.NumberType.AMOUNT;

import basilisk.book.ChoiceType;
import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.book.Types;
import basilisk.value.Unit;

/** The columns of {@code failed_trades}. */
public final class FailedTrades {
    public static final Table TABLE = new Table(
            "failed_trades",
            "Trades in securities, currencies and commodities that have not settled on time (SA 87, 88).");
    public static final Column<String> ID = TABLE.id("failed_trade_id", Types.TEXT, "The trade's id.");
    public static final Column<String> COUNTERPARTY_ID = TABLE.embed(Counterparties.TABLE);
    public static final Column<String> CURRENCY = TABLE.currency("The currency of its amounts.");
    public static final Column<Settlement> SETTLEMENT = TABLE.required(
            "settlement",
            new ChoiceType<>(Settlement.class),
            "Delivery versus payment, or a free delivery in which our leg went first.");
    public static final Column<Double> DAYS_LATE = TABLE.required(
            "days_late", NumberType.whole(Unit.DAYS, 0, 100_000), "Business days since their leg was due.");
    public static final Column<Double> POSITIVE_EXPOSURE = TABLE.optional(
            "positive_exposure", AMOUNT, "What it would cost to replace the trade at today's price. Needed for `dvp`.");
    public static final Column<Double> AMOUNT_DELIVERED = TABLE.optional(
            "amount_delivered", AMOUNT, "The value of what we paid or delivered. Needed for `free_delivery`.");

    private FailedTrades() {}

    /** Values of {@code settlement}. */
    public enum Settlement {
        DVP,
        FREE_DELIVERY
    }
}
