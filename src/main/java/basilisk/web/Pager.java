package basilisk.web;

import org.jspecify.annotations.Nullable;

/** Where a page stands among all the rows. */
public record Pager(
        String text,
        @Nullable Link previous,
        @Nullable Link next,
        @Nullable Link last) {
    static final int ROWS = 50;

    static Pager of(Link rows, int offset, int total) {
        int end = (int) Math.min((long) offset + ROWS, total);
        return new Pager(
                offset >= total
                        ? "No rows"
                        : Words.count(offset + 1L) + " to " + Words.count(end) + " of " + Words.counted(total, "row"),
                offset == 0 ? null : rows.with("offset", Math.max(offset - ROWS, 0)),
                end < total ? rows.with("offset", end) : null,
                end < total ? rows.with("offset", (total - 1) / ROWS * ROWS) : null);
    }
}
