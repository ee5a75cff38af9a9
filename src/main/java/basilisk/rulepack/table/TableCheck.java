package basilisk.rulepack.table;

import basilisk.book.Problem;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.rulepack.PackFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Holds a decision table to its promise: exactly one row for each case in its scope, and no row in vain. It is no part
 * of loading, since a pack that was once in use must go on running.
 */
public final class TableCheck {
    /** So that a table of copies does not give a finding for each pair of rows. */
    private static final int LISTED = 20;

    private TableCheck() {}

    enum Kind {
        GAP,
        OVERLAP,
        NEVER_FIRES,
        LOWER_WEIGHT
    }

    /** @param example a case that shows it, by the path of each property; empty stands for a blank */
    record Finding(Kind kind, Problem problem, Map<String, Optional<Object>> example) {}

    /**
     * Nothing for a table of parameters, or for one with faults that stop it from loading.
     *
     * @param ratings each scale of ratings, best first
     */
    public static List<Problem> of(PackFile file, List<Phase<?>> phases, List<List<?>> ratings) {
        List<Problem> problems = new ArrayList<>();
        findings(file, phases, ratings, problems).forEach(finding -> problems.add(finding.problem()));
        return problems;
    }

    static List<Finding> findings(PackFile file, List<Phase<?>> phases, List<List<?>> ratings, List<Problem> ofNotes) {
        List<Problem> faults = new ArrayList<>();
        TableFile source = new TableFile(file, faults);
        Class<? extends Fact> fact = TableMeaning.factOf(source.header(), file, phases);
        DecisionTable table = fact == null ? null : source.decisions(fact);
        if (fact == null || table == null || !faults.isEmpty()) {
            return List.of();
        }
        Intent intent = Intent.read(file, source, fact, faults);
        if (!faults.isEmpty()) {
            ofNotes.addAll(faults);
            return List.of();
        }
        TableSpace space = new TableSpace(file, source, fact, table, intent);
        List<Finding> findings = new ArrayList<>(Gaps.of(space));
        IntStream.range(0, space.rows.size())
                .mapToObj(row -> idle(space, row).or(() -> overlap(space, row)))
                .flatMap(Optional::stream)
                .limit(LISTED)
                .forEach(findings::add);
        findings.addAll(Trends.of(space, ratings, intent.lower()));
        return findings;
    }

    private static Optional<Finding> idle(TableSpace space, int row) {
        Region region = space.regions.get(row);
        String lead = "The row can never apply: ";
        for (int scale = 0; scale < space.scales.size(); scale++) {
            if (region.side(scale).isEmpty()) {
                Scale tested = space.scales.get(scale);
                List<Condition> own = space.rows.get(row).conditions();
                String subject = space.table.subject(tested.property().path());
                String band = own.stream()
                        .filter(test -> tested.isTestedBy(test) && test.operator.isBand())
                        .map(Condition::edge)
                        .collect(Collectors.joining(" and "));
                String why = tested.passing(own).isEmpty()
                        ? subject + " is never " + (band.isEmpty() ? "what it asks for" : band)
                        : "what it asks of " + subject + " is outside the scope in the table's header";
                return Optional.of(space.finding(
                        Kind.NEVER_FIRES,
                        row,
                        space.heading(row, scale, 0),
                        lead + why + ". Correct the cell, or remove the row.",
                        null));
            }
        }
        if (region.caseOutside(space.above(row)) != null) {
            return Optional.empty();
        }
        String winners = IntStream.range(0, space.rows.size())
                .filter(other ->
                        space.rows.get(other).priority() > space.rows.get(row).priority()
                                && space.regions.get(other).meets(region))
                .limit(3)
                .mapToObj(space::name)
                .collect(Collectors.joining(" or "));
        return Optional.of(space.finding(
                Kind.NEVER_FIRES,
                row,
                space.priorityHeading,
                lead + "each of its cases goes to a row of higher priority, such as " + winners
                        + ". Raise its priority, or remove it.",
                null));
    }

    /** With the first earlier row that it shares a case with. */
    private static Optional<Finding> overlap(TableSpace space, int row) {
        Region region = space.regions.get(row);
        for (int other = 0; other < row; other++) {
            Region theirs = space.regions.get(other);
            Region example =
                    space.rows.get(other).priority() == space.rows.get(row).priority() && region.meets(theirs)
                            ? region.within(theirs).caseOutside(space.above(row))
                            : null;
            if (example != null) {
                return Optional.of(overlap(space, row, other, example));
            }
        }
        return Optional.empty();
    }

    private static Finding overlap(TableSpace space, int row, int other, Region example) {
        String column = null;
        boolean ofDates = false;
        // The cell to look at is one that would keep out a case that only the other row has.
        for (int scale = 0; scale < space.scales.size() && column == null; scale++) {
            BitSet ours = space.regions.get(row).side(scale);
            BitSet differ = (BitSet) space.regions.get(other).side(scale).clone();
            if (!differ.equals(ours)) {
                differ.andNot(ours);
                column = space.heading(row, scale, Math.max(differ.nextSetBit(0), 0));
                ofDates = Gaps.isDate(space.scales.get(scale));
            }
        }
        String message = (ofDates ? "The row's dates overlap those of " : "The row overlaps ") + space.name(other)
                + ". Both cover this case: " + space.words(example)
                + ". Such a case would be rejected. Narrow or remove one of them.";
        return space.finding(Kind.OVERLAP, row, column, message, example);
    }
}
