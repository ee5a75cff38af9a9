package basilisk.coverage;

import basilisk.trace.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** The report for people: a line for each paragraph, then the counts, and last what is not implemented. */
public final class CoverageText {
    private static final int RULES_NAMED = 3;

    private CoverageText() {}

    public static List<String> lines(Coverage coverage, List<String> packs) {
        List<String> lines = new ArrayList<>();
        for (Entry entry : coverage.entries()) {
            lines.add(String.format(
                            Locale.ROOT,
                            "%-20s %-29s %s",
                            entry.paragraph(),
                            entry.status().words(),
                            grounds(entry))
                    .stripTrailing());
        }
        lines.add("");
        lines.add(coverage.entries().size() + " paragraphs, against " + String.join(", ", packs) + ":");
        for (Status status : Status.values()) {
            int count = coverage.with(status).size();
            if (count > 0) {
                lines.add(String.format(Locale.ROOT, "%6d  %s", count, status.words()));
            }
        }
        List<Entry> missing = coverage.with(Status.NOT_IMPLEMENTED);
        if (!missing.isEmpty()) {
            lines.add("");
            lines.add("NOT IMPLEMENTED, in whole or in part:");
            missing.forEach(entry -> lines.add("  " + entry.paragraph() + ": " + grounds(entry)));
        }
        return lines;
    }

    private static String grounds(Entry entry) {
        StringJoiner grounds = new StringJoiner(" ");
        if (entry.sameAs() != null) {
            grounds.add("Same as " + entry.sameAs() + ".");
        }
        if (!entry.reason().isEmpty()) {
            grounds.add(entry.reason());
        }
        if (!entry.through().isEmpty()) {
            grounds.add("Through " + String.join(", ", entry.through()) + ".");
        }
        if (entry.status() == Status.DECIDED) {
            List<String> ids = entry.rules().stream().map(Rule::id).distinct().toList();
            grounds.add(String.join(", ", ids.subList(0, Math.min(ids.size(), RULES_NAMED))));
            if (ids.size() > RULES_NAMED) {
                grounds.add("and " + (ids.size() - RULES_NAMED) + " more");
            }
        }
        return grounds.toString();
    }
}
