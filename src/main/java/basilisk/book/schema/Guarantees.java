package basilisk.book.schema;

import static basilisk.book.NumberType.AMOUNT;

import basilisk.book.Column;
import basilisk.book.Table;
import basilisk.book.Types;

/** The columns of {@code guarantees}. */
public final class Guarantees {
    public static final Table TABLE =
            new Table("guarantees", "Guarantees and credit derivatives that protect an exposure.");
    public static final Column<String> ID = TABLE.id("guarantee_id", Types.TEXT, "The protection's id.");
    public static final Column<String> EXPOSURE_ID =
            TABLE.requiredLink("exposure_id", Exposures.TABLE, Table.Bond.PART_OF, "The exposure that it protects.");
    public static final Column<String> GUARANTOR_ID =
            TABLE.requiredLink("guarantor_id", Counterparties.TABLE, Table.Bond.USES, "Who gives it.");
    public static final Column<Double> AMOUNT_COVERED = TABLE.required("amount", AMOUNT, "The amount that it covers.");
    public static final Column<String> CURRENCY = TABLE.currency("What it is denominated in.");
    public static final Column<GuaranteeType> TYPE =
            TABLE.choice("guarantee_type", GuaranteeType.GUARANTEE, "Its form.");
    public static final Column<Boolean> COVERS_RESTRUCTURING = TABLE.flag(
            "covers_restructuring", true, "Restructuring is a credit event, or need not be (SA 195, footnote 83).");
    public static final Column<Boolean> ELIGIBLE = TABLE.share(
            CollateralItems.ELIGIBLE,
            "The bank attests the conditions of SA 125 and 192 to 198, and that the exposure's rating does not reflect it already (SA 109, 121).");
    public static final Column<Double> REVALUATION_DAYS =
            TABLE.share(CollateralItems.REVALUATION_DAYS, "Business days between revaluations.");
    public static final Column<Double> PROTECTION_YEARS =
            TABLE.share(CollateralItems.PROTECTION_YEARS, "Its remaining term. Blank: as long as the exposure.");
    public static final Column<Double> PROTECTION_ORIGINAL_YEARS =
            TABLE.share(CollateralItems.PROTECTION_ORIGINAL_YEARS, "Its original term. Blank: the remaining one.");
    public static final Column<Double> MATERIALITY_THRESHOLD =
            TABLE.optional("materiality_threshold", AMOUNT, 0.0, "The first loss that it does not pay (SA 201).");
    public static final Column<String> COUNTER_GUARANTOR_ID = TABLE.link(
            "counter_guarantor_id",
            Counterparties.TABLE,
            Table.Bond.USES,
            "A sovereign that counter-guarantees it on the terms of SA 205.");
    public static final Column<CoveredRisk> COVERED_RISK = TABLE.choice(
            "covered_risk", CoveredRisk.DEFAULT, "For purchased receivables: the risk that it covers (IRB 140).");

    private Guarantees() {}

    /** Values of {@code guarantee_type}. */
    public enum GuaranteeType {
        GUARANTEE,
        CDS,
        TRS,
        NTH_TO_DEFAULT
    }

    /** Values of {@code covered_risk}. */
    public enum CoveredRisk {
        DEFAULT,
        DILUTION,
        BOTH
    }
}
