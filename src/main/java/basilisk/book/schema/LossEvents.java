package basilisk.book.schema;

import static basilisk.book.NumberType.AMOUNT;

import basilisk.book.Column;
import basilisk.book.Table;
import basilisk.book.Types;
import java.time.LocalDate;

/** The columns of {@code loss_events}. */
public final class LossEvents {
    public static final Table TABLE = new Table("loss_events", "Operational losses, one row for each booking.");
    public static final Column<String> EVENT_ID =
            TABLE.required("event_id", Types.TEXT, "The event, the same on each of its bookings.");
    public static final Column<LocalDate> ACCOUNTING_DATE =
            TABLE.required("accounting_date", Types.DATE, "When it was booked (OPR 25).");
    public static final Column<Double> GROSS_LOSS =
            TABLE.optional("gross_loss", AMOUNT, 0.0, "The loss (OPR 23, 24). This or `recoveries` is needed.");
    public static final Column<Double> RECOVERIES =
            TABLE.optional("recoveries", AMOUNT, 0.0, "What has been paid back, by insurers too (OPR 22).");
    public static final Column<Boolean> EXCLUDED =
            TABLE.flag("excluded", false, "The supervisor has agreed to leave it out (OPR 27 to 29).");
    public static final Column<Boolean> IN_CREDIT_RWA =
            TABLE.flag("in_credit_rwa", false, "Credit risk-weighted assets already reflect it (OPR 19(f)).");

    private LossEvents() {}
}
