package basilisk.rulepack.table;

import basilisk.fact.Fact;
import basilisk.fact.Property;
import basilisk.value.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sorts the values of one property into the cases that a table's cells can tell apart. */
final class Axis {
    private final Property property;
    private final boolean ordered;
    private final double[] edges;
    private final Map<Object, Integer> listed = new HashMap<>();

    Axis(Property property, List<Condition> conditions) {
        this.property = property;
        ordered = Condition.isOrdered(property);
        edges = conditions.stream()
                .flatMapToDouble(Condition::points)
                .distinct()
                .sorted()
                .toArray();
        conditions.stream().flatMap(Condition::values).forEach(value -> listed.putIfAbsent(value, listed.size() + 2));
    }

    int cases() {
        return ordered ? 2 * edges.length + 2 : listed.size() + 2;
    }

    /** 0 for a blank; then each edge and each gap between edges, or each listed value and all the others. */
    int caseOf(Fact fact) {
        if (ordered) {
            double point = Condition.point(property, fact) + 0.0;
            if (!Numbers.known(point)) {
                return 0;
            }
            int found = Arrays.binarySearch(edges, point);
            return found >= 0 ? 2 * found + 2 : 2 * (-found - 1) + 1;
        }
        Object value = property.get(fact);
        return value == null ? 0 : listed.getOrDefault(value, 1);
    }

    Property property() {
        return property;
    }
}
