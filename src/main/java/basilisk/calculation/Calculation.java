package basilisk.calculation;

import basilisk.book.Book;
import basilisk.disclosure.Gatherer;
import basilisk.fact.Progress;
import basilisk.result.Outcome;
import basilisk.result.ResultRow;
import basilisk.result.ResultTable;
import basilisk.rulepack.load.RulePack;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** One book, calculated on one pack at one date. */
public final class Calculation {
    /** Every table that a calculation can give. */
    public static final List<ResultTable<?>> TABLES = List.of(
            CreditResults.EXPOSURES,
            CreditResults.COLLATERAL,
            CounterpartyResults.NETTING_SETS,
            CounterpartyResults.FAILED_TRADES,
            CounterpartyResults.CCPS,
            CounterpartyResults.DEFAULT_FUNDS,
            MarginResults.SETS,
            MarginResults.GROUPS,
            MarginResults.FINDINGS,
            CvaResults.COUNTERPARTIES,
            CvaResults.HEDGES,
            CvaResults.RISK_CLASSES,
            OperationalRun.EVENTS,
            OperationalRun.YEARS,
            CapitalRun.ITEMS,
            CapitalRun.RATIOS,
            Figures.TABLE);

    private final Book book;
    private final Request request;
    private final RulePack pack;

    public Calculation(Book book, Request request, RulePack pack) {
        this.book = book;
        this.request = request;
        this.pack = pack;
    }

    public static String productVersion() {
        return Objects.toString(Calculation.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** The result tables that this book calls for, even if all their rows are rejected. */
    public List<ResultTable<?>> tables() {
        return TABLES.stream()
                .filter(table -> book.tables().stream()
                        .anyMatch(rows -> rows.table().name().equals(table.name())))
                .toList();
    }

    /** Hands each result row to {@code results}, on the caller's thread and in the book's order. */
    public Outcome run(Focus focus, Progress progress, Consumer<ResultRow> results) {
        return run(focus, progress, results, Gatherer.NONE);
    }

    /** The same, and shows {@code gatherer} the facts behind the rows. */
    public Outcome run(Focus focus, Progress progress, Consumer<ResultRow> results, Gatherer gatherer) {
        BookPart whole = BookPart.whole(book, request, pack, progress);
        return whole.run(whole.alone(), focus, results, gatherer).outcome();
    }
}
