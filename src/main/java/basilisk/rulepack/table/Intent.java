package basilisk.rulepack.table;

import basilisk.book.Problem;
import basilisk.fact.Fact;
import basilisk.rulepack.PackFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the notes above a table say is meant, so that the checks do not report it. They change no result.
 *
 * @param leftOut the cases that have no row on purpose
 * @param whole the properties that are never a fraction
 * @param lower the rows whose weight is below that of a better case on purpose
 */
record Intent(List<List<Condition>> leftOut, Set<String> whole, Set<String> lower) {
    private static final String NO_ROW = "No row:";
    private static final String WHOLE = "Whole numbers:";
    private static final String LOWER = "Lower weight:";

    static Intent read(PackFile file, TableFile table, Class<? extends Fact> fact, List<Problem> faults) {
        Intent intent = new Intent(new ArrayList<>(), new HashSet<>(), new HashSet<>());
        for (Sheet.Line note : table.header().notes()) {
            String text = note.cell(1);
            if (text.startsWith(NO_ROW)) {
                intent.leftOut.add(table.conditions(fact, text.substring(NO_ROW.length()), note.number()));
            } else if (text.startsWith(WHOLE) || text.startsWith(LOWER)) {
                String names = text.substring(text.indexOf(':') + 1).strip();
                (text.startsWith(WHOLE) ? intent.whole : intent.lower).addAll(List.of(names.split("[,;\\s]+")));
            } else {
                continue;
            }
            if (note.cell(2).isEmpty() || text.endsWith(":")) {
                faults.add(
                        file.fault(
                                note.number(),
                                null,
                                "The note must say what it excuses, and why. Name that after the colon, and give the reason in the next cell."));
            }
        }
        return intent;
    }
}
