package basilisk.authoring;

import java.util.LinkedHashSet;
import java.util.List;
import basilisk.calculation.Packs;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.rulepack.RuleFiles;
import java.util.Set;

/** Finds what is wrong with packs, before anything is calculated on them. */
public final class RuleCheck {
    private RuleCheck() {}

    /**
     * The errors and warnings of the named packs, errors first; a fault of a file that several inherit is given once.
     * A problem's {@code table} is the file under the rules folder, and its {@code row} the line in that file.
     *
     * @param packs made from {@code files}
     */
    public static List<Problem> of(RuleFiles files, Packs packs, List<String> names) {
        Set<Problem> problems = new LinkedHashSet<>();
        for (String name : names) {
            attempt(problems, () -> packs.get(name).compile());
            attempt(problems, () -> problems.addAll(Overrides.stale(files, name)));
        }
        return problems.stream().sorted(Problem.ORDER).toList();
    }

    private static void attempt(Set<Problem> problems, Runnable check) {
        try {
            check.run();
        } catch (Refusal refusal) {
            problems.addAll(refusal.problems());
        }
    }
}
