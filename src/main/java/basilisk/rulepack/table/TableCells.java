package basilisk.rulepack.table;

import basilisk.fact.Phase;
import basilisk.rulepack.PackFile;
import basilisk.value.Codes;
import basilisk.value.Unit;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A decision table, a table of parameters or a file of cases, as cells that an editor may change. The header is code,
 * and there is no way to change it here.
 */
public final class TableCells {
    private final PackFile file;
    private final Sheet sheet;
    private final String title;
    private final String scope;
    private final List<TableColumn> columns;
    /** Where in a line of the file each column stands. */
    private final List<Integer> places;

    private final List<Line> rows;

    /** A row, with a cell for each column. Numbers have a decimal point. {@code number} is its line in the file. */
    public record Line(int number, List<String> cells) {}

    private TableCells(
            PackFile file,
            Sheet sheet,
            String title,
            String scope,
            SortedMap<Integer, TableColumn> byPlace,
            Collection<Sheet.Line> body) {
        this.file = file;
        this.sheet = sheet;
        this.title = title;
        this.scope = scope;
        columns = List.copyOf(byPlace.values());
        places = List.copyOf(byPlace.keySet());
        rows = body.stream()
                .map(line -> new Line(
                        line.number(),
                        IntStream.range(0, columns.size())
                                .mapToObj(i -> cell(line, i))
                                .toList()))
                .toList();
    }

    private String cell(Sheet.Line line, int column) {
        String cell = line.cell(places.get(column));
        return hasDecimalComma(column) ? cell.replace(',', '.') : cell;
    }

    /** Refuses a file whose header cannot be read. Its cells may hold anything. */
    public static TableCells read(PackFile file, List<Phase<?>> phases) {
        Sheet sheet = Sheet.read(file);
        Deque<Sheet.Line> body = new ArrayDeque<>(sheet.lines());
        if (file.holdsCases()) {
            SortedMap<Integer, TableColumn> columns = new TreeMap<>();
            (body.isEmpty() ? List.<String>of() : body.removeFirst().cells())
                    .forEach(heading -> columns.put(columns.size(), TableColumn.text(heading, TableColumn.Use.CASE)));
            String name = file.path().replaceAll("^.*/|\\.csv$", "").replace('-', ' ');
            return new TableCells(file, sheet, "Cases: " + name, "", columns, body);
        }
        Header header = Header.take(body, file);
        return new TableCells(file, sheet, header.title(), header.scope(), TableColumns.of(header, file, phases), body);
    }

    public PackFile file() {
        return file;
    }

    /** Changes whenever the file does, so that an edit can say what it was made on. */
    public String version() {
        return file.hash();
    }

    public String title() {
        return title;
    }

    /** Which facts the table decides on, as its header says it. */
    public String scope() {
        return scope;
    }

    /** What its author says of it, on the lines marked Notes. Those that give a reason beside them are for the checks. */
    public String notes() {
        return sheet.lines().stream()
                .takeWhile(line -> !file.holdsCases() && !line.cell(0).startsWith("RuleTable"))
                .filter(line ->
                        line.cell(0).equalsIgnoreCase("notes") && line.cell(2).isEmpty())
                .map(line -> line.cell(1))
                .collect(Collectors.joining(" "));
    }

    public List<TableColumn> columns() {
        return columns;
    }

    public List<Line> rows() {
        return rows;
    }

    /** A row's id; for a case, its first cell. */
    public String id(Line row) {
        return row.cells()
                .get(Math.max(columns.stream().map(TableColumn::use).toList().indexOf(TableColumn.Use.ID), 0));
    }

    /** The unit of a number in that row and column. A parameter's is in its row. */
    public @Nullable Unit unit(List<String> row, int column) {
        TableColumn described = columns.get(column);
        if (described.type() != TableColumn.Type.NUMBER || described.unit() != null) {
            return described.unit();
        }
        int units = columns.stream().map(TableColumn::choices).toList().indexOf(Codes.all(Unit.class));
        String named = units < 0 ? "" : Codes.normalise(row.get(units));
        return Stream.of(Unit.values())
                .filter(unit -> Codes.of(unit).equals(named))
                .findFirst()
                .orElse(null);
    }

    /** A cell as a person reads it: a weight of 0.3 is 30%. Nothing is rounded. */
    public String shown(List<String> row, int column) {
        Unit unit = unit(row, column);
        String cell = row.get(column);
        return unit != null && unit.isPercentage() && cell.matches("-?\\d+(\\.\\d+)?")
                ? new BigDecimal(cell).movePointRight(2).stripTrailingZeros().toPlainString() + "%"
                : cell;
    }

    /**
     * The file as CSV with these rows in place of its own. The header and each row that is the same keep their very
     * text. Blank rows are left out. A table kept as XLSX comes out as CSV.
     */
    public byte[] withRows(List<List<String>> newRows) {
        boolean isText = !file.path().endsWith(".xlsx");
        List<String> text = isText ? List.of(file.text().split("(?<=\\n)|(?<=\\r)(?!\\n)")) : List.of();
        String lineEnd = isText && file.text().contains("\r\n") ? "\r\n" : "\n";
        StringBuilder out = new StringBuilder();
        Map<List<String>, String> known = new HashMap<>();
        if (isText) {
            out.append(between(text, 1, -1, lineEnd));
            for (int i = 0; i < rows.size(); i++) {
                known.putIfAbsent(rows.get(i).cells(), between(text, rows.get(i).number(), i, lineEnd));
            }
        } else {
            sheet.lines()
                    .subList(0, sheet.lines().size() - rows.size())
                    .forEach(line -> out.append(csv(line.cells(), lineEnd)));
        }
        for (List<String> row : newRows) {
            String same = known.get(row);
            out.append(same != null ? same : row.stream().allMatch(String::isEmpty) ? "" : csv(placed(row), lineEnd));
        }
        // Excel reads UTF-8 only after a byte-order mark, so a file that it could read gets one.
        boolean plain = !isText || Arrays.equals(file.bytes(), file.text().getBytes(StandardCharsets.UTF_8));
        return ((plain ? "" : "\uFEFF") + out).getBytes(StandardCharsets.UTF_8);
    }

    /** The text from a line up to the row after {@code row}. */
    private String between(List<String> text, int line, int row, String lineEnd) {
        String part = String.join(
                "",
                text.subList(line - 1, row + 1 < rows.size() ? rows.get(row + 1).number() - 1 : text.size()));
        return part.endsWith("\n") || part.endsWith("\r") ? part : part + lineEnd;
    }

    private List<String> placed(List<String> row) {
        return IntStream.rangeClosed(0, places.get(places.size() - 1))
                .mapToObj(place -> places.contains(place) ? written(row, places.indexOf(place)) : "")
                .toList();
    }

    private String written(List<String> row, int column) {
        return hasDecimalComma(column) ? row.get(column).replace('.', ',') : row.get(column);
    }

    private boolean hasDecimalComma(int column) {
        return sheet.decimalComma() && columns.get(column).type() == TableColumn.Type.NUMBER;
    }

    private String csv(List<String> cells, String lineEnd) {
        StringWriter line = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(sheet.separator())
                .lineDelimiter(LineDelimiter.of(lineEnd))
                .build(line)) {
            csv.writeRecord(cells);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }
}
