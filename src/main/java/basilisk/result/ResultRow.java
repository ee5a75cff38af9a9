package basilisk.result;

import basilisk.trace.Rule;
import basilisk.trace.Trail;
import basilisk.value.Value;
import java.util.List;

/** One row of a result table, with the rules that decided it. */
public record ResultRow(ResultTable<?> table, List<Value> values, Trail trail) {
    public String id() {
        return values.get(0).show();
    }

    public Value get(String column) {
        return values.get(table.indexOf(column));
    }

    public ResultRow withoutTrace() {
        Trail ids = new Trail(false);
        ids.append(trail, null);
        return new ResultRow(table, values, ids);
    }

    public List<String> ruleIds() {
        return trail.rules().stream().map(Rule::id).toList();
    }
}
