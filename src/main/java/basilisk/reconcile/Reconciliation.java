package basilisk.reconcile;

import basilisk.book.Refusal;
import basilisk.book.Row;
import basilisk.calculation.Focus;
import basilisk.fact.Progress;
import basilisk.result.Figure;
import basilisk.result.Outcome;
import basilisk.result.ResultTable;
import basilisk.runfolder.KeptRun;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run against another system's figures, with the differences grouped by likely cause. */
public final class Reconciliation {
    private final Map<List<String>, Group> groups = new HashMap<>();
    private final ExactSum ourRwa = new ExactSum();
    private final ExactSum theirRwa = new ExactSum();
    private final Consumer<Mismatch> each;
    private int agreed;

    /** The rows that differ in one way. */
    public static final class Group {
        private final ExactSum difference = new ExactSum();
        private Mismatch largest;
        private int rows;

        private Group(Mismatch first) {
            largest = first;
        }

        public Mismatch largest() {
            return largest;
        }

        public int rows() {
            return rows;
        }

        /** Our RWA less theirs. */
        public double difference() {
            return difference.value();
        }
    }

    /** Calculates the run again with traces, and hands each difference to {@code each} as it is found. */
    public Reconciliation(
            KeptRun run,
            ResultTable<?> table,
            Theirs theirs,
            double tolerance,
            Progress progress,
            Consumer<Mismatch> each)
            throws IOException {
        this.each = each;
        Comparer comparer = new Comparer(theirs, tolerance);
        BitSet matched = new BitSet();
        Outcome outcome = run.calculate(Focus.ALL_TRACES, progress, ours -> {
            if (ours.table().equals(table)) {
                double rwa = Comparer.number(ours, Measure.RWA);
                ourRwa.add(rwa);
                Row other = theirs.rows().find(ours.id());
                if (other == null) {
                    add(new Mismatch(
                            ours.id(), "only in ours", "", "", "", rwa, Numbers.UNKNOWN, Comparer.steps(ours)));
                } else {
                    matched.set(other.index());
                    add(comparer.compare(ours, other));
                }
            }
        });
        for (Figure figure : List.of(Figure.CREDIT_RWA, Figure.CCR_RWA)) {
            List<String> moved = outcome.summary().has(figure)
                    ? run.differences(figure, outcome.summary().get(figure))
                    : List.of();
            if (!moved.isEmpty()) {
                throw new Refusal(
                        "The run does not come out as it is stored: " + moved.get(0) + ". Run the book again.");
            }
        }
        Map<String, String> rejections = new HashMap<>();
        outcome.problems().stream()
                .filter(problem -> problem.isError() && table.name().equals(problem.table()))
                .forEach(problem -> rejections.putIfAbsent(
                        Objects.toString(problem.id(), "row " + problem.row()), problem.message()));
        for (Row other : theirs.rows()) {
            double rwa = theirs.number(other, Measure.RWA);
            theirRwa.add(Numbers.orElse(rwa, 0));
            if (!matched.get(other.index())) {
                String id = String.valueOf(other.id());
                add(missing(id, rwa, rejections.remove(id)));
            }
        }
        new TreeMap<>(rejections).forEach((id, why) -> add(missing(id, Numbers.UNKNOWN, why)));
    }

    private static Mismatch missing(String id, double theirs, @Nullable String rejection) {
        return new Mismatch(
                id,
                rejection == null ? "only in theirs" : "rejected by us",
                "",
                "",
                "",
                Numbers.UNKNOWN,
                theirs,
                Stream.ofNullable(rejection).toList());
    }

    private void add(@Nullable Mismatch mismatch) {
        if (mismatch == null) {
            agreed++;
            return;
        }
        Group group =
                groups.computeIfAbsent(List.of(mismatch.cause(), mismatch.pattern()), none -> new Group(mismatch));
        group.rows++;
        group.difference.add(mismatch.difference());
        if (Math.abs(mismatch.difference()) > Math.abs(group.largest.difference())) {
            group.largest = mismatch;
        }
        each.accept(mismatch);
    }

    /** The largest difference in RWA first. */
    public List<Group> groups() {
        return groups.values().stream()
                .sorted(Comparator.comparing((Group group) -> -Math.abs(group.difference()))
                        .thenComparing(group -> group.largest.id()))
                .toList();
    }

    public int agreed() {
        return agreed;
    }

    public double ourRwa() {
        return ourRwa.value();
    }

    public double theirRwa() {
        return theirRwa.value();
    }
}
