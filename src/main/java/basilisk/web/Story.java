package basilisk.web;

import basilisk.authoring.PackTables;
import basilisk.result.ResultTable;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.table.TableCells;
import basilisk.rulepack.table.TableColumn;
import basilisk.service.Answer;
import basilisk.service.Backend;
import basilisk.service.RowTrace;
import basilisk.value.Part;
import basilisk.value.Unit;
import basilisk.value.Value;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One result row, and the steps that led to it. */
public record Story(String table, List<Fact> result, List<String> assumed, List<Scene> scenes) {
    /** A table of more rows shows only those near the one that fired. */
    private static final int ROWS_AROUND = 6;

    /** A name and its value. */
    public record Fact(String name, String value) {}

    /**
     * One rule that fired.
     *
     * @param table its decision table, with its row marked; or null, for a rule in DRL
     * @param formula the text of a rule in DRL
     * @param open whether it is where a weight comes from, and so is shown at once
     */
    public record Scene(
            String text,
            String citation,
            String rule,
            String source,
            @Nullable String subject,
            List<Fact> inputs,
            List<Fact> outputs,
            @Nullable String tableTitle,
            @Nullable Listing table,
            @Nullable Link tableLink,
            String formula,
            boolean open) {}

    static List<Story> of(Backend backend, Answer answer, RowTrace trace) {
        PackSource pack = backend.archive().pack(answer.stored()).source();
        Map<String, TableCells> tables = new HashMap<>();
        return trace.results().stream()
                .map(result -> new Story(
                        Words.label(result.table()),
                        result(RowPages.described(result.table()), trace.row(), result.row()),
                        result.row()
                                .path("trace")
                                .valueStream()
                                .flatMap(step -> step.path("assumed").valueStream())
                                .map(name -> Words.label(name.asText()))
                                .distinct()
                                .toList(),
                        result.row()
                                .path("trace")
                                .valueStream()
                                .map(step -> scene(step, pack, answer.stored().id(), tables))
                                .toList()))
                .toList();
    }

    private static List<Fact> result(ResultTable<?> table, String id, JsonNode row) {
        return table.fields().stream()
                .skip(1)
                .filter(field -> row.path(field.name()).isValueNode())
                .map(field -> new Fact(
                        Words.label(field.name()),
                        row.path(field.name()).isNumber()
                                ? RowPages.unit(table, field.name(), id)
                                        .show(row.path(field.name()).doubleValue())
                                : value(row.path(field.name()))))
                .toList();
    }

    private static Scene scene(JsonNode step, PackSource pack, String calculation, Map<String, TableCells> tables) {
        String name = step.at("/source/file").asText();
        int line = step.at("/source/row").asInt();
        PackFile file = Objects.requireNonNull(pack.find(name.substring(name.indexOf('/') + 1)), name);
        TableCells table = file.path().endsWith(".drl")
                ? null
                : tables.computeIfAbsent(name, same -> PackTables.find(pack, file.path()));
        return new Scene(
                step.path("text").asText().replace(" (" + step.path("citation").asText() + ").", "."),
                step.path("citation").asText(),
                step.path("rule").asText(),
                name + ", line " + line,
                step.path("subject").textValue(),
                facts(step.path("inputs")),
                facts(step.path("outputs")),
                table == null ? null : table.title(),
                table == null ? null : around(table, line),
                table == null ? null : Link.ruleTable(pack.name(), file.path()).with("calculation", calculation),
                table == null ? formula(file, line) : "",
                table != null
                        && table.columns().stream()
                                .anyMatch(column ->
                                        column.use() == TableColumn.Use.RESULT && column.unit() == Unit.WEIGHT));
    }

    private static Listing around(TableCells table, int line) {
        Listing listing = RuleViews.headed(table);
        int fired = table.rows().stream().map(TableCells.Line::number).toList().indexOf(line);
        int reach = table.rows().size() <= 2 * ROWS_AROUND + 1 ? table.rows().size() : ROWS_AROUND / 2;
        for (int i = Math.max(fired - reach, 0);
                i < Math.min(fired + reach + 1, table.rows().size());
                i++) {
            List<Cell> cells = RuleViews.cells(table, table.rows().get(i));
            if (i == fired) {
                cells.set(0, Cell.of("▶ " + cells.get(0).text()).as("code"));
            }
            listing.add(i == fired ? "fired" : "", cells);
        }
        return listing;
    }

    /** From its conditions to its end. */
    private static String formula(PackFile file, int line) {
        return file.text()
                .lines()
                .skip(Math.max(line - 1, 0))
                .dropWhile(text -> !text.strip().startsWith("when"))
                .takeWhile(text -> !text.strip().equals("end"))
                .collect(Collectors.joining("\n"));
    }

    private static List<Fact> facts(JsonNode values) {
        return values.propertyStream()
                .map(entry -> new Fact(Words.label(entry.getKey()), value(entry.getValue())))
                .toList();
    }

    private static String value(JsonNode value) {
        if (value.isNumber()) {
            return Math.abs(value.doubleValue()) >= 10_000
                    ? Unit.AMOUNT.show(value.doubleValue())
                    : Unit.NUMBER.show(value.doubleValue());
        }
        if (value.isArray()) {
            return value.valueStream()
                    .map(part -> new Part(
                                    part.path("amount").asDouble(),
                                    part.path("weight").asDouble(),
                                    part.path("cause").asText())
                            .toString())
                    .collect(Collectors.joining("; "));
        }
        return value.isBoolean() ? Value.of(value.booleanValue()).show() : value.asText(Value.BLANK.show());
    }
}
