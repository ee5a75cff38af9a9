package basilisk.rulepack.table;

import basilisk.book.Refusal;
import basilisk.fact.Fact;
import basilisk.rulepack.Stage;
import basilisk.trace.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A table that decides on every fact in its scope by exactly one row. Drools matches the rows; facts that no cell can
 * tell apart share one match, which is kept for later batches.
 */
public final class DecisionTable implements Stage {
    private final String file;
    private final String title;
    private final Condition[] scope;
    private final Map<String, String> headings;
    private final List<TableRow> rows;
    private final Axis[] axes;
    private final TableMatcher matcher;
    private final Map<Long, List<TableRow>> matches = new ConcurrentHashMap<>();

    DecisionTable(
            String file,
            String title,
            Class<? extends Fact> fact,
            List<Condition> scope,
            Map<String, String> headings,
            List<TableRow> rows) {
        this.file = file;
        this.title = title;
        this.scope = scope.toArray(Condition[]::new);
        this.headings = headings;
        this.rows = rows;
        axes = rows.stream()
                .flatMap(row -> row.conditions().stream())
                .collect(Collectors.groupingBy(
                        condition -> condition.property.path(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(conditions -> new Axis(conditions.get(0).property, conditions))
                .toArray(Axis[]::new);
        if (Stream.of(axes).mapToDouble(Axis::cases).reduce(1, (a, b) -> a * b) > 0x1p62) {
            throw new Refusal(file, null, "The table tests too many things at once. Split it in two.");
        }
        matcher = new TableMatcher(fact, rows);
    }

    /** The numbers that the table compares a property with, by the end of its path. */
    public DoubleStream edges(String property) {
        return Stream.concat(Stream.of(scope), rows.stream().flatMap(row -> row.conditions().stream()))
                .filter(condition -> condition.property.path().endsWith(property))
                .flatMapToDouble(Condition::points);
    }

    List<TableRow> rows() {
        return rows;
    }

    List<Condition> scope() {
        return List.of(scope);
    }

    @Override
    public List<Rule> rules() {
        return rows.stream().map(TableRow::rule).toList();
    }

    @Override
    public void run(List<? extends Fact> facts) {
        Map<Long, List<Fact>> unseen = new HashMap<>();
        for (Fact fact : facts) {
            if (!fact.isRejected() && isInScope(fact)) {
                Long key = key(fact);
                List<TableRow> matched = matches.get(key);
                if (matched == null) {
                    unseen.computeIfAbsent(key, same -> new ArrayList<>()).add(fact);
                } else {
                    decide(fact, matched);
                }
            }
        }
        if (!unseen.isEmpty()) {
            Map<Fact, List<TableRow>> found = matcher.match(
                    unseen.values().stream().map(alike -> alike.get(0)).toList());
            unseen.forEach((key, alike) -> {
                List<TableRow> matched = highest(found.getOrDefault(alike.get(0), List.of()));
                matches.put(key, matched);
                alike.forEach(fact -> decide(fact, matched));
            });
        }
    }

    private boolean isInScope(Fact fact) {
        for (Condition condition : scope) {
            if (!condition.test(fact)) {
                return false;
            }
        }
        return true;
    }

    private long key(Fact fact) {
        long key = 0;
        for (Axis axis : axes) {
            key = key * axis.cases() + axis.caseOf(fact);
        }
        return key;
    }

    private static List<TableRow> highest(List<TableRow> matched) {
        int top = matched.stream().mapToInt(TableRow::priority).max().orElse(0);
        return matched.stream()
                .filter(row -> row.priority() == top)
                .sorted(Comparator.comparingInt(row -> row.rule().line()))
                .toList();
    }

    private void decide(Fact fact, List<TableRow> matched) {
        if (fact.isRejected()) {
            return;
        }
        if (matched.size() == 1) {
            matched.get(0).apply(fact, this);
            return;
        }
        String inputs = Stream.of(axes)
                .map(axis -> subject(axis.property().path()) + " is "
                        + axis.property().value(fact).show())
                .collect(Collectors.joining("; "));
        String lines =
                matched.stream().map(row -> String.valueOf(row.rule().line())).collect(Collectors.joining(" and "));
        fact.reject(
                "",
                (matched.isEmpty() ? "No row" : "More than one row (lines " + lines + ")") + " of the table '" + title
                        + "' in " + file + " covers this case: " + inputs + ". "
                        + (matched.isEmpty()
                                ? "Correct the data, or add a row for it."
                                : "Narrow or remove one of them."));
    }

    /** What a condition column is about, as a sentence names it. */
    String subject(String path) {
        return path.equals("asOf")
                ? "the date"
                : TableRow.inSentence(headings.getOrDefault(path, path)).replaceFirst(" (above|up to|from|below)$", "");
    }
}
