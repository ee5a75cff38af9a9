package basilisk.calculation;

import basilisk.book.Table;
import basilisk.cva.CvaTotals;
import basilisk.result.ResultRow;
import basilisk.result.Summary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the rows of a {@link BookPart} add up to. The totals of parts add up exactly to those of their book. */
final class Totals {
    final Summary summary = new Summary();
    final CvaTotals cva = new CvaTotals();

    /** Rows of {@code figures} for operational risk, which one part works out alone. */
    final List<ResultRow> operational = new ArrayList<>();

    /** Rejected rows by table. A row that stands in several parts counts in each, so only 0 is sure to be exact. */
    private final Map<Table, Integer> rejected = new HashMap<>();

    Totals plus(Totals part) {
        operational.addAll(part.operational);
        return add(part, 1);
    }

    Totals minus(Totals part) {
        if (!part.operational.isEmpty()) {
            operational.clear();
        }
        return add(part, -1);
    }

    private Totals add(Totals part, int times) {
        summary.add(part.summary, times);
        cva.add(part.cva, times);
        part.rejected.forEach((table, count) -> reject(table, times * count));
        return this;
    }

    void reject(Table table, int count) {
        rejected.merge(table, count, Integer::sum);
    }

    int rejected(Table table) {
        return rejected.getOrDefault(table, 0);
    }

    boolean anyRejected() {
        return rejected.values().stream().anyMatch(count -> count > 0);
    }
}
