package basilisk.oprisk;

import basilisk.book.Book;
import basilisk.book.Column;
import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.schema.BusinessIndicator;
import basilisk.book.schema.LossEvents;
import basilisk.fact.Setting;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is wrong with the accounts and the losses, or looks it. */
record OperationalChecks(Setting setting, Book book, Ledger ledger) {
    /** Rejects what cannot be used, and gives the accounts by year. */
    SortedMap<Integer, Row> years() {
        SortedMap<Integer, Row> years = new TreeMap<>();
        for (Row row : ledger.accepted(BusinessIndicator.TABLE)) {
            int year = (int) row.number(BusinessIndicator.YEAR);
            Row twin = years.put(year, row);
            if (twin != null) {
                Stream.of(row, twin)
                        .forEach(one -> ledger.reject(one, "year", "Another row has the same year. Keep one."));
            } else if (year > setting.asOf().getYear()) {
                ledger.reject(
                        row,
                        "year",
                        "The year is after the date of the calculation. Remove the row, or correct as_of.");
            } else if (row.table().columns().stream().filter(row::has).count() == 1) {
                ledger.reject(
                        row,
                        "year",
                        "The year has no amounts, and would lower the average. Fill them in, or remove the row.");
            } else if (row.has(BusinessIndicator.INTEREST_INCOME)
                    && !row.has(BusinessIndicator.INTEREST_EARNING_ASSETS)) {
                ledger.reject(
                        row,
                        "interest_earning_assets",
                        "Net interest is capped by these assets, so a blank would leave it out. Fill it in.");
            }
        }
        for (Row row : ledger.accepted(LossEvents.TABLE)) {
            if (!row.has(LossEvents.GROSS_LOSS) && !row.has(LossEvents.RECOVERIES)) {
                ledger.reject(row, "gross_loss", "The booking has no amount. Fill in gross_loss, recoveries or both.");
            } else if (book.rows(BusinessIndicator.TABLE).isEmpty()) {
                ledger.warn(row, "", "Losses count only with a business indicator. Add the table business_indicator.");
            }
        }
        return years;
    }

    /** Warns of what would lower the figure if it were a mistake. */
    void query(OperationalRisk risk, List<Row> inWindow) {
        LocalDate today = setting.asOf();
        if (today.getYear() - risk.lastYear > 2) {
            risk.warn("year", "The latest accounts are more than two years old. Add the later ones.");
        } else if (risk.lastYear == today.getYear() && today.getDayOfYear() < today.lengthOfYear()) {
            risk.warn("year", "The year counts as a whole one. If that financial year has not ended, remove the row.");
        }
        if (risk.usesLosses) {
            queryLosses(risk, inWindow);
        }
    }

    private void queryLosses(OperationalRisk risk, List<Row> inWindow) {
        long booked = inWindow.stream()
                .map(row -> row.get(LossEvents.ACCOUNTING_DATE).getYear())
                .distinct()
                .count();
        if (risk.lossYears - (double) booked > 1) {
            risk.warn(
                    "",
                    "Only " + booked + " of the " + (int) risk.lossYears
                            + " years of loss data have a booking, which lowers the multiplier. Complete loss_events, or set the option loss_data_years.");
        }
        Set<String> seen = new HashSet<>();
        for (Row row : book.rows(LossEvents.TABLE)) {
            if (row.get(LossEvents.ACCOUNTING_DATE).getYear() > risk.lastYear) {
                ledger.warn(
                        row,
                        "accounting_date",
                        "The booking is after the last year of accounts, so it does not count yet. Check the date.");
            } else if (!seen.add(row.table().columns().stream()
                    .map(column -> Column.text(row.find(column)))
                    .collect(Collectors.joining("|")))) {
                ledger.warn(row, "event_id", "An earlier row is the same, and both count. Remove it if it is a copy.");
            }
        }
        book.rows(LossEvents.TABLE).by(LossEvents.EVENT_ID).values().stream()
                .filter(bookings -> Numbers.below(ExactSum.of(bookings, LossEvent::net), 0))
                .forEach(bookings -> ledger.warn(
                        bookings.get(0),
                        "recoveries",
                        "More is recovered than the event lost, so it does not count. Check the amounts."));
    }
}
