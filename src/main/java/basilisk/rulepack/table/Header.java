package basilisk.rulepack.table;

import basilisk.book.BadValue;
import basilisk.book.ChoiceType;
import basilisk.book.Refusal;
import basilisk.rulepack.PackFile;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The four lines under {@code RuleTable}: each column's kind, the fact with the table's scope, each column's snippet,
 * and its heading.
 *
 * @param fact the simple name of the type of fact
 * @param scope the conditions in the fact's brackets, as written
 */
record Header(
        String title,
        String fact,
        String scope,
        List<Slot> slots,
        int patternLine,
        int snippetLine,
        List<Sheet.Line> notes) {
    private static final Pattern FACT =
            Pattern.compile("\\$\\w+\\s*:\\s*(\\w+)\\s*(?:\\((.*)\\))?\\s*(?:\\.\\.\\.|\u2026)?");
    private static final Set<String> PREAMBLE = Set.of("ruleset", "import", "notes");

    /** The kinds of column. */
    enum Kind {
        NAME,
        PRIORITY,
        CONDITION,
        ACTION,
        DESCRIPTION,
        METADATA
    }

    /** One column of the table. */
    record Slot(int index, Kind kind, String snippet, String heading) {}

    /** Reads the header, and leaves the table's rows in {@code lines}. */
    static Header take(Deque<Sheet.Line> lines, PackFile file) {
        List<Sheet.Line> notes = new ArrayList<>();
        while (!lines.isEmpty() && PREAMBLE.contains(lines.getFirst().cell(0).toLowerCase(Locale.ROOT))) {
            Sheet.Line line = lines.removeFirst();
            if (line.cell(0).equalsIgnoreCase("notes")) {
                notes.add(line);
            }
        }
        if (lines.size() < 5 || !lines.getFirst().cell(0).startsWith("RuleTable")) {
            throw fault(
                    file,
                    lines.isEmpty() ? 0 : lines.getFirst().number(),
                    null,
                    "After the lines RuleSet, Import and Notes, a table has a line that starts with RuleTable and four lines of header. Restore them from a table that loads.");
        }
        String title =
                lines.removeFirst().cell(0).substring("RuleTable".length()).strip();
        Sheet.Line kinds = lines.removeFirst();
        Sheet.Line patterns = lines.removeFirst();
        Sheet.Line snippets = lines.removeFirst();
        Sheet.Line headings = lines.removeFirst();
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < kinds.cells().size(); i++) {
            if (!kinds.cell(i).isEmpty()) {
                String heading = headings.cell(i).isEmpty() ? String.valueOf(i + 1) : headings.cell(i);
                try {
                    slots.add(
                            new Slot(i, new ChoiceType<>(Kind.class).parse(kinds.cell(i)), snippets.cell(i), heading));
                } catch (BadValue bad) {
                    throw fault(file, kinds.number(), heading, bad.reason());
                }
            }
        }
        for (Kind kind : List.of(Kind.NAME, Kind.ACTION, Kind.METADATA)) {
            if (slots.stream().noneMatch(slot -> slot.kind() == kind)) {
                throw fault(file, kinds.number(), null, "The table has no " + kind + " column. Add one.");
            }
        }
        List<String> given = patterns.cells().stream()
                .filter(cell -> !cell.matches("(\\$\\w+(\\.\\.\\.|\u2026))?"))
                .distinct()
                .toList();
        Matcher fact = FACT.matcher(given.size() == 1 ? given.get(0) : "");
        if (!fact.matches()) {
            throw fault(
                    file,
                    patterns.number(),
                    null,
                    "The line names the table's one fact, as $e : Exposure, with its scope in brackets if it has one. Correct it.");
        }
        return new Header(
                title,
                fact.group(1),
                Objects.toString(fact.group(2), ""),
                slots,
                patterns.number(),
                snippets.number(),
                notes);
    }

    private static Refusal fault(PackFile file, int line, @Nullable String column, String message) {
        return new Refusal(List.of(file.fault(line, column, message)));
    }

    List<Slot> slots(Kind kind) {
        return slots.stream().filter(slot -> slot.kind() == kind).toList();
    }
}
