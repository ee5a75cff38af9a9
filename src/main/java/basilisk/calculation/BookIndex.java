package basilisk.calculation;

import basilisk.book.Book;
import basilisk.book.Column;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.Table;
import basilisk.book.schema.AggregateNotionals;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Crif;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.ModelMargins;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a book's rows by their id, or by an id that they name, at eight bytes for each such cell. */
final class BookIndex {
    /** The columns that tie rows together without being a link. */
    private static final List<Column<String>> TIES = List.of(
            Counterparties.GROUP_ID,
            Exposures.PROPERTY_ID,
            AggregateNotionals.GROUP_ID,
            ModelMargins.NETTING_SET_ID,
            Crif.PORTFOLIO_ID);

    final Book book;

    /** For each cell its hash and then its row, in order. */
    private final Map<Place, long[]> cells = new HashMap<>();

    private record Place(Table table, Column<String> column) {}

    BookIndex(Book book) {
        this.book = book;
        for (Rows rows : book.tables()) {
            Table table = rows.table();
            Stream.of(
                            Stream.ofNullable(table.idColumn()),
                            table.links().stream().map(Table.Link::column),
                            TIES.stream().filter(table.columns()::contains))
                    .flatMap(columns -> columns)
                    .forEach(column -> cells.put(
                            new Place(table, column),
                            rows.stream()
                                    .filter(row -> row.has(column))
                                    .mapToLong(row -> entry(row.get(column), row.index()))
                                    .sorted()
                                    .toArray()));
        }
    }

    private static long entry(String value, int row) {
        return ((long) value.hashCode() << 32) | row;
    }

    List<Row> find(Table table, Column<String> column, @Nullable String value) {
        if (value == null || book.rows(table).isEmpty()) {
            return List.of();
        }
        long[] entries = Objects.requireNonNull(cells.get(new Place(table, column)), column.name());
        List<Row> found = new ArrayList<>();
        int at = Arrays.binarySearch(entries, entry(value, 0));
        for (int i = at < 0 ? -at - 1 : at; i < entries.length && (int) (entries[i] >> 32) == value.hashCode(); i++) {
            Row row = book.rows(table).get((int) entries[i]);
            if (value.equals(row.find(column))) {
                found.add(row);
            }
        }
        return found;
    }

    /** Several only where an id is given twice. */
    List<Row> withId(Table table, @Nullable String id) {
        Column<String> column = table.idColumn();
        return column == null ? List.of() : find(table, column, id);
    }

    /** The rows that a posted one replaces. */
    List<Row> replacedBy(Rows posted) {
        Table table = posted.table();
        Set<List<String>> keys = posted.stream().map(RowKeys::of).collect(Collectors.toSet());
        Column<String> lead = table.idColumn() != null
                ? table.idColumn()
                : table.links().stream()
                        .filter(link -> link.bond() == Table.Bond.PART_OF)
                        .map(Table.Link::column)
                        .findFirst()
                        .orElse(null);
        // Where a table hangs on another, its key starts with that link.
        Stream<Row> candidates = lead == null || posted.stream().anyMatch(row -> !row.has(lead))
                ? book.rows(table).stream()
                : posted.stream().map(row -> row.get(lead)).distinct().flatMap(id -> find(table, lead, id).stream());
        return candidates.filter(row -> keys.contains(RowKeys.of(row))).toList();
    }
}
