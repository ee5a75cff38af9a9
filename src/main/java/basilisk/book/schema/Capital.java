package basilisk.book.schema;

import static basilisk.book.NumberType.AMOUNT;
import static basilisk.book.NumberType.SIGNED_AMOUNT;

import basilisk.book.Column;
import basilisk.book.Table;

/** The columns of {@code capital}. */
public final class Capital {
    public static final Table TABLE = Table.ofOneRow(
            "capital", "The bank's own funds, before expected loss is compared with provisions. One row.");
    public static final Column<Double> CET1 = TABLE.required("cet1", SIGNED_AMOUNT, "Common equity tier 1.");
    public static final Column<Double> AT1 = TABLE.optional("at1", AMOUNT, 0.0, "Additional tier 1.");
    public static final Column<Double> TIER2 = TABLE.optional("tier2", AMOUNT, 0.0, "Tier 2.");
    public static final Column<Double> TIER1_ASSET_DEDUCTIONS =
            TABLE.optional("tier1_asset_deductions", AMOUNT, 0.0, "Assets already deducted from tier 1.");
    public static final Column<Double> GENERAL_PROVISIONS = TABLE.optional(
            "general_provisions",
            AMOUNT,
            0.0,
            "All general provisions. The IRB exposures' share is set against their expected loss (IRB 149); leave that share out of `tier2`.");
    public static final Column<Double> GENERAL_PROVISIONS_IRB = TABLE.optional(
            "general_provisions_irb",
            AMOUNT,
            "That share, where the bank may allocate it itself (IRB 149, 150). Blank: pro rata to credit RWA.");

    private Capital() {}
}
