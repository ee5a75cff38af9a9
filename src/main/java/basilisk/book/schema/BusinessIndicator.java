package basilisk.book.schema;

import static basilisk.book.NumberType.AMOUNT;
import static basilisk.book.NumberType.SIGNED_AMOUNT;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.value.Unit;

/** The columns of {@code business_indicator}. */
public final class BusinessIndicator {
    public static final Table TABLE = new Table(
            "business_indicator",
            "The accounts of each financial year, as the annex of OPR defines the items: with what the bank has acquired (OPR 31), and without what it may leave out as divested (OPR 30). The latest three years count. Expenses are positive.");
    public static final Column<Double> YEAR =
            TABLE.required("year", NumberType.whole(Unit.NUMBER, 1900, 2999), "The financial year.");
    public static final Column<Double> INTEREST_INCOME =
            TABLE.optional("interest_income", AMOUNT, 0.0, "Interest and lease income.");
    public static final Column<Double> INTEREST_EXPENSE =
            TABLE.optional("interest_expense", AMOUNT, 0.0, "Interest and lease expense.");
    public static final Column<Double> INTEREST_EARNING_ASSETS =
            TABLE.optional("interest_earning_assets", AMOUNT, 0.0, "Assets that earn interest, at the year's end.");
    public static final Column<Double> DIVIDEND_INCOME =
            TABLE.optional("dividend_income", AMOUNT, 0.0, "Dividends from holdings that are not consolidated.");
    public static final Column<Double> FEE_INCOME =
            TABLE.optional("fee_income", AMOUNT, 0.0, "Fees and commissions received.");
    public static final Column<Double> FEE_EXPENSE =
            TABLE.optional("fee_expense", AMOUNT, 0.0, "Fees and commissions paid.");
    public static final Column<Double> OTHER_OPERATING_INCOME =
            TABLE.optional("other_operating_income", AMOUNT, 0.0, "Other income from ordinary banking.");
    public static final Column<Double> OTHER_OPERATING_EXPENSE = TABLE.optional(
            "other_operating_expense", AMOUNT, 0.0, "Other expense of ordinary banking, operational losses included.");
    public static final Column<Double> TRADING_BOOK_PNL =
            TABLE.optional("trading_book_pnl", SIGNED_AMOUNT, 0.0, "Net profit or loss on the trading book.");
    public static final Column<Double> BANKING_BOOK_PNL =
            TABLE.optional("banking_book_pnl", SIGNED_AMOUNT, 0.0, "Net profit or loss on the banking book.");

    private BusinessIndicator() {}
}
