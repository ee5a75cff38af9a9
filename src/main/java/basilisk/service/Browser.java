package basilisk.service;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Looks into stored results for the workbench. */
public final class Browser {
    private final Headroom headroom;
    private final Recent<ResultColumns> large = new Recent<>(3);
    private final Recent<ResultColumns> small = new Recent<>(64);
    private final Recent<Map<String, Map<String, Integer>>> firings = new Recent<>(8);

    public Browser(Headroom headroom) {
        this.headroom = headroom;
    }

    public ResultColumns columns(Answer answer, TableSize table) {
        return (table.rows() > Limits.PAGE_ROWS ? large : small)
                .get(
                        answer.stored().id() + table.name(),
                        () -> headroom.forRows(table.rows() / 4, () -> ResultColumns.of(answer, table)));
    }

    /** For each rule's id, how many rows of each result table it decided. */
    public Map<String, Map<String, Integer>> firings(Answer answer) {
        return firings.get(answer.stored().id(), () -> {
            Map<String, Map<String, Integer>> fired = new HashMap<>();
            for (TableSize table : answer.tables()) {
                if (!table.name().equals(Pages.PROBLEMS)) {
                    columns(answer, table)
                            .counts(ResultColumns.RULES)
                            .forEach((rules, rows) -> Stream.of(rules.split("\\|", -1))
                                    .filter(rule -> !rule.isEmpty())
                                    .forEach(rule -> fired.computeIfAbsent(rule, none -> new LinkedHashMap<>())
                                            .merge(table.name(), rows, Integer::sum)));
                }
            }
            return fired;
        });
    }
}
