package basilisk.service;

import basilisk.access.Caller;
import basilisk.store.Database;
import basilisk.store.Declined;
import basilisk.store.Verifier;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** What an auditor asks of a stored calculation, and of the record as a whole. */
public final class Auditing {
    private final Archive archive;
    private final Headroom headroom;
    private final Database database;
    private final Semaphore verifying = new Semaphore(1);

    Auditing(Archive archive, Headroom headroom, Database database) {
        this.archive = archive;
        this.headroom = headroom;
        this.database = database;
    }

    public Replay replay(Answer answer) {
        return new Replayer(answer).replay(archive, headroom);
    }

    /** Whether a result row or a problem has that id. */
    public boolean hasResult(Answer answer, String row) {
        return !archive.places(answer.stored(), row).isEmpty();
    }

    /** Whether there is anything to say of that id. */
    public boolean knows(Answer answer, String row) {
        return hasResult(answer, row)
                || archive.book(answer.stored()).tables().stream().anyMatch(rows -> rows.find(row) != null);
    }

    public RowTrace trace(Answer answer, String row) {
        return RowTrace.of(archive, answer, row);
    }

    /** That of a pre-deal check holds the whole book of its base, so the caller must be allowed to read that too. */
    public EvidenceZip evidence(Caller caller, Answer answer) {
        String base = answer.stored().sealed().base();
        if (base != null) {
            archive.open(caller, base);
        }
        return new EvidenceZip(archive, answer);
    }

    /** One at a time, since it reads the whole record on a connection that calculations need too. */
    public Verifier.Verdict verify(@Nullable String keptHead) {
        if (!verifying.tryAcquire()) {
            throw new Declined(
                    Declined.Reason.BUSY, "The chain is being verified already. Try again when that is done.");
        }
        try {
            return Verifier.verify(database, keptHead);
        } finally {
            verifying.release();
        }
    }
}
