package basilisk.service;

import basilisk.access.Caller;
import basilisk.access.Role;
import basilisk.authoring.NewPack;
import basilisk.authoring.Overrides;
import basilisk.authoring.PackTables;
import basilisk.authoring.workbook.PackWorkbook;
import basilisk.book.Refusal;
import basilisk.rulepack.RuleFiles;
import basilisk.store.Declined;
import basilisk.store.Times;
import basilisk.value.Codes;
import java.util.List;
import java.util.SortedSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Starts and edits drafts. Only cells and rows can change here, never a header or DRL. */
public final class Drafts {
    private static final int LONGEST_TEXT = 1000;

    private final RuleSets sets;
    private final LiveRules live;
    private final DraftBook book;
    private final Reviews reviews;

    Drafts(RuleSets sets, LiveRules live, DraftBook book, Reviews reviews) {
        this.sets = sets;
        this.live = live;
        this.book = book;
        this.reviews = reviews;
    }

    /** Newest first. */
    public List<Draft> all() {
        return book.all();
    }

    public Draft get(String id) {
        return book.get(id);
    }

    public Review review(String id) {
        return reviews.of(book.get(id));
    }

    /** The rules with that draft in them, or the live ones if there is none. */
    public RuleFiles files(Caller caller, @Nullable String id) {
        if (id != null) {
            caller.require(Role.AUDIT, Role.EDIT, Role.APPROVE);
        }
        return id == null ? live.current().files() : reviews.over(reviews.under(book.get(id)), book.get(id));
    }

    /** The names of the files that it changes. */
    public SortedSet<String> changed(String id) {
        return reviews.changed(book.get(id));
    }

    /** {@code restore} is the start of the hash of a version that has been live, which the draft then brings back. */
    public Draft start(Caller caller, String reason, @Nullable String restore) {
        caller.require(Role.EDIT);
        String why = text("reason", reason);
        return book.step(() -> {
            String base = live.current().hash();
            Draft draft = new Draft(
                    book.nextId(),
                    Draft.State.OPEN,
                    why,
                    caller.name(),
                    Times.now(),
                    List.of(caller.name()),
                    base,
                    restore == null ? base : version(restore),
                    null,
                    null,
                    null,
                    "");
            return List.of(draft.change(caller.name(), "created"));
        });
    }

    private String version(String start) {
        List<String> found = live.history().stream()
                .map(LiveRules.Version::ruleSet)
                .filter(hash -> hash.startsWith(start))
                .distinct()
                .toList();
        if (found.size() != 1 || start.length() < 8) {
            throw new Refusal(
                    null,
                    "restore",
                    Codes.quote(start)
                            + " names no version that has been live. Give 8 or more characters of one from the history.");
        }
        return found.get(0);
    }

    static String text(String field, String text) {
        if (text.isBlank() || text.length() > LONGEST_TEXT) {
            throw new Refusal(null, field, "Say why, in up to " + LONGEST_TEXT + " characters.");
        }
        return text.strip();
    }

    /** {@code version} is that of the table as the editor read it. */
    public Draft editTable(
            Caller caller, String id, String pack, String path, String version, List<List<String>> rows) {
        return edit(caller, id, files -> {
            if (!PackTables.find(files.source(pack), path).version().equals(version)) {
                throw new Declined(
                        Declined.Reason.CONFLICT,
                        "The table has changed since you read it. Read it again, and repeat your edit.");
            }
            return PackTables.edit(files, pack, path, rows);
        });
    }

    public Draft importWorkbook(Caller caller, String id, byte[] workbook) {
        return edit(caller, id, files -> PackWorkbook.read(workbook, files).files());
    }

    public Draft addPack(Caller caller, String id, String name, String parent, @Nullable String title) {
        return edit(caller, id, files -> NewPack.add(files, name, parent, title));
    }

    private Draft edit(Caller caller, String id, UnaryOperator<RuleFiles> edit) {
        return book.step(() -> {
            Draft draft = editable(caller, id);
            List<String> conflicts = reviews.conflicts(draft);
            if (!conflicts.isEmpty()) {
                throw Reviews.conflict(conflicts);
            }
            RuleSet base = live.current();
            String edited =
                    sets.keep(edit.apply(reviews.over(base.files(), draft))).hash();
            return List.of(draft.editedBy(caller.name(), base.hash(), edited).change(caller.name(), "edited"));
        });
    }

    /** Takes one file, by its path under the rules folder, out of the draft. */
    public Draft discard(Caller caller, String id, String name) {
        return book.step(() -> {
            Draft draft = editable(caller, id);
            RuleFiles files = sets.files(draft.ruleSet());
            if (!reviews.changed(draft).contains(name) || !name.matches(".*\\.(csv|xlsx)")) {
                throw new Refusal(
                        name, null, "The draft changes no such table. Give its pack and path, as the draft lists it.");
            }
            String edited = sets.keep(files.taking(sets.files(draft.base()), Overrides.belongingTo(name)))
                    .hash();
            return List.of(draft.editedBy(caller.name(), draft.base(), edited).change(caller.name(), "edited"));
        });
    }

    private Draft editable(Caller caller, String id) {
        caller.require(Role.EDIT);
        Draft draft = book.get(id);
        if (!draft.state().mayBeEdited()) {
            throw new Declined(
                    Declined.Reason.CONFLICT,
                    "Draft " + id + " is " + draft.state().code() + ", and can no longer be edited. Start another.");
        }
        return draft;
    }
}
