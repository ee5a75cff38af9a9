package basilisk.calculation;

import basilisk.book.Row;
import basilisk.result.Figure;
import basilisk.value.Codes;
import org.jspecify.annotations.Nullable;

/** Which rows a calculation traces. One that explains a single id may skip the rows that do not bear on it. */
public record Focus(boolean tracesAll, @Nullable String id) {
    public static final Focus NO_TRACES = new Focus(false, null);
    public static final Focus ALL_TRACES = new Focus(true, null);

    /** Every row is calculated, and the summary's figures are traced. */
    static final Focus FIGURES = on(Codes.of(Figure.TOTAL_RWA));

    public static Focus on(String id) {
        return new Focus(false, id);
    }

    boolean traces(Row row) {
        return tracesAll || (id != null && id.equals(row.id()));
    }

    boolean traces(String rowId) {
        return tracesAll || rowId.equals(id);
    }

    boolean needs(Row row) {
        return !isNarrow() || traces(row);
    }

    boolean tracesFigures() {
        return tracesAll || (id != null && !isNarrow());
    }

    /** Whether only one row is wanted. A summary figure needs them all. */
    boolean isNarrow() {
        return id != null && !Codes.all(Figure.class).contains(id);
    }
}
