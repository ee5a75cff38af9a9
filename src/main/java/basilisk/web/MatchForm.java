package basilisk.web;

import basilisk.book.Column;
import basilisk.book.Table;
import basilisk.book.read.Mapping;
import basilisk.book.read.Suggestions;
import basilisk.book.read.Tape;
import basilisk.value.Codes;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fields of the page that matches a file's columns to ours, and the mapping that they give. */
public record MatchForm(List<Match> matches, List<Constant> usual, List<Constant> others) {
    private static final Set<String> USUAL =
            Set.of("counterparty_type", "product", "property_type", "currency", "country", "property_criteria_met");

    /** One of their columns. */
    public record Match(
            String name, String heading, String samples, String hint, List<Choice> columns, List<Code> codes) {}

    /** A value for every row. */
    public record Constant(String column, String meaning, String value, String blank, List<Choice> choices) {}

    /** One of their codes that is not ours. */
    public record Code(String name, String theirs, List<Choice> ours) {}

    static MatchForm of(Tape tape, Table table, Mapping mapping) {
        MatchForm form = new MatchForm(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Map<String, String> matched = new HashMap<>();
        mapping.columns().forEach((ours, theirs) -> matched.put(Codes.normalise(theirs), ours));
        for (int i = 0; i < tape.fields().size(); i++) {
            Tape.Field field = tape.fields().get(i);
            Column<?> column = table.column(matched.getOrDefault(Codes.normalise(field.heading()), ""));
            List<Code> codes = new ArrayList<>();
            if (column != null) {
                Map<String, String> known = mapping.values().getOrDefault(column.name(), Map.of());
                for (String value : foreign(field, column)) {
                    codes.add(new Code(
                            codeName(i, column, value),
                            value,
                            Choice.of(Suggestions.codes(column), known.get(value.toLowerCase(Locale.ROOT)))));
                }
            }
            form.matches.add(new Match(
                    "column." + i,
                    field.heading(),
                    field.values().stream().limit(4).collect(Collectors.joining(" · ")),
                    column == null ? Suggestions.hint(field, table).orElse("") : "",
                    Choice.of(new TreeSet<>(table.columnNames()), column == null ? null : column.name()),
                    codes));
        }
        for (Column<?> column : table.columns()) {
            String value = mapping.constants().getOrDefault(column.name(), "");
            if (!column.equals(table.idColumn())
                    && (!value.isEmpty() || !mapping.columns().containsKey(column.name()))) {
                boolean usual = !value.isEmpty()
                        || USUAL.contains(column.name())
                        || table.requiredColumns().contains(column);
                (usual ? form.usual : form.others)
                        .add(new Constant(
                                column.name(),
                                table.meaningOf(column),
                                value,
                                column.fallbackText(),
                                Choice.of(Suggestions.codes(column), value)));
            }
        }
        return form;
    }

    /** Adds to {@code faults} what has to be settled before the mapping is used. */
    static Mapping read(Tape tape, Table table, Posted posted, List<String> faults) {
        Mapping mapping = Mapping.empty(table);
        for (int i = 0; i < tape.fields().size(); i++) {
            Tape.Field field = tape.fields().get(i);
            Column<?> column = table.column(posted.text("column." + i));
            if (column == null) {
                continue;
            }
            String rival = mapping.columns().putIfAbsent(column.name(), field.heading());
            if (rival != null) {
                faults.add(Codes.quote(rival) + " and " + Codes.quote(field.heading()) + " were both matched to "
                        + column + ". Only the first is kept; check it.");
                continue;
            }
            for (String value : foreign(field, column)) {
                String name = codeName(i, column, value);
                if (posted.all(name).isEmpty()) {
                    faults.add("Say what the codes in " + Codes.quote(field.heading()) + " stand for.");
                } else if (!posted.text(name).isEmpty()) {
                    mapping.values()
                            .computeIfAbsent(column.name(), absent -> new TreeMap<>())
                            .put(value.toLowerCase(Locale.ROOT), posted.text(name));
                }
            }
        }
        for (Column<?> column : table.columns()) {
            String constant = posted.given("constant." + column);
            if (constant != null) {
                mapping.constants().put(column.name(), constant);
            } else if (table.requiredColumns().contains(column)
                    && !column.equals(table.idColumn())
                    && !mapping.columns().containsKey(column.name())) {
                faults.add(column + " is needed. Match a column to it, or give it a value for every row.");
            }
        }
        if (table.name().equals("exposures")
                && Stream.of("drawn", "undrawn")
                        .noneMatch(name -> mapping.columns().containsKey(name)
                                || mapping.constants().containsKey(name))) {
            faults.add("No column holds the amount. Match one to drawn or undrawn.");
        }
        return mapping;
    }

    private static List<String> foreign(Tape.Field field, Column<?> column) {
        return Suggestions.codes(column).isEmpty() || !field.few()
                ? List.of()
                : field.values().stream()
                        .filter(value -> !Suggestions.reads(column, value))
                        .toList();
    }

    /** Their text is encoded, since a browser rewrites line ends in a field's name. */
    private static String codeName(int field, Column<?> column, String value) {
        return "code." + field + "." + column + "." + URLEncoder.encode(value, StandardCharsets.UTF_8);
    }
}
