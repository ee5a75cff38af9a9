package basilisk.book.read;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Row;
import basilisk.book.Table;
import basilisk.book.schema.Schema;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One CSV file as one table of a book. */
final class CsvGrid implements Grid {
    /** What another alphabet, or UTF-8, looks like in Windows-1252. */
    private static final Pattern GARBLED = Pattern.compile("[^\\p{ASCII}\\h]{3}|[\u00c2\u00c3][\u00a0-\u00bf]");

    private final CsvFile file;
    private boolean garbled;

    private record CsvLine(int number, List<String> texts) implements Line {}

    CsvGrid(CsvFile file) {
        this.file = file;
    }

    static @Nullable Table namedAfter(String fileName) {
        return Schema.find(fileName.replaceFirst("\\.[^.]*$", ""));
    }

    /** Reads the file once for each entry of the map that describes it, or else as it is. */
    static void read(
            String fileName, Encodings.Source source, List<ColumnMap> entries, Notation notation, BookBuilder book)
            throws IOException {
        for (int i = 0; i < Math.max(1, entries.size()); i++) {
            read(fileName, source, entries.isEmpty() ? null : entries.get(i), i > 0, notation, book);
        }
    }

    private static void read(
            String fileName,
            Encodings.Source source,
            @Nullable ColumnMap map,
            boolean shared,
            Notation notation,
            BookBuilder book)
            throws IOException {
        try (CsvFile file = new CsvFile(source, null, book.allowance())) {
            if (file.isBinary()) {
                throw new Refusal(
                        fileName + " is not a text file. Save it as CSV, or give an XLSX workbook by itself.");
            }
            TableReader reader = new TableReader(fileName, new CsvGrid(file), map, book);
            if (reader.isEmpty()) {
                throw new Refusal(fileName + " is empty. It needs a header row with the column names.");
            }
            Table table = reader.identify(namedAfter(fileName));
            if (table == null) {
                book.refuseUnknownTable(
                        fileName,
                        "Name the file after its table, give it that table's id column, or describe it with --map.");
            } else {
                reader.read(table, notation, shared);
            }
        } catch (CsvParseException e) {
            refuse(fileName, e, book);
        } catch (Refusal refusal) {
            book.refuse(refusal);
        }
    }

    private static void refuse(String fileName, CsvParseException e, BookBuilder book) {
        if (e.getCause() instanceof Refusal refusal) {
            book.refuse(refusal);
            return;
        }
        String cause = e.getCause() == null ? "" : " " + e.getCause().getMessage();
        // The parser tells its limits from bad quotes only in words.
        if (cause.contains("surpassed the maximum limit")) {
            book.allowance().checkNames(fileName, Integer.MAX_VALUE);
        } else if (cause.contains("exceeds the max") || cause.contains("maximum buffer size")) {
            throw book.allowance().lineTooLong(fileName);
        }
        book.refuse(Problem.error(
                fileName, null, "The file is not valid CSV. Check its quotes. " + e.getMessage() + cause));
    }

    @Override
    public @Nullable Line next() {
        CsvRecord record = file.next();
        return record == null ? null : new CsvLine((int) record.getStartingLineNumber(), record.getFields());
    }

    @Override
    public boolean isPointLikely() {
        return file.separator() == ',';
    }

    @Override
    public void check(Line line, int width, Row row, TableFiller table) {
        if (file.isEncodingAssumed() && !garbled && line.texts().stream().anyMatch(GARBLED.asPredicate())) {
            garbled = true;
            table.warn("The file is not valid UTF-8, so it is read as Windows-1252, and the text on line "
                    + line.number() + " looks garbled. Save it as UTF-8.");
        }
        int count = line.texts().size();
        if (hidesRows(line, width)) {
            String message =
                    "A quote that opens in this row is not closed, and takes in the rows below. Close it, or double it.";
            throw new Refusal(List.of(Problem.at(Problem.Severity.ERROR, row, null, message)));
        } else if (count < width) {
            table.reject(
                    row,
                    "The row has " + count + " cells and the header " + width
                            + ", so it may be cut short. Give it a separator for each blank cell.");
        } else if (count > width
                && !String.join("", line.texts().subList(width, count)).isBlank()) {
            table.reject(
                    row,
                    "The row has more cells than the header has names (" + width
                            + "), so they may have slipped. Put quotes around any cell with a '" + file.separator()
                            + "' in it, or name the last column.");
        }
    }

    private boolean hidesRows(Line line, int width) {
        char separator = file.separator();
        for (String cell : line.texts()) {
            if (cell.length() >= width - 1
                    && (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                    && cell.lines()
                            .skip(1)
                            .anyMatch(part ->
                                    part.chars().filter(c -> c == separator).count() >= Math.max(width - 1, 1))) {
                return true;
            }
        }
        return false;
    }
}
