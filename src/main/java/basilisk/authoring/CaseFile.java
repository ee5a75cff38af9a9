package basilisk.authoring;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.calculation.Packs;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.table.TableCells;
import basilisk.rulepack.table.TableColumn;
import basilisk.value.Codes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Divides a file into its cases. A line with no name of its own goes on with the case above. */
final class CaseFile {
    static final String CASE = "Case";
    static final String DATE = "Date";
    static final String OPTIONS = "Options";
    static final String TABLE = "Table";
    static final String GIVEN = "Given";
    static final String EXPECT = "Expect";

    private static final List<String> HEADINGS = List.of(CASE, TABLE, GIVEN, EXPECT, DATE, OPTIONS, "Why");
    private static final String SHAPE = " The headings are " + String.join(", ", HEADINGS) + ".";

    private CaseFile() {}

    /** A line of the file, by heading. */
    record Written(int number, Map<String, String> cells) {
        String get(String heading) {
            return cells.getOrDefault(heading, "");
        }
    }

    /** The cases that can be run. What is wrong with the others is added to {@code faults}. */
    static List<Case> read(PackFile file, List<Problem> faults) {
        List<Written> lines;
        try {
            lines = lines(file);
        } catch (Refusal refusal) {
            faults.addAll(refusal.problems());
            return List.of();
        }
        List<Case> cases = new ArrayList<>();
        Map<String, Integer> named = new HashMap<>();
        int end;
        for (int start = 0; start < lines.size(); start = end) {
            Written first = lines.get(start);
            String name = first.get(CASE);
            end = start + 1;
            while (end < lines.size() && lines.get(end).get(CASE).isEmpty()) {
                end++;
            }
            Integer earlier = named.putIfAbsent(name, first.number());
            if (name.isEmpty()) {
                faults.add(file.fault(first.number(), CASE, "The case has no name. Say in a sentence what it shows."));
            } else if (earlier != null) {
                faults.add(
                        file.fault(
                                first.number(),
                                CASE,
                                "Row " + earlier
                                        + " has this name already. Choose another, or leave it blank to go on with the case above."));
            } else {
                new CaseReader(file, lines.subList(start, end)).read(faults).ifPresent(cases::add);
            }
        }
        return cases;
    }

    private static List<Written> lines(PackFile file) {
        TableCells table = TableCells.read(file, Packs.phases());
        if (table.rows().size() > PackTables.MAX_ROWS) {
            throw new Refusal(file.name(), null, "A file takes up to " + PackTables.MAX_ROWS + " rows. Split it.");
        }
        List<String> headings = headings(file, table.columns());
        List<Written> lines = new ArrayList<>();
        for (TableCells.Line row : table.rows()) {
            Map<String, String> cells = new HashMap<>();
            for (int i = 0; i < headings.size(); i++) {
                if (headings.get(i).isEmpty() && !row.cells().get(i).isEmpty()) {
                    throw new Refusal(
                            List.of(file.fault(row.number(), null, "A cell has no heading. Move it." + SHAPE)));
                }
                cells.put(headings.get(i), row.cells().get(i));
            }
            if (!String.join("", row.cells()).isEmpty()) {
                lines.add(new Written(row.number(), cells));
            }
        }
        return lines;
    }

    private static List<String> headings(PackFile file, List<TableColumn> columns) {
        List<String> headings = new ArrayList<>();
        for (TableColumn column : columns) {
            String given = column.heading();
            String known = HEADINGS.stream()
                    .filter(given::equalsIgnoreCase)
                    .findFirst()
                    .orElse("");
            if (!given.isEmpty() && (known.isEmpty() || headings.contains(known))) {
                String wrong = known.isEmpty()
                        ? "Cases have no such heading." + Codes.suggestion(given, HEADINGS)
                        : "The heading stands twice. Keep one.";
                throw new Refusal(List.of(file.fault(1, given, wrong + SHAPE)));
            }
            headings.add(known);
        }
        for (String needed : List.of(CASE, GIVEN, EXPECT)) {
            if (!headings.contains(needed)) {
                throw new Refusal(List.of(file.fault(1, needed, "The heading is missing. Add it." + SHAPE)));
            }
        }
        return headings;
    }
}
