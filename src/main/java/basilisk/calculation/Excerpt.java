package basilisk.calculation;

import java.util.ArrayList;
import basilisk.book.Book;
import java.util.stream.Collectors;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.Schema;
import java.util.Set;
import basilisk.book.Table;

/** A book made of rows of other books, which knows where each came from. */
final class Excerpt {
    private final Map<String, List<Row>> origins = new HashMap<>();
    private final Book book;

    /** {@code tables} holds the rows to copy; their problems are taken from {@code sources}. */
    Excerpt(Map<Table, List<Row>> tables, List<Book> sources) {
        List<Rows> copies = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Table table : Schema.TABLES) {
            List<Row> rows = tables.get(table);
            if (rows != null) {
                origins.put(table.name(), rows);
                copies.add(Rows.copyOf(table, rows));
                sources.forEach(source -> problems.addAll(renumbered(source, table, rows)));
            }
        }
        sources.forEach(source ->
                source.problems().stream().filter(problem -> problem.row() == null).forEach(problems::add));
        book = new Book(copies, problems);
    }

    /** A posted row takes the place of the first row that it replaces, or else goes at the end. */
    static Excerpt merging(Book base, Book changes) {
        Map<Table, List<Row>> tables = new HashMap<>();
        base.tables().forEach(rows -> tables.put(rows.table(), rows.stream().toList()));
        for (Rows posted : changes.tables()) {
            Map<List<String>, List<Row>> waiting =
                    posted.stream().collect(Collectors.groupingBy(RowKeys::of, LinkedHashMap::new, Collectors.toList()));
            Set<List<String>> keys = Set.copyOf(waiting.keySet());
            List<Row> rows = new ArrayList<>();
            for (Row row : base.rows(posted.table())) {
                List<String> key = RowKeys.of(row);
                rows.addAll(keys.contains(key) ? Objects.requireNonNullElse(waiting.remove(key), List.of()) : List.of(row));
            }
            waiting.values().forEach(rows::addAll);
            tables.put(posted.table(), rows);
        }
        return new Excerpt(tables, List.of(base, changes));
    }

    private static List<Problem> renumbered(Book source, Table table, List<Row> rows) {
        Map<Row, List<Problem>> byRow = new HashMap<>();
        for (Problem problem : source.problems()) {
            Integer number = problem.row();
            if (number != null && table.name().equals(problem.table())) {
                byRow.computeIfAbsent(source.rows(table).get(number - 1), row -> new ArrayList<>()).add(problem);
            }
        }
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; !byRow.isEmpty() && i < rows.size(); i++) {
            for (Problem p : byRow.getOrDefault(rows.get(i), List.of())) {
                problems.add(new Problem(p.severity(), p.table(), i + 1, p.column(), p.message(), p.line(), p.id()));
            }
        }
        return problems;
    }

    Book book() {
        return book;
    }

    /** The row that a problem of this book is about, in the book that it came from. */
    @Nullable
    Row origin(Problem problem) {
        List<Row> rows = origins.get(problem.table());
        Integer number = problem.row();
        return rows == null || number == null ? null : rows.get(number - 1);
    }
}
