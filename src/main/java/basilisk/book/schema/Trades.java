package basilisk.book.schema;

import static basilisk.book.NumberType.AMOUNT;
import static basilisk.book.NumberType.RATE;
import static basilisk.book.NumberType.SIGNED_AMOUNT;
import static basilisk.book.NumberType.YEARS;

import basilisk.book.ChoiceType;
import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.book.Types;
import basilisk.value.Unit;
import java.time.LocalDate;

/** The columns of {@code trades}. */
public final class Trades {
    private static final NumberType PRICE = NumberType.of(Unit.NUMBER).signed();

    public static final Table TABLE = new Table("trades", "Derivatives.");
    public static final Column<String> ID = TABLE.id("trade_id", Types.TEXT, "The trade's id.");
    public static final Column<String> NETTING_SET_ID =
            TABLE.requiredLink("netting_set_id", NettingSets.TABLE, Table.Bond.PART_OF, "Its netting set.");
    public static final Column<LocalDate> TRADE_DATE =
            TABLE.optional("trade_date", Types.DATE, "When it was made. Blank: on the calculation's date.");
    public static final Column<String> CURRENCY =
            TABLE.currency("The currency of its amounts and, for rates, of its curve.");
    public static final Column<Double> NOTIONAL = TABLE.required(
            "notional",
            AMOUNT,
            "Its notional under CCR 158; for FX, equity and commodities the adjusted one of CCR 157.");
    public static final Column<Double> MTM = TABLE.required("mtm", SIGNED_AMOUNT, "Its value to us.");
    public static final Column<AssetClass> ASSET_CLASS =
            TABLE.required("asset_class", new ChoiceType<>(AssetClass.class), "Its primary risk.");
    public static final Column<Instrument> PRODUCT = TABLE.choice("product", Instrument.SWAP, "Its form.");
    public static final Column<Side> DIRECTION = TABLE.choice(
            "direction",
            Side.LONG,
            "Long: we pay fixed, bought protection, bought the underlying, or bought the option.");
    public static final Column<LocalDate> MATURITY_DATE = TABLE.optional(
            "maturity_date", Types.DATE, "The last day on which it may be active. This or the next is needed.");
    public static final Column<Double> RESIDUAL_MATURITY_YEARS =
            TABLE.optional("residual_maturity_years", YEARS, "The time until then: M.");
    public static final Column<LocalDate> START_DATE =
            TABLE.optional("start_date", Types.DATE, "The start of the period that a rate or credit trade refers to.");
    public static final Column<Double> START_YEARS =
            TABLE.optional("start_years", YEARS, 0.0, "The time until then: S.");
    public static final Column<LocalDate> END_DATE =
            TABLE.optional("end_date", Types.DATE, "The end of that period. Blank: maturity.");
    public static final Column<Double> END_YEARS = TABLE.optional("end_years", YEARS, "The time until then: E.");
    public static final Column<OptionType> OPTION_TYPE =
            TABLE.choice("option_type", OptionType.class, "A payer swaption is a call on the rate.");
    public static final Column<LocalDate> EXERCISE_DATE =
            TABLE.optional("exercise_date", Types.DATE, "An option's last exercise date. Blank: maturity.");
    public static final Column<Double> EXERCISE_YEARS =
            TABLE.optional("exercise_years", YEARS, "The time until then: T.");
    public static final Column<Double> UNDERLYING_PRICE =
            TABLE.optional("underlying_price", PRICE, "The price or rate of an option's underlying.");
    public static final Column<Double> STRIKE = TABLE.optional("strike", PRICE, "Its strike, in the same terms.");
    public static final Column<Boolean> PREMIUM_PAID =
            TABLE.flag("premium_paid", false, "The option's premium has been paid in full.");
    public static final Column<String> UNDERLYING = TABLE.optional(
            "underlying", Types.CODE, "The reference entity, index, commodity type, or currency pair such as EUR/USD.");
    public static final Column<Boolean> INDEX = TABLE.flag("index", false, "The underlying is an index.");
    public static final Column<Ratings> REFERENCE_RATING =
            TABLE.optional("reference_rating", Ratings.LONG_TERM, "The ratings of a credit trade's underlying.");
    public static final Column<Double> ATTACHMENT =
            TABLE.optional("attachment", RATE, "Where a tranche's losses start.");
    public static final Column<Double> DETACHMENT = TABLE.optional("detachment", RATE, "Where they end.");
    public static final Column<CommodityGroup> COMMODITY_GROUP =
            TABLE.choice("commodity_group", CommodityGroup.OTHER, "The kind of commodity.");
    public static final Column<String> BASIS = TABLE.optional(
            "basis",
            Types.CODE,
            "For a basis trade, its two risk factors, as 3M/6M; long gains when the first rises against the second (CCR 162).");
    public static final Column<Boolean> VOLATILITY =
            TABLE.flag("volatility", false, "It is a trade on the volatility of its underlying (CCR 163).");
    public static final Column<Boolean> PHYSICALLY_SETTLED =
            TABLE.flag("physically_settled", false, "It is settled by delivery.");
    public static final Column<Double> NEXT_RESET_YEARS = TABLE.optional(
            "next_reset_years",
            YEARS,
            "For a trade that is settled and reset to zero value: the time to the next reset.");
    public static final Column<Double> FX_BASKET = TABLE.optional(
            "fx_basket", NumberType.whole(Unit.NUMBER, 1, 2), 2.0, "Chile: the basket of its currencies.");

    public static final Column<String> OFFSETS_TRADE_ID = TABLE.link(
            "offsets_trade_id",
            TABLE,
            Table.Bond.USES,
            "For protection bought: the protection sold, in any set, that it offsets in the leverage exposure. The bank attests the terms of LEV 45 to 48.");

    private Trades() {}

    /** Values of {@code asset_class}. */
    public enum AssetClass {
        INTEREST_RATE,
        INFLATION,
        FX,
        CREDIT,
        EQUITY,
        COMMODITY,
        OTHER
    }

    /** Values of {@code product}. */
    public enum Instrument {
        SWAP,
        FORWARD,
        OPTION,
        CROSS_CURRENCY_SWAP,
        TRANCHE
    }

    /** Values of {@code direction}. */
    public enum Side {
        LONG,
        SHORT
    }

    /** Values of {@code option_type}. */
    public enum OptionType {
        CALL,
        PUT
    }

    /** Values of {@code commodity_group}. */
    public enum CommodityGroup {
        ELECTRICITY,
        OIL_GAS,
        GOLD,
        PRECIOUS_METALS,
        METALS,
        AGRICULTURAL,
        OTHER
    }
}
