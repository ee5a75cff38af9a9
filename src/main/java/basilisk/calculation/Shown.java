package basilisk.calculation;

import basilisk.book.Book;
import basilisk.result.ResultRow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Picks, as they go by, the results that a check shows. Past its limits it keeps the first. */
final class Shown implements Consumer<ResultRow> {
    static final int MOST_POSTED = 1000;
    static final int MOST_MOVED = 100;

    final List<ResultRow> rows = new ArrayList<>();
    final List<ResultRow> totals = new ArrayList<>();

    private final Set<ResultKey> ofPosted = new HashSet<>();
    private final Predicate<ResultRow> unmoved;
    private int posted;
    private int moved;

    /** {@code after} holds the posted rows and all that they are pieces of. */
    Shown(Book changes, Book after, Predicate<ResultRow> unmoved) {
        this.unmoved = unmoved;
        changes.tables().forEach(table -> table.forEach(row -> ResultKey.addAll(row, after, ofPosted)));
    }

    @Override
    public void accept(ResultRow row) {
        if (ResultKey.isTotal(row)) {
            totals.add(row);
        } else if (ofPosted.contains(ResultKey.of(row))
                ? posted++ < MOST_POSTED
                : moved < MOST_MOVED && !unmoved.test(row) && moved++ < MOST_MOVED) {
            rows.add(row);
        }
    }
}
