package basilisk.calculation;

import basilisk.book.Book;
import basilisk.book.Ledger;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.FxRates;
import basilisk.fact.Setting;
import basilisk.margin.CrifTrades;
import basilisk.value.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a book's exchange rates, and rejects the rows that lack theirs. */
final class Exchange {
    private Exchange() {}

    static Map<String, Double> rates(Book book, Ledger ledger, String reportingCurrency) {
        if (book.rows(FxRates.TABLE).isEmpty()) {
            return CrifTrades.impliedRates(ledger, reportingCurrency);
        }
        Map<String, Double> rates = new HashMap<>();
        for (Row row : ledger.accepted(FxRates.TABLE)) {
            String currency = row.get(FxRates.CURRENCY);
            if (currency.equals(reportingCurrency) && row.number(FxRates.RATE) != 1) {
                throw new Refusal(
                        List.of(
                                Problem.at(
                                        Problem.Severity.ERROR,
                                        row,
                                        "rate",
                                        currency
                                                + " is the reporting currency, so its rate can only be 1; these rates seem to be for another. Name that one with currency, or --currency, or restate the rates.")));
            }
            rates.put(currency, row.number(FxRates.RATE));
        }
        return rates;
    }

    static void check(Book book, Setting setting, Ledger ledger) {
        for (Rows rows : book.tables()) {
            if (rows.table().currencyColumn() != null) {
                for (Row row : rows) {
                    if (!Numbers.known(setting.rateOf(row))) {
                        ledger.reject(row, "currency", setting.missingRate(setting.currencyOf(row)));
                    }
                }
            }
        }
    }
}
