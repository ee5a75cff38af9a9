package basilisk.oprisk;

import basilisk.book.Row;
import basilisk.book.schema.LossEvents;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.util.List;

/** An operational loss, with all its bookings inside the window of loss data. */
public final class LossEvent extends Fact {
    public static final Phase<LossEvent> PHASE = new Phase<>("oprisk/events", LossEvent.class);

    public final String id;
    public final double grossLoss;
    public final double recoveries;
    /** The net loss of the bookings that the supervisor lets the bank leave out. */
    public final double excluded;
    /** That of the others that credit risk already reflects. */
    public final double inCreditRwa;

    public double netLoss = Numbers.UNKNOWN;
    public double threshold = Numbers.UNKNOWN;
    public double counted = Numbers.UNKNOWN;

    LossEvent(Setting setting, String id, List<Row> bookings, boolean traced) {
        super(setting, null, traced);
        this.id = id;
        grossLoss = ExactSum.of(bookings, row -> row.number(LossEvents.GROSS_LOSS));
        recoveries = ExactSum.of(bookings, row -> row.number(LossEvents.RECOVERIES));
        excluded = ExactSum.of(bookings, row -> row.get(LossEvents.EXCLUDED) ? net(row) : 0);
        inCreditRwa = ExactSum.of(
                bookings, row -> row.get(LossEvents.IN_CREDIT_RWA) && !row.get(LossEvents.EXCLUDED) ? net(row) : 0);
    }

    static double net(Row booking) {
        return booking.number(LossEvents.GROSS_LOSS) - booking.number(LossEvents.RECOVERIES);
    }
}
