package basilisk.book;

import basilisk.book.Problem.Severity;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps account of one calculation's problems, so that every row ends up calculated, or rejected with a reason. */
public final class Ledger {
    private final Book book;
    private final Map<String, Set<Integer>> rejected = new ConcurrentHashMap<>();
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Map<Remark, Tally> warnings = new HashMap<>();

    private record Remark(Table table, String column, String message) {}

    private record Tally(Rows rows, BitSet indices) {}

    public Ledger(Book book) {
        this.book = book;
        book.problems().forEach(this::add);
    }

    /** Notes a problem; an error on a row rejects that row. Past the book's limit, refuses the book. */
    public synchronized void add(Problem problem) {
        problems.add(problem);
        checkCount();
        if (problem.isError() && problem.table() != null && problem.row() != null) {
            rejected.computeIfAbsent(problem.table(), table -> ConcurrentHashMap.newKeySet())
                    .add(problem.row() - 1);
        }
    }

    public void reject(Row row, @Nullable String column, String message) {
        add(Problem.at(Severity.ERROR, row, column, message));
    }

    /** Rejects a row because it depends on another, unless it has a fault of its own already. */
    public void rejectWith(Row row, @Nullable String column, Row cause) {
        if (!isRejected(row)) {
            reject(row, column, dependsOn(cause));
        }
    }

    public static String dependsOn(Row cause) {
        return "Rejected because it depends on " + cause.label() + ", which is rejected. Mend that row.";
    }

    /** Notes a warning. Rows with the same warning are reported once, with their count. */
    public synchronized void warn(Row row, String column, String message) {
        warnings.computeIfAbsent(new Remark(row.table(), column, message), same -> new Tally(row.rows(), new BitSet()))
                .indices()
                .set(row.index());
        checkCount();
    }

    private void checkCount() {
        if (problems.size() + warnings.size() > book.maxProblems()) {
            throw Refusal.tooManyProblems(book.maxProblems(), problems());
        }
    }

    public boolean isRejected(Row row) {
        Set<Integer> indices = rejected.get(row.table().name());
        return indices != null && indices.contains(row.index());
    }

    public int rejectedCount(Table table) {
        return rejected.getOrDefault(table.name(), Set.of()).size();
    }

    /** The table's rows that are not rejected so far. */
    public List<Row> accepted(Table table) {
        Rows rows = book.rows(table);
        if (rejectedCount(table) == 0) {
            return rows.asList();
        }
        int[] indices = rows.stream()
                .filter(row -> !isRejected(row))
                .mapToInt(Row::index)
                .toArray();
        return rows.at(indices.length, place -> indices[place]);
    }

    /** Rejects every row that depends on a rejected one, through the links between tables. */
    public void spread() {
        int before = 0;
        while (before < rejections()) {
            before = rejections();
            for (Rows rows : book.tables()) {
                rows.table().links().forEach(link -> spread(rows, link));
            }
        }
    }

    private int rejections() {
        return rejected.values().stream().mapToInt(Set::size).sum();
    }

    private void spread(Rows rows, Table.Link link) {
        Rows targets = book.rows(link.target());
        for (Row row : rows) {
            Row target = targets.find(row.find(link.column()));
            if (target != null && isRejected(target)) {
                rejectWith(row, link.column().name(), target);
            } else if (target != null && link.bond() == Table.Bond.PART_OF && isRejected(row)) {
                rejectWith(target, Objects.toString(link.target().idColumn(), null), row);
            }
        }
    }

    public synchronized List<Problem> problems() {
        List<Problem> all = new ArrayList<>();
        notices(row -> true).forEach(notice -> all.add(notice.problem()));
        all.sort(Problem.ORDER);
        return all;
    }

    /** A problem, or with {@code rows} above 0 a warning that so many rows share, on the first of them. */
    public record Notice(Problem first, int rows) implements Serializable {
        public Problem problem() {
            String message = first.message() + " (" + rows + " rows; this is the first)";
            return rows < 2
                    ? first
                    : new Problem(
                            first.severity(),
                            first.table(),
                            first.row(),
                            first.column(),
                            message,
                            first.line(),
                            first.id());
        }
    }

    /** All that has been found, in no order. A shared warning counts only the rows that are {@code counted}. */
    public synchronized List<Notice> notices(Predicate<Row> counted) {
        List<Notice> all = new ArrayList<>();
        problems.forEach(problem -> all.add(new Notice(problem, 0)));
        warnings.forEach((remark, tally) -> {
            IntSummaryStatistics rows = tally.indices().stream()
                    .filter(index -> counted.test(tally.rows().get(index)))
                    .summaryStatistics();
            if (rows.getCount() > 0) {
                String column = remark.column().isEmpty() ? null : remark.column();
                Problem first = Problem.at(Severity.WARNING, tally.rows().get(rows.getMin()), column, remark.message());
                all.add(new Notice(first, (int) rows.getCount()));
            }
        });
        return all;
    }
}
