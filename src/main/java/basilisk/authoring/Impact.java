package basilisk.authoring;

import basilisk.book.Book;
import basilisk.book.Refusal;
import basilisk.calculation.Request;
import basilisk.fact.Progress;
import basilisk.result.Movement;
import basilisk.result.Outcome;
import basilisk.result.Summary;
import basilisk.rulepack.load.RulePack;
import basilisk.value.Codes;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a change of rules, options or date does to one book. A figure that is absent is null.
 *
 * @param figures every summary figure that either side has
 * @param totalsCauses the changes among the rules that work on totals, such as the output floor, where those moved
 * @param classes exposures by approach and class
 * @param rowsMoved how many rows have another figure, in all of {@code tables}
 * @param largest the rows that moved most: up to {@link #ROWS_KEPT} of each table
 * @param rowsRejected how many rows of the book are rejected on one side only, and so are missing from its totals
 * @param rejected the first of those
 */
public record Impact(
        Side before,
        Side after,
        List<FigureMove> figures,
        List<Cause> totalsCauses,
        List<ClassMove> classes,
        int rowsMoved,
        List<TableCount> tables,
        List<RowMove> largest,
        int rowsRejected,
        List<Rejection> rejected) {
    public static final int ROWS_KEPT = 10;

    /** One of the two calculations. {@code rejected} counts all the rows that it rejects. */
    public record Side(String pack, String packVersion, String asOf, String currency, int rejected) {}

    /** {@code unit} is {@code amount}, {@code ratio} or {@code number}. */
    public record FigureMove(
            String figure,
            String unit,
            @Nullable Double before,
            @Nullable Double after,
            @Nullable Double change) {}

    /** A class that one side lacks has no rows there, and so nothing in it. */
    public record ClassMove(
            String exposureClass,
            String approach,
            int rowsBefore,
            int rowsAfter,
            double eadBefore,
            double eadAfter,
            double rwaBefore,
            double rwaAfter,
            double rwaChange) {}

    /** Of one result table: the rows that neither side rejects, and those of them that moved. */
    public record TableCount(String table, int rows, int moved) {}

    /**
     * One row that moved.
     *
     * @param column the first of the table's figures that moved: {@code rwa} or {@code im_collect}, if that did
     * @param causes the changes that the row met on its way through the rules; never empty
     */
    public record RowMove(
            String table,
            String id,
            String column,
            @Nullable Double before,
            @Nullable Double after,
            double change,
            List<Cause> causes) {}

    /** {@code path} is a file's, inside the pack. For an option, {@code rule} is its name. */
    public record Cause(
            Kind kind, @Nullable String path, @Nullable String rule, String sentence) {
        /** What changed. {@code OTHER} is a move that no change on the row's own way explains. */
        public enum Kind {
            CELL,
            PARAMETER,
            ROW,
            HEADER,
            DRL,
            OPTION,
            DATE,
            OTHER;

            @JsonValue
            public String code() {
                return Codes.of(this);
            }
        }
    }

    /** {@code side} is {@code before} or {@code after}: the one that rejects the row. */
    public record Rejection(String table, int row, @Nullable String id, String side, String reason) {}

    /** Calculates the book twice. Refuses it if either side cannot calculate it at all. */
    public static Impact of(
            Book book,
            Request beforeRequest,
            RulePack before,
            Request afterRequest,
            RulePack after,
            Progress progress) {
        if (!beforeRequest.currency().equals(afterRequest.currency())) {
            throw new Refusal(null, "currency", "Amounts in two currencies cannot be compared. Use one for both.");
        }
        Map<String, MovedRows> tables = MovedRows.ofResults(book);
        Pass first = new Pass(tables, MovedRows::before);
        Outcome was = first.run(book, beforeRequest, before, "Before", progress);
        Rejections rejectedBefore = new Rejections(book, was);
        Pass second = new Pass(tables, (rows, row) -> rows.after(row, rejectedBefore));
        Outcome is = second.run(book, afterRequest, after, "After", progress);
        Rejections rejectedAfter = new Rejections(book, is);
        tables.values().forEach(rows -> rows.finish(rejectedAfter));
        Causes causes = new Causes(beforeRequest, before.source(), afterRequest, after.source());
        List<TableCount> counts = tables.values().stream()
                .map(MovedRows::count)
                .filter(count -> count.rows() > 0)
                .toList();
        Supplier<Stream<Rejection>> oneSided = () -> Stream.concat(
                rejectedAfter.notIn(rejectedBefore, "after"), rejectedBefore.notIn(rejectedAfter, "before"));
        List<Movement> movements = Movement.between(was.summary(), is.summary(), false);
        return new Impact(
                side(was),
                side(is),
                movements.stream()
                        .map(move -> new FigureMove(
                                Codes.of(move.figure()),
                                Codes.of(move.figure().unit()),
                                orNull(move.before()),
                                orNull(move.after()),
                                orNull(move.change())))
                        .toList(),
                movements.stream()
                        .filter(move -> move.change() != 0)
                        .flatMap(move ->
                                causes.met(first.ofFigure(move.figure()), second.ofFigure(move.figure())).stream())
                        .distinct()
                        .toList(),
                classes(was.summary().byClass(), is.summary().byClass()),
                counts.stream().mapToInt(TableCount::moved).sum(),
                counts,
                tables.values().stream()
                        .flatMap(rows -> rows.largest(causes, first, second))
                        .toList(),
                (int) oneSided.get().count(),
                oneSided.get().limit(Refusal.LISTED).toList());
    }

    private static Side side(Outcome outcome) {
        return new Side(
                outcome.pack(),
                outcome.packVersion(),
                outcome.asOf().toString(),
                outcome.currency(),
                outcome.total().rejected());
    }

    private static List<ClassMove> classes(List<Summary.ClassLine> before, List<Summary.ClassLine> after) {
        return Stream.concat(before.stream(), after.stream())
                .map(line -> new Summary.ClassLine(line.exposureClass(), line.approach(), 0, 0, 0))
                .distinct()
                .sorted(Comparator.comparing(Summary.ClassLine::approach)
                        .thenComparing(Summary.ClassLine::exposureClass))
                .map(empty -> {
                    Summary.ClassLine was = like(empty, before);
                    Summary.ClassLine is = like(empty, after);
                    return new ClassMove(
                            empty.exposureClass(),
                            empty.approach(),
                            was.rows(),
                            is.rows(),
                            was.ead(),
                            is.ead(),
                            was.rwa(),
                            is.rwa(),
                            is.rwa() - was.rwa());
                })
                .toList();
    }

    private static Summary.ClassLine like(Summary.ClassLine empty, List<Summary.ClassLine> lines) {
        return lines.stream()
                .filter(line -> line.approach().equals(empty.approach())
                        && line.exposureClass().equals(empty.exposureClass()))
                .findFirst()
                .orElse(empty);
    }

    static @Nullable Double orNull(double number) {
        return Double.isFinite(number) ? number : null;
    }
}
