package basilisk.book.schema;

import static basilisk.book.NumberType.AMOUNT;

import basilisk.book.ChoiceType;
import basilisk.book.Column;
import basilisk.book.Table;
import basilisk.book.Types;

/** The columns of {@code leverage_items}. */
public final class LeverageItems {
    public static final Table TABLE =
            new Table("leverage_items", "What the leverage exposure needs and the other tables do not show.");
    public static final Column<String> ID = TABLE.id("item_id", Types.TEXT, "The item's id.");
    public static final Column<ItemType> TYPE = TABLE.required(
            "item_type",
            new ChoiceType<>(ItemType.class),
            "Added: an `asset` outside `exposures`, as in the trading book; an `off_balance` item outside it, after conversion; a `collateral_gross_up` (LEV 38); `unsettled_sales` booked on the trade date (LEV 30); `unsettled_purchases` booked on settlement (LEV annex 9). Taken off assets that are counted elsewhere: a `vm_receivable` (LEV 40); `securities_received` (LEV 51); `general_provisions` (LEV 29) and `off_balance_provisions` (LEV 59) that reduced tier 1; `derecognised` fiduciary or securitised assets (LEV 24, 28); and the offset of a `cash_pool`, whose amount is its overdrawn accounts (LEV 31).");
    public static final Column<String> CURRENCY = TABLE.currency("The currency of its amounts.");
    public static final Column<Double> AMOUNT_GROSS = TABLE.required("amount", AMOUNT, "Its gross amount.");
    public static final Column<Double> OFFSET = TABLE.optional(
            "offset",
            AMOUNT,
            0.0,
            "For unsettled trades, the cash due the other way; for a cash pool, its credit balances.");
    public static final Column<Boolean> OFFSET_CONDITIONS_MET = TABLE.flag(
            "offset_conditions_met", false, "The bank attests the conditions for that offset (LEV 30, 31, annex 9).");

    private LeverageItems() {}

    /** Values of {@code item_type}. */
    public enum ItemType {
        ASSET,
        OFF_BALANCE,
        COLLATERAL_GROSS_UP,
        UNSETTLED_SALES,
        UNSETTLED_PURCHASES,
        VM_RECEIVABLE,
        SECURITIES_RECEIVED,
        GENERAL_PROVISIONS,
        OFF_BALANCE_PROVISIONS,
        DERECOGNISED,
        CASH_POOL
    }
}
