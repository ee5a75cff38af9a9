package basilisk.credit;

import basilisk.book.Cells;
import basilisk.book.Column;
import basilisk.book.Countries;
import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Counterparties.CounterpartyType;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Exposures.OffBalanceType;
import basilisk.book.schema.Exposures.Product;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.BiConsumer;

/** Warns of cells that can each be right but hardly together. The row is still weighed as it is written. */
final class Plausibility {
    private static final Set<CounterpartyType> FINANCIAL =
            EnumSet.of(CounterpartyType.BANK, CounterpartyType.SECURITIES_FIRM, CounterpartyType.OTHER_FINANCIAL);

    private Plausibility() {}

    static void check(Row row, Rows counterparties, Ledger ledger) {
        BiConsumer<Column<?>, String> warn = (column, message) -> ledger.warn(row, column.name(), message);
        Cells party = row.over(counterparties.find(row.find(Counterparties.ID)));
        CounterpartyType type = party.find(Counterparties.TYPE);
        double months = row.number(Exposures.ORIGINAL_MATURITY_MONTHS);
        if (type != null && row.get(Exposures.PRODUCT) == Product.COVERED_BOND && !FINANCIAL.contains(type)) {
            warn.accept(
                    Exposures.PRODUCT,
                    "A covered bond is issued by a bank or a mortgage institution (SA 32), and this issuer is neither. Check the product and the counterparty.");
        }
        if (type == CounterpartyType.INDIVIDUAL && row.get(Exposures.ADC)) {
            warn.accept(
                    Exposures.ADC,
                    "ADC is lending to companies (SA 74), and this borrower is a person. Clear it, and say with property_criteria_met whether the home counts.");
        }
        if (type != null
                && row.has(Exposures.SPECIALISED_LENDING)
                && type != CounterpartyType.CORPORATE
                && !FINANCIAL.contains(type)) {
            warn.accept(
                    Exposures.SPECIALISED_LENDING,
                    "Specialised lending is to companies (SA 44), and this borrower is none. Check both cells.");
        }
        if (row.get(Exposures.CASH_FLOW_DEPENDENT)
                && !row.isFilled(Exposures.PROPERTY_TYPE)
                && !row.has(Exposures.SPECIALISED_LENDING)) {
            warn.accept(
                    Exposures.CASH_FLOW_DEPENDENT,
                    "It has no effect without a property_type. Write residential or commercial there.");
        }
        if (row.number(Exposures.RESIDUAL_MATURITY_YEARS) * 12 > months + 1) {
            warn.accept(
                    Exposures.ORIGINAL_MATURITY_MONTHS,
                    "It is shorter than the residual maturity, and may earn a short-term weight wrongly. Correct one of them.");
        }
        if (row.get(Exposures.OFF_BALANCE_TYPE) == OffBalanceType.TRADE_LETTER_OF_CREDIT && months > 12) {
            warn.accept(
                    Exposures.OFF_BALANCE_TYPE,
                    "The low factor of a trade letter of credit is for short terms (SA 83), and this one runs over a year. Check its type.");
        }
        if (row.has(Exposures.SHORT_TERM_RATING)
                && (row.has(Exposures.ISSUE_RATING) || party.number(Counterparties.DUE_DILIGENCE_STEPS) > 0)) {
            warn.accept(
                    Exposures.SHORT_TERM_RATING,
                    "A short-term rating goes before an issue rating, and due diligence steps do not move it. Give the one that should count.");
        }
        String country = row.get(Exposures.DOMESTIC_CURRENCY_FUNDED) ? party.find(Counterparties.COUNTRY) : null;
        if (country != null
                && row.has(Exposures.CURRENCY)
                && !row.get(Exposures.CURRENCY).equals(Countries.currencyOf(country))) {
            warn.accept(
                    Exposures.DOMESTIC_CURRENCY_FUNDED,
                    "The exposure is not in the currency of its counterparty's country, as SA 8 asks. Check both cells.");
        }
    }
}
