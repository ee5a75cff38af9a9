package basilisk.reconcile;

import basilisk.book.Book;
import basilisk.book.Column;
import basilisk.book.Integrity;
import basilisk.book.Ledger;
import basilisk.book.NumberType;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.Table;
import basilisk.book.Types;
import basilisk.book.read.BookFiles;
import basilisk.book.read.ColumnMap;
import basilisk.book.read.CsvFile;
import basilisk.book.read.Notation;
import basilisk.credit.ExposureClass;
import basilisk.value.Codes;
import basilisk.value.Unit;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The other system's figures, read as any book's table is. */
public final class Theirs {
    private static final String ID = "id";
    private static final int HEADER_WITHIN = 20;
    private static final Table TABLE = new Table("theirs", "Another system's figures.");
    private static final Column<String> KEY = TABLE.id(ID, Types.TEXT, "The row's id.");
    private static final Column<String> CLASS =
            TABLE.optional(Measure.EXPOSURE_CLASS.column(), Types.TEXT, "Its class.");
    private static final Map<Measure, Column<Double>> NUMBERS = new EnumMap<>(Measure.class);

    static {
        for (Measure measure : Measure.values()) {
            if (measure.unit != null) {
                // Not a rate, since whether 35 is one is told from the whole column.
                Unit read = measure.unit.isPercentage() ? Unit.NUMBER : measure.unit;
                NUMBERS.put(
                        measure,
                        TABLE.optional(measure.column(), NumberType.of(read).signed(), measure.words));
            }
        }
    }

    private final Rows rows;
    private final Format format;
    private final Set<Measure> measures;
    private final List<Problem> warnings = new ArrayList<>();

    /**
     * How their file is written.
     *
     * @param headings theirs, by our names for the columns, where they cannot be told
     * @param classes ours, by their names for the classes
     * @param inPercent the measures of which 35 means 35%
     */
    public record Format(
            Map<String, String> headings, Map<String, String> classes, Set<Measure> inPercent, Notation notation) {}

    /** {@code idColumn} is that of our table. Refuses a file with any fault, since a row left out would hide a difference. */
    public Theirs(Path file, String idColumn, Format format) throws IOException {
        this.format = format;
        Map<Column<?>, String> columns = columns(file, idColumn, format.headings());
        Book book = new BookFiles(new ColumnMap(TABLE, columns, Map.of(), Map.of()), format.notation())
                .read(file)
                .book();
        Ledger ledger = new Ledger(book);
        Integrity.check(book, ledger);
        rows = book.rows(TABLE);
        measures = Stream.of(Measure.values())
                .filter(measure -> columns.containsKey(TABLE.column(measure.column())))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Measure.class)));
        measures.forEach(measure -> checkScale(measure, ledger));
        if (ledger.problems().stream().anyMatch(Problem::isError)) {
            throw new Refusal(ledger.problems());
        }
        warnings.addAll(ledger.problems());
        Set<String> ours = Stream.of(ExposureClass.values()).map(Codes::of).collect(Collectors.toSet());
        List<String> unknown = rows.stream()
                .map(this::classOf)
                .filter(name -> name != null && !ours.contains(name))
                .distinct()
                .limit(20)
                .toList();
        if (!unknown.isEmpty()) {
            throw new Refusal(
                    TABLE.name(),
                    CLASS.name(),
                    "These are none of our classes: "
                            + unknown.stream().map(Codes::quote).collect(Collectors.joining(", "))
                            + ". Say what each is with --class THEIRS=OURS, or leave the classes out with --column exposure_class=.");
        }
    }

    private void checkScale(Measure measure, Ledger ledger) {
        Unit unit = measure.unit;
        if (unit != null && unit.isPercentage()) {
            rows.stream()
                    .filter(row -> number(row, measure) > unit.limit())
                    .findFirst()
                    .ifPresent(row -> ledger.reject(
                            row,
                            measure.column(),
                            "It is above " + unit.show(unit.limit()) + ". If the column is in percent, add --percent "
                                    + measure.column() + "."));
        }
    }

    private static Map<Column<?>, String> columns(Path file, String idColumn, Map<String, String> given)
            throws IOException {
        for (String name : given.keySet()) {
            if (!TABLE.columnNames().contains(name)) {
                throw new Refusal("--column: " + Codes.quote(name) + " is none of "
                        + String.join(", ", TABLE.columnNames()) + ". Ours goes on the left.");
            }
        }
        try (CsvFile csv = new CsvFile(() -> Files.newInputStream(file), null)) {
            CsvRecord line = csv.next();
            for (int read = 0; line != null && read < HEADER_WITHIN; line = csv.next(), read++) {
                Map<Column<?>, String> columns = new LinkedHashMap<>();
                bind(columns, KEY, List.of(idColumn, ID, "row_id"), line.getFields(), given);
                for (Measure measure : Measure.values()) {
                    List<String> names = Stream.concat(Stream.of(measure.column()), measure.otherNames.stream())
                            .toList();
                    bind(
                            columns,
                            Objects.requireNonNull(TABLE.column(measure.column())),
                            names,
                            line.getFields(),
                            given);
                }
                boolean named = line.getFields().stream()
                        .map(Codes::normalise)
                        .anyMatch(Codes.normalise(columns.getOrDefault(KEY, "\0"))::equals);
                if (named && columns.size() > 1) {
                    return columns;
                }
            }
        } catch (CsvParseException e) {
            throw new Refusal(file + " is not valid CSV. Check its quotes.");
        }
        throw new Refusal(file + " needs a column " + idColumn + ", and one or more of "
                + Stream.of(Measure.values()).map(Measure::column).collect(Collectors.joining(", "))
                + ". Name its own with --column id=HEADING --column rwa=HEADING.");
    }

    private static void bind(
            Map<Column<?>, String> columns,
            Column<?> column,
            List<String> names,
            List<String> headings,
            Map<String, String> given) {
        Optional.ofNullable(given.get(column.name()))
                .or(() -> names.stream()
                        .flatMap(name -> headings.stream()
                                .filter(heading -> Codes.normalise(heading).equals(name)))
                        .findFirst())
                .filter(heading -> !heading.isBlank())
                .ifPresent(heading -> columns.put(column, heading));
    }

    Rows rows() {
        return rows;
    }

    /** Those that the file has. */
    public Set<Measure> measures() {
        return measures;
    }

    public List<Problem> warnings() {
        return warnings;
    }

    @Nullable
    String classOf(Row row) {
        String name = row.find(CLASS);
        if (name == null) {
            return null;
        }
        return Codes.normalise(format.classes().entrySet().stream()
                .filter(known -> Codes.normalise(known.getKey()).equals(Codes.normalise(name)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(name));
    }

    double number(Row row, Measure measure) {
        return row.number(Objects.requireNonNull(NUMBERS.get(measure)))
                / (format.inPercent().contains(measure) ? 100 : 1);
    }
}
