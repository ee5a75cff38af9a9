package basilisk.service;

import basilisk.rulepack.RuleFiles;
import basilisk.store.Journal;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;

/** The parts that change the rules, and the clock that puts scheduled drafts live. */
public final class RuleDesk implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(RuleDesk.class.getName());

    private final Journal journal;
    private final LiveRules live;
    private final Drafts drafts;
    private final Approvals approvals;
    private final Impacts impacts;
    private final FolderUpdates updates;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "basilisk-rules");
        thread.setDaemon(true);
        return thread;
    });
    private String loaded = "";

    RuleDesk(Journal journal, RuleSets sets, LiveRules live, Archive archive, Headroom headroom) {
        this.journal = journal;
        this.live = live;
        DraftBook book = new DraftBook(journal, live);
        Reviews reviews = new Reviews(sets, live, book);
        drafts = new Drafts(sets, live, book, reviews);
        approvals = new Approvals(sets, live, book, reviews);
        impacts = new Impacts(archive, sets, live, drafts, journal, headroom);
        updates = new FolderUpdates(sets, live, book);
    }

    public Drafts drafts() {
        return drafts;
    }

    public Approvals approvals() {
        return approvals;
    }

    public Impacts impacts() {
        return impacts;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task catches what it can fail with.
    void start(RuleFiles folder) {
        updates.offer(folder);
        keepUp();
        clock.scheduleWithFixedDelay(
                () -> {
                    try {
                        keepUp();
                    } catch (RuntimeException e) {
                        LOG.warning("Changes to the rules wait: " + e.getMessage());
                        java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(5));
                    }
                },
                1,
                1,
                TimeUnit.SECONDS);
    }

    /** Also loads rules that another instance has put live, so that a caller seldom has to wait for that. */
    private void keepUp() {
        do {
            journal.catchUp();
        } while (approvals.putDueLive());
        RuleSet current = live.current();
        if (!current.hash().equals(loaded)) {
            current.packs().all();
            loaded = current.hash();
        }
    }

    @Override
    public void close() {
        clock.shutdownNow();
    }
}
