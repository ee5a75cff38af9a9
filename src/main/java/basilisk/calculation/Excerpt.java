package basilisk.calculation;

import basilisk.book.Book;
import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.Table;
import basilisk.book.schema.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes books out of the rows of other books. The readers' problems go with their rows. */
final class Excerpt {
    private Excerpt() {}

    /** A posted row takes the place of the first row that it replaces, or else goes at the end. */
    static Book merged(Book base, Book changes) {
        return of(List.of(base, changes), Rows::copyOf, true, table -> {
            Map<List<String>, List<Row>> waiting = changes.rows(table).stream()
                    .collect(Collectors.groupingBy(RowKeys::of, LinkedHashMap::new, Collectors.toList()));
            if (waiting.isEmpty()) {
                return base.rows(table).stream().toList();
            }
            Set<List<String>> keys = Set.copyOf(waiting.keySet());
            List<Row> rows = new ArrayList<>();
            for (Row row : base.rows(table)) {
                List<String> key = RowKeys.of(row);
                rows.addAll(
                        keys.contains(key) ? Objects.requireNonNullElse(waiting.remove(key), List.of()) : List.of(row));
            }
            waiting.values().forEach(rows::addAll);
            return rows;
        });
    }

    /** Has every table of the sources, if only empty. Its rows know their {@link Row#origin}. */
    static Book of(List<Book> sources, Function<Table, List<Row>> chosen) {
        return of(sources, Rows::excerpt, false, chosen);
    }

    private static Book of(
            List<Book> sources,
            BiFunction<Table, List<Row>, Rows> copier,
            boolean withGeneralProblems,
            Function<Table, List<Row>> chosen) {
        List<Rows> tables = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Table table : Schema.TABLES) {
            List<Rows> given = sources.stream()
                    .flatMap(source -> source.tables().stream())
                    .filter(rows -> rows.table().equals(table))
                    .toList();
            if (!given.isEmpty()) {
                List<Row> rows = chosen.apply(table);
                tables.add(given.stream()
                        .filter(whole -> isAllOf(whole, rows))
                        .findFirst()
                        .orElseGet(() -> copier.apply(table, rows)));
                sources.forEach(source -> problems.addAll(renumbered(source, table, rows)));
            }
        }
        sources.stream()
                .flatMap(source -> source.problems().stream())
                .filter(problem -> withGeneralProblems && problem.row() == null)
                .forEach(problems::add);
        return new Book(tables, problems, sources.get(0).maxProblems());
    }

    private static boolean isAllOf(Rows whole, List<Row> rows) {
        return whole.size() == rows.size()
                && IntStream.range(0, rows.size()).allMatch(i -> whole.get(i).equals(rows.get(i)));
    }

    private static List<Problem> renumbered(Book source, Table table, List<Row> rows) {
        Map<Row, List<Problem>> byRow = new HashMap<>();
        for (Problem problem : rows.isEmpty() ? List.<Problem>of() : source.problems()) {
            Integer number = problem.row();
            if (number != null && table.name().equals(problem.table())) {
                byRow.computeIfAbsent(source.rows(table).get(number - 1), row -> new ArrayList<>())
                        .add(problem);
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
}
