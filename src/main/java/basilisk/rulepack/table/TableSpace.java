package basilisk.rulepack.table;

import basilisk.book.BadValue;
import basilisk.book.Problem;
import basilisk.fact.Fact;
import basilisk.fact.Property;
import basilisk.rulepack.PackFile;
import basilisk.trace.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every case that a table can meet, and which of them each row takes in. */
final class TableSpace {
    final DecisionTable table;
    final List<TableRow> rows;
    final List<Scale> scales;
    final Region scope;
    /** Each row's cases within the scope. */
    final List<Region> regions;

    final List<Region> leftOut;
    final @Nullable String priorityHeading;

    private final PackFile file;
    private final Map<String, List<Headed>> columns = new HashMap<>();

    private record Headed(String heading, TableFile.Test test) {}

    TableSpace(PackFile file, TableFile source, Class<? extends Fact> fact, DecisionTable table, Intent intent) {
        this.file = file;
        this.table = table;
        rows = table.rows();
        for (Header.Slot slot : source.header().slots(Header.Kind.CONDITION)) {
            try {
                TableFile.Test test = TableFile.test(fact, slot.snippet());
                columns.computeIfAbsent(test.property().path(), first -> new ArrayList<>())
                        .add(new Headed(slot.heading(), test));
            } catch (BadValue bad) {
                throw new IllegalStateException("the table has loaded", bad);
            }
        }
        priorityHeading = source.header().slots(Header.Kind.PRIORITY).stream()
                .map(Header.Slot::heading)
                .findFirst()
                .orElse(null);
        scales = Stream.of(rows.stream().map(TableRow::conditions), Stream.of(table.scope()), intent.leftOut().stream())
                .flatMap(Function.identity())
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(test -> test.property.path(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(tests -> Scale.of(
                        fact,
                        tests.get(0).property,
                        tests,
                        intent.whole().contains(tests.get(0).property.path())))
                .toList();
        scope = Region.of(scales, table.scope());
        regions = rows.stream()
                .map(row -> Region.of(scales, row.conditions()).within(scope))
                .toList();
        leftOut =
                intent.leftOut().stream().map(tests -> Region.of(scales, tests)).toList();
    }

    /** The rows that go before this one wherever both apply. */
    List<Region> above(int row) {
        return IntStream.range(0, rows.size())
                .filter(other -> rows.get(other).priority() > rows.get(row).priority())
                .mapToObj(regions::get)
                .toList();
    }

    String name(int row) {
        return "row " + rows.get(row).rule().line() + " ("
                + rows.get(row).rule().id() + ")";
    }

    /** The heading of the column in which the row keeps out that value, or else of any that tests the property. */
    @Nullable
    String heading(int row, int scale, int place) {
        Scale tested = scales.get(scale);
        List<Headed> headed = columns.getOrDefault(tested.property().path(), List.of());
        return Stream.concat(
                        rows.get(row).conditions().stream()
                                .filter(test -> tested.isTestedBy(test)
                                        && !test.admits(
                                                tested.values().get(place).orElse(null)))
                                .flatMap(test -> headed.stream()
                                        .filter(column -> column.test().operator() == test.operator)),
                        headed.stream())
                .map(Headed::heading)
                .findFirst()
                .orElse(null);
    }

    /** A single case in words, by what the table's columns test. */
    String words(Region example) {
        String words = IntStream.range(0, scales.size())
                .filter(scale ->
                        columns.containsKey(scales.get(scale).property().path()))
                .mapToObj(scale -> words(scale, example.place(scale)))
                .collect(Collectors.joining("; "));
        return words.isEmpty() ? "any case in the table's scope" : words;
    }

    String words(int scale, int place) {
        Property property = scales.get(scale).property();
        return table.subject(property.path())
                + (property.type() == boolean.class ? ": " : " is ")
                + scales.get(scale).show(place);
    }

    TableCheck.Finding finding(
            TableCheck.Kind kind, int row, @Nullable String column, String message, @Nullable Region example) {
        Map<String, Optional<Object>> values = new LinkedHashMap<>();
        for (int i = 0; example != null && i < scales.size(); i++) {
            values.put(scales.get(i).property().path(), scales.get(i).values().get(example.place(i)));
        }
        Rule rule = row < 0 ? null : rows.get(row).rule();
        Problem problem = new Problem(
                kind == TableCheck.Kind.LOWER_WEIGHT ? Problem.Severity.WARNING : Problem.Severity.ERROR,
                file.name(),
                rule == null ? null : rule.line(),
                column,
                message,
                null,
                null);
        return new TableCheck.Finding(kind, problem, values);
    }
}
