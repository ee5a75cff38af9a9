package basilisk.authoring;

import basilisk.authoring.RuleDiff.CodeChange;
import basilisk.authoring.RuleDiff.Kind;
import basilisk.authoring.RuleDiff.LineChange;
import basilisk.fact.Fact;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.drl.DrlFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.diff.CommandVisitor;
import org.apache.commons.text.diff.StringsComparator;
import org.jspecify.annotations.Nullable;

/** Compares two versions of a file line by line. */
final class CodeDiff implements CommandVisitor<Character> {
    private final List<String> before;
    private final List<String> after;
    private final List<LineChange> lines = new ArrayList<>();
    private int passedBefore;
    private int passedAfter;

    private CodeDiff(List<String> before, List<String> after) {
        this.before = before;
        this.after = after;
        // The library compares characters, so each distinct line stands as one.
        Map<String, Character> letters = new HashMap<>();
        new StringsComparator(spelt(before, letters), spelt(after, letters))
                .getScript()
                .visit(this);
    }

    static Optional<CodeChange> between(@Nullable PackFile before, @Nullable PackFile after) {
        PackFile file = after == null ? before : after;
        List<LineChange> lines = new CodeDiff(lines(before), lines(after)).lines;
        Kind kind = before == null ? Kind.ADDED : after == null ? Kind.REMOVED : Kind.CHANGED;
        if (file == null || (lines.isEmpty() && kind == Kind.CHANGED)) {
            return Optional.empty();
        }
        List<String> rules = changed(rules(before), rules(after));
        String sentence = !file.path().endsWith(".drl")
                ? file.path() + " differs, and cannot be read as a table."
                : "The code in " + file.path() + " is " + kind.code()
                        + (rules.isEmpty() ? "." : ", which bears on " + String.join(", ", rules) + ".");
        return Optional.of(new CodeChange(file.path(), kind, rules, List.copyOf(lines), sentence));
    }

    /** The code of each rule by its id, and under the empty id what comes before the first. */
    static Map<String, String> rules(@Nullable PackFile file) {
        return file == null || !file.path().endsWith(".drl")
                ? Map.of()
                : new DrlFile(file, Fact.class, new ArrayList<>()).codeByRule();
    }

    private static List<String> changed(Map<String, String> before, Map<String, String> after) {
        // Rules fire in the order in which they are written, and share what stands outside them.
        boolean all = !Objects.equals(before.get(""), after.get(""))
                || !before.keySet().stream()
                        .filter(after::containsKey)
                        .toList()
                        .equals(after.keySet().stream()
                                .filter(before::containsKey)
                                .toList());
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(id -> !id.isEmpty() && (all || !Objects.equals(before.get(id), after.get(id))))
                .toList();
    }

    private static List<String> lines(@Nullable PackFile file) {
        if (file == null) {
            return List.of();
        }
        return file.path().endsWith(".xlsx")
                ? List.of("A workbook with the hash " + file.hash())
                : file.text().lines().map(String::stripTrailing).toList();
    }

    private static String spelt(List<String> lines, Map<String, Character> letters) {
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(letters.computeIfAbsent(line, first -> (char) letters.size())));
        return text.toString();
    }

    @Override
    public void visitKeepCommand(Character line) {
        passedBefore++;
        passedAfter++;
    }

    @Override
    public void visitDeleteCommand(Character line) {
        note(Kind.REMOVED, before, ++passedBefore);
    }

    @Override
    public void visitInsertCommand(Character line) {
        note(Kind.ADDED, after, ++passedAfter);
    }

    private void note(Kind kind, List<String> file, int line) {
        if (!file.get(line - 1).isEmpty()) {
            lines.add(new LineChange(kind, line, file.get(line - 1)));
        }
    }
}
