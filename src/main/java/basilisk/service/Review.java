package basilisk.service;

import basilisk.authoring.RuleDiff;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A draft as it would go live now.
 *
 * @param content the hash of exactly those rules, which an approval has to name
 * @param passes whether it changes something, conflicts with nothing, and passes every check and case
 * @param packs each pack that it changes, directly or through a parent
 * @param conflicts the files that somebody else's change has reached first
 * @param overlaps other drafts that change one of its files
 */
public record Review(
        Draft draft,
        String content,
        boolean passes,
        List<PackChange> packs,
        List<Problem> problems,
        List<String> conflicts,
        List<String> overlaps) {

    /** What becomes of one pack. {@code before} and {@code after} are versions, and null where it does not exist. */
    public record PackChange(
            String pack,
            @Nullable String before,
            @Nullable String after,
            int casesPassed,
            @Nullable RuleDiff diff) {}

    void requirePass() {
        if (!conflicts.isEmpty()) {
            throw Reviews.conflict(conflicts);
        }
        if (!passes) {
            throw new Refusal(problems.stream().filter(Problem::isError).toList());
        }
    }
}
