package basilisk.rulepack.table;

import basilisk.book.BadValue;
import basilisk.book.NumberType;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.table.Header.Kind;
import basilisk.rulepack.table.Header.Slot;
import basilisk.value.Codes;
import basilisk.value.Unit;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a table says, whatever its spelling: two tables that decide alike cell for cell have equal meanings. */
public final class TableMeaning {
    private final TableCells cells;
    private final Sheet sheet;
    private final @Nullable Header header;
    private final @Nullable Class<? extends Fact> fact;
    private final Map<Integer, Sheet.Line> lines = new HashMap<>();

    /** Refuses a file whose header cannot be read. */
    public TableMeaning(PackFile file, List<Phase<?>> phases) {
        cells = TableCells.read(file, phases);
        sheet = Sheet.read(file);
        sheet.lines().forEach(line -> lines.put(line.number(), line));
        header = file.holdsCases() ? null : Header.take(new ArrayDeque<>(sheet.lines()), file);
        fact = header == null ? null : factOf(header, file, phases);
    }

    /** Null for a table of parameters. */
    static @Nullable Class<? extends Fact> factOf(Header header, PackFile file, List<Phase<?>> phases) {
        return phases.stream()
                .filter(phase -> phase.folder().equals(file.folder())
                        && phase.type().getSimpleName().equals(header.fact()))
                .<Class<? extends Fact>>map(Phase::type)
                .findFirst()
                .orElse(null);
    }

    public TableCells cells() {
        return cells;
    }

    public boolean holdsParameters() {
        return header != null && fact == null;
    }

    /** The type of fact, with the scope in brackets. */
    public String subject() {
        return header == null
                ? ""
                : header.fact() + "(" + header.scope().strip().replaceAll("\\s+", " ") + ")";
    }

    /** The notes above the table. */
    public List<String> notes() {
        return header == null
                ? List.of()
                : header.notes().stream()
                        .map(line -> String.join(
                                        " ",
                                        line.cells().subList(1, line.cells().size()))
                                .strip())
                        .toList();
    }

    /** What a column does, such as "ltv up to". Columns that do the same have the same job, whatever their headings. */
    public String job(int column) {
        if (header == null) {
            return cells.columns().get(column).heading();
        }
        Slot slot = header.slots().get(column);
        try {
            if (fact != null && slot.kind() == Kind.CONDITION) {
                TableFile.Test test = TableFile.test(fact, slot.snippet());
                return "tests " + test.property().path() + " " + test.operator().symbol;
            }
            if (slot.kind() == Kind.ACTION) {
                return "sets "
                        + (fact == null
                                ? slot.snippet()
                                : TableFile.target(fact, slot.snippet()).path());
            }
        } catch (BadValue bad) {
            return slot.snippet();
        }
        return Codes.of(slot.kind());
    }

    /** Equal for two cells of columns with one job only if they are read alike. */
    public String of(TableCells.Line row, int column) {
        if (header == null || row.cells().get(column).isEmpty()) {
            return row.cells().get(column);
        }
        Slot slot = header.slots().get(column);
        String cell = Objects.requireNonNull(lines.get(row.number())).cell(slot.index());
        CellParser parser = new CellParser(sheet.decimalComma());
        try {
            if (fact != null && slot.kind() == Kind.CONDITION) {
                TableFile.Test test = TableFile.test(fact, slot.snippet());
                return "="
                        + parser.condition(test.property(), test.operator(), cell)
                                .meaning();
            }
            if (fact != null && slot.kind() == Kind.ACTION) {
                return "=" + parser.value(TableFile.target(fact, slot.snippet()), cell);
            }
            if (slot.kind() == Kind.PRIORITY) {
                return "=" + NumberType.whole(Unit.NUMBER, 0, 9999).parse(cell);
            }
            if (slot.kind() == Kind.ACTION) {
                Unit unit = cells.unit(row.cells(), column);
                return "=" + (unit == null ? Codes.normalise(cell) : parser.number(unit, cell));
            }
            return "=" + cell;
        } catch (BadValue bad) {
            return "?" + cell;
        }
    }

    /** The row's cells that stand in no column. */
    public String strays(TableCells.Line row) {
        Sheet.Line line = Objects.requireNonNull(lines.get(row.number()));
        return IntStream.range(0, line.cells().size())
                .filter(place -> header == null
                        ? place >= cells.columns().size()
                        : header.slots().stream().noneMatch(slot -> slot.index() == place))
                .mapToObj(line::cell)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
