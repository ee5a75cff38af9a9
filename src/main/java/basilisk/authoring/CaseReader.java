package basilisk.authoring;

import static basilisk.authoring.CaseFile.CASE;
import static basilisk.authoring.CaseFile.DATE;
import static basilisk.authoring.CaseFile.EXPECT;
import static basilisk.authoring.CaseFile.GIVEN;
import static basilisk.authoring.CaseFile.OPTIONS;
import static basilisk.authoring.CaseFile.TABLE;

import basilisk.book.BadValue;
import basilisk.book.Column;
import basilisk.book.ColumnType;
import basilisk.book.Problem;
import basilisk.book.Table;
import basilisk.book.Types;
import basilisk.book.read.CellText;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Options;
import basilisk.book.schema.Schema;
import basilisk.calculation.Calculation;
import basilisk.calculation.Request;
import basilisk.result.ResultTable;
import basilisk.rulepack.PackFile;
import basilisk.value.Codes;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the lines of one case. */
final class CaseReader {
    /** Fixed, so that a case means the same whenever it is run. */
    private static final LocalDate UNDATED = LocalDate.of(2030, 12, 31);

    private static final String SUMMARY = "summary";
    private static final List<String> TABLES = Stream.of(
                    Schema.names().stream(), Calculation.TABLES.stream().map(ResultTable::name), Stream.of(SUMMARY))
            .flatMap(names -> names)
            .toList();

    private final PackFile file;
    private final List<CaseFile.Written> source;
    private final String name;
    private final List<Case.Clause> lines = new ArrayList<>();
    private final List<Problem> faults = new ArrayList<>();

    CaseReader(PackFile file, List<CaseFile.Written> source) {
        this.file = file;
        this.source = source;
        name = source.get(0).get(CASE);
    }

    /** The case, unless it has faults, which are added to {@code found}. */
    Optional<Case> read(List<Problem> found) {
        CaseFile.Written first = source.get(0);
        LocalDate date = parse(first, DATE, first.get(DATE), Types.DATE, UNDATED);
        Map<String, String> options = pairs(first, OPTIONS);
        String currency =
                parse(first, OPTIONS, options.getOrDefault("currency", ""), Types.CURRENCY, Request.DEFAULT_CURRENCY);
        options.remove("currency");
        List<Problem> ofOptions = new ArrayList<>();
        Options.parse(options, OPTIONS, ofOptions);
        ofOptions.stream()
                .filter(Problem::isError)
                .forEach(problem -> fault(first, OPTIONS, problem.column() + ": " + problem.message()));
        for (CaseFile.Written line : source) {
            for (String heading : List.of(DATE, OPTIONS)) {
                if (!line.get(heading).isEmpty() && !line.get(heading).equals(first.get(heading))) {
                    fault(line, heading, "It holds for the whole case. Move it to the case's first line.");
                }
            }
            readLine(line);
        }
        if (faults.isEmpty() && lines.stream().allMatch(line -> line.expected().isEmpty())) {
            fault(first, EXPECT, "The case expects nothing. Write a result, such as risk_weight=30%.");
        }
        if (faults.isEmpty() && lines.stream().allMatch(line -> line.book() == null)) {
            fault(first, GIVEN, "The case gives no row of a book. Write one, such as product=cash; drawn=100.");
        }
        found.addAll(faults);
        return faults.isEmpty()
                ? Optional.of(new Case(file, first.number(), name, date, currency, options, lines))
                : Optional.empty();
    }

    private void readLine(CaseFile.Written line) {
        String table = line.get(TABLE).isEmpty() ? Exposures.TABLE.name() : Codes.normalise(line.get(TABLE));
        if (!TABLES.contains(table)) {
            fault(line, TABLE, unknown("There is no table ", table, TABLES));
            return;
        }
        ResultTable<?> results = Calculation.TABLES.stream()
                .filter(each -> each.name().equals(table))
                .findFirst()
                .orElse(null);
        Map<String, String> given = pairs(line, GIVEN);
        Table book = given.isEmpty() ? null : Schema.find(table);
        Collection<String> columns = book != null ? book.columnNames() : Expectation.columns(results);
        given.keySet().stream()
                .filter(column -> !columns.contains(column))
                .forEach(column -> fault(line, GIVEN, unknown(table + " has no column ", column, columns)));
        Map<String, String> pick = given;
        if (book != null) {
            complete(book, given, line.number());
            String key = results == null ? "" : results.fields().get(0).name();
            pick = given.containsKey(key) ? Map.of(key, given.get(key)) : Map.of();
        }
        List<Expectation> expected = new ArrayList<>();
        pairs(line, EXPECT).forEach((result, value) -> {
            try {
                expected.add(Expectation.of(result, value, book, results));
            } catch (BadValue bad) {
                fault(line, EXPECT, bad.reason());
            }
        });
        lines.add(new Case.Clause(line.number(), book, given, results, pick, expected));
    }

    /** Gives a row an id, and ties it to the rows above that it needs and does not name. */
    private void complete(Table table, Map<String, String> row, int number) {
        Column<String> id = table.idColumn();
        List<Table.Link> owners = table.links().stream()
                .filter(link -> link.bond() == Table.Bond.PART_OF)
                .toList();
        for (int i = lines.size() - 1; i >= 0; i--) {
            Case.Clause above = lines.get(i);
            for (Table.Link link : table.links()) {
                boolean needed = table.requiredColumns().contains(link.column())
                        || (owners.contains(link)
                                && owners.stream()
                                        .noneMatch(owner ->
                                                row.containsKey(owner.column().name())));
                Column<String> target = link.target().idColumn();
                if (needed && target != null && link.target().equals(above.book())) {
                    row.putIfAbsent(link.column().name(), above.given().getOrDefault(target.name(), ""));
                }
            }
        }
        if (id != null) {
            row.putIfAbsent(id.name(), "row " + number);
        }
    }

    /** A cell such as {@code rating=A; drawn=100}. */
    private Map<String, String> pairs(CaseFile.Written line, String heading) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : line.get(heading).split("[;\\r\\n]", -1)) {
            String[] sides = pair.split("=", -1);
            String key = Codes.normalise(CellText.trim(sides[0]));
            if (sides.length == 1 && key.isEmpty()) {
                continue;
            }
            if (sides.length != 2 || key.isEmpty() || CellText.trim(sides[1]).isEmpty()) {
                fault(
                        line,
                        heading,
                        Codes.quote(pair.strip()) + " cannot be read. Write name=value, with ; before the next.");
            } else if (pairs.put(key, CellText.trim(sides[1])) != null) {
                fault(line, heading, Codes.quote(key) + " stands twice. Keep one.");
            }
        }
        return pairs;
    }

    private <T> T parse(CaseFile.Written line, String heading, String text, ColumnType<T> type, T fallback) {
        try {
            return text.isEmpty() ? fallback : type.parse(text);
        } catch (BadValue bad) {
            fault(line, heading, bad.reason());
            return fallback;
        }
    }

    private static String unknown(String lead, String given, Collection<String> names) {
        String suggestion = Codes.suggestion(given, names);
        return lead + Codes.quote(given) + "."
                + (suggestion.isEmpty() ? " Take a name from the reference." : suggestion);
    }

    private void fault(CaseFile.Written line, @Nullable String column, String message) {
        faults.add(new Problem(Problem.Severity.ERROR, file.name(), line.number(), column, message, null, name));
    }
}
