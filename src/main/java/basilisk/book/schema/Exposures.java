package basilisk.book.schema;

import static basilisk.book.NumberType.AMOUNT;
import static basilisk.book.NumberType.MONTHS;
import static basilisk.book.NumberType.POSITIVE_AMOUNT;
import static basilisk.book.NumberType.RATE;
import static basilisk.book.NumberType.YEARS;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.book.Types;
import basilisk.value.Unit;
import java.time.LocalDate;

/** The columns of {@code exposures}. */
public final class Exposures {
    public static final Table TABLE =
            new Table("exposures", "Loans, securities, commitments and other assets of the banking book.");
    public static final Column<String> ID = TABLE.id("exposure_id", Types.TEXT, "The exposure's id.");
    public static final Column<String> COUNTERPARTY_ID = TABLE.embed(Counterparties.TABLE);
    public static final Column<String> CURRENCY =
            TABLE.currency("The currency of the exposure, and of the amounts on its row.");
    public static final Column<Product> PRODUCT = TABLE.choice(
            "product",
            Product.LOAN,
            "What it is. Cash, gold, cash in collection, other assets and protection sold on a basket need no counterparty.");
    public static final Column<Double> DRAWN = TABLE.optional(
            "drawn", AMOUNT, 0.0, "The amount on the balance sheet, before provisions. This or `undrawn` is needed.");
    public static final Column<Double> UNDRAWN =
            TABLE.optional("undrawn", AMOUNT, 0.0, "The amount off the balance sheet.");
    public static final Column<Double> SPECIFIC_PROVISIONS =
            TABLE.optional("specific_provisions", AMOUNT, 0.0, "Specific provisions and partial write-offs.");
    public static final Column<Double> DAYS_PAST_DUE = TABLE.optional(
            "days_past_due",
            NumberType.whole(Unit.DAYS, 0, 100_000),
            0.0,
            "Days for which a material payment is overdue.");
    public static final Column<OffBalanceType> OFF_BALANCE_TYPE =
            TABLE.choice("off_balance_type", OffBalanceType.COMMITMENT, "What `undrawn` is (SA 79 to 84).");
    public static final Column<OffBalanceType> UNDERLYING_OFF_BALANCE_TYPE = TABLE.choice(
            "underlying_off_balance_type", OffBalanceType.class, "The item that a commitment is to provide (SA 85).");
    public static final Column<LocalDate> START_DATE = TABLE.optional(
            "start_date", Types.DATE, "When it began. With `maturity_date`, gives the original maturity.");
    public static final Column<LocalDate> MATURITY_DATE = TABLE.optional("maturity_date", Types.DATE, "When it ends.");
    public static final Column<Double> ORIGINAL_MATURITY_MONTHS =
            TABLE.optional("original_maturity_months", MONTHS, "Its original maturity, in place of the dates.");
    public static final Column<Double> RESIDUAL_MATURITY_YEARS =
            TABLE.optional("residual_maturity_years", YEARS, "Its residual maturity, in place of `maturity_date`.");
    public static final Column<Ratings> ISSUE_RATING =
            TABLE.optional("issue_rating", Ratings.LONG_TERM, "The ratings of this very issue (SA 107).");
    public static final Column<Ratings> SHORT_TERM_RATING = TABLE.optional(
            "short_term_rating", Ratings.SHORT_TERM, "The short-term ratings of this very facility (SA 111).");
    public static final Column<Boolean> TRADE_FINANCE = TABLE.flag(
            "trade_finance", false, "Self-liquidating, and arising from the movement of goods across borders.");
    public static final Column<Boolean> DOMESTIC_CURRENCY_FUNDED =
            TABLE.flag("domestic_currency_funded", false, "Denominated and funded in the bank's home currency (SA 8).");
    public static final Column<Boolean> TRANSACTOR =
            TABLE.flag("transactor", false, "A card repaid in full, or an overdraft not drawn, for 12 months (SA 56).");
    public static final Column<Boolean> CURRENCY_HEDGED =
            TABLE.flag("currency_hedged", false, "The borrower has hedged at least 90% of the instalments (SA 77).");
    public static final Column<Boolean> COVERED_BOND_CRITERIA_MET = TABLE.flag(
            "covered_bond_criteria_met",
            true,
            "The cover pool and its disclosure meet SA 33 and 34. If not, the bond is a plain claim on its issuer.");
    public static final Column<EquityType> EQUITY_TYPE =
            TABLE.choice("equity_type", EquityType.GENERAL, "The kind of equity holding (SA 50 to 52).");
    public static final Column<SpecialisedLending> SPECIALISED_LENDING = TABLE.choice(
            "specialised_lending", SpecialisedLending.class, "The kind of specialised lending (SA 45, IRB 10).");
    public static final Column<ProjectPhase> PROJECT_PHASE =
            TABLE.choice("project_phase", ProjectPhase.PRE_OPERATIONAL, "The phase of project finance (SA 47, 48).");
    public static final Column<PropertyType> PROPERTY_TYPE =
            TABLE.choice("property_type", PropertyType.class, "The kind of real estate that secures it.");
    public static final Column<String> PROPERTY_ID =
            TABLE.optional("property_id", Types.TEXT, "Shared by all our loans on one property.");
    public static final Column<Double> PROPERTY_VALUE =
            TABLE.optional("property_value", POSITIVE_AMOUNT, "The value of the whole property (SA 62).");
    public static final Column<Double> SENIOR_LIENS =
            TABLE.optional("senior_liens", AMOUNT, 0.0, "Liens that others hold ahead of ours.");
    public static final Column<Double> PARI_PASSU_LIENS =
            TABLE.optional("pari_passu_liens", AMOUNT, 0.0, "Liens that others hold level with ours.");
    public static final Column<Boolean> PROPERTY_CRITERIA_MET =
            TABLE.flag("property_criteria_met", true, "The loan meets the criteria of SA 60.");
    public static final Column<Boolean> CASH_FLOW_DEPENDENT = TABLE.flag(
            "cash_flow_dependent", false, "Repayment depends materially on the property's cash flows (SA 67, 73).");
    public static final Column<Boolean> PRIMARY_RESIDENCE =
            TABLE.flag("primary_residence", false, "The borrower's own home, or another case of SA 68.");
    public static final Column<Boolean> ADC =
            TABLE.flag("adc", false, "Land acquisition, development and construction (SA 74).");
    public static final Column<Boolean> ADC_PRESOLD =
            TABLE.flag("adc_presold", false, "Pre-sold or pre-let, or with substantial equity at risk (SA 75).");
    public static final Column<Approach> APPROACH =
            TABLE.choice("approach", Approach.SA, "The approach that the bank uses for it.");
    public static final Column<Double> LGD =
            TABLE.optional("lgd", RATE, "The bank's own loss given default, with collateral reflected in it.");
    public static final Column<Double> CCF =
            TABLE.optional("ccf", RATE, "The bank's own credit conversion factor (IRB 105).");
    public static final Column<Double> EFFECTIVE_MATURITY =
            TABLE.optional("effective_maturity", YEARS, "The bank's own effective maturity (IRB 109).");
    public static final Column<Double> EL_BEST_ESTIMATE = TABLE.optional(
            "el_best_estimate",
            RATE,
            "The best estimate of expected loss on a defaulted exposure. Blank: specific provisions over EAD.");
    public static final Column<Boolean> MANAGED_AS_RETAIL = TABLE.flag(
            "managed_as_retail", false, "A small business loan that is managed in a retail pool (IRB 21, 22).");
    public static final Column<Double> ASSET_CATEGORY = TABLE.optional(
            "asset_category",
            NumberType.whole(Unit.NUMBER, 1, 5),
            "Chile: the category of article 67, where the bank assigns it itself.");
    public static final Column<SlottingCategory> SLOTTING_CATEGORY = TABLE.choice(
            "slotting_category", SlottingCategory.class, "The supervisory category under slotting (IRB 56).");
    public static final Column<Boolean> STRONG_UNDERWRITING = TABLE.flag(
            "strong_underwriting",
            false,
            "The supervisor finds it much stronger than its slotting category asks (IRB 58, 63).");
    public static final Column<Boolean> LGD_BEFORE_COLLATERAL = TABLE.flag(
            "lgd_before_collateral",
            false,
            "The own `lgd` is for an unsecured loan, and collateral lowers it as in the foundation approach (IRB 87).");
    public static final Column<Boolean> SHORT_TERM_EXEMPT = TABLE.flag(
            "short_term_exempt",
            false,
            "A short-term exposure that is exempt from the one-year floor on maturity (IRB 110, 112).");
    public static final Column<Double> DEFAULT_DISCOUNT = TABLE.optional(
            "default_discount",
            AMOUNT,
            0.0,
            "The discount at which a defaulted asset is carried, which counts as a provision (IRB 98, 147).");
    public static final Column<Double> RESIDUAL_VALUE = TABLE.optional(
            "residual_value",
            AMOUNT,
            0.0,
            "A lease's residual value at the bank's risk, on top of the payments in `drawn` (IRB 299).");
    public static final Column<Double> NTH_TO_DEFAULT = TABLE.optional(
            "nth_to_default",
            NumberType.whole(Unit.NUMBER, 1, 1000),
            1.0,
            "For `basket_protection`: which default in `basket_names` triggers it (SA 89).");
    public static final Column<Boolean> PURCHASED_RECEIVABLES = TABLE.flag(
            "purchased_receivables",
            false,
            "A pool of purchased receivables; `undrawn` is the commitment to buy more (IRB 129). Split a mixed pool, or enter it in the class that costs most (IRB 130).");
    public static final Column<Double> POOL_EL = TABLE.optional(
            "pool_el",
            RATE,
            "The pool's one-year expected loss from default, where `pd` or `lgd` cannot be estimated (IRB 132 to 134).");
    public static final Column<Boolean> POOL_SENIOR =
            TABLE.flag("pool_senior", false, "The pool holds only senior claims on corporates (IRB 133).");
    public static final Column<Double> DILUTION_EL = TABLE.optional(
            "dilution_el",
            RATE,
            "The pool's one-year expected loss from dilution; 0 if the supervisor agrees that it is immaterial (IRB 136).");
    public static final Column<Boolean> DILUTION_WITHIN_YEAR =
            TABLE.flag("dilution_within_year", false, "Dilution is monitored and resolved within a year (IRB 136).");
    public static final Column<Double> UNPROTECTED_PURCHASE_YEARS = TABLE.optional(
            "unprotected_purchase_years",
            YEARS,
            "Where no covenant protects the commitment to buy: the facility's remaining term plus that of the longest receivable (IRB 135).");

    public static final Column<Boolean> CENTRAL_BANK_RESERVES = TABLE.flag(
            "central_bank_reserves", false, "Reserves at a central bank, for the option `exempt_reserves` (LEV 26).");

    private Exposures() {}

    /** Values of {@code product}. */
    public enum Product {
        LOAN,
        REVOLVING,
        CREDIT_CARD,
        OVERDRAFT,
        LEASE,
        BOND,
        COVERED_BOND,
        SUBORDINATED_DEBT,
        EQUITY,
        CASH,
        GOLD,
        CASH_IN_COLLECTION,
        OTHER_ASSET,
        BASKET_PROTECTION
    }

    /** Values of {@code off_balance_type}. */
    public enum OffBalanceType {
        COMMITMENT,
        CANCELLABLE_COMMITMENT,
        CREDIT_SUBSTITUTE,
        ASSET_SALE_WITH_RECOURSE,
        SECURITIES_LENT,
        FORWARD_PURCHASE,
        NIF_RUF,
        TRANSACTION_CONTINGENT,
        TRADE_LETTER_OF_CREDIT,
        UNSETTLED_TRADE
    }

    /** Values of {@code equity_type}. */
    public enum EquityType {
        GENERAL,
        SPECULATIVE_UNLISTED,
        LEGISLATED_PROGRAMME
    }

    /** Values of {@code specialised_lending}. */
    public enum SpecialisedLending {
        PROJECT,
        OBJECT,
        COMMODITIES,
        IPRE,
        HVCRE
    }

    /** Values of {@code project_phase}. */
    public enum ProjectPhase {
        PRE_OPERATIONAL,
        OPERATIONAL,
        HIGH_QUALITY
    }

    /** Values of {@code property_type}. */
    public enum PropertyType {
        RESIDENTIAL,
        COMMERCIAL
    }

    /** Values of {@code approach}. */
    public enum Approach {
        SA,
        FIRB,
        AIRB,
        SLOTTING
    }

    /** Values of {@code slotting_category}. */
    public enum SlottingCategory {
        STRONG,
        GOOD,
        SATISFACTORY,
        WEAK,
        DEFAULT
    }
}
