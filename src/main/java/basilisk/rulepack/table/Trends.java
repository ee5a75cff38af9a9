package basilisk.rulepack.table;

import basilisk.fact.Property;
import basilisk.value.Unit;
import basilisk.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Warns where a worse rating or a higher loan to value gets a lower weight, all else being equal. */
final class Trends {
    private Trends() {}

    static List<TableCheck.Finding> of(TableSpace space, List<List<?>> ratings, Set<String> excused) {
        Map<Integer, TableCheck.Finding> byRow = new TreeMap<>();
        for (int scale = 0; scale < space.scales.size(); scale++) {
            for (List<Integer> order : orders(space.scales.get(scale), ratings)) {
                for (int i = 1; i < order.size(); i++) {
                    compare(space, scale, order.get(i - 1), order.get(i), byRow);
                }
            }
        }
        byRow.keySet()
                .removeIf(row -> excused.contains(space.rows.get(row).rule().id()));
        return List.copyOf(byRow.values());
    }

    /** Runs of places on the scale, each from the least risk to the most. */
    private static List<List<Integer>> orders(Scale scale, List<List<?>> ratings) {
        if (scale.property().isNumber() && scale.property().name().matches("(.*_)?ltv")) {
            return List.of(IntStream.range(0, scale.values().size())
                    .filter(place -> scale.values().get(place).isPresent())
                    .boxed()
                    .toList());
        }
        return ratings.stream()
                .map(order -> order.stream()
                        .map(rating -> scale.values().indexOf(Optional.of(rating)))
                        .filter(place -> place >= 0)
                        .toList())
                .toList();
    }

    private static void compare(
            TableSpace space, int scale, int better, int worse, Map<Integer, TableCheck.Finding> byRow) {
        int[] ofWorse = rowsAt(space, scale, worse);
        int[] entering = IntStream.of(ofWorse)
                .filter(row -> !space.regions.get(row).side(scale).get(better))
                .toArray();
        for (int safe : rowsAt(space, scale, better)) {
            Region alike = space.regions.get(safe).at(scale, worse);
            // Of two rows that both take in both cases, the same one decides each.
            for (int risky : space.regions.get(safe).side(scale).get(worse) ? entering : ofWorse) {
                int action = lower(space.rows.get(safe), space.rows.get(risky));
                if (action < 0 || byRow.containsKey(risky) || !alike.meets(space.regions.get(risky))) {
                    continue;
                }
                List<Region> overruled = new ArrayList<>(space.above(risky));
                space.above(safe).stream()
                        .filter(region -> region.side(scale).get(better))
                        .forEach(region -> overruled.add(region.at(scale, worse)));
                Region example = alike.within(space.regions.get(risky)).caseOutside(overruled);
                if (example != null) {
                    TableRow.Action low = space.rows.get(risky).actions().get(action);
                    String message = "The riskier case gets less: " + show(low) + " here, where "
                            + space.words(scale, worse) + ", but "
                            + show(space.rows.get(safe).actions().get(action)) + " in " + space.name(safe) + ", where "
                            + space.words(scale, better) + ". Check both figures.";
                    byRow.put(
                            risky, space.finding(TableCheck.Kind.LOWER_WEIGHT, risky, low.heading(), message, example));
                }
            }
        }
    }

    private static int[] rowsAt(TableSpace space, int scale, int place) {
        return IntStream.range(0, space.rows.size())
                .filter(row -> space.regions.get(row).side(scale).get(place))
                .toArray();
    }

    /** The first weight or haircut that is lower in the risky row, or -1. */
    private static int lower(TableRow safe, TableRow risky) {
        for (int i = 0; i < risky.actions().size(); i++) {
            Property set = risky.actions().get(i).property();
            if ((set.unit() == Unit.WEIGHT || set.name().matches(".*(weight|haircut)"))
                    && safe.actions().get(i).value() instanceof Double high
                    && risky.actions().get(i).value() instanceof Double low
                    && low < high) {
                return i;
            }
        }
        return -1;
    }

    private static String show(TableRow.Action action) {
        return Value.from(action.value(), action.property().unit()).show();
    }
}
