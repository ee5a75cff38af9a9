package basilisk.service;

import basilisk.store.Change;
import basilisk.store.Declined;
import basilisk.store.Journal;
import basilisk.value.Codes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** The drafts as the chain has them. */
final class DraftBook {
    static final String KIND = "draft.";
    static final String IMPACT = "impact";

    private final Journal journal;
    private final LiveRules live;
    private final Map<String, Draft> drafts = new ConcurrentHashMap<>();
    /** Counts the steps of all drafts, so that a decision can tell that none came in between. */
    private final AtomicLong steps = new AtomicLong();

    DraftBook(Journal journal, LiveRules live) {
        this.journal = journal;
        this.live = live;
        journal.follow(entry -> {
            Change change = entry.change();
            if (change.kind().startsWith(KIND) && !change.kind().equals(KIND + IMPACT)) {
                drafts.put(change.subject(), change.content(Draft.class));
                steps.incrementAndGet();
            }
        });
    }

    /** Newest first. */
    List<Draft> all() {
        return drafts.values().stream()
                .sorted(Comparator.comparing((Draft draft) -> Integer.parseInt(draft.id()))
                        .reversed())
                .toList();
    }

    /** In the order in which they go live. */
    List<Draft> scheduled() {
        return all().stream()
                .filter(draft -> draft.state() == Draft.State.SCHEDULED)
                .sorted(Comparator.comparing((Draft draft) -> String.valueOf(draft.liveFrom()))
                        .thenComparing(Draft::created))
                .toList();
    }

    Draft get(String id) {
        Draft draft = drafts.get(id);
        if (draft == null) {
            throw new Declined(
                    Declined.Reason.NOT_FOUND,
                    "There is no draft " + Codes.quote(id) + ". List the drafts for their numbers.");
        }
        return draft;
    }

    String nextId() {
        return String.valueOf(drafts.size() + 1);
    }

    /**
     * Records what {@code decision} makes of the present drafts and live rules. It may take seconds, so it runs outside
     * the lock on the chain, and runs again if either has changed by the end.
     */
    List<Change> decide(Supplier<List<Change>> decision) {
        for (int tries = 0; tries < 10; tries++) {
            journal.catchUp();
            long seen = steps.get();
            String rules = live.hash();
            List<Change> changes = decision.get();
            AtomicBoolean stands = new AtomicBoolean();
            journal.decide(() -> {
                stands.set(seen == steps.get() && rules.equals(live.hash()));
                return stands.get() ? changes : List.of();
            });
            if (stands.get()) {
                return changes;
            }
        }
        throw new Declined(Declined.Reason.BUSY, "Others keep changing the rules at this moment. Try again.");
    }

    /** The same for one draft, which it returns as that decision left it. */
    Draft step(Supplier<List<Change>> decision) {
        return decide(decision).get(0).content(Draft.class);
    }
}
