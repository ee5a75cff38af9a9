package basilisk.book.read;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Row;
import basilisk.book.Table;
import basilisk.book.Types;
import basilisk.value.Codes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the records under one header into a table, through the bank's own column map if there is one. */
final class RecordFiller {
    /** How the warning starts that rows are numbered. */
    static final String NO_IDS = "The file has no column ";

    private final TableFiller table;
    private final List<Binding> bindings = new ArrayList<>();
    private final Map<ColumnFiller<?>, String> constants = new LinkedHashMap<>();
    private final @Nullable ColumnFiller<?> numbering;
    private final int width;

    private record Binding(int field, ColumnFiller<?> filler, Map<String, String> translations) {}

    RecordFiller(List<String> header, @Nullable ColumnMap map, TableFiller table) {
        this.table = table;
        List<String> headings = header.stream().map(CellText::trim).toList();
        width = IntStream.range(0, headings.size())
                        .filter(i -> !headings.get(i).isEmpty())
                        .max()
                        .orElse(-1)
                + 1;
        if (map == null) {
            bind(headings);
        } else {
            bind(headings, map);
        }
        Column<String> id = table.rows().table().idColumn();
        boolean numbered = id != null
                && id.type().equals(Types.TEXT)
                && bindings.stream().noneMatch(binding -> binding.filler().equals(table.filler(id)));
        numbering = id != null && numbered ? table.filler(id) : null;
        if (numbered && map == null) {
            table.warn(NO_IDS + id + ", so each row's id is its number, from 1.");
        }
    }

    private void bind(List<String> headings) {
        for (int i = 0; i < width; i++) {
            int field = i;
            if (!headings.get(i).isEmpty()) {
                table.filler(headings.get(i)).ifPresent(filler -> {
                    if (bindings.stream().anyMatch(binding -> binding.filler().equals(filler))) {
                        throw twice(headings.get(field));
                    }
                    bindings.add(new Binding(field, filler, Map.of()));
                });
            }
        }
    }

    private void bind(List<String> headings, ColumnMap map) {
        List<String> names = headings.stream().map(Codes::normalise).toList();
        List<Problem> missing = new ArrayList<>();
        map.columns().forEach((column, heading) -> {
            int field = names.indexOf(Codes.normalise(heading));
            if (field != names.lastIndexOf(Codes.normalise(heading))) {
                throw twice(heading);
            }
            if (field < 0) {
                missing.add(Problem.error(
                        map.table().name(),
                        column.name(),
                        "The map reads it from " + Codes.quote(heading) + ", and the file has no such column."
                                + Codes.suggestion(heading, headings) + " Correct the map."));
            }
            bindings.add(new Binding(field, table.filler(column), map.values().getOrDefault(column, Map.of())));
        });
        if (!missing.isEmpty()) {
            throw new Refusal(missing);
        }
        map.scales().forEach((column, factor) -> table.filler(column).scaleBy(factor));
        map.constants().forEach((column, value) -> constants.put(table.filler(column), value));
    }

    private Refusal twice(String heading) {
        return new Refusal(
                table.rows().table().name(), heading, "The header has this column twice. Remove or rename one.");
    }

    int width() {
        return width;
    }

    /** Whether the file has no ids, so that each row's is its number. */
    boolean numbersRows() {
        return numbering != null;
    }

    /** The columns that come from the file. */
    List<Column<?>> columns() {
        return bindings.stream()
                .<Column<?>>map(binding -> binding.filler().column())
                .toList();
    }

    void eachField(BiConsumer<Integer, ColumnFiller<?>> action) {
        bindings.forEach(binding -> action.accept(binding.field(), binding.filler()));
    }

    /** Whether the line leaves every column blank that does not hold numbers. */
    boolean hasOnlyNumbers(Line line) {
        return bindings.stream()
                .filter(binding -> !(binding.filler().column().type() instanceof NumberType))
                .filter(binding -> binding.field() < line.texts().size())
                .allMatch(binding ->
                        CellText.trim(line.texts().get(binding.field())).isEmpty());
    }

    /** Whether the table hangs on another, and the line has nothing for it but ids and a currency. */
    boolean hasOnlyKeys(Line line) {
        Table ours = table.rows().table();
        boolean hasOwnColumns = false;
        for (Binding binding : bindings) {
            Column<?> column = binding.filler().column();
            if (column.equals(ours.idColumn())
                    || column.equals(ours.currencyColumn())
                    || ours.links().stream().anyMatch(link -> column.equals(link.column()))) {
                continue;
            }
            hasOwnColumns = true;
            if (binding.field() < line.texts().size()
                    && !CellText.isBlank(CellText.trim(line.texts().get(binding.field())))) {
                return false;
            }
        }
        return hasOwnColumns && ours.links().stream().anyMatch(link -> link.bond() != Table.Bond.MAY_USE);
    }

    /** Whether a cell that is read adds up the cells above it. */
    boolean sumsAbove(Line line) {
        for (Binding binding : bindings) {
            if (line.sumsAbove(binding.field())) {
                return true;
            }
        }
        return false;
    }

    Row add(Line line) {
        Row row = table.append(line.number());
        int count = line.texts().size();
        for (Binding binding : bindings) {
            if (binding.field() < count) {
                fill(row, binding, line);
            } else {
                // A sheet leaves out the blank cells at the end of a row, and the map may give a blank a meaning.
                translate(row, binding, "");
            }
        }
        constants.forEach((filler, value) -> filler.storeUnscaled(row, value));
        if (numbering != null) {
            numbering.store(row, Integer.toString(row.index() + 1));
        }
        return row;
    }

    private static void fill(Row row, Binding binding, Line line) {
        if (!translate(row, binding, line.texts().get(binding.field()))) {
            line.fill(binding.field(), binding.filler(), row);
        }
    }

    private static boolean translate(Row row, Binding binding, String cell) {
        String translated = binding.translations().isEmpty()
                ? null
                : binding.translations().get(CellText.trim(cell).toLowerCase(Locale.ROOT));
        if (translated != null && !translated.isEmpty()) {
            binding.filler().storeUnscaled(row, translated);
        }
        return translated != null;
    }
}
