package basilisk.book.schema;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.book.Types;
import java.time.YearMonth;

/** The columns of {@code aggregate_notionals}. */
public final class AggregateNotionals {
    /** The id of the bank's own group. */
    public static final String OWN = "own";

    public static final Table TABLE = new Table(
            "aggregate_notionals",
            "Each group's uncleared derivatives at a month's end, which decide whether margin rules apply (MGN 8).");
    public static final Column<String> GROUP_ID =
            TABLE.required("group_id", Types.TEXT, "The group, or a counterparty that has none. Ours is `own`.");
    public static final Column<YearMonth> MONTH = TABLE.required("month", Types.MONTH, "The month.");
    public static final Column<Double> NOTIONAL =
            TABLE.required("notional", NumberType.AMOUNT, "Gross notional, deliverable FX included (MGN 8.9).");

    private AggregateNotionals() {}
}
