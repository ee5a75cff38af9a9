package basilisk.calculation;

import basilisk.book.Book;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Row;
import basilisk.book.Table;
import basilisk.book.schema.AggregateNotionals;
import basilisk.book.schema.Crif;
import basilisk.book.schema.FxRates;
import basilisk.book.schema.MonthEndTrades;
import basilisk.book.schema.Schema;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The rows posted to a check, and what they mean for the rows and problems of the loaded book. */
final class Posting {
    final Book changes;
    final Set<Row> replaced = new HashSet<>();

    private final Baseline base;

    Posting(Baseline base, Book changes) {
        this.base = base;
        this.changes = changes;
        changes.tables().forEach(rows -> replaced.addAll(base.index.replacedBy(rows)));
    }

    /** Whether any row may depend on the change: rates, given or implied, and the bank's own notionals. */
    boolean reachesEverything() {
        return Stream.of(FxRates.TABLE, Crif.TABLE)
                        .anyMatch(table -> !changes.rows(table).isEmpty())
                || Stream.of(AggregateNotionals.TABLE, MonthEndTrades.TABLE)
                        .flatMap(table -> changes.rows(table).stream())
                        .anyMatch(row -> AggregateNotionals.OWN.equals(row.find(AggregateNotionals.GROUP_ID)));
    }

    /** The chosen rows of the loaded book once the change is made. Posted rows come first, so they keep their numbers. */
    Book over(Function<Table, List<Row>> chosen) {
        return Excerpt.of(
                List.of(base.index.book, changes),
                table -> Stream.concat(
                                changes.rows(table).stream(),
                                chosen.apply(table).stream().filter(row -> !replaced.contains(row)))
                        .toList());
    }

    /**
     * Those of the problems found in {@code after} that concern the change. One on a row of the loaded book has no row
     * number, and names that row in its message.
     */
    List<Problem> concerning(Book after, List<Problem> found) {
        Set<Problem> problems = new LinkedHashSet<>(changes.problems());
        for (Problem problem : found) {
            Table table = Schema.find(Objects.toString(problem.table(), ""));
            Integer number = problem.row();
            int posted = table == null ? 0 : changes.rows(table).size();
            if (table == null || number == null) {
                if (!base.general.contains(problem) || (posted > 0 && !problem.isError())) {
                    problems.add(problem);
                }
            } else if (number <= posted) {
                problems.add(problem);
            } else {
                Row stored = after.rows(table).get(number - 1).origin();
                if (problem.isError() ? !base.whole.ledger.isRejected(stored) : !base.hasWarned(problem)) {
                    String message =
                            "With this change, " + stored.label() + " of the stored book: " + problem.message();
                    problems.add(new Problem(
                            problem.severity(), problem.table(), null, problem.column(), message, null, problem.id()));
                }
            }
        }
        return problems.stream().sorted(Problem.ORDER).toList();
    }

    /** Runs a step on {@code after}, and words its refusal for the caller. */
    <T> T attempt(Book after, Supplier<T> step) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            List<Problem> problems = concerning(after, refusal.problems());
            throw problems.stream().anyMatch(Problem::isError) ? new Refusal(problems) : refusal;
        }
    }

    /** The problems that concern the change, which is refused if any is an error. */
    List<Problem> accept(BookPart after) {
        List<Problem> problems = concerning(after.book, after.ledger.problems());
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new Refusal(problems);
        }
        return problems;
    }
}
