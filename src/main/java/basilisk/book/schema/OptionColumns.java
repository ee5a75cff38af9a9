package basilisk.book.schema;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.book.Types;
import basilisk.value.Coded;
import basilisk.value.Unit;
import java.util.Locale;

/**
 * The national and bank-wide choices, described like the columns of a table with one row. A pack sets the defaults;
 * those given here serve only a pack that is silent.
 */
public final class OptionColumns {
    public static final Table TABLE = Table.ofOneRow("options", "Choices that a pack makes and a call may override.");

    /** The bound catches a 1 that is typed for 1%. */
    private static final NumberType CAPITAL_RATE = new NumberType(Unit.RATE, 0, 0.2, false);

    static final Column<Boolean> EXTERNAL_RATINGS =
            TABLE.flag("external_ratings", true, "Whether the jurisdiction allows external ratings.");
    static final Column<String> HOME_COUNTRY =
            TABLE.optional("home_country", Types.COUNTRY, "Where the bank is incorporated.");
    static final Column<Double> DOMESTIC_SOVEREIGN_WEIGHT = TABLE.optional(
            "domestic_sovereign_weight",
            NumberType.RATE,
            "With `home_country`: the national weight of claims on the home sovereign in its own currency (SA 8).");
    static final Column<Double> PSE_OPTION = TABLE.optional(
            "pse_option",
            NumberType.whole(Unit.NUMBER, 1, 2),
            2.0,
            "Public sector entities go by their sovereign's rating (1) or their own (2) (SA 11).");
    static final Column<RealEstateMethod> REAL_ESTATE_METHOD = TABLE.choice(
            "real_estate_method",
            RealEstateMethod.WHOLE_LOAN,
            "One weight for the whole loan (SA 64, 70) or a split (SA 65, 71).");
    static final Column<Granularity> RETAIL_GRANULARITY = TABLE.optional(
            "retail_granularity",
            Granularity.TYPE,
            Granularity.AUTO,
            "The portfolio for the granularity test of SA 55: this book, an amount, or none, with the test assumed met. `auto` takes the book if it is large enough.");
    static final Column<Boolean> EQUITY_PHASE_IN =
            TABLE.flag("equity_phase_in", true, "Whether equity weights rise over five years (SA 50, footnote 29).");
    static final Column<Boolean> DEFAULTED_50 = TABLE.flag(
            "defaulted_50",
            false,
            "The lower weight for defaulted exposures that are half provided for (SA 92, footnote 58).");
    static final Column<CollateralMethod> COLLATERAL_METHOD = TABLE.choice(
            "collateral_method", CollateralMethod.COMPREHENSIVE, "How financial collateral counts (SA 133).");
    static final Column<Boolean> MITIGATION_BEFORE_CCF = TABLE.flag(
            "mitigation_before_ccf",
            false,
            "Protection meets drawn and undrawn in full, and the conversion factor applies afterwards.");
    static final Column<Boolean> SLOTTING_PREFERENTIAL =
            TABLE.flag("slotting_preferential", false, "The preferential slotting weights (IRB 58, 63).");
    static final Column<Boolean> FOUNDATION_EFFECTIVE_MATURITY = TABLE.flag(
            "foundation_effective_maturity", false, "The foundation approach measures maturity too (IRB 107).");
    static final Column<Boolean> FIXED_MATURITY_SMALL_FIRMS = TABLE.flag(
            "fixed_maturity_small_firms",
            false,
            "Smaller firms of `home_country` take the fixed maturity under the advanced approach (IRB 108).");
    static final Column<Boolean> SIZE_BY_ASSETS = TABLE.flag(
            "size_by_assets", false, "Total assets stand in for blank sales in the size adjustment (IRB 55).");
    static final Column<CcrMethod> CCR_METHOD = TABLE.choice(
            "ccr_method",
            CcrMethod.SA_CCR,
            "How the exposure on derivatives is measured: SA-CCR or the current exposure method.");
    static final Column<Double> RATE_SHIFT = TABLE.optional(
            "rate_shift",
            NumberType.RATE,
            0.0,
            "Added to the price and strike of interest rate options, for negative rates.");
    static final Column<InflationAs> INFLATION_AS = TABLE.choice(
            "inflation_as", InflationAs.INTEREST_RATE, "The asset class of inflation derivatives, for capital.");
    static final Column<DefaultFundMethod> DEFAULT_FUND_METHOD = TABLE.choice(
            "default_fund_method",
            DefaultFundMethod.OF_2014,
            "How contributions to a qualifying CCP's default fund are weighed.");
    static final Column<MarginCalendar> MARGIN_CALENDAR = TABLE.choice(
            "margin_calendar",
            MarginCalendar.OF_2020,
            "The calendar by which margin rules were phased in. `basel-2017` sets 2015.");
    static final Column<Boolean> FX_VARIATION_MARGIN = TABLE.flag(
            "fx_variation_margin", false, "Variation margin applies to deliverable FX forwards and swaps (MGN 1.1).");
    static final Column<AffiliateMargin> AFFILIATE_MARGIN = TABLE.choice(
            "affiliate_margin",
            AffiliateMargin.FULL,
            "What applies to counterparties whose `group_id` is `own` (MGN 6.1).");
    static final Column<CvaMethod> CVA_METHOD = TABLE.choice(
            "cva_method",
            CvaMethod.BA_REDUCED,
            "The basic approach, reduced or full; the standardised one; or the charge for counterparty risk again (CVA 5, 7, 11).");
    static final Column<Boolean> CVA_MATURITY_CAP = TABLE.flag(
            "cva_maturity_cap",
            false,
            "Under IRB, sets that bear CVA capital have a maturity adjustment of at most 1 (CVA 10).");
    static final Column<Double> LOSS_DATA_YEARS = TABLE.optional(
            "loss_data_years",
            NumberType.whole(Unit.NUMBER, 0, 100),
            10.0,
            "The years for which loss data meet OPR 19 to 26.");
    static final Column<Double> LOSS_THRESHOLD = TABLE.optional(
            "loss_threshold", NumberType.AMOUNT, 20_000.0, "The least loss that counts, in EUR (OPR 19(d)).");
    static final Column<Boolean> ILM_IS_ONE =
            TABLE.flag("ilm_is_one", false, "The loss multiplier is 1 for every bank (OPR 12).");
    static final Column<Boolean> SMALL_BANK_LOSSES =
            TABLE.flag("small_bank_losses", false, "Losses count for a bank in the first bucket too (OPR 12).");
    static final Column<Boolean> SHORT_LOSS_HISTORY = TABLE.flag(
            "short_loss_history",
            false,
            "Fewer than five years of losses count if they raise the multiplier (OPR 10).");
    static final Column<Double> ILM_MINIMUM = TABLE.optional(
            "ilm_minimum",
            new NumberType(Unit.NUMBER, 1, 100, false),
            "A multiplier that the supervisor imposes (OPR 16, 18).");
    static final Column<Boolean> OUTPUT_FLOOR_CAP =
            TABLE.flag("output_floor_cap", false, "What the floor adds is capped while it is phased in (FLOOR 10).");
    static final Column<Double> GSIB_SURCHARGE = TABLE.optional(
            "gsib_surcharge", CAPITAL_RATE, 0.0, "The bank's higher loss absorbency requirement (FLOOR 3, LEV 9).");
    static final Column<Double> COUNTERCYCLICAL_BUFFER =
            TABLE.optional("countercyclical_buffer", CAPITAL_RATE, 0.0, "The bank's countercyclical buffer (FLOOR 3).");
    static final Column<Boolean> SOLD_PROTECTION_ONCE = TABLE.flag(
            "sold_protection_once",
            false,
            "Protection sold that counts at its notional in the leverage exposure is left out of the add-on (LEV 49).");
    static final Column<Boolean> EXEMPT_RESERVES = TABLE.flag(
            "exempt_reserves", false, "Central bank reserves are left out of the leverage exposure (LEV 26).");
    static final Column<Double> LEVERAGE_MINIMUM = TABLE.optional(
            "leverage_minimum",
            CAPITAL_RATE,
            "A national minimum leverage ratio above the pack's, as that exemption calls for.");
    static final Column<Boolean> AMOUNTS_IN_REPORTING_CURRENCY = TABLE.flag(
            "amounts_in_reporting_currency",
            false,
            "The book's amounts are converted already; `currency` then only says what a row is denominated in.");

    private OptionColumns() {}

    /** Values of {@code margin_calendar}. */
    public enum MarginCalendar implements Coded {
        OF_2013,
        OF_2015,
        OF_2020;

        @Override
        public String code() {
            return name().replace("OF_", "");
        }
    }

    /** Values of {@code affiliate_margin}. */
    public enum AffiliateMargin {
        FULL,
        VM_ONLY,
        NONE
    }

    /** Values of {@code cva_method}. */
    public enum CvaMethod {
        BA_REDUCED,
        BA_FULL,
        SA,
        CCR_100
    }

    /** Values of {@code ccr_method}. */
    public enum CcrMethod {
        SA_CCR,
        CEM
    }

    /** Values of {@code inflation_as}. */
    public enum InflationAs {
        INTEREST_RATE,
        FX
    }

    /** Values of {@code default_fund_method}. */
    public enum DefaultFundMethod implements Coded {
        OF_2014,
        OF_2012_1,
        OF_2012_2,
        COMPOSITION;

        @Override
        public String code() {
            return name().replace("OF_", "").toLowerCase(Locale.ROOT);
        }
    }

    /** Values of {@code real_estate_method}. */
    public enum RealEstateMethod {
        WHOLE_LOAN,
        LOAN_SPLITTING
    }

    /** Values of {@code collateral_method}. */
    public enum CollateralMethod {
        COMPREHENSIVE,
        SIMPLE
    }
}
