package basilisk.mitigation;

import basilisk.book.Book;
import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.schema.BasketNames;
import basilisk.book.schema.CashFlows;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.CollateralItems.CollateralType;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Exposures.Product;
import basilisk.book.schema.Guarantees;
import basilisk.credit.ExposureChecks;
import basilisk.value.Numbers;

/** What the rows that hang on an exposure must hold, beyond each cell being readable. */
public final class ProtectionChecks {
    private ProtectionChecks() {}

    public static void check(Book book, Ledger ledger) {
        for (Row row : book.rows(CollateralItems.TABLE)) {
            if (row.isFilled(CollateralItems.EXPOSURE_ID) == row.isFilled(CollateralItems.NETTING_SET_ID)) {
                ledger.reject(
                        row, "exposure_id", "An item secures one thing. Fill in either exposure_id or netting_set_id.");
            } else if (row.isFilled(CollateralItems.EXPOSURE_ID)
                    && row.get(CollateralItems.DIRECTION) == CollateralItems.MarginDirection.POSTED) {
                ledger.reject(
                        row,
                        "direction",
                        "What we posted cannot secure a loan of ours. Give it its netting_set_id, or correct the direction.");
            }
            if (row.get(CollateralItems.ON_BALANCE_NETTING) && row.find(CollateralItems.TYPE) != CollateralType.CASH) {
                ledger.reject(
                        row,
                        "on_balance_netting",
                        "Only a deposit can be netted. Make collateral_type cash, or clear this cell.");
            }
            checkSecurity(row, ledger);
            checkTerm(row, ledger);
        }
        book.rows(Guarantees.TABLE).forEach(row -> checkTerm(row, ledger));
        for (Row row : book.rows(BasketNames.TABLE)) {
            ExposureChecks.checkCounterparty(row, book.rows(Counterparties.TABLE), ledger);
            Row exposure = book.rows(Exposures.TABLE).find(row.find(BasketNames.EXPOSURE_ID));
            if (exposure != null
                    && !ledger.isRejected(exposure)
                    && exposure.get(Exposures.PRODUCT) != Product.BASKET_PROTECTION) {
                ledger.reject(
                        row,
                        "exposure_id",
                        "That exposure's product is not basket_protection. Correct it, or remove this row.");
            }
        }
        for (Row row : book.rows(CashFlows.TABLE)) {
            if (!row.isFilled(CashFlows.PAYMENT_DATE) && !row.isFilled(CashFlows.PAYMENT_YEARS)) {
                ledger.reject(row, "payment_date", "The payment has no time. Fill in payment_date or payment_years.");
            }
        }
    }

    /** Debt needs its kind of issuer and its maturity, on which its haircut depends. */
    public static void checkSecurity(Row row, Ledger ledger) {
        if (row.find(CollateralItems.TYPE) != CollateralType.DEBT) {
            return;
        }
        if (!row.isFilled(CollateralItems.ISSUER_TYPE) && !row.isFilled(CollateralItems.ISSUER_ID)) {
            ledger.reject(
                    row,
                    "issuer_type",
                    "Debt needs its kind of issuer. Fill it in with one of: "
                            + CollateralItems.ISSUER_TYPE.type().describe() + ".");
        }
        if (!row.isFilled(CollateralItems.MATURITY_DATE) && !row.isFilled(CollateralItems.RESIDUAL_MATURITY_YEARS)) {
            ledger.reject(
                    row,
                    "residual_maturity_years",
                    "Debt needs its maturity. Fill in maturity_date or residual_maturity_years.");
        }
    }

    private static void checkTerm(Row row, Ledger ledger) {
        if (Numbers.below(
                row.number(CollateralItems.PROTECTION_ORIGINAL_YEARS), row.number(CollateralItems.PROTECTION_YEARS))) {
            ledger.warn(
                    row,
                    "protection_original_years",
                    "The original term is shorter than the remaining one. Check whether the two are swapped.");
        }
    }
}
