package basilisk.book.read;

import basilisk.book.Column;
import basilisk.book.Problem;
import basilisk.book.Table;
import basilisk.value.Codes;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the columns of a bank's own file mean. A map of several tables is its first entry, which holds the others.
 *
 * @param columns our column, and its heading in the file
 * @param values for our column, the file's spellings in lower case and what each stands for
 * @param constants values that hold for every row
 * @param scales for our column, what the file's numbers are multiplied by
 * @param source the name of the file or sheet, where the map gives one
 */
public record ColumnMap(
        Table table,
        Map<Column<?>, String> columns,
        Map<Column<?>, Map<String, String>> values,
        Map<Column<?>, String> constants,
        Map<Column<?>, BigDecimal> scales,
        @Nullable String source,
        List<ColumnMap> others) {

    /** A map of one table, without scales. */
    public ColumnMap(
            Table table,
            Map<Column<?>, String> columns,
            Map<Column<?>, Map<String, String>> values,
            Map<Column<?>, String> constants) {
        this(table, columns, values, constants, Map.of(), null, List.of());
    }

    public static ColumnMap read(Path file) throws IOException {
        return MapFile.read(file);
    }

    ColumnMap with(List<ColumnMap> rest) {
        return new ColumnMap(table, columns, values, constants, scales, source, rest);
    }

    private List<ColumnMap> entries() {
        return Stream.concat(Stream.of(this), others.stream()).toList();
    }

    /**
     * The entries that describe a file or sheet.
     *
     * @param named the table that it is named after
     * @param alone whether it is all of the book
     */
    List<ColumnMap> entriesFor(String name, @Nullable Table named, boolean alone) {
        if (alone && others.stream().allMatch(entry -> Objects.equals(entry.source, source))) {
            return entries();
        }
        List<ColumnMap> free =
                entries().stream().filter(entry -> entry.source == null).toList();
        List<ColumnMap> found = entries().stream()
                .filter(entry -> entry.source == null ? entry.table.equals(named) : entry.names(name))
                .toList();
        return found.isEmpty() && named == null && free.size() == 1 ? free : found;
    }

    private boolean names(String name) {
        return source != null && key(source).equals(key(name));
    }

    /** A Mac spells the accents of a file's name in its own way. */
    private static String key(String name) {
        return Codes.normalise(Normalizer.normalize(name, Normalizer.Form.NFC)).replaceFirst("\\.[ct]sv$", "");
    }

    /** Refuses a book that lacks a table which the map promises, since the result would look complete without it. */
    void checkFollowed(BookBuilder book) {
        for (ColumnMap entry : entries()) {
            if (book.isMapped(entry.table) || (source == null && others.isEmpty())) {
                continue;
            }
            book.refuse(Problem.error(
                    entry.table.name(),
                    null,
                    entry.source == null
                            ? "The map describes this table, and no file or sheet is named after it. Say which it is,"
                                    + " with file or sheet in the map."
                            : "The map reads it from " + Codes.quote(entry.source)
                                    + ", and the book has no CSV file or sheet of that name with anything in it."
                                    + " Correct the map."));
        }
    }

    boolean reads(String normalisedHeading) {
        return columns.values().stream().map(Codes::normalise).anyMatch(normalisedHeading::equals);
    }
}
