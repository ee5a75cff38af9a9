package basilisk.book.read;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Trades;
import basilisk.value.Unit;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a row of totals from a row of the book, which it would otherwise double. */
final class Totals {
    private static final Pattern LABEL =
            Pattern.compile("(?i)((grand |sub[ -]?|portfolio )?total(s|es)?|sum|suma|summe|gesamt)"
                    + "( (general|exposures?|loans|portfolio|book|amount|balance))?( ?\\([^()]{1,20}\\))?:?");
    private static final Pattern MENTION = Pattern.compile("(?i)total|\\bsum");

    /** How near a sum must come. One that is labelled a total may have been rounded. */
    private static final double EXACT = 1e-9;

    private static final double ROUNDED = 1e-3;

    private Totals() {}

    /** A firm may be called Total, but no loan or trade is. */
    static boolean hasLabelForId(Row row) {
        String id = row.table().equals(Exposures.TABLE) || row.table().equals(Trades.TABLE) ? row.id() : null;
        return id != null && LABEL.matcher(id).matches();
    }

    static boolean isTotal(Line line) {
        List<String> texts = line.texts();
        int first = 0;
        while (CellText.trim(texts.get(first)).isEmpty()) {
            first++;
        }
        // A borrower may be called Total, but then its row has other words in it too.
        boolean sums = line.sumsAbove(first);
        for (int field = first + 1; field < texts.size(); field++) {
            if (line.isWord(field)) {
                return false;
            }
            sums |= line.sumsAbove(field);
        }
        String label = CellText.trim(texts.get(first));
        return LABEL.matcher(label).matches()
                || line.sumsAbove(first)
                || (sums && MENTION.matcher(label).find());
    }

    /** Whether the line is a phrase by itself, as a footnote is. */
    static boolean isNote(Line line) {
        return filled(line) == 1
                && IntStream.range(0, line.texts().size())
                        .anyMatch(field -> line.isWord(field)
                                && CellText.trim(line.texts().get(field)).contains(" "));
    }

    static int filled(Line line) {
        return (int) line.texts().stream()
                .filter(cell -> !CellText.trim(cell).isEmpty())
                .count();
    }

    /**
     * Rejects a last row that equals the sum of the others, if it also speaks of a total, or has only numbers and fewer
     * cells than the line before where rows have no ids.
     */
    static void checkLastRow(Line before, Line line, RecordFiller records, TableFiller table) {
        Rows rows = table.rows();
        boolean labelled = line.texts().stream().map(CellText::trim).anyMatch(LABEL.asMatchPredicate());
        if (rows.size() < (labelled ? 2 : 3)) {
            return;
        }
        Row last = rows.get(rows.size() - 1);
        List<Column<?>> columns = records.columns();
        boolean bare = records.numbersRows() && filled(line) < filled(before) && records.hasOnlyNumbers(line);
        if ((bare || line.texts().stream().anyMatch(MENTION.asPredicate()))
                && columns.stream().anyMatch(column -> isSum(last, column, labelled ? ROUNDED : EXACT))) {
            reject(last, table);
        }
    }

    private static boolean isSum(Row last, Column<?> column, double tolerance) {
        if (!(column.type() instanceof NumberType type && type.unit() == Unit.AMOUNT)
                || !(last.find(column) instanceof Double total)) {
            return false;
        }
        double above = last.rows().stream()
                .limit(last.index())
                .mapToDouble(row -> row.find(column) instanceof Double amount ? amount : 0)
                .sum();
        return total != 0 && Math.abs(above - total) <= Math.abs(total) * tolerance;
    }

    static void reject(Row row, TableFiller table) {
        table.reject(
                row,
                "The row looks like a total of other rows, which would count them twice. Remove it, or if it is a"
                        + " row of the book, give it an id and values of its own.");
    }
}
