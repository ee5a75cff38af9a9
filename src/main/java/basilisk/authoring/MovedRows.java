package basilisk.authoring;

import basilisk.book.Book;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.FailedTrades;
import basilisk.book.schema.NettingSets;
import basilisk.result.ResultRow;
import basilisk.trace.Rule;
import basilisk.value.Numbers;
import basilisk.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares one result table across two calculations. Of the first it keeps a few numbers for each row, and each
 * distinct list of rules once; of the second only the rows that moved most.
 */
final class MovedRows {
    /** Less than half a cent is the noise of sums. */
    private static final double NOISE = 0.005;

    private static final Comparator<Move> LARGEST_FIRST = Comparator.comparingInt(Move::column)
            .thenComparingDouble(move -> -Math.abs(move.change()))
            .thenComparing(Move::id);

    private final String table;
    private final Rows source;
    private final List<String> columns;

    /** A row is found by its place in the book. Those that have none, such as CRIF portfolios, come after. */
    private final Map<String, Integer> unlisted = new LinkedHashMap<>();

    private final Map<List<Rule>, List<Rule>> distinctTrails = new HashMap<>();
    private final List<@Nullable List<Rule>> trails = new ArrayList<>();
    private final PriorityQueue<Move> largest = new PriorityQueue<>(LARGEST_FIRST.reversed());
    private double[] figures = new double[0];
    private int rows;
    private int moved;

    private record Move(String id, int column, double before, double after, List<Rule> was, List<Rule> is) {
        double change() {
            return Numbers.orElse(after, 0) - Numbers.orElse(before, 0);
        }
    }

    private MovedRows(String table, Rows source, String columns) {
        this.table = table;
        this.source = source;
        this.columns = List.of(columns.split(" "));
    }

    /** By the name of the result table. */
    static Map<String, MovedRows> ofResults(Book book) {
        String credit = "rwa sa_rwa ead expected_loss leverage_exposure";
        Rows sets = book.rows(NettingSets.TABLE);
        Map<String, MovedRows> tables = new LinkedHashMap<>();
        Stream.of(
                        new MovedRows("exposures", book.rows(Exposures.TABLE), credit),
                        new MovedRows("netting_sets", sets, credit + " stand_alone_cva"),
                        new MovedRows("failed_trades", book.rows(FailedTrades.TABLE), "rwa ead"),
                        new MovedRows("ccps", book.rows(Counterparties.TABLE), "rwa trade_exposure"),
                        new MovedRows(
                                "margin_sets",
                                sets,
                                "im_collect im_post margin_call margin_to_post vm_required net_im_collect net_im_post im_held im_posted vm_held"))
                .forEach(rows -> tables.put(rows.table, rows));
        return tables;
    }

    void before(ResultRow row) {
        int place = place(row.id());
        while (trails.size() <= place) {
            trails.add(null);
        }
        if (figures.length < trails.size() * columns.size()) {
            figures = Arrays.copyOf(figures, Math.max(source.size(), place + 1 + unlisted.size()) * columns.size());
        }
        System.arraycopy(figures(row), 0, figures, place * columns.size(), columns.size());
        trails.set(place, distinctTrails.computeIfAbsent(List.copyOf(row.trail().rules()), first -> first));
    }

    void after(ResultRow row, Rejections before) {
        int place = place(row.id());
        List<Rule> was = place < trails.size() ? trails.set(place, null) : null;
        if (was != null) {
            compare(row.id(), kept(place), figures(row), was, row.trail().rules());
        } else if (place >= source.size() || !before.has(source.get(place))) {
            compare(row.id(), absent(), figures(row), List.of(), row.trail().rules());
        }
    }

    /** Takes in the rows that only the first calculation gave. */
    void finish(Rejections after) {
        List<String> others = List.copyOf(unlisted.keySet());
        for (int place = 0; place < trails.size(); place++) {
            List<Rule> was = trails.get(place);
            if (was != null && place >= source.size()) {
                compare(others.get(place - source.size()), kept(place), absent(), was, List.of());
            } else if (was != null && !after.has(source.get(place))) {
                compare(String.valueOf(source.get(place).id()), kept(place), absent(), was, List.of());
            }
        }
    }

    private void compare(String id, double[] before, double[] after, List<Rule> was, List<Rule> is) {
        rows++;
        for (int column = 0; column < columns.size(); column++) {
            if (Math.abs(Numbers.orElse(after[column], 0) - Numbers.orElse(before[column], 0)) >= NOISE) {
                moved++;
                largest.add(new Move(id, column, before[column], after[column], was, List.copyOf(is)));
                if (largest.size() > Impact.ROWS_KEPT) {
                    largest.remove();
                }
                return;
            }
        }
    }

    private int place(String id) {
        Row row = source.find(id);
        return row != null ? row.index() : unlisted.computeIfAbsent(id, first -> source.size() + unlisted.size());
    }

    private double[] figures(ResultRow row) {
        return columns.stream()
                .mapToDouble(
                        column -> row.get(column) instanceof Value.Quantity figure ? figure.number() : Numbers.UNKNOWN)
                .toArray();
    }

    private double[] kept(int place) {
        return Arrays.copyOfRange(figures, place * columns.size(), (place + 1) * columns.size());
    }

    private double[] absent() {
        return columns.stream().mapToDouble(column -> Numbers.UNKNOWN).toArray();
    }

    Impact.TableCount count() {
        return new Impact.TableCount(table, rows, moved);
    }

    Stream<Impact.RowMove> largest(Causes causes, Pass first, Pass second) {
        return largest.stream()
                .sorted(LARGEST_FIRST)
                .map(move -> new Impact.RowMove(
                        table,
                        move.id(),
                        columns.get(move.column()),
                        Impact.orNull(move.before()),
                        Impact.orNull(move.after()),
                        move.change(),
                        causes.of(
                                first.withGroup(table, move.id(), move.was()),
                                second.withGroup(table, move.id(), move.is()))));
    }
}
