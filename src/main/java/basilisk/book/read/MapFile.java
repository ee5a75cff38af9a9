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
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Reads the YAML of a {@link ColumnMap}, and refuses it with all its faults. */
final class MapFile {
    private static final int MAX_MEGABYTES = 3;
    private static final String SHAPE = "A map has the keys table, columns, values and constants, and may have scale,"
            + " and file or sheet. A map of several tables has a list of those under tables.";

    private final String file;
    private final List<Problem> faults = new ArrayList<>();

    private record Entry(
            @Nullable String table,
            @Nullable String file,
            @Nullable String sheet,
            @Nullable Map<String, @Nullable String> columns,
            @Nullable Map<String, @Nullable Map<String, @Nullable String>> values,
            @Nullable Map<String, @Nullable String> constants,
            @Nullable Map<String, @Nullable String> scale,
            @Nullable List<@Nullable Entry> tables) {}

    private MapFile(String file) {
        this.file = file;
    }

    static ColumnMap read(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes((MAX_MEGABYTES << 20) + 1);
        }
        if (bytes.length > MAX_MEGABYTES << 20) {
            throw Refusal.pastLimit(name + " is larger than " + MAX_MEGABYTES
                    + " MB, which is the limit for a map. Translate long lists of values in the book itself.");
        }
        return new MapFile(name).read(Yaml.read(bytes, Entry.class, name, SHAPE));
    }

    private ColumnMap read(Entry document) {
        List<@Nullable Entry> listed = document.tables();
        List<ColumnMap> maps = new ArrayList<>();
        if (listed == null) {
            maps.add(entry(document));
        } else if (listed.isEmpty() || !document.equals(new Entry(null, null, null, null, null, null, null, listed))) {
            throw new Refusal(file, "tables", "List one entry or more under it, and put no other key beside it.");
        } else {
            for (Entry entry : listed) {
                if (entry == null || entry.tables() != null) {
                    throw new Refusal(file, "tables", "Each entry describes one table. " + SHAPE);
                }
                ColumnMap map = entry(entry);
                if (maps.stream().anyMatch(earlier -> earlier.table().equals(map.table()))) {
                    fault("tables", map.table() + " stands twice. Merge its files, and keep one entry.");
                }
                maps.add(map);
            }
        }
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
        return maps.get(0).with(List.copyOf(maps.subList(1, maps.size())));
    }

    private ColumnMap entry(Entry entry) {
        Table table = Schema.find(Objects.toString(entry.table(), ""));
        if (table == null) {
            throw new Refusal(file, null, "Set table to one of: " + String.join(", ", Schema.names()) + ".");
        }
        if (entry.file() != null && entry.sheet() != null) {
            fault(null, table + " has both file and sheet. Keep file for a CSV file, or sheet for a workbook.");
        }
        ColumnMap map = new ColumnMap(
                table,
                new LinkedHashMap<>(),
                new HashMap<>(),
                new LinkedHashMap<>(),
                new HashMap<>(),
                entry.file() == null ? entry.sheet() : entry.file(),
                List.of());
        each(table, entry.columns(), map.columns()::put);
        each(table, entry.constants(), (column, value) -> {
            map.constants().put(column, valid(column, value));
            if (map.columns().containsKey(column)) {
                fault(column.name(), "It stands under both columns and constants. Keep one.");
            }
        });
        each(table, entry.values(), (column, spellings) -> {
            Map<String, String> translations = new HashMap<>();
            spellings.forEach((theirs, ours) -> translations.put(
                    theirs.strip().toLowerCase(Locale.ROOT),
                    ours == null || ours.isBlank() ? "" : valid(column, ours)));
            map.values().put(column, translations);
            needsColumn(map, column, "values");
        });
        each(table, entry.scale(), (column, scale) -> {
            try {
                map.scales().put(column, Scaling.factor(scale, column));
            } catch (BadValue bad) {
                fault(column.name(), bad.reason());
            }
            needsColumn(map, column, "a scale");
        });
        if (LoanToValue.columnsOf(map).size() > 1) {
            fault(null, "The map has both ltv and combined_ltv. Keep one.");
        }
        if (map.columns().isEmpty()) {
            fault(null, "The map names no columns. List them under columns, as ours: theirs.");
        }
        return map;
    }

    private void needsColumn(ColumnMap map, Column<?> column, String what) {
        if (!map.columns().containsKey(column)) {
            fault(column.name(), "It has " + what + ", but is not under columns. Add it there.");
        }
    }

    private <V> void each(Table table, @Nullable Map<String, @Nullable V> entries, BiConsumer<Column<?>, V> action) {
        if (entries == null) {
            return;
        }
        Set<Column<?>> seen = new HashSet<>();
        entries.forEach((name, value) -> {
            Column<?> column = LoanToValue.orColumnOf(table, Codes.normalise(name));
            if (column == null) {
                fault(
                        name,
                        table + " has no such column." + Codes.suggestion(name, table.columnNames())
                                + " Our name goes on the left of the colon, the file's on the right.");
            } else if (value == null) {
                fault(name, "Nothing follows the colon. Give it a value, or remove it.");
            } else if (!seen.add(column)) {
                fault(name, "It stands twice, in different spellings. Keep one.");
            } else {
                action.accept(column, value);
            }
        });
    }

    private String valid(Column<?> column, String value) {
        try {
            column.type().parse(value.strip());
        } catch (BadValue bad) {
            fault(column.name(), bad.reason());
        }
        return value.strip();
    }

    private void fault(@Nullable String column, String message) {
        faults.add(Problem.error(file, column, message));
        if (faults.size() == Refusal.LISTED) {
            throw new Refusal(faults);
        }
    }
}
