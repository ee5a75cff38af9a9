package basilisk.store;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the record, newest first.
 *
 * @param from the first day, in UTC
 * @param to the last day
 * @param before the record at which the previous page ended
 */
public record Window(
        @Nullable String caller,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Nullable Long before,
        int limit) {
    public static Window latest(int limit) {
        return new Window(null, null, null, null, limit);
    }

    public Window of(String onlyCaller) {
        return new Window(onlyCaller, from, to, before, limit);
    }

    Where where(String callerColumn) {
        return new Where()
                .and(callerColumn + " = ?", caller)
                .and("at >= ?", from == null ? null : from + "T00:00:00.000Z")
                .and("at <= ?", to == null ? null : to + "T23:59:59.999Z")
                .and("seq < ?", before);
    }

    String select(String table, Where where) {
        return "SELECT * FROM " + table + where.sql() + " ORDER BY seq DESC LIMIT " + limit;
    }
}
