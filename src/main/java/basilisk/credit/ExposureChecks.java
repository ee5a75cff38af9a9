package basilisk.credit;

import basilisk.book.Book;
import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Exposures.Product;
import basilisk.fact.Batches;
import basilisk.fact.Progress;
import basilisk.value.Codes;
import basilisk.value.Numbers;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a row of {@code exposures} must hold, beyond each cell being readable. */
public final class ExposureChecks {
    private static final Set<Product> WITHOUT_COUNTERPARTY = EnumSet.of(
            Product.CASH, Product.GOLD, Product.CASH_IN_COLLECTION, Product.OTHER_ASSET, Product.BASKET_PROTECTION);

    private ExposureChecks() {}

    public static void check(Book book, Ledger ledger) {
        Rows counterparties = book.rows(Counterparties.TABLE);
        Batches.run(
                book.rows(Exposures.TABLE).asList(),
                "Checking exposures",
                Progress.SILENT,
                rows -> {
                    check(rows, counterparties, ledger);
                    return rows;
                },
                checked -> {});
    }

    private static void check(List<Row> rows, Rows counterparties, Ledger ledger) {
        for (Row row : rows) {
            if (!row.isUnreadable(Exposures.PRODUCT) && !WITHOUT_COUNTERPARTY.contains(row.get(Exposures.PRODUCT))) {
                checkCounterparty(row, counterparties, ledger);
            }
            Plausibility.check(row, counterparties, ledger);
            if (!row.isFilled(Exposures.DRAWN) && !row.isFilled(Exposures.UNDRAWN)) {
                ledger.reject(
                        row, "drawn", "The row has no amount. Fill in drawn or undrawn; write 0 if nothing is owed.");
            }
            LocalDate start = row.find(Exposures.START_DATE);
            LocalDate end = row.find(Exposures.MATURITY_DATE);
            if (start != null && end != null && end.isBefore(start)) {
                ledger.reject(
                        row, "maturity_date", end + " is before the start date, " + start + ". Correct one of them.");
            }
            if (Numbers.above(
                            row.number(Exposures.SPECIFIC_PROVISIONS),
                            row.number(Exposures.DRAWN) + row.number(Exposures.UNDRAWN))
                    && !ledger.isRejected(row)) {
                ledger.warn(
                        row,
                        "specific_provisions",
                        "Provisions exceed drawn and undrawn together, so nothing is left to weigh. Check the amounts.");
            }
        }
    }

    /** A row that names a counterparty finds its type there, or gives it itself. */
    public static void checkCounterparty(Row row, Rows counterparties, Ledger ledger) {
        if (row.isFilled(Counterparties.TYPE)) {
            return;
        }
        String id = row.find(Counterparties.ID);
        Row counterparty = counterparties.find(id);
        if (id != null && counterparty == null) {
            ledger.reject(
                    row,
                    "counterparty_id",
                    Codes.quote(id)
                            + " is not in counterparties. Add it there, correct the id, or give counterparty_type on this row.");
        } else if (counterparty == null || !counterparty.isFilled(Counterparties.TYPE)) {
            ledger.reject(
                    row,
                    "counterparty_type",
                    "The type of the counterparty is not given. Fill it in, on this row or in counterparties, with one of: "
                            + Counterparties.TYPE.type().describe() + ".");
        }
    }
}
