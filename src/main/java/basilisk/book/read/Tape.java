package basilisk.book.read;

import basilisk.book.Table;
import basilisk.book.Types;
import basilisk.book.schema.Crif;
import basilisk.book.schema.Schema;
import basilisk.value.Codes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.jspecify.annotations.Nullable;

/**
 * A look at the first rows of one CSV file or sheet.
 *
 * @param table the table that it is recognised as, if any
 */
public record Tape(@Nullable String table, List<Field> fields) {
    private static final int ROWS = 10_000;
    private static final int MOST_VALUES = 30;
    private static final int MOST_FIELDS = 1000;

    /** A column, with its first distinct values: all of them, if there are {@code few}. */
    public record Field(String heading, List<String> values) {
        public boolean few() {
            return values.size() <= MOST_VALUES;
        }
    }

    /** Empty for a book of another form, and for one that cannot be read: reading it in earnest says why. */
    public static Optional<Tape> of(String name, Path file, ReadLimits limits) throws IOException {
        BookBuilder book = new BookBuilder(new Allowance(limits));
        if (name.matches("(?i).*\\.(json|zip|xls)")) {
            return Optional.empty();
        }
        if (name.matches("(?i).*\\.xlsx")) {
            return ofSheets(name, file, book, true).values().stream().findFirst();
        }
        try (CsvFile csv = new CsvFile(() -> Files.newInputStream(file), null, book.allowance())) {
            return csv.isBinary() ? Optional.empty() : of(name, CsvGrid.namedAfter(name), new CsvGrid(csv), book);
        } catch (RuntimeException unreadable) {
            return Optional.empty();
        }
    }

    /** The CSV files of a folder, the visible sheets of a workbook, or one file, by name. */
    static Map<String, Tape> each(Path book) throws IOException {
        String name = String.valueOf(book.getFileName());
        if (!Files.exists(book)) {
            throw new NoSuchFileException(book.toString());
        }
        boolean isFolder = Files.isDirectory(book);
        if (!isFolder && name.matches("(?i).*\\.xlsx")) {
            return ofSheets(name, book, new BookBuilder(new Allowance(ReadLimits.NONE)), false);
        }
        Map<String, Tape> tapes = new LinkedHashMap<>();
        for (Path file : isFolder ? BookFiles.filesIn(book) : List.of(book)) {
            String fileName = String.valueOf(file.getFileName());
            if (!isFolder || BookFiles.isCsv(fileName)) {
                of(fileName, file, ReadLimits.NONE).ifPresent(tape -> tapes.put(fileName, tape));
            }
        }
        return tapes;
    }

    private static Map<String, Tape> ofSheets(String name, Path file, BookBuilder book, boolean onlyIfAlone) {
        try (Archive zip = new Archive(file, book.allowance());
                XlsxPackage parts = new XlsxPackage(zip, book.allowance())) {
            XlsxContext workbook = new XlsxContext(name, parts, book.allowance());
            boolean alone = workbook.tabs().size() == 1;
            Map<String, Tape> tapes = new LinkedHashMap<>();
            for (XlsxContext.Tab tab : workbook.tabs()) {
                if (!alone && (onlyIfAlone || tab.hidden())) {
                    continue;
                }
                Table named = XlsxBook.namedAfter(tab);
                try (Xml xml = parts.sheet(tab.id())) {
                    Grid grid = new SheetGrid(new SheetParser(xml, name, workbook, book.allowance()));
                    of(name, named == null && alone ? CsvGrid.namedAfter(name) : named, grid, book)
                            .ifPresent(tape -> tapes.put(tab.name(), tape));
                }
            }
            return tapes;
        } catch (IOException | OpenXML4JException | RuntimeException unreadable) {
            return Map.of();
        }
    }

    private static Optional<Tape> of(String name, @Nullable Table named, Grid grid, BookBuilder book)
            throws IOException {
        TableReader reader = new TableReader(name, grid, null, book);
        if (reader.isEmpty()) {
            return Optional.empty();
        }
        Table table = reader.identify(named);
        List<Line> opening = reader.opening();
        List<String> headings =
                opening.get(0).texts().stream().map(CellText::trim).toList();
        if (Crif.TABLE.equals(table) || headings.size() > MOST_FIELDS) {
            return Optional.empty();
        }
        List<Field> fields = headings.stream()
                .map(heading -> new Field(heading, new ArrayList<>()))
                .toList();
        for (int n = 1; n <= ROWS; n++) {
            Line line = n < opening.size() ? opening.get(n) : grid.next();
            if (line == null) {
                break;
            }
            note(line.texts(), fields);
        }
        return Optional.of(new Tape(
                table == null ? null : table.name(),
                fields.stream().filter(field -> !field.heading().isEmpty()).toList()));
    }

    private static void note(List<String> cells, List<Field> fields) {
        for (int i = 0; i < Math.min(cells.size(), fields.size()); i++) {
            Field field = fields.get(i);
            String cell = CellText.trim(cells.get(i));
            if (field.few()
                    && !cell.isEmpty()
                    && cell.length() <= Types.MAX_TEXT
                    && field.values().stream().noneMatch(cell::equalsIgnoreCase)) {
                field.values().add(cell);
            }
        }
    }

    /** Whether it is a table of ours, with none but our columns. */
    public boolean readsAsItIs() {
        Table known = table == null ? null : Schema.find(table);
        return known != null
                && fields.stream().allMatch(field -> known.column(Codes.normalise(field.heading())) != null);
    }
}
