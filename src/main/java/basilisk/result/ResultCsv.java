package basilisk.result;

import basilisk.book.Problem;
import basilisk.value.Codes;
import basilisk.value.Numbers;
import basilisk.value.Value;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes each result table, and the problems, as a CSV file in one folder. */
public final class ResultCsv implements Consumer<ResultRow>, Closeable {
    public static final List<String> PROBLEM_HEADINGS =
            List.of("severity", "table", "row", "column", "message", "line", "id");

    private final Path folder;
    private final Map<String, CsvLines> files = new HashMap<>();

    public ResultCsv(Path folder) {
        this.folder = folder;
    }

    /** Starts a table's file, so that it exists even if no row comes. */
    public CsvWriter open(ResultTable<?> table) {
        return CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(file(table).writer());
    }

    private CsvLines file(ResultTable<?> table) {
        CsvLines file = files.get(table.name());
        if (file == null) {
            try {
                file = new CsvLines(Files.newOutputStream(folder.resolve(table.name() + ".csv")));
                files.put(table.name(), file);
                file.headings(headings(table));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return file;
    }

    public static List<String> headings(ResultTable<?> table) {
        return Stream.concat(table.fields().stream().map(ResultTable.Field::name), Stream.of("rules"))
                .toList();
    }

    @Override
    public void accept(ResultRow row) {
        try {
            file(row.table()).row(row);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The row as it is written. */
    public static List<String> cells(ResultRow row) {
        List<String> cells = new ArrayList<>(row.values().size() + 1);
        row.values().forEach(value -> cells.add(cell(value)));
        cells.add(String.join("|", row.ruleIds()));
        return cells;
    }

    public void problems(List<Problem> problems) throws IOException {
        try (CsvWriter csv = writer("problems")) {
            csv.writeRecord(PROBLEM_HEADINGS);
            for (Problem problem : problems) {
                csv.writeRecord(Stream.of(
                                Codes.of(problem.severity()),
                                problem.table(),
                                problem.row(),
                                problem.column(),
                                problem.message(),
                                problem.line(),
                                problem.id())
                        .map(cell -> inert(Objects.toString(cell, "")))
                        .toList());
            }
        }
    }

    public static String cell(Value value) {
        if (value instanceof Value.Quantity quantity) {
            return Numbers.plain(quantity.number());
        }
        if (value instanceof Value.Flag flag) {
            return String.valueOf(flag.flag());
        }
        if (value instanceof Value.Parts parts) {
            StringJoiner text = new StringJoiner("|");
            parts.parts()
                    .forEach(part -> text.add(
                            Numbers.plain(part.amount()) + " x " + Numbers.plain(part.weight()) + " " + part.cause()));
            return text.toString();
        }
        return value instanceof Value.Text text ? inert(text.text()) : "";
    }

    /** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
    private static String inert(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    private CsvWriter writer(String name) {
        try {
            return CsvWriter.builder()
                    .lineDelimiter(LineDelimiter.LF)
                    .bufferSize(1 << 16)
                    .build(folder.resolve(name + ".csv"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        for (CsvLines file : files.values()) {
            file.close();
        }
    }
}
