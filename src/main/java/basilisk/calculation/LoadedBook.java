package basilisk.calculation;

import java.util.ArrayList;
import basilisk.book.Book;
import java.util.stream.Collectors;
import java.util.List;
import java.util.Objects;
import basilisk.result.Outcome;
import basilisk.book.Problem;
import basilisk.fact.Progress;
import basilisk.book.Refusal;
import basilisk.result.ResultRow;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.rulepack.load.RulePack;
import java.util.Set;
import java.util.stream.Stream;
import basilisk.book.schema.Trades;

/** A calculated book, kept so that changes can be tried against it. It never changes, so threads may share it. */
public final class LoadedBook {
    private final Book book;
    private final Request request;
    private final RulePack pack;
    private final Outcome outcome;

    private LoadedBook(Book book, Request request, RulePack pack, Progress progress) {
        this.book = book;
        this.request = request;
        this.pack = pack;
        outcome = new Calculation(book, request, pack).run(Focus.NO_TRACES, progress, row -> {});
    }

    public static LoadedBook load(Book book, Request request, RulePack pack, Progress progress) {
        return new LoadedBook(book, request, pack, progress);
    }

    /** The base with the posted rows in it: each replaces the rows that have its key, or else is added. */
    public static Book merged(Book base, Book changes) {
        return Excerpt.merging(base, changes).book();
    }

    public Outcome outcome() {
        return outcome;
    }

    public Book book() {
        return book;
    }

    /** Throws {@link Refusal} if the posted rows have an error, or cause one. */
    public PreDeal check(Book changes) {
        Excerpt merged = Excerpt.merging(book, changes);
        Set<String> ids = changes.tables().stream().flatMap(Rows::stream)
                .flatMap(row -> Stream.of(row.id(), row.find(Trades.NETTING_SET_ID))).filter(Objects::nonNull).collect(Collectors.toSet());
        List<ResultRow> rows = new ArrayList<>();
        Outcome after = new Calculation(merged.book(), request, pack).run(Focus.ALL_TRACES, Progress.SILENT, row -> {
            if (ids.contains(row.id()) || row.table().equals(Figures.TABLE) || row.table().equals(CapitalRun.RATIOS)) {
                rows.add(row);
            }
        });
        List<Problem> problems = new ArrayList<>();
        for (Problem problem : after.problems()) {
            Row origin = merged.origin(problem);
            if (origin != null && origin.rows().equals(changes.rows(origin.table()))) {
                problems.add(Problem.at(problem.severity(), origin, problem.column(), problem.message()));
            } else if (problem.isError() && outcome.isComplete()) {
                problems.add(problem);
            }
        }
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new Refusal(problems);
        }
        return new PreDeal(outcome, new Outcome(after.id(), after.asOf(), after.pack(), after.packVersion(), after.currency(), after.options(), after.summary(), after.counts(), problems), rows, after.total().read(), true);
    }

    /** The traced result rows with this id. */
    public List<ResultRow> explain(String id) {
        List<ResultRow> rows = new ArrayList<>();
        new Calculation(book, request, pack).run(Focus.on(id), Progress.SILENT, row -> {
            if (row.id().equals(id)) {
                rows.add(row);
            }
        });
        return rows;
    }
}
