package basilisk.authoring;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.schema.Options;
import basilisk.book.schema.Rating;
import basilisk.calculation.Packs;
import basilisk.credit.Grade;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.table.TableCheck;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Finds what is wrong with packs, before anything is calculated on them. */
public final class RuleCheck {
    /** Each best first. Being unrated is no place on a scale. */
    static final List<List<?>> RATINGS = List.of(
            List.copyOf(EnumSet.range(Grade.AA, Grade.CCC)),
            List.copyOf(EnumSet.range(Grade.SHORT_1, Grade.NOT_PRIME)),
            List.copyOf(EnumSet.range(Rating.AAA, Rating.D)),
            List.copyOf(EnumSet.range(Rating.SHORT_1, Rating.NOT_PRIME)));

    private RuleCheck() {}

    /**
     * The errors and warnings of the named packs, errors first; a fault of a file that several inherit is given once.
     * A problem's {@code table} is the file under the rules folder, and its {@code row} the line in that file.
     *
     * @param packs made from {@code files}
     */
    public static List<Problem> of(RuleFiles files, Packs packs, List<String> names) {
        List<Problem> problems = new ArrayList<>();
        Map<String, PackFile> tables = new TreeMap<>();
        for (String name : names) {
            attempt(problems, () -> packs.get(name).compile());
            attempt(problems, () -> {
                PackSource source = files.source(name);
                source.rules().values().stream()
                        .filter(file -> !file.path().endsWith(".drl"))
                        .forEach(file -> tables.put(file.name(), file));
                Options.parse(source.options(), name + "/" + PackSource.MANIFEST, problems);
                problems.addAll(Overrides.stale(files, name));
                problems.replaceAll(problem -> atItsSource(problem, files, source));
            });
        }
        tables.values()
                .forEach(file ->
                        attempt(problems, () -> problems.addAll(TableCheck.of(file, Packs.phases(), RATINGS))));
        return problems.stream().distinct().sorted(Problem.ORDER).toList();
    }

    /** A faulty option that the pack inherits is its parent's fault. */
    private static Problem atItsSource(Problem problem, RuleFiles files, PackSource pack) {
        if (pack.parent() == null || !(pack.name() + "/" + PackSource.MANIFEST).equals(problem.table())) {
            return problem;
        }
        PackSource parent = files.source(pack.parent());
        List<Problem> inherited = new ArrayList<>();
        Options.parse(parent.options(), parent.name() + "/" + PackSource.MANIFEST, inherited);
        return inherited.stream()
                .filter(same ->
                        same.message().equals(problem.message()) && Objects.equals(same.column(), problem.column()))
                .findFirst()
                .map(same -> atItsSource(same, files, parent))
                .orElse(problem);
    }

    private static void attempt(List<Problem> problems, Runnable check) {
        try {
            check.run();
        } catch (Refusal refusal) {
            problems.addAll(refusal.problems());
        }
    }
}
