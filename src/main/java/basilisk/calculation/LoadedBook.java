package basilisk.calculation;

import basilisk.book.Book;
import basilisk.disclosure.Gatherer;
import basilisk.fact.Progress;
import basilisk.result.Outcome;
import basilisk.result.ResultRow;
import basilisk.rulepack.load.RulePack;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A calculated book, kept so that changes can be tried against it. It never changes, so threads may share it. */
public final class LoadedBook {
    private static final Book NO_CHANGES = new Book(List.of(), List.of());

    private final Baseline base;

    private LoadedBook(Baseline base) {
        this.base = base;
    }

    /** Calculates the whole book once. */
    public static LoadedBook load(Book book, Request request, RulePack pack, Progress progress) {
        return new LoadedBook(new Baseline(book, request, pack, progress));
    }

    /**
     * The base with the posted rows in it. Each replaces, whole, the rows of its table that have its id or, where the
     * table has no id, its key in {@link RowKeys}. Any other is added at the end.
     */
    public static Book merged(Book base, Book changes) {
        return Excerpt.merged(base, changes);
    }

    public Outcome outcome() {
        return base.outcome;
    }

    public Book book() {
        return base.index.book;
    }

    /**
     * What a full run of the {@link #merged} book would give, from only the rows that the change reaches. Throws
     * {@link Refusal} if the posted rows have an error, or cause one.
     */
    public PreDeal check(Book changes) {
        return new DealCheck(base, changes).run();
    }

    /** The traced result rows with this id, which may be the name of a figure. */
    public List<ResultRow> explain(String id) {
        Selection selection = new Selection(base.index, NO_CHANGES);
        selection.takeBehind(id);
        ResultKey.OF_WHOLE_TABLES.forEach((results, table) -> {
            if (base.ofWholeTables.contains(new ResultKey(results, id))) {
                selection.takeWhole(table);
            }
        });
        selection.close(false);
        List<ResultRow> rows = new ArrayList<>();
        Consumer<ResultRow> keep = row -> {
            if (row.id().equals(id)) {
                rows.add(row);
            }
        };
        base.part(selection).weigh(base.whole.alone(), Focus.on(id), keep, Gatherer.NONE);
        base.figures.forEach(keep);
        return rows;
    }
}
