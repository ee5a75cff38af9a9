package basilisk.book.read;

import basilisk.book.Column;
import basilisk.book.Row;
import basilisk.book.Table;
import basilisk.book.schema.CollateralItems;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The tables that FIRE records become. A record that cannot be mapped still becomes a row, which is rejected. */
final class FireTables {
    private final Map<Table, TableFiller> fillers = new LinkedHashMap<>();
    private final BookBuilder book;

    FireTables(BookBuilder book) {
        this.book = book;
    }

    void write(Table table, String id, FireRecord source, Consumer<FireRow> mapping) {
        TableFiller filler = fillers.computeIfAbsent(table, t -> new TableFiller(t, Notation.DETECT, book.allowance()));
        FireRow row = new FireRow(filler.append(0), source);
        try {
            row.set(String.valueOf(table.idColumn()), id, "id");
            mapping.accept(row);
            source.check();
            source.markMapped();
        } catch (FireFault fault) {
            // The cells that were not reached are no further faults.
            for (Column<?> column : table.columns()) {
                if (isExpected(row.row(), column) && !row.row().isFilled(column)) {
                    filler.rows().markUnreadable(row.row(), column);
                }
            }
            filler.reject(row.row(), fault.reason());
        }
    }

    private static boolean isExpected(Row row, Column<?> column) {
        if (row.table().equals(CollateralItems.TABLE) && column.name().equals("exposure_id")) {
            return !row.isFilled(Objects.requireNonNull(row.table().column("netting_set_id")));
        }
        return row.table().requiredColumns().contains(column)
                || FireRecord.isAmong(column.name(), "counterparty_type drawn issuer_type maturity_date");
    }

    void reject(Table table, String id, FireRecord source, FireFault fault) {
        write(table, id, source, row -> {
            throw fault;
        });
    }

    void handOver() {
        fillers.values().forEach(filler -> filler.handOver(book));
    }
}
