package basilisk.book.schema;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.book.Types;

/** The columns of {@code member_trades}. */
public final class MemberTrades {
    public static final Table TABLE =
            new Table("member_trades", "A CCP's trades with its members, as the CCP sees them (CCP 123(1)).");
    public static final Column<String> ID = TABLE.id("member_trade_id", Types.TEXT, "The trade's id.");
    public static final Column<String> FUND_ID =
            TABLE.requiredLink("fund_id", DefaultFunds.TABLE, Table.Bond.PART_OF, "The fund that covers it.");
    public static final Column<String> MEMBER_ID =
            TABLE.required("member_id", Types.TEXT, "The member, as in `clearing_members`.");
    public static final Column<String> CURRENCY = TABLE.currency("The currency of its amounts.");
    public static final Column<Double> DELTA = TABLE.optional(
            "delta", NumberType.RATE.signed(), "An option's delta. Blank: the supervisory delta of SA-CCR.");

    static {
        TABLE.shareFrom(
                Trades.TABLE,
                Trades.NOTIONAL,
                Trades.MTM,
                Trades.ASSET_CLASS,
                Trades.PRODUCT,
                Trades.MATURITY_DATE,
                Trades.RESIDUAL_MATURITY_YEARS,
                Trades.NEXT_RESET_YEARS,
                Trades.OPTION_TYPE,
                Trades.EXERCISE_DATE,
                Trades.EXERCISE_YEARS,
                Trades.UNDERLYING_PRICE,
                Trades.STRIKE,
                Trades.UNDERLYING,
                Trades.INDEX,
                Trades.REFERENCE_RATING,
                Trades.COMMODITY_GROUP,
                Trades.FX_BASKET);
    }

    private MemberTrades() {}
}
