package basilisk.service;

import basilisk.calculation.Calculation;
import basilisk.rulepack.RuleFiles;
import basilisk.store.Change;
import basilisk.store.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;

/**
 * Brings the rules folder into the record. At the first start it goes live. After that a change to it, such as an
 * upgrade of the product, is a draft like any other, and the stored rules stay until somebody approves it.
 */
final class FolderUpdates {
    private static final String ACTOR = "rules folder";

    private final RuleSets sets;
    private final LiveRules live;
    private final DraftBook book;

    FolderUpdates(RuleSets sets, LiveRules live, DraftBook book) {
        this.sets = sets;
        this.live = live;
        this.book = book;
    }

    /** Refuses a folder that does not load. */
    void offer(RuleFiles files) {
        RuleSet folder = sets.keep(files);
        folder.packs().all();
        book.decide(() -> {
            if (live.hash().isEmpty()) {
                return List.of(
                        LiveRules.change(ACTOR, folder, "The rules folder at the first start.", null, folder.hash()));
            }
            return folder.hash().equals(live.folder()) || draftOf(folder).isPresent() ? List.of() : propose(folder);
        });
    }

    private Optional<Draft> draftOf(RuleSet folder) {
        return book.all().stream()
                .filter(draft ->
                        folder.hash().equals(draft.folder()) && !draft.state().isOver())
                .findFirst();
    }

    private List<Change> propose(RuleSet folder) {
        RuleFiles last = sets.files(live.folder());
        RuleSet now = live.current();
        SortedSet<String> changed = last.differences(folder.files());
        RuleFiles updated = now.files().taking(folder.files(), changed);
        SortedSet<String> replaced = now.files().differences(updated);
        if (replaced.isEmpty()) {
            return List.of();
        }
        replaced.retainAll(last.differences(now.files()));
        String note = replaced.isEmpty()
                ? ""
                : "It replaces what was edited in the service: " + String.join(", ", replaced)
                        + ". Make those edits again in this draft if they still hold.";
        List<Change> changes = new ArrayList<>();
        book.all().stream()
                .filter(draft -> draft.folder() != null && draft.state().mayBeEdited())
                .forEach(draft -> changes.add(draft.in(Draft.State.WITHDRAWN, "The rules folder has changed again.")
                        .change(ACTOR, "withdrawn")));
        changes.add(new Draft(
                        book.nextId(),
                        Draft.State.SUBMITTED,
                        "The rules folder has changed, under Basilisk " + Calculation.productVersion() + ".",
                        ACTOR,
                        Times.now(),
                        List.of(),
                        now.hash(),
                        sets.keep(updated).hash(),
                        folder.hash(),
                        null,
                        null,
                        note)
                .change(ACTOR, "created"));
        return changes;
    }
}
