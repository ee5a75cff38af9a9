package basilisk.book.schema;

import static basilisk.book.NumberType.SIGNED_AMOUNT;

import basilisk.book.Column;
import basilisk.book.Table;
import basilisk.book.Types;
import java.time.LocalDate;
import java.util.stream.Stream;

/** The columns of {@code crif}. */
public final class Crif {
    public static final Table TABLE = new Table(
            "crif",
            "Trades in ISDA's CRIF layout, for margin alone. A file is recognised by its headings, which may be spelt as ISDA spells them: `TradeID`, `AmountUSD`.");
    public static final Column<String> TRADE_ID =
            TABLE.optional("trade_id", Types.TEXT, "The trade, which has a `Notional` row and a `PV` row.");
    public static final Column<String> PORTFOLIO_ID = TABLE.required(
            "portfolio_id",
            Types.TEXT,
            "Its netting set. One that `netting_sets` lacks has a covered counterparty of its own.");
    public static final Column<String> PRODUCT_CLASS =
            TABLE.optional("product_class", Types.TEXT, "Rates, FX, Credit, Equity, Commodity or Other.");
    public static final Column<String> RISK_TYPE =
            TABLE.required("risk_type", Types.CODE, "`Notional` or `PV`. Other rows are counted and reported.");
    public static final Column<Double> AMOUNT =
            TABLE.optional("amount", SIGNED_AMOUNT, "The amount. A notional's sign is dropped.");
    public static final Column<String> AMOUNT_CURRENCY =
            TABLE.optional("amount_currency", Types.CURRENCY, "Its currency.");
    public static final Column<Double> AMOUNT_USD =
            TABLE.optional("amount_usd", SIGNED_AMOUNT, "The same in USD, which is used when reporting in USD.");
    public static final Column<LocalDate> END_DATE = TABLE.optional("end_date", Types.DATE, "When the trade ends.");
    public static final Column<String> IM_MODEL = TABLE.optional(
            "im_model", Types.CODE, "`Schedule`, or blank. Rows for other models are counted and reported.");

    static {
        Stream.of("qualifier", "bucket", "label1", "label2")
                .forEach(name -> TABLE.optional(name, Types.TEXT, "Not used by the schedule."));
    }

    private Crif() {}
}
