package basilisk.web;

import basilisk.access.Role;
import basilisk.book.Book;
import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Refusal;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.Exposures;
import basilisk.calculation.Calculation;
import basilisk.http.Needs;
import basilisk.http.Query;
import basilisk.result.Figure;
import basilisk.result.ResultTable;
import basilisk.service.Answer;
import basilisk.service.Backend;
import basilisk.service.Limits;
import basilisk.service.ResultColumns;
import basilisk.service.TableSize;
import basilisk.store.Declined;
import basilisk.value.Codes;
import basilisk.value.Unit;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A calculation's result tables and its book, a page at a time. */
@Path("/calculations")
public final class RowPages {
    private static final List<String> FILTERS = List.of("q", "is", "not", "filled", "rule");

    private final Backend backend;
    private final Viewer viewer;

    record Results(
            Heading heading,
            List<Cell> tables,
            String name,
            String meaning,
            Map<String, String> asked,
            List<String> filters,
            Listing rows,
            Pager pager)
            implements TemplateInstance {}

    record Input(Heading heading, List<Cell> tables, Listing rows, Pager pager) implements TemplateInstance {}

    RowPages(Backend backend, Viewer viewer) {
        this.backend = backend;
        this.viewer = viewer;
    }

    static ResultTable<?> described(String table) {
        return Calculation.TABLES.stream()
                .filter(known -> known.name().equals(table))
                .findFirst()
                .orElseThrow(() -> new Declined(
                        Declined.Reason.NOT_FOUND, "There is no result table " + Codes.quote(table) + "."));
    }

    /** A summary figure's own row has that figure's unit. */
    static Unit unit(ResultTable<?> table, String column, String rowId) {
        return Objects.requireNonNullElseGet(
                table.unitOf(column),
                () -> FigurePages.named(rowId).map(Figure::unit).orElse(Unit.NUMBER));
    }

    @GET
    @Path("{id}/tables/{table}")
    @Needs({Role.CALCULATE, Role.AUDIT})
    public Response results(@PathParam("id") String id, @PathParam("table") String name) {
        Query query = viewer.query("q", "is", "not", "filled", "rule", "sort", "offset");
        Answer answer = backend.archive().open(viewer.caller(), id);
        ResultTable<?> described = described(name);
        TableSize table = answer.table(name);
        ResultColumns.Filter filter = new ResultColumns.Filter(
                query.text("q"),
                pair(query.text("is")),
                pair(query.text("not")),
                query.text("filled"),
                query.text("rule"));
        String sort = query.text("sort");
        int offset = query.number("offset", 0, 0, Integer.MAX_VALUE);
        // The plain pages of a large table are read as they are stored, without waiting for all of it.
        boolean plain = filter.isEmpty() && sort == null && table.rows() > Limits.PAGE_ROWS;
        ResultColumns columns = plain
                ? ResultColumns.of(answer.rows(table, offset, Pager.ROWS))
                : backend.browser().columns(answer, table);
        int[] rows = columns.select(
                filter, sort == null ? null : sort.replaceFirst("^-", ""), sort != null && sort.startsWith("-"));
        Link filtered = Link.table(id, name).with(query.texts(FILTERS));
        Shown shown = new Shown(
                id,
                described,
                columns,
                described.fields().stream()
                        .filter(field -> columns.has(field.name()))
                        .toList());
        Listing listing = shown.headed(filtered, sort);
        IntStream.of(rows)
                .skip(plain ? 0 : offset)
                .limit(Pager.ROWS)
                .forEach(row ->
                        listing.add("", shown.cells(row, Link.table(id, name).with("sort", sort))));
        if (!plain && rows.length > 1 && !List.of("ratios", "figures").contains(name)) {
            listing.add("total", shown.totals(rows));
        }
        return Viewer.page(new Results(
                Heading.of(answer, "Results"),
                answer.tables().stream()
                        .filter(other -> other.rows() > 0 && !other.name().equals("problems"))
                        .map(other -> Cell.of(Words.label(other.name()))
                                .to(Link.table(id, other.name()))
                                .as(other.equals(table) ? "here" : ""))
                        .toList(),
                name,
                Words.prose(described.meaning()),
                query.texts(List.of("q", "is", "not", "filled", "rule", "sort")),
                inWords(filter),
                listing,
                Pager.of(filtered.with("sort", sort), offset, plain ? table.rows() : rows.length)));
    }

    private static Map<String, String> pair(@Nullable String text) {
        String[] parts = Objects.toString(text, "").split(":", 2);
        if (text != null && parts.length < 2) {
            throw new Refusal("A filter is a column, a colon and a value. Follow a link in the table.");
        }
        return text == null ? Map.of() : Map.of(parts[0], parts[1]);
    }

    private static List<String> inWords(ResultColumns.Filter filter) {
        List<String> words = new ArrayList<>();
        filter.is().forEach((column, value) -> words.add(Words.label(column) + " is " + value));
        filter.isNot().forEach((column, value) -> words.add(Words.label(column) + " is not " + value));
        Optional.ofNullable(filter.filled()).ifPresent(column -> words.add(Words.label(column) + " applies"));
        Optional.ofNullable(filter.rule()).ifPresent(rule -> words.add("The rule " + rule + " fired"));
        Optional.ofNullable(filter.text()).ifPresent(text -> words.add("An id holds " + text));
        return words;
    }

    /** The columns of a result table that hold anything. */
    private record Shown(
            String calculation, ResultTable<?> table, ResultColumns columns, List<ResultTable.Field> fields) {
        Listing headed(Link filtered, @Nullable String sort) {
            return new Listing(
                    fields.stream().map(field -> heading(field, filtered, sort)).toList(), new ArrayList<>());
        }

        private static Cell heading(ResultTable.Field field, Link filtered, @Nullable String sort) {
            boolean number = field.kind() == ResultTable.Kind.NUMBER;
            boolean up = field.name().equals(sort);
            boolean down = ("-" + field.name()).equals(sort);
            return new Cell(
                    Words.label(field.name()) + (up ? " ↑" : down ? " ↓" : ""),
                    filtered.with("sort", (up || (number && !down) ? "-" : "") + field.name()),
                    number ? "number" : "");
        }

        List<Cell> cells(int row, Link unfiltered) {
            String idColumn = table.fields().get(0).name();
            String id = columns.text(idColumn, row);
            return fields.stream()
                    .map(field -> {
                        String text = columns.text(field.name(), row);
                        if (field.kind() == ResultTable.Kind.NUMBER) {
                            return Cell.of(columns.number(field.name(), row), unit(table, field.name(), id));
                        }
                        if (field.name().equals(idColumn)) {
                            return Cell.of(id).to(Link.row(calculation, id));
                        }
                        return text.length() > 40 || text.isEmpty()
                                ? Cell.of(text).as("wrap")
                                : Cell.of(text).as("quiet").to(unfiltered.with("is", field.name() + ":" + text));
                    })
                    .toList();
        }

        List<Cell> totals(int[] rows) {
            return fields.stream()
                    .map(field -> table.unitOf(field.name()) == Unit.AMOUNT
                            ? Cell.of(columns.sum(field.name(), rows), Unit.AMOUNT)
                            : Cell.of(field.equals(fields.get(0)) ? "All " + Words.count(rows.length) : ""))
                    .toList();
        }
    }

    @GET
    @Path("{id}/book")
    @Needs({Role.CALCULATE, Role.AUDIT})
    public Response book(@PathParam("id") String id) {
        Query query = viewer.query("table", "offset");
        Answer answer = backend.archive().open(viewer.caller(), id);
        Book book = backend.archive().book(answer.stored());
        Rows rows = book.tables().stream()
                .filter(table -> table.table().name().equals(query.text("table")))
                .findFirst()
                .orElse(book.tables().stream()
                        .max(Comparator.comparing(Rows::size))
                        .orElse(book.rows(Exposures.TABLE)));
        int offset = query.number("offset", 0, 0, Integer.MAX_VALUE);
        List<Row> page = IntStream.range(offset, rows.size())
                .limit(Pager.ROWS)
                .mapToObj(rows::get)
                .toList();
        List<Column<?>> filled = rows.table().columns().stream()
                .filter(column -> page.stream().anyMatch(row -> row.isFilled(column)))
                .toList();
        Listing listing = Listing.of(filled.stream()
                .map(column -> (column.type() instanceof NumberType ? ">" : "") + column.name())
                .toArray(String[]::new));
        for (Row row : page) {
            listing.add(
                    "", filled.stream().map(column -> given(id, row, column)).toList());
        }
        Link here = Link.calculation(id).under("book");
        return Viewer.page(new Input(
                Heading.of(answer, "Book"),
                book.tables().stream()
                        .map(table -> Cell.of(Words.label(table.table().name()))
                                .to(here.with("table", table.table().name()))
                                .as(table.table().equals(rows.table()) ? "here" : ""))
                        .toList(),
                listing,
                Pager.of(here.with("table", rows.table().name()), offset, rows.size())));
    }

    private static Cell given(String calculation, Row row, Column<?> column) {
        if (!row.has(column)) {
            return row.isUnreadable(column) ? Cell.of("unreadable").as("bad") : Cell.of("");
        }
        String text = Column.text(row.find(column));
        if (column.type() instanceof NumberType) {
            return Cell.figure(text);
        }
        return Cell.of(text).to(column.equals(row.table().idColumn()) ? Link.row(calculation, text) : null);
    }
}
