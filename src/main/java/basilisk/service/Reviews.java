package basilisk.service;

import basilisk.authoring.CaseRun;
import basilisk.authoring.RuleCheck;
import basilisk.authoring.RuleDiff;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.calculation.Packs;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.RuleFiles;
import basilisk.store.Declined;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;

/** Lays drafts over the live rules, and checks, tests and compares what comes of it. */
final class Reviews {
    private final RuleSets sets;
    private final LiveRules live;
    private final DraftBook book;
    private final Recent<Findings> findings = new Recent<>(16);

    private record Findings(List<Review.PackChange> packs, List<Problem> problems) {}

    Reviews(RuleSets sets, LiveRules live, DraftBook book) {
        this.sets = sets;
        this.live = live;
        this.book = book;
    }

    /** The names of the files that it changes. */
    SortedSet<String> changed(Draft draft) {
        return sets.files(draft.base()).differences(sets.files(draft.ruleSet()));
    }

    /** The rules that it is laid over: the live ones, or for a draft that is over, those of its day. */
    RuleFiles under(Draft draft) {
        return draft.state().isOver()
                ? sets.files(draft.base())
                : live.current().files();
    }

    RuleFiles over(RuleFiles under, Draft draft) {
        return under.taking(sets.files(draft.ruleSet()), changed(draft));
    }

    /** Its files that have changed under it since it was last edited, be it in a parent that it copied one from. */
    List<String> conflicts(Draft draft) {
        RuleFiles base = sets.files(draft.base());
        RuleFiles now = under(draft);
        RuleFiles ours = sets.files(draft.ruleSet());
        return changed(draft).stream()
                .filter(name -> !name.contains("/" + PackFile.BASES))
                .filter(name -> !inForce(base, name).equals(inForce(now, name))
                        && !inForce(ours, name).equals(inForce(now, name)))
                .toList();
    }

    private static String inForce(RuleFiles files, String name) {
        String[] parts = name.split("/", 2);
        PackFile file = files.find(name);
        if (file == null && files.packs().contains(parts[0])) {
            file = files.source(parts[0]).find(parts[1]);
        }
        return file == null ? "" : file.hash();
    }

    static Declined conflict(List<String> files) {
        return new Declined(
                Declined.Reason.CONFLICT,
                "Another change to " + String.join(", ", files) + " has gone live since this draft was edited."
                        + " Discard the draft's version of it, and edit it again.");
    }

    /** The other drafts, not yet over, that change a table of the same path in any pack. */
    List<Draft> overlaps(Draft draft) {
        Set<String> paths = paths(draft);
        return book.all().stream()
                .filter(other -> !other.id().equals(draft.id())
                        && !other.state().isOver()
                        && !draft.state().isOver())
                .filter(other -> !Collections.disjoint(paths, paths(other)))
                .toList();
    }

    private Set<String> paths(Draft draft) {
        return changed(draft).stream()
                .map(name -> name.endsWith("/" + PackSource.MANIFEST) ? name : name.split("/", 2)[1])
                .collect(Collectors.toSet());
    }

    Review of(Draft draft) {
        RuleFiles before = under(draft);
        RuleFiles after = over(before, draft);
        Findings found = findings(before, after);
        List<String> conflicts = conflicts(draft);
        return new Review(
                draft,
                after.hash(),
                conflicts.isEmpty() && found.problems().stream().noneMatch(Problem::isError),
                found.packs(),
                found.problems(),
                conflicts,
                overlaps(draft).stream().map(Draft::id).toList());
    }

    List<Problem> errors(RuleFiles before, RuleFiles after) {
        return findings(before, after).problems().stream()
                .filter(Problem::isError)
                .toList();
    }

    private Findings findings(RuleFiles before, RuleFiles after) {
        return findings.get(before.hash() + after.hash(), () -> {
            try {
                return examine(before, after);
            } catch (Refusal unreadable) {
                return new Findings(List.of(), unreadable.problems());
            }
        });
    }

    private Findings examine(RuleFiles before, RuleFiles after) {
        Set<String> touched = before.differences(after).stream()
                .map(name -> name.split("/", 2)[0])
                .collect(Collectors.toSet());
        if (touched.isEmpty()) {
            return new Findings(
                    List.of(),
                    List.of(Problem.error(null, null, "The draft changes nothing. Edit a table, or withdraw it.")));
        }
        List<String> affected = after.packs().stream()
                .filter(name -> after.source(name).everything().stream()
                        .map(PackFile::pack)
                        .anyMatch(touched::contains))
                .toList();
        Packs packs = sets.packs(after);
        List<Problem> problems = new ArrayList<>(RuleCheck.of(after, packs, affected));
        boolean sound = problems.stream().noneMatch(Problem::isError);
        List<Review.PackChange> changes = new ArrayList<>();
        for (String name : affected) {
            PackSource is = after.source(name);
            PackSource was = before.packs().contains(name) ? before.source(name) : null;
            PackSource comparedWith = was == null && is.parent() != null ? after.source(is.parent()) : was;
            CaseRun cases = sound ? CaseRun.of(packs.get(name)) : new CaseRun(0, List.of(), List.of());
            problems.addAll(cases.failures());
            changes.add(new Review.PackChange(
                    name,
                    was == null ? null : was.version(),
                    is.version(),
                    cases.passed(),
                    comparedWith == null ? null : RuleDiff.between(comparedWith, is)));
        }
        before.packs().stream()
                .filter(name -> !after.packs().contains(name))
                .forEach(name -> changes.add(
                        new Review.PackChange(name, before.source(name).version(), null, 0, null)));
        return new Findings(changes, problems.stream().distinct().toList());
    }
}
