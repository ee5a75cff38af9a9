package basilisk.book.read;

import basilisk.book.BadValue;
import basilisk.book.Column;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Table;
import basilisk.book.schema.Schema;
import basilisk.value.Codes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What the columns of a bank's own file mean.
 *
 * @param columns our column, and its heading in the file
 * @param values for our column, the file's spellings in lower case and what each stands for
 * @param constants values that hold for every row
 */
public record ColumnMap(
        Table table,
        Map<Column<?>, String> columns,
        Map<Column<?>, Map<String, String>> values,
        Map<Column<?>, String> constants) {

    private static final int MAX_MEGABYTES = 3;
    private static final String SHAPE = "A map has the keys table, columns, values and constants.";

    private record Document(
            @Nullable String table,
            @Nullable Map<String, @Nullable String> columns,
            @Nullable Map<String, @Nullable Map<String, @Nullable String>> values,
            @Nullable Map<String, @Nullable String> constants) {}

    public static ColumnMap read(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes((MAX_MEGABYTES << 20) + 1);
        }
        if (bytes.length > MAX_MEGABYTES << 20) {
            throw Refusal.pastLimit(name + " is larger than " + MAX_MEGABYTES
                    + " MB, which is the limit for a map. Translate long lists of values in the book itself.");
        }
        Document document = Yaml.read(bytes, Document.class, name, SHAPE);
        Table table = Schema.find(Objects.toString(document.table(), ""));
        if (table == null) {
            throw new Refusal(name, null, "Set table to one of: " + String.join(", ", Schema.names()) + ".");
        }
        Checker checker = new Checker(name, table);
        ColumnMap map = new ColumnMap(table, new LinkedHashMap<>(), new HashMap<>(), new LinkedHashMap<>());
        checker.each(document.columns(), map.columns()::put);
        checker.each(document.constants(), (column, value) -> {
            map.constants().put(column, checker.valid(column, value));
            if (map.columns().containsKey(column)) {
                checker.fault(column.name(), "It stands under both columns and constants. Keep one.");
            }
        });
        checker.each(document.values(), (column, spellings) -> {
            Map<String, String> translations = new HashMap<>();
            spellings.forEach((theirs, ours) -> translations.put(
                    theirs.strip().toLowerCase(Locale.ROOT),
                    ours == null || ours.isBlank() ? "" : checker.valid(column, ours)));
            map.values().put(column, translations);
            if (!map.columns().containsKey(column)) {
                checker.fault(column.name(), "It has values, but is not under columns. Add it there.");
            }
        });
        if (map.columns().isEmpty()) {
            checker.fault(null, "The map names no columns. List them under columns, as ours: theirs.");
        }
        if (!checker.faults.isEmpty()) {
            throw new Refusal(checker.faults);
        }
        return map;
    }

    boolean reads(String normalisedHeading) {
        return columns.values().stream().map(Codes::normalise).anyMatch(normalisedHeading::equals);
    }

    private static final class Checker {
        private final String file;
        private final Table table;
        private final List<Problem> faults = new ArrayList<>();

        Checker(String file, Table table) {
            this.file = file;
            this.table = table;
        }

        <V> void each(@Nullable Map<String, @Nullable V> entries, BiConsumer<Column<?>, V> action) {
            if (entries == null) {
                return;
            }
            entries.forEach((name, value) -> {
                Column<?> column = table.column(Codes.normalise(name));
                if (column == null) {
                    fault(
                            name,
                            table + " has no such column." + Codes.suggestion(name, table.columnNames())
                                    + " Our name goes on the left of the colon, the file's on the right.");
                } else if (value == null) {
                    fault(name, "Nothing follows the colon. Give it a value, or remove it.");
                } else {
                    action.accept(column, value);
                }
            });
        }

        String valid(Column<?> column, String value) {
            try {
                column.type().parse(value.strip());
            } catch (BadValue bad) {
                fault(column.name(), bad.reason());
            }
            return value.strip();
        }

        void fault(@Nullable String column, String message) {
            faults.add(Problem.error(file, column, message));
            if (faults.size() == Refusal.LISTED) {
                throw new Refusal(faults);
            }
        }
    }
}
