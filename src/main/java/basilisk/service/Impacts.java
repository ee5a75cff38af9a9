package basilisk.service;

import basilisk.access.Caller;
import basilisk.authoring.Impact;
import basilisk.book.Refusal;
import basilisk.book.read.Submission;
import basilisk.calculation.Request;
import basilisk.fact.Progress;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.load.RulePack;
import basilisk.store.Change;
import basilisk.store.Declined;
import basilisk.store.Journal;
import basilisk.store.Stored;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What other rules, or another date, would do to a stored calculation's book. */
public final class Impacts {
    private final Archive archive;
    private final RuleSets sets;
    private final LiveRules live;
    private final Drafts drafts;
    private final Journal journal;
    private final Headroom headroom;

    /** What the chain keeps of a draft's impact. */
    private record Shown(String calculation, String content) {}

    Impacts(Archive archive, RuleSets sets, LiveRules live, Drafts drafts, Journal journal, Headroom headroom) {
        this.archive = archive;
        this.sets = sets;
        this.live = live;
        this.drafts = drafts;
        this.journal = journal;
        this.headroom = headroom;
    }

    /**
     * With a draft, the live rules against the same with the draft in them. Without, the calculation's own rules
     * against the live ones. {@code pack} and {@code asOf} stand in for the calculation's on the second side.
     */
    public Impact of(
            Caller caller,
            String calculation,
            @Nullable String draft,
            @Nullable String pack,
            @Nullable LocalDate asOf) {
        Answer answer = archive.open(caller, calculation);
        Stored stored = answer.stored();
        if (stored.sealed().base() != null) {
            throw new Refusal(
                    null,
                    "calculation",
                    "That is a pre-deal check. Give the calculation of a book, such as "
                            + stored.sealed().base() + ".");
        }
        if (draft != null && drafts.get(draft).state().isOver()) {
            throw new Declined(
                    Declined.Reason.CONFLICT,
                    "Draft " + draft
                            + " is over. Leave it out, to compare the calculation's rules with the live ones.");
        }
        RulePack before = draft == null
                ? archive.pack(stored)
                : live.current().packs().get(stored.sealed().pack());
        RuleFiles files = drafts.files(caller, draft);
        RulePack after = sets.packs(files).get(Objects.toString(pack, before.name()));
        Impact impact = headroom.forRows(answer.bookRows(), () -> {
            Submission submission = archive.submission(stored);
            Request was = Request.of(submission).withoutTraces();
            Request is = new Request(
                    Objects.requireNonNullElse(asOf, was.asOf()), after.name(), was.currency(), false, was.options());
            return Impact.of(submission.book(), was, before, is, after, Progress.SILENT);
        });
        if (draft != null) {
            journal.decide(() -> List.of(Change.of(
                    caller.name(), DraftBook.KIND + DraftBook.IMPACT, draft, new Shown(calculation, files.hash()))));
        }
        return impact;
    }
}
