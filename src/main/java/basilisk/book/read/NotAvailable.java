package basilisk.book.read;

import basilisk.book.Column;
import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.Table;
import basilisk.book.schema.BusinessIndicator;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Ratings;
import basilisk.value.Codes;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A column's cells that say N/A. They are blanks, but a blank may itself be an answer, such as 0 or unrated. */
final class NotAvailable {
    private static final String BLANK = "Blank: ";

    private final BitSet indices = new BitSet();
    private String first = "";

    void add(Row row, String text) {
        first = indices.isEmpty() ? text : first;
        indices.set(row.index());
    }

    /** Refuses the rows that are left without an amount, and gives one warning for the rest. */
    Optional<Problem> settle(Rows rows, ColumnFiller<?> filler) {
        Column<?> column = filler.column();
        for (int i = indices.nextSetBit(0); i >= 0; i = indices.nextSetBit(i + 1)) {
            if (leavesNoAmount(rows.get(i), column)) {
                indices.clear(i);
                filler.refuse(
                        rows.get(i),
                        "The cell says that the value is not known, which leaves the row without an amount. Fill it"
                                + " in; write 0 if there is none.");
            }
        }
        String meaning = meaningOfBlank(rows.table(), column);
        if (indices.isEmpty() || meaning == null) {
            return Optional.empty();
        }
        int count = indices.cardinality();
        boolean inherits = rows.table().equals(Exposures.TABLE)
                && Counterparties.TABLE.columns().contains(column);
        return Optional.of(Problem.at(
                Problem.Severity.WARNING,
                rows.get(indices.nextSetBit(0)),
                column.name(),
                Codes.quote(first) + " is read as a blank, which here means " + meaning
                        + (inherits ? ", unless the counterparty's own row says otherwise" : "")
                        + ". Fill in the value if that is wrong."
                        + (count == 1 ? "" : " (" + count + " rows; this is the first)")));
    }

    private static boolean leavesNoAmount(Row row, Column<?> column) {
        if (row.table().equals(BusinessIndicator.TABLE) && column.fallback() != null) {
            return row.table().columns().stream().noneMatch(item -> item.fallback() != null && row.isFilled(item));
        }
        if (column.equals(Exposures.DRAWN)) {
            return row.number(Exposures.UNDRAWN) == 0;
        }
        return column.equals(Exposures.UNDRAWN) && !row.isFilled(Exposures.DRAWN);
    }

    /** Null where a blank stands for nothing, so that whatever needs the value says that it is missing. */
    private static @Nullable String meaningOfBlank(Table table, Column<?> column) {
        if (column.fallback() != null) {
            return column.fallbackText();
        }
        String meaning = table.columns().contains(column) ? table.meaningOf(column) : "";
        int at = meaning.indexOf(BLANK);
        if (at >= 0) {
            return meaning.substring(at + BLANK.length()).replace("`", "").replaceFirst("\\.( .*)?$", "");
        }
        return column.type().javaType() == Ratings.class ? "unrated" : null;
    }
}
