package basilisk.authoring;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.rulepack.load.RulePack;
import basilisk.trace.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What came of a pack's own cases.
 *
 * @param failures each expectation that was not met and each case that cannot be read, by file, row and column
 * @param unreached the table rows, parameters and DRL rules behind no result that a passing case checks
 */
public record CaseRun(int passed, List<Problem> failures, List<Rule> unreached) {
    public CaseRun {
        failures = List.copyOf(failures);
        unreached = List.copyOf(unreached);
    }

    /** Runs each case as a book of its own. Whatever goes wrong is among the failures. */
    public static CaseRun of(RulePack pack) {
        List<Problem> failures = new ArrayList<>();
        List<Case> cases = new ArrayList<>();
        pack.source().cases().values().forEach(file -> cases.addAll(CaseFile.read(file, failures)));
        try {
            // Otherwise each case would try to compile a faulty rule again.
            if (!cases.isEmpty()) {
                pack.compile();
            }
        } catch (Refusal refusal) {
            failures.addAll(refusal.problems());
            cases.clear();
        }
        int passed = 0;
        Set<Rule> reached = new HashSet<>();
        for (Case each : cases) {
            CaseTrial trial = CaseTrial.of(each, pack);
            failures.addAll(trial.failures());
            if (trial.failures().isEmpty()) {
                passed++;
                reached.addAll(trial.reached());
            }
        }
        failures.sort(Problem.ORDER);
        return new CaseRun(
                passed,
                failures,
                pack.rules().stream().filter(rule -> !reached.contains(rule)).toList());
    }
}
