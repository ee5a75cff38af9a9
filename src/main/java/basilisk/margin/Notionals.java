package basilisk.margin;

import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.Table;
import basilisk.book.schema.AggregateNotionals;
import basilisk.book.schema.MonthEndTrades;
import basilisk.fact.Setting;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Each group's aggregate notional by month: as given, or summed from its month-end trades. */
final class Notionals {
    private final Map<String, NavigableMap<YearMonth, ExactSum>> groups = new HashMap<>();

    Notionals(Setting setting, Ledger ledger) {
        for (Table table : List.of(AggregateNotionals.TABLE, MonthEndTrades.TABLE)) {
            for (Row row : ledger.accepted(table)) {
                ExactSum month = groups.computeIfAbsent(row.get(AggregateNotionals.GROUP_ID), group -> new TreeMap<>())
                        .computeIfAbsent(row.get(AggregateNotionals.MONTH), unseen -> new ExactSum());
                month.add(
                        row.get(MonthEndTrades.CLEARED)
                                ? 0
                                : row.number(AggregateNotionals.NOTIONAL) * setting.rateOf(row));
            }
        }
    }

    boolean has(String group) {
        return groups.containsKey(group);
    }

    /** Unknown unless every month is given. */
    double average(String group, List<YearMonth> months) {
        Map<YearMonth, ExactSum> given = groups.getOrDefault(group, Collections.emptyNavigableMap());
        return ExactSum.of(
                        months,
                        month -> Optional.ofNullable(given.get(month))
                                .map(ExactSum::value)
                                .orElse(Numbers.UNKNOWN))
                / months.size();
    }

    /** The same for a period still to come, where a month that is not given stays at the last one that is. */
    double projected(String group, List<YearMonth> months) {
        NavigableMap<YearMonth, ExactSum> given = groups.getOrDefault(group, Collections.emptyNavigableMap());
        return ExactSum.of(
                        months,
                        month -> Optional.ofNullable(given.floorEntry(month))
                                .map(entry -> entry.getValue().value())
                                .orElse(Numbers.UNKNOWN))
                / months.size();
    }
}
