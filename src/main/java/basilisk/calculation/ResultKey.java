package basilisk.calculation;

import basilisk.book.Book;
import basilisk.book.Row;
import basilisk.book.Table;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.CvaSensitivities;
import basilisk.book.schema.LossEvents;
import basilisk.book.schema.NettingSets;
import basilisk.credit.Party;
import basilisk.cva.BasicApproach;
import basilisk.result.ResultRow;
import basilisk.result.ResultTable;
import basilisk.value.Value;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Names one result row. */
record ResultKey(ResultTable<?> table, String id) {
    private static final long MIX = 0x9E3779B97F4A7C15L;

    /** The results that come from a whole input table, and have no row of it to be found by. */
    static final Map<ResultTable<?>, Table> OF_WHOLE_TABLES = Map.of(
            OperationalRun.EVENTS, LossEvents.TABLE,
            OperationalRun.YEARS, LossEvents.TABLE,
            CvaResults.RISK_CLASSES, CvaSensitivities.TABLE);

    static ResultKey of(ResultRow row) {
        return new ResultKey(row.table(), row.id());
    }

    /** Whether the row is one of the bank's figures or ratios. */
    static boolean isTotal(ResultRow row) {
        return row.table().equals(Figures.TABLE) || row.table().equals(CapitalRun.RATIOS);
    }

    /** Tells a result that has moved from one that has not, without keeping either. It plays no part in any figure. */
    static long fingerprint(ResultRow row) {
        long print = row.table().name().hashCode();
        for (Value value : row.values()) {
            print = (Long.rotateLeft(print, 29) + value.hashCode()) * MIX;
        }
        return print;
    }

    /** The results that tell of a row of the book: its own, and those of what it is a piece of. */
    static void addAll(Row row, Book book, Set<ResultKey> keys) {
        String id = row.id();
        Calculation.TABLES.stream()
                .filter(table -> id != null && table.name().equals(row.table().name()))
                .forEach(table -> keys.add(new ResultKey(table, String.valueOf(id))));
        if (row.table().equals(NettingSets.TABLE) && id != null) {
            Party party = Party.of(row, book.rows(Counterparties.TABLE));
            keys.add(new ResultKey(MarginResults.SETS, id));
            keys.add(new ResultKey(MarginResults.GROUPS, Objects.requireNonNullElse(party.group, id)));
            keys.add(new ResultKey(CvaResults.COUNTERPARTIES, BasicApproach.counterpartyOf(row)));
            keys.add(new ResultKey(CounterpartyResults.CCPS, BasicApproach.counterpartyOf(row)));
        }
        for (Table.Link link : row.table().links()) {
            Row owner = book.rows(link.target()).find(row.find(link.column()));
            if (owner != null && link.bond() == Table.Bond.PART_OF) {
                addAll(owner, book, keys);
            }
        }
    }
}
