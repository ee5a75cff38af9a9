package basilisk.service;

import basilisk.store.Change;
import basilisk.value.Codes;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A change to the rules on its way to going live. It is the files in which {@code ruleSet} differs from {@code base}.
 *
 * @param editors all who have changed it, none of whom may approve it
 * @param folder the rules folder that it takes up, if it comes from an upgrade
 * @param liveFrom when it goes live, or went
 * @param note why it was rejected or failed, or what its approver should know
 */
public record Draft(
        String id,
        State state,
        String reason,
        String author,
        String created,
        List<String> editors,
        String base,
        String ruleSet,
        @Nullable String folder,
        @Nullable String approver,
        @Nullable String liveFrom,
        String note) {

    /** Where a draft stands. An edit takes one that is submitted, rejected or failed back to open. */
    public enum State {
        OPEN,
        SUBMITTED,
        REJECTED,
        SCHEDULED,
        FAILED,
        LIVE,
        WITHDRAWN;

        @JsonValue
        public String code() {
            return Codes.of(this);
        }

        public boolean mayBeEdited() {
            return this != SCHEDULED && !isOver();
        }

        public boolean isOver() {
            return this == LIVE || this == WITHDRAWN;
        }
    }

    Draft in(State next, String why) {
        return new Draft(id, next, reason, author, created, editors, base, ruleSet, folder, approver, liveFrom, why);
    }

    Draft editedBy(String editor, String newBase, String newRules) {
        List<String> all =
                Stream.concat(editors.stream(), Stream.of(editor)).distinct().toList();
        return new Draft(id, State.OPEN, reason, author, created, all, newBase, newRules, folder, null, null, note);
    }

    Draft approved(State next, String by, String from, String newBase, String newRules) {
        return new Draft(id, next, reason, author, created, editors, newBase, newRules, folder, by, from, note);
    }

    Change change(String actor, String step) {
        return Change.of(actor, DraftBook.KIND + step, id, this);
    }
}
