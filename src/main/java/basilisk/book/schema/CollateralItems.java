package basilisk.book.schema;

import static basilisk.book.NumberType.AMOUNT;
import static basilisk.book.NumberType.YEARS;

import basilisk.book.ChoiceType;
import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.book.Types;
import basilisk.value.Unit;
import java.time.LocalDate;

/** The columns of {@code collateral}. */
public final class CollateralItems {
    public static final Table TABLE =
            new Table("collateral", "What is pledged for an exposure, or given as margin in a netting set.");
    public static final Column<String> ID = TABLE.id("collateral_id", Types.TEXT, "The item's id.");
    public static final Column<String> EXPOSURE_ID =
            TABLE.link("exposure_id", Exposures.TABLE, Table.Bond.PART_OF, "The exposure that it secures.");
    public static final Column<String> NETTING_SET_ID = TABLE.link(
            "netting_set_id",
            NettingSets.TABLE,
            Table.Bond.PART_OF,
            "Or the netting set of derivatives that it belongs to.");
    public static final Column<CollateralType> TYPE = TABLE.required(
            "collateral_type",
            new ChoiceType<>(CollateralType.class),
            "What it is. The last three count under IRB only.");
    public static final Column<Double> VALUE = TABLE.required("value", AMOUNT, "Its market value.");
    public static final Column<String> CURRENCY = TABLE.currency("What it is denominated in.");
    public static final Column<String> ISSUER_ID =
            TABLE.link("issuer_id", Counterparties.TABLE, Table.Bond.USES, "A security's issuer.");
    public static final Column<IssuerType> ISSUER_TYPE =
            TABLE.choice("issuer_type", IssuerType.class, "The kind of debt. Blank: by `issuer_id`.");
    public static final Column<Ratings> RATING =
            TABLE.optional("rating", Ratings.EITHER_TERM, "The debt's own ratings.");
    public static final Column<LocalDate> MATURITY_DATE =
            TABLE.optional("maturity_date", Types.DATE, "When the debt matures.");
    public static final Column<Double> RESIDUAL_MATURITY_YEARS =
            TABLE.optional("residual_maturity_years", YEARS, "The debt's residual maturity, in place of the date.");
    public static final Column<Double> SECURITISATION_WEIGHT = TABLE.optional(
            "securitisation_weight",
            NumberType.of(Unit.WEIGHT),
            "A senior securitisation's own risk weight, for the simple approach and where external ratings are not used.");
    public static final Column<Boolean> ELIGIBLE = TABLE.flag(
            "eligible",
            true,
            "The bank attests the legal and operational conditions (SA 125, 140 to 143, 148; IRB 283 to 298), that it is no resecuritisation (SA 149), and that the exposure's rating does not reflect it already (SA 109, 121).");
    public static final Column<Double> REVALUATION_DAYS = TABLE.optional(
            "revaluation_days", NumberType.whole(Unit.DAYS, 1, 10_000), 1.0, "Business days between revaluations.");
    public static final Column<Double> PROTECTION_YEARS =
            TABLE.optional("protection_years", YEARS, "The pledge's remaining term. Blank: as long as the exposure.");
    public static final Column<Double> PROTECTION_ORIGINAL_YEARS =
            TABLE.optional("protection_original_years", YEARS, "Its original term. Blank: the remaining one.");
    public static final Column<Boolean> ON_BALANCE_NETTING = TABLE.flag(
            "on_balance_netting",
            false,
            "The borrower's deposit, under an agreement that nets it against the loan (SA 190).");
    public static final Column<Purpose> PURPOSE =
            TABLE.choice("purpose", Purpose.VM, "In a netting set: initial or variation margin.");
    public static final Column<MarginDirection> DIRECTION =
            TABLE.choice("direction", MarginDirection.RECEIVED, "In a netting set: whether we hold it or gave it.");
    public static final Column<Boolean> SEGREGATED =
            TABLE.flag("segregated", false, "In a netting set: held so that it survives the holder's bankruptcy.");

    public static final Column<Double> MODEL_HAIRCUT = TABLE.optional(
            "model_haircut",
            NumberType.RATE,
            "In a netting set: the haircut from an approved model, currency risk included, in place of the margin schedule's. The choice must hold for a whole type of collateral (MGN 4.3).");

    private CollateralItems() {}

    /** Values of {@code purpose}. */
    public enum Purpose {
        IM,
        VM
    }

    /** Values of {@code direction}. */
    public enum MarginDirection {
        RECEIVED,
        POSTED
    }

    /** Values of {@code collateral_type}. */
    public enum CollateralType {
        CASH,
        GOLD,
        DEBT,
        MAIN_INDEX_EQUITY,
        LISTED_EQUITY,
        FUND,
        RECEIVABLES,
        REAL_ESTATE,
        OTHER_PHYSICAL
    }

    /** Values of {@code issuer_type}. */
    public enum IssuerType {
        SOVEREIGN,
        BANK,
        CORPORATE,
        COVERED_BOND,
        SECURITISATION
    }
}
