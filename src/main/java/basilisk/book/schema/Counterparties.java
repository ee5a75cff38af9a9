package basilisk.book.schema;

import static basilisk.book.NumberType.AMOUNT;
import static basilisk.book.NumberType.RATE;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.book.Types;
import basilisk.value.Coded;
import basilisk.value.Unit;
import java.time.LocalDate;

/** The columns of {@code counterparties}. */
public final class Counterparties {
    public static final Table TABLE = new Table(
            "counterparties",
            "Borrowers, guarantors, issuers and trading partners. Amounts are in the reporting currency.");
    public static final Column<String> ID = TABLE.id("counterparty_id", Types.TEXT, "The counterparty's id.");
    public static final Column<String> NAME = TABLE.optional("name", Types.TEXT, "Its name.");
    public static final Column<String> GROUP_ID =
            TABLE.optional("group_id", Types.TEXT, "Its group. Blank: it is a group of its own.");
    public static final Column<String> COUNTRY = TABLE.optional("country", Types.COUNTRY, "Where it is incorporated.");
    public static final Column<CounterpartyType> TYPE =
            TABLE.choice("counterparty_type", CounterpartyType.class, "What it is. Needed for every claim on it.");
    public static final Column<String> ENTITY_CODE = TABLE.optional(
            "entity_code",
            Types.CODE,
            "Looked up in the pack's list of bodies that weigh 0%, such as BIS, IMF, IBRD or EIB.");
    public static final Column<Ratings> RATING = TABLE.optional(
            "rating", Ratings.LONG_TERM, "Its issuer ratings, for the currency in which it owes (SA 110).");
    public static final Column<Double> ECA_SCORE = TABLE.optional(
            "eca_score",
            NumberType.whole(Unit.NUMBER, 0, 7),
            "The export credit agencies' score for its country (SA 9).");
    public static final Column<Ratings> SOVEREIGN_RATING =
            TABLE.optional("sovereign_rating", Ratings.LONG_TERM, "The ratings of its home sovereign.");
    public static final Column<Double> DUE_DILIGENCE_STEPS = TABLE.optional(
            "due_diligence_steps",
            NumberType.whole(Unit.NUMBER, 0, 20),
            0.0,
            "Rating buckets by which due diligence lowers its rating (SA 20, 36, 39).");
    public static final Column<Boolean> TREATED_AS_SOVEREIGN = TABLE.flag(
            "treated_as_sovereign", false, "A public sector entity that is treated as its sovereign (SA 12).");
    public static final Column<Boolean> BANK_EQUIVALENT =
            TABLE.flag("bank_equivalent", false, "A financial firm that is supervised like a bank (SA 37).");
    public static final Column<ScraGrade> SCRA_GRADE =
            TABLE.choice("scra_grade", ScraGrade.class, "An unrated bank's grade (SA 21 to 29).");
    public static final Column<Double> CET1_RATIO = TABLE.optional("cet1_ratio", RATE, "A bank's CET1 ratio.");
    public static final Column<Double> LEVERAGE_RATIO =
            TABLE.optional("leverage_ratio", RATE, "A bank's leverage ratio.");
    public static final Column<String> LOCAL_CURRENCY = TABLE.optional(
            "local_currency",
            Types.CURRENCY,
            "The currency of the place where a bank, or its borrowing branch, is (SA 31). Blank: that of `country`, else the exposure's.");
    public static final Column<Double> ANNUAL_SALES =
            TABLE.optional("annual_sales", AMOUNT, "Its group's yearly sales.");
    public static final Column<Double> TOTAL_ASSETS =
            TABLE.optional("total_assets", AMOUNT, "Its group's total assets.");
    public static final Column<Boolean> INVESTMENT_GRADE = TABLE.flag(
            "investment_grade",
            false,
            "Investment grade by the bank's own assessment, where external ratings are not used (SA 42).");
    public static final Column<Boolean> REGULATED =
            TABLE.flag("regulated", false, "Under prudential supervision. A bank always is.");
    public static final Column<Boolean> SYSTEMIC =
            TABLE.flag("systemic", false, "A systemically important non-financial firm.");
    public static final Column<String> INCOME_CURRENCY = TABLE.optional(
            "income_currency", Types.CURRENCY, "The currency of a person's income (SA 76). Blank: the loan's.");
    public static final Column<Boolean> DEFAULTED =
            TABLE.flag("defaulted", false, "In default for any reason of SA 90.");
    public static final Column<Double> PD =
            TABLE.optional("pd", RATE, "The bank's estimate of its one-year probability of default.");
    public static final Column<CvaSector> CVA_SECTOR =
            TABLE.choice("cva_sector", CvaSector.class, "Its sector for CVA risk.");
    public static final Column<Boolean> QCCP = TABLE.flag("qccp", false, "A qualifying central counterparty.");
    public static final Column<LocalDate> QCCP_UNTIL =
            TABLE.optional("qccp_until", Types.DATE, "The last day on which it qualified.");
    public static final Column<Boolean> CORE_MARKET_PARTICIPANT =
            TABLE.flag("core_market_participant", false, "A core market participant (SA 151).");

    private Counterparties() {}

    /** Values of {@code counterparty_type}. */
    public enum CounterpartyType {
        SOVEREIGN,
        CENTRAL_BANK,
        INTERNATIONAL_ORG,
        PSE,
        MDB,
        BANK,
        SECURITIES_FIRM,
        OTHER_FINANCIAL,
        CORPORATE,
        INDIVIDUAL,
        CCP
    }

    /** Values of {@code scra_grade}. */
    public enum ScraGrade implements Coded {
        A,
        B,
        C;

        @Override
        public String code() {
            return name();
        }
    }

    /** Values of {@code cva_sector}. */
    public enum CvaSector {
        SOVEREIGN,
        LOCAL_GOVERNMENT,
        FINANCIAL,
        BASIC_MATERIALS,
        CONSUMER,
        TECHNOLOGY,
        HEALTH_UTILITIES,
        OTHER
    }
}
