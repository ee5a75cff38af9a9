package basilisk.authoring;

import basilisk.authoring.RuleDiff.CellChange;
import basilisk.authoring.RuleDiff.Kind;
import basilisk.authoring.RuleDiff.RowChange;
import basilisk.authoring.RuleDiff.TableChange;
import basilisk.rulepack.table.TableCells;
import basilisk.rulepack.table.TableCells.Line;
import basilisk.rulepack.table.TableColumn;
import basilisk.rulepack.table.TableColumn.Use;
import basilisk.rulepack.table.TableMeaning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two versions of a table, matching rows by id and columns by what they do. */
final class TableDiff {
    private final TableMeaning before;
    private final TableMeaning after;
    private final Map<Key, Integer> columnsBefore;
    private final Map<Key, Integer> columnsAfter;

    /** A name, and how often it has come before. */
    private record Key(String name, int repeat) {}

    private TableDiff(TableMeaning before, TableMeaning after) {
        this.before = before;
        this.after = after;
        columnsBefore = columns(before);
        columnsAfter = columns(after);
    }

    static Optional<TableChange> between(@Nullable TableMeaning before, @Nullable TableMeaning after) {
        if (before != null && after != null) {
            return new TableDiff(before, after).changes();
        }
        return after != null
                ? Optional.of(whole(after.cells(), Kind.ADDED))
                : Optional.ofNullable(before).map(gone -> whole(gone.cells(), Kind.REMOVED));
    }

    private static TableChange whole(TableCells table, Kind kind) {
        List<RowChange> rows =
                table.rows().stream().map(row -> row(table, row, kind)).toList();
        return new TableChange(
                table.file().path(),
                table.title(),
                kind,
                table.file().holdsCases(),
                List.of(),
                kind == Kind.ADDED ? rows : List.of(),
                kind == Kind.ADDED ? List.of() : rows,
                List.of());
    }

    private Optional<TableChange> changes() {
        TableCells table = after.cells();
        Map<Key, Line> was = keyed(before.cells().rows(), before.cells()::id);
        List<RowChange> added = new ArrayList<>();
        List<CellChange> cells = new ArrayList<>();
        keyed(table.rows(), table::id).forEach((key, row) -> {
            Line old = was.remove(key);
            if (old == null) {
                added.add(row(table, row, Kind.ADDED));
            } else {
                compare(old, row, cells);
            }
        });
        List<RowChange> removed = was.values().stream()
                .map(row -> row(before.cells(), row, Kind.REMOVED))
                .toList();
        List<String> header = header();
        return Stream.of(header, added, removed, cells).allMatch(List::isEmpty)
                ? Optional.empty()
                : Optional.of(new TableChange(
                        table.file().path(),
                        table.title(),
                        Kind.CHANGED,
                        table.file().holdsCases(),
                        header,
                        added,
                        removed,
                        cells));
    }

    private List<String> header() {
        List<String> said = new ArrayList<>();
        differ("The title", before.cells().title(), after.cells().title(), said);
        differ("The scope", before.subject(), after.subject(), said);
        before.notes().stream()
                .filter(note -> !after.notes().contains(note))
                .forEach(note -> said.add("This line above the table is removed: " + note));
        after.notes().stream()
                .filter(note -> !before.notes().contains(note))
                .forEach(note -> said.add("This line above the table is added: " + note));
        columnsBefore.forEach((key, column) -> {
            Integer now = columnsAfter.get(key);
            if (now == null) {
                said.add("The column " + heading(before, column) + " (" + key.name() + ") is removed.");
            } else {
                differ("A heading", heading(before, column), heading(after, now), said);
            }
        });
        columnsAfter.forEach((key, column) -> {
            if (!columnsBefore.containsKey(key)) {
                said.add("The column " + heading(after, column) + " (" + key.name() + ") is added.");
            }
        });
        return said;
    }

    private static void differ(String what, String was, String is, List<String> said) {
        if (!was.equals(is)) {
            said.add(what + " goes from '" + was + "' to '" + is + "'.");
        }
    }

    private void compare(Line old, Line row, List<CellChange> cells) {
        Set<Key> keys = new LinkedHashSet<>(columnsAfter.keySet());
        keys.addAll(columnsBefore.keySet());
        for (Key key : keys) {
            Integer was = columnsBefore.get(key);
            Integer is = columnsAfter.get(key);
            if (!(was == null ? "" : before.of(old, was)).equals(is == null ? "" : after.of(row, is))) {
                TableColumn column = is == null
                        ? before.cells().columns().get(Objects.requireNonNull(was))
                        : after.cells().columns().get(is);
                cells.add(cell(
                        row,
                        column.heading(),
                        column.use(),
                        was == null ? "" : before.cells().shown(old.cells(), was),
                        is == null ? "" : after.cells().shown(row.cells(), is)));
            }
        }
        if (!before.strays(old).equals(after.strays(row))) {
            cells.add(cell(row, "What stands outside the columns", Use.RESULT, before.strays(old), after.strays(row)));
        }
    }

    private CellChange cell(Line row, String heading, Use use, String was, String is) {
        TableCells table = after.cells();
        String empty = use == Use.CONDITION ? "any" : "nothing";
        String quote = use == Use.DESCRIPTION ? "'" : "";
        String sentence = table.id(row) + ": " + heading + " goes from " + (was.isEmpty() ? empty : quote + was + quote)
                + " to " + (is.isEmpty() ? empty : quote + is + quote) + ".";
        boolean decides = use == Use.CONDITION || use == Use.RESULT || use == Use.PRIORITY;
        return new CellChange(table.file().path(), table.title(), table.id(row), heading, was, is, decides, sentence);
    }

    private static RowChange row(TableCells table, Line row, Kind kind) {
        String cells = IntStream.range(0, table.columns().size())
                .filter(i -> table.columns().get(i).use() != Use.ID
                        && !row.cells().get(i).isEmpty())
                .mapToObj(i -> table.columns().get(i).heading() + ": " + table.shown(row.cells(), i))
                .collect(Collectors.joining("; "));
        return new RowChange(table.id(row), "The row " + table.id(row) + " is " + kind.code() + " (" + cells + ").");
    }

    private static String heading(TableMeaning table, int column) {
        return table.cells().columns().get(column).heading();
    }

    private static Map<Key, Integer> columns(TableMeaning table) {
        return keyed(IntStream.range(0, table.cells().columns().size()).boxed().toList(), table::job);
    }

    private static <T> Map<Key, T> keyed(List<T> items, Function<T, String> name) {
        Map<String, Integer> seen = new HashMap<>();
        Map<Key, T> keyed = new LinkedHashMap<>();
        items.forEach(item ->
                keyed.put(new Key(name.apply(item), seen.merge(name.apply(item), 1, Integer::sum)), item));
        return keyed;
    }
}
