package basilisk.book;

import basilisk.value.Codes;

/** The checks that hold for every table: required cells, unique ids, and links that lead somewhere. */
public final class Integrity {
    private Integrity() {}

    public static void check(Book book, Ledger ledger) {
        for (Rows rows : book.tables()) {
            Table table = rows.table();
            boolean repeats = rows.repeatsIds();
            for (Row row : rows) {
                checkRequired(row, ledger);
                if (repeats) {
                    checkUnique(row, ledger);
                }
                if (table.hasOneRow() && rows.size() > 1) {
                    ledger.reject(row, null, "The table takes one row, and has " + rows.size() + ". Keep one.");
                }
            }
            for (Table.Link link : table.links()) {
                if (link.bond() != Table.Bond.MAY_USE) {
                    checkLink(rows, link, book.rows(link.target()), ledger);
                }
            }
        }
    }

    private static void checkRequired(Row row, Ledger ledger) {
        for (Column<?> column : row.table().requiredColumns()) {
            if (!row.isFilled(column)) {
                ledger.reject(
                        row,
                        column.name(),
                        "The cell is blank, and is needed. Fill it in with: "
                                + column.type().describe() + ".");
            }
        }
    }

    private static void checkUnique(Row row, Ledger ledger) {
        Row first = row.rows().find(row.id());
        if (first != null && first.index() != row.index()) {
            String column = String.valueOf(row.table().idColumn());
            String remedy = " has the same id. Give each row its own, or remove the copy.";
            ledger.reject(row, column, "Row " + (first.position() + 1) + remedy);
            ledger.reject(first, column, "A later row" + remedy);
        }
    }

    private static void checkLink(Rows rows, Table.Link link, Rows targets, Ledger ledger) {
        for (Row row : rows) {
            String id = row.find(link.column());
            if (id != null && targets.find(id) == null) {
                ledger.reject(
                        row,
                        link.column().name(),
                        Codes.quote(id) + " is not in " + link.target() + ". Add it there, or correct the id.");
            }
        }
    }
}
