package basilisk.book.schema;

import basilisk.book.ChoiceType;
import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.book.Types;

/** The columns of {@code cva_sensitivities}. */
public final class CvaSensitivities {
    public static final Table TABLE = new Table(
            "cva_sensitivities",
            "For the standardised approach: sensitivities of regulatory CVA and of its eligible hedges, from models that meet CVA 27 to 38. Rows of one risk factor are summed.");
    public static final Column<RiskClass> RISK_CLASS =
            TABLE.required("risk_class", new ChoiceType<>(RiskClass.class), "The class of the risk factor.");
    public static final Column<Measure> MEASURE =
            TABLE.required("measure", new ChoiceType<>(Measure.class), "To its level or to its volatility.");
    public static final Column<String> BUCKET = TABLE.required(
            "bucket",
            Types.CODE,
            "A currency, or the text's bucket number, with `1a` and `1b` for counterparty spreads.");
    public static final Column<String> FACTOR = TABLE.optional(
            "factor", Types.CODE, "For rates and counterparty spreads: a tenor such as `5y`, `inflation`, or `curve`.");
    public static final Column<String> NAME =
            TABLE.optional("name", Types.TEXT, "For counterparty spreads: the entity, or the series of an index.");
    public static final Column<String> GROUP_ID = TABLE.optional(
            "group_id", Types.TEXT, "Shared by names that are legally related, or by the series of one index.");
    public static final Column<Ratings> RATING = TABLE.share(Counterparties.RATING, "The name's ratings.");
    public static final Column<Double> CVA = TABLE.optional(
            "cva",
            NumberType.SIGNED_AMOUNT,
            0.0,
            "The sensitivity of CVA, which counts as a positive amount. This or `hedge` is needed.");
    public static final Column<Double> HEDGE = TABLE.optional(
            "hedge", NumberType.SIGNED_AMOUNT, 0.0, "The sensitivity of the hedges. A perfect hedge equals `cva`.");

    public static final Column<Boolean> INVESTMENT_GRADE = TABLE.share(
            Counterparties.INVESTMENT_GRADE,
            "The credit quality by the bank's own assessment, where external ratings are not used (CVA 14).");

    private CvaSensitivities() {}

    /** Values of {@code risk_class}. */
    public enum RiskClass {
        INTEREST_RATE,
        FX,
        COUNTERPARTY_SPREAD,
        REFERENCE_SPREAD,
        EQUITY,
        COMMODITY
    }

    /** Values of {@code measure}. */
    public enum Measure {
        DELTA,
        VEGA
    }
}
