package basilisk.oprisk;

import basilisk.book.Book;
import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.schema.BusinessIndicator;
import basilisk.book.schema.LossEvents;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.rulepack.load.RulePack;
import basilisk.value.ExactSum;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the accounts and the losses through the rules. */
public record Operations(RulePack pack, Setting setting, Book book, Ledger ledger) {
    public static final List<Phase<?>> PHASES =
            List.of(OperationalRisk.WINDOW, LossEvent.PHASE, OperationalRisk.CAPITAL);

    /** One year of the loss data (OPR 32). */
    public record LossYear(int year, double grossLoss, double netLoss, double counted) {}

    /** Null if the book has no accounts, or if a row of the accounts or the losses is rejected. */
    public @Nullable OperationalRisk measure(boolean traced, Predicate<String> tracedEvent) {
        OperationalChecks checks = new OperationalChecks(setting, book, ledger);
        SortedMap<Integer, Row> years = checks.years();
        if (years.isEmpty()
                || ledger.rejectedCount(BusinessIndicator.TABLE) + ledger.rejectedCount(LossEvents.TABLE) > 0) {
            return null;
        }
        OperationalRisk risk = new OperationalRisk(
                setting,
                Objects.requireNonNull(years.get(years.lastKey())),
                traced,
                !book.rows(LossEvents.TABLE).isEmpty());
        pack.run(OperationalRisk.WINDOW, List.of(risk));
        risk.require(risk.firstYear + risk.lossYears, "years to average over");
        for (int year = risk.lastYear; year >= risk.firstYear; year--) {
            Row row = years.get(year);
            if (row == null) {
                risk.reject(
                        "year",
                        "The indicator is an average that needs " + year
                                + " too. Add that year's row, with forecasts if the bank is new.");
            } else {
                risk.years.add(row);
            }
        }
        bookings(risk)
                .collect(Collectors.groupingBy(row -> row.get(LossEvents.EVENT_ID), TreeMap::new, Collectors.toList()))
                .forEach((id, rows) -> risk.events.add(new LossEvent(setting, id, rows, tracedEvent.test(id))));
        pack.run(LossEvent.PHASE, risk.events);
        risk.events.stream().filter(Fact::isRejected).limit(1).forEach(event -> risk.adopt(event, event.id));
        pack.run(OperationalRisk.CAPITAL, List.of(risk));
        risk.require(risk.rwa, "capital for operational risk");
        checks.query(risk, bookings(risk).toList());
        risk.report(ledger);
        return risk.isRejected() ? null : risk;
    }

    /** The losses of the events that count, and those that the supervisor excluded, by year of booking. */
    public List<LossYear> byYear(OperationalRisk risk) {
        Set<String> counted = risk.events.stream()
                .filter(event -> event.counted != 0)
                .map(event -> event.id)
                .collect(Collectors.toSet());
        Map<Integer, List<Row>> booked = bookings(risk)
                .filter(row -> !row.get(LossEvents.IN_CREDIT_RWA)
                        && (row.get(LossEvents.EXCLUDED) || counted.contains(row.get(LossEvents.EVENT_ID))))
                .collect(Collectors.groupingBy(
                        row -> row.get(LossEvents.ACCOUNTING_DATE).getYear()));
        return IntStream.rangeClosed(risk.lastYear - (int) risk.lossYears + 1, risk.lastYear)
                .mapToObj(year -> {
                    List<Row> rows = booked.getOrDefault(year, List.of());
                    return new LossYear(
                            year,
                            ExactSum.of(rows, row -> row.number(LossEvents.GROSS_LOSS)),
                            ExactSum.of(rows, LossEvent::net),
                            ExactSum.of(rows, row -> row.get(LossEvents.EXCLUDED) ? 0 : LossEvent.net(row)));
                })
                .toList();
    }

    private Stream<Row> bookings(OperationalRisk risk) {
        return book.rows(LossEvents.TABLE).stream().filter(row -> {
            int age = risk.lastYear - row.get(LossEvents.ACCOUNTING_DATE).getYear();
            return age >= 0 && age < risk.lossYears;
        });
    }
}
