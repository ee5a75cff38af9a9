package basilisk.rulepack.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the cases in a table's scope that no row covers. */
final class Gaps {
    private static final int LISTED = 5;

    private Gaps() {}

    static List<TableCheck.Finding> of(TableSpace space) {
        List<TableCheck.Finding> findings = new ArrayList<>();
        List<Region> covered = new ArrayList<>(space.regions);
        covered.addAll(space.leftOut);
        while (findings.size() < LISTED) {
            Region example = space.scope.caseOutside(covered);
            if (example == null) {
                break;
            }
            findings.add(finding(space, example));
            covered.add(example.grown(space.scope, space.regions));
        }
        return findings;
    }

    private static TableCheck.Finding finding(TableSpace space, Region example) {
        int nearest = IntStream.range(0, space.rows.size())
                .filter(row -> !space.regions.get(row).isEmpty())
                .boxed()
                .min(Comparator.comparingLong(row -> distance(space, row, example)))
                .orElse(-1);
        String rejected = " Such a case would be rejected. ";
        if (nearest < 0) {
            return space.finding(
                    TableCheck.Kind.GAP, -1, null, "No row covers any case." + rejected + "Add a row.", example);
        }
        int scale = IntStream.range(0, space.scales.size())
                .filter(i -> !space.regions.get(nearest).side(i).get(example.place(i)))
                .findFirst()
                .orElseThrow();
        String dates = isDate(space.scales.get(scale)) ? dates(space, example, scale) : "";
        String message = (dates.isEmpty() ? "There is a gap" : "The dates leave a hole " + dates)
                + ". No row covers this case: " + space.words(example) + "." + rejected
                + "Add a row for it, or widen the nearest, which is " + space.name(nearest) + ".";
        return space.finding(
                TableCheck.Kind.GAP, nearest, space.heading(nearest, scale, example.place(scale)), message, example);
    }

    /** A step along a band counts for less than another value in a list. */
    private static long distance(TableSpace space, int row, Region example) {
        long distance = 0;
        for (int scale = 0; scale < space.scales.size(); scale++) {
            int place = example.place(scale);
            int steps = space.regions.get(row).side(scale).stream()
                    .map(other -> Math.abs(other - place))
                    .min()
                    .orElse(0);
            boolean isBand = Condition.isOrdered(space.scales.get(scale).property());
            distance += steps == 0 ? 0 : steps + (isBand ? 10_000 : 15_000);
        }
        return distance;
    }

    static boolean isDate(Scale scale) {
        return scale.property().type() == LocalDate.class;
    }

    /** The run of days around the example on which no row covers it. */
    private static String dates(TableSpace space, Region example, int scale) {
        Scale days = space.scales.get(scale);
        IntPredicate open = place -> place >= 0
                && place < days.values().size()
                && days.values().get(place).isPresent()
                && space.scope.side(scale).get(place)
                && Stream.concat(space.regions.stream(), space.leftOut.stream())
                        .noneMatch(example.at(scale, place)::meets);
        int first = example.place(scale);
        int last = first;
        if (!open.test(first)) {
            return "";
        }
        while (open.test(last + 1)) {
            last++;
        }
        while (open.test(first - 1)) {
            first--;
        }
        boolean endless = days.values().stream().skip(last + 1L).noneMatch(Optional::isPresent);
        if (first == 0) {
            return endless ? "" : "up to " + days.show(last);
        }
        return first == last && !endless
                ? "on " + days.show(first)
                : "from " + days.show(first) + (endless ? " on" : " to " + days.show(last));
    }
}
