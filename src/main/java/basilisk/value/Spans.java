package basilisk.value;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** The time between two dates, counted in anniversaries so that five calendar years are exactly 5. */
public final class Spans {
    private Spans() {}

    public static double years(LocalDate from, LocalDate to) {
        return between(from, to, ChronoUnit.YEARS);
    }

    public static double months(LocalDate from, LocalDate to) {
        return between(from, to, ChronoUnit.MONTHS);
    }

    private static double between(LocalDate from, LocalDate to, ChronoUnit unit) {
        if (to.isBefore(from)) {
            return -between(to, from, unit);
        }
        long whole = unit.between(from, to);
        // The anniversary of a month's last days may fall on an earlier day number.
        if (!from.plus(whole + 1, unit).isAfter(to)) {
            whole++;
        }
        LocalDate last = from.plus(whole, unit);
        LocalDate next = from.plus(whole + 1, unit);
        return (double) whole
                + (double) ChronoUnit.DAYS.between(last, to) / (double) ChronoUnit.DAYS.between(last, next);
    }
}
