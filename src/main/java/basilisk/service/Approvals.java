package basilisk.service;

import basilisk.access.Caller;
import basilisk.access.Role;
import basilisk.book.Refusal;
import basilisk.rulepack.RuleFiles;
import basilisk.store.Change;
import basilisk.store.Declined;
import basilisk.store.Times;
import basilisk.value.Codes;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes drafts from submission to going live. */
public final class Approvals {
    private final RuleSets sets;
    private final LiveRules live;
    private final DraftBook book;
    private final Reviews reviews;

    Approvals(RuleSets sets, LiveRules live, DraftBook book, Reviews reviews) {
        this.sets = sets;
        this.live = live;
        this.book = book;
        this.reviews = reviews;
    }

    public Draft submit(Caller caller, String id) {
        caller.require(Role.EDIT);
        return book.step(() -> {
            Draft draft = in(id, Draft.State.OPEN, Draft.State.REJECTED, Draft.State.FAILED);
            reviews.of(draft).requirePass();
            return List.of(draft.in(Draft.State.SUBMITTED, draft.note()).change(caller.name(), "submitted"));
        });
    }

    /**
     * Puts a draft live, now or at {@code from}: a date, meaning its start in UTC, or a time with its offset.
     * {@code content} is the hash in the review that the approver read, or at least its first 12 characters.
     */
    public Draft approve(Caller caller, String id, String content, @Nullable String from) {
        caller.require(Role.APPROVE);
        Instant due = from == null ? null : moment(from);
        return book.step(() -> {
            Draft draft =
                    caller.isLocal() ? in(id, Draft.State.SUBMITTED, Draft.State.OPEN) : in(id, Draft.State.SUBMITTED);
            if (!caller.isLocal() && draft.editors().contains(caller.name())) {
                throw new Declined(
                        Declined.Reason.FORBIDDEN, "You have edited this draft, so somebody else has to approve it.");
            }
            Review review = reviews.of(draft);
            review.requirePass();
            if (content.length() < 12 || !review.content().startsWith(content)) {
                throw new Declined(
                        Declined.Reason.CONFLICT,
                        "That is not the draft's content: it, or the live rules, changed after you looked. Review it again.");
            }
            RuleSet before = live.current();
            RuleSet after = sets.keep(reviews.over(before.files(), draft));
            requireRoomForScheduled(draft, after.files());
            if (due != null && due.isAfter(Instant.now())) {
                return List.of(draft.approved(
                                Draft.State.SCHEDULED, caller.name(), Times.text(due), before.hash(), after.hash())
                        .change(caller.name(), "approved"));
            }
            return goLive(draft, caller.name(), "approved", before, after);
        });
    }

    private static Instant moment(String text) {
        try {
            Instant moment = text.contains("T")
                    ? java.time.OffsetDateTime.parse(text).toInstant()
                    : LocalDate.parse(text).atStartOfDay(ZoneOffset.UTC).toInstant();
            if (moment.isBefore(Instant.now().minus(Duration.ofDays(1)))
                    || moment.atOffset(ZoneOffset.UTC).getYear() > 9999) {
                throw new Refusal(
                        null,
                        "from",
                        "Rules cannot go live in the past. Leave it out for at once; to apply them to earlier dates, date the table's rows.");
            }
            return moment;
        } catch (DateTimeParseException e) {
            throw new Refusal(
                    null, "from", Codes.quote(text) + " is no date. Write 2027-01-01, or 2027-01-01T00:00+01:00.");
        }
    }

    /** What has been approved for later must still be able to go live. */
    private void requireRoomForScheduled(Draft draft, RuleFiles after) {
        RuleFiles later = after;
        for (Draft scheduled : book.scheduled()) {
            RuleFiles next = reviews.over(later, scheduled);
            if (reviews.overlaps(draft).contains(scheduled)
                    || !reviews.errors(later, next).isEmpty()) {
                throw new Declined(
                        Declined.Reason.CONFLICT,
                        "Draft " + scheduled.id() + ", approved for " + scheduled.liveFrom()
                                + ", changes the same table or would then fail its checks."
                                + " Withdraw it, and put both changes in one draft, with dated rows if need be.");
            }
            later = next;
        }
    }

    private static List<Change> goLive(Draft draft, String approver, String step, RuleSet before, RuleSet after) {
        return List.of(
                draft.approved(Draft.State.LIVE, approver, Times.now(), before.hash(), after.hash())
                        .change(approver, step),
                LiveRules.change(approver, after, draft.reason(), draft.id(), draft.folder()));
    }

    /** Puts live the first scheduled draft whose time has come, or fails it visibly. Says whether there was one. */
    boolean putDueLive() {
        Supplier<Optional<Draft>> due = () -> book.scheduled().stream()
                .filter(draft -> String.valueOf(draft.liveFrom()).compareTo(Times.now()) <= 0)
                .findFirst();
        if (due.get().isEmpty()) {
            return false;
        }
        book.decide(() -> due.get().map(this::activate).orElse(List.of()));
        return true;
    }

    private List<Change> activate(Draft draft) {
        RuleSet before = live.current();
        if (!before.hash().equals(draft.base()) && !reviews.of(draft).passes()) {
            return List.of(draft.in(
                            Draft.State.FAILED,
                            "At its time it no longer passed beside the rules then live, so it did not go live.")
                    .change("schedule", "failed"));
        }
        return goLive(
                draft, String.valueOf(draft.approver()), "due", before, sets.keep(reviews.over(before.files(), draft)));
    }

    public Draft reject(Caller caller, String id, String note) {
        caller.require(Role.APPROVE);
        String why = Drafts.text("note", note);
        return book.step(() -> List.of(
                in(id, Draft.State.SUBMITTED).in(Draft.State.REJECTED, why).change(caller.name(), "rejected")));
    }

    /** Ends a draft that is not live. Its editors may, until it is approved; an approver always may. */
    public Draft withdraw(Caller caller, String id) {
        return book.step(() -> {
            Draft draft = in(
                    id,
                    Draft.State.OPEN,
                    Draft.State.SUBMITTED,
                    Draft.State.REJECTED,
                    Draft.State.FAILED,
                    Draft.State.SCHEDULED);
            caller.require(
                    draft.editors().contains(caller.name()) && draft.state().mayBeEdited()
                            ? new Role[] {Role.EDIT, Role.APPROVE}
                            : new Role[] {Role.APPROVE});
            return List.of(draft.in(Draft.State.WITHDRAWN, draft.note()).change(caller.name(), "withdrawn"));
        });
    }

    private Draft in(String id, Draft.State... states) {
        Draft draft = book.get(id);
        if (!List.of(states).contains(draft.state())) {
            throw new Declined(
                    Declined.Reason.CONFLICT,
                    "Draft " + id + " is " + draft.state().code() + ". This step is for one that is "
                            + Stream.of(states).map(Draft.State::code).collect(Collectors.joining(" or ")) + ".");
        }
        return draft;
    }
}
