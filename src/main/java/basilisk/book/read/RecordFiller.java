package basilisk.book.read;

import basilisk.book.Column;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Row;
import basilisk.book.Types;
import basilisk.value.Codes;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the records under one header into a table, through the bank's own column map if there is one. */
final class RecordFiller {
    private final TableFiller table;
    private final List<Binding> bindings = new ArrayList<>();
    private final Map<ColumnFiller<?>, String> constants = new LinkedHashMap<>();
    private final @Nullable ColumnFiller<?> numbering;
    private final int width;
    private final char separator;

    private record Binding(int field, ColumnFiller<?> filler, Map<String, String> translations) {}

    RecordFiller(List<String> header, @Nullable ColumnMap map, TableFiller table, char separator) {
        this.table = table;
        this.separator = separator;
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
            table.warn("The file has no column " + id + ", so each row's id is its number, from 1.");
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
        map.constants().forEach((column, value) -> constants.put(table.filler(column), value));
    }

    private Refusal twice(String heading) {
        return new Refusal(
                table.rows().table().name(), heading, "The header has this column twice. Remove or rename one.");
    }

    void add(CsvRecord record) {
        Row row = table.append((int) record.getStartingLineNumber());
        int count = record.getFieldCount();
        for (Binding binding : bindings) {
            if (binding.field() < count) {
                fill(row, binding, record.getField(binding.field()));
            }
        }
        constants.forEach((filler, value) -> filler.store(row, value));
        if (numbering != null) {
            numbering.store(row, Integer.toString(row.index() + 1));
        }
        if (hidesRows(record)) {
            throw new Refusal(
                    List.of(
                            Problem.at(
                                    Problem.Severity.ERROR,
                                    row,
                                    null,
                                    "A quote that opens in this row is not closed, and takes in the rows below. Close it, or double it.")));
        } else if (count < width) {
            table.reject(
                    row,
                    "The row has " + count + " cells and the header " + width
                            + ", so it may be cut short. Give it a separator for each blank cell.");
        } else if (count > width
                && !String.join("", record.getFields().subList(width, count)).isBlank()) {
            table.reject(
                    row,
                    "The row has more cells than the header has names (" + width
                            + "), so they may have slipped. Put quotes around any cell with a '" + separator
                            + "' in it, or name the last column.");
        }
    }

    private boolean hidesRows(CsvRecord record) {
        for (int i = 0; i < record.getFieldCount(); i++) {
            String cell = record.getField(i);
            if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                    && cell.lines()
                            .skip(1)
                            .anyMatch(line ->
                                    line.chars().filter(c -> c == separator).count() >= Math.max(width - 1, 1))) {
                return true;
            }
        }
        return false;
    }

    private static void fill(Row row, Binding binding, String cell) {
        String translated = binding.translations().isEmpty()
                ? null
                : binding.translations().get(CellText.trim(cell).toLowerCase(Locale.ROOT));
        if (translated != null) {
            if (!translated.isEmpty()) {
                binding.filler().store(row, translated);
            }
        } else {
            binding.filler().fill(row, cell);
        }
    }
}
