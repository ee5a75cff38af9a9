package basilisk.book.schema;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.book.Types;
import java.time.LocalDate;

/** The columns of {@code cash_flows}. */
public final class CashFlows {
    public static final Table TABLE = new Table(
            "cash_flows",
            "What a borrower has to pay, and when, for effective maturity (IRB 109). Payments before the calculation's date are left out.");
    public static final Column<String> EXPOSURE_ID =
            TABLE.requiredLink("exposure_id", Exposures.TABLE, Table.Bond.PART_OF, "The exposure.");
    public static final Column<LocalDate> PAYMENT_DATE = TABLE.optional("payment_date", Types.DATE, "When it is due.");
    public static final Column<Double> PAYMENT_YEARS =
            TABLE.optional("payment_years", NumberType.YEARS, "The time until it is due, in place of the date.");
    public static final Column<Double> AMOUNT =
            TABLE.required("amount", NumberType.AMOUNT, "Principal, interest and fees, in the exposure's currency.");

    private CashFlows() {}
}
