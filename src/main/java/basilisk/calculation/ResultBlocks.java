package basilisk.calculation;

import basilisk.calculation.partition.ResultBlock;
import basilisk.result.ResultRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Packs result rows as they go by. */
final class ResultBlocks implements Consumer<ResultRow> {
    private static final int ROWS = 1000;

    private final Map<String, List<ResultRow>> waiting = new HashMap<>();
    private final List<ResultBlock> full = new ArrayList<>();

    @Override
    public void accept(ResultRow row) {
        List<ResultRow> rows = waiting.computeIfAbsent(row.table().name(), first -> new ArrayList<>());
        rows.add(row);
        if (rows.size() == ROWS) {
            full.add(new ResultBlock(row.table().name(), rows));
            rows.clear();
        }
    }

    Set<String> tables() {
        return Set.copyOf(waiting.keySet());
    }

    List<ResultBlock> blocks() {
        List<ResultBlock> all = new ArrayList<>(full);
        waiting.forEach((table, rows) -> all.add(new ResultBlock(table, rows)));
        return all;
    }
}
