package basilisk.fact;

import basilisk.book.Column;
import basilisk.book.Row;
import basilisk.book.schema.Options;
import basilisk.value.Numbers;
import java.time.LocalDate;
import java.util.Map;

/**
 * What holds for every fact of one calculation.
 *
 * @param rates reporting currency per unit of each other currency
 */
public record Setting(
        LocalDate asOf,
        String currency,
        Options options,
        Map<String, Double> rates,
        Map<String, Parameter> parameters) {

    /** The rate of a currency, or {@link Numbers#UNKNOWN}. */
    public double rate(String of) {
        return of.equals(currency) ? 1 : rates.getOrDefault(of, Numbers.UNKNOWN);
    }

    /** The currency that a row is denominated in. */
    public String currencyOf(Row row) {
        Column<String> column = row.table().currencyColumn();
        return column == null ? currency : row.getOr(column, currency);
    }

    /** What to multiply a row's amounts by to have them in the reporting currency. */
    public double rateOf(Row row) {
        return options.amountsInReportingCurrency ? 1 : rate(currencyOf(row));
    }

    public String missingRate(String of) {
        return "fx_rates has no usable rate for " + of + ". Add one, as " + currency + " per one " + of + ".";
    }
}
