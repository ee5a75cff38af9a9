package basilisk.book.read;

import basilisk.book.Column;
import basilisk.book.Row;
import basilisk.book.Table;
import basilisk.book.schema.Crif;
import basilisk.book.schema.Schema;
import basilisk.value.Codes;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the header, the rows and the totals of a CSV file or a sheet, and reads it as one table of a book. */
final class TableReader {
    /** How far down the header may stand, below a title, and how many lines of totals and notes may end a table. */
    private static final int MARGIN = 20;

    private static final Pattern DASHES = Pattern.compile("[-\u2013\u2014\\h]*");

    private final Grid grid;
    private final @Nullable ColumnMap map;
    private final BookBuilder book;
    private final Deque<Line> top = new ArrayDeque<>();
    private @Nullable Line beforeLast;
    private @Nullable Line last;

    TableReader(String name, Grid grid, @Nullable ColumnMap map, BookBuilder book) throws IOException {
        this.grid = grid;
        this.map = map;
        this.book = book;
        for (Line line = grid.next(); line != null; line = top.size() < MARGIN ? grid.next() : null) {
            book.allowance().checkNames(name, Totals.filled(line));
            top.add(line);
        }
    }

    boolean isEmpty() {
        return top.isEmpty();
    }

    /** Whether this is prose, or a few labels with their values, and no table under headings that we do not know. */
    boolean isNotes() {
        int width = top.stream().mapToInt(Totals::filled).max().orElse(0);
        return knownHeadings(header()) < (map == null ? 2 : 1) && width <= (top.size() < MARGIN ? 2 : 1);
    }

    /** The map's table, else the one named, else the one whose id column is here and whose columns fit best. */
    @Nullable
    Table identify(@Nullable Table named) {
        if (map != null) {
            return map.table();
        }
        if (named != null) {
            return named;
        }
        List<String> headings = headings(header()).toList();
        if (headings.stream()
                .<Column<?>>map(Crif.TABLE::column)
                .toList()
                .containsAll(List.of(Crif.PORTFOLIO_ID, Crif.RISK_TYPE))) {
            return Crif.TABLE;
        }
        Comparator<Table> byFit = Comparator.comparingLong(
                table -> headings.stream().filter(table.columnNames()::contains).count());
        return Schema.TABLES.stream()
                .filter(table -> table.idColumn() != null && headings.contains(String.valueOf(table.idColumn())))
                .filter(table -> table.requiredColumns().size() == 1
                        || headings.containsAll(table.requiredColumns().stream()
                                .map(Column::name)
                                .toList()))
                .max(byFit)
                .orElse(null);
    }

    /** In a file that is {@code shared} with an earlier table, a line need not have anything for this one. */
    void read(Table table, Notation notation, boolean shared) throws IOException {
        if (map != null) {
            book.noteMapped(table);
        }
        Line header = header();
        TableFiller filler = new TableFiller(table, notation, book.allowance());
        RecordFiller records = new RecordFiller(header.texts(), map, filler);
        if (top.getFirst().number() < header.number()) {
            filler.warn("The header is on line " + header.number() + "; what stands above it is taken for a title.");
        }
        top.removeIf(line -> line.number() <= header.number());
        if (!top.isEmpty() && top.getFirst().texts().stream().allMatch(DASHES.asMatchPredicate())) {
            filler.warn(
                    "Line " + top.removeFirst().number() + " has only dashes, and is taken for part of the header.");
        }
        // Totals, and notes below them, wait here until it is known whether they end the table.
        List<Line> foot = new ArrayList<>();
        for (Line line = next(); line != null; line = next()) {
            if (foot.size() < MARGIN && (Totals.isTotal(line) || (!foot.isEmpty() && Totals.isNote(line)))) {
                foot.add(line);
                continue;
            }
            for (Line held : foot) {
                add(held, records, filler);
            }
            foot.clear();
            if (!shared || !records.hasOnlyKeys(line)) {
                add(line, records, filler);
            }
        }
        for (Line line : foot) {
            filler.warn("Line " + line.number() + " is taken for "
                    + (Totals.isTotal(line) ? "a row of totals" : "a note") + ", and is not calculated.");
        }
        grid.finish(records, filler);
        filler.settle(grid.isPointLikely(), book);
        if (beforeLast != null && last != null) {
            Totals.checkLastRow(beforeLast, last, records, filler);
        }
        if (map != null) {
            LoanToValue.columnsOf(map).forEach(ratio -> LoanToValue.fill(ratio, filler));
        }
        filler.handOver(book);
    }

    private void add(Line line, RecordFiller records, TableFiller filler) {
        Row row = records.add(line);
        grid.check(line, records.width(), row, filler);
        if (Totals.isTotal(line) || records.sumsAbove(line) || Totals.hasLabelForId(row)) {
            Totals.reject(row, filler);
            last = null;
        } else {
            beforeLast = last;
            last = line;
        }
    }

    private @Nullable Line next() throws IOException {
        return top.isEmpty() ? grid.next() : top.poll();
    }

    /** The header and the lines read below it. Where few headings are ours, it is the first line that is wide. */
    List<Line> opening() {
        int width = top.stream().mapToInt(Totals::filled).max().orElse(0);
        int known = knownHeadings(header()) < 2 ? 0 : header().number();
        return top.stream()
                .dropWhile(line -> known > 0 ? line.number() < known : Totals.filled(line) * 2 <= width)
                .toList();
    }

    private Line header() {
        return Collections.max(top, Comparator.comparingLong(this::knownHeadings));
    }

    private long knownHeadings(Line line) {
        return headings(line)
                .filter(heading -> map == null ? Schema.hasColumn(heading) : map.reads(heading))
                .count();
    }

    private static Stream<String> headings(Line line) {
        return line.texts().stream().map(CellText::trim).map(Codes::normalise);
    }
}
