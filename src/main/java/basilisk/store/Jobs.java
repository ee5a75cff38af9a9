package basilisk.store;

import basilisk.book.Problem;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The queue of jobs, which every instance of one database shares. A job's book is stored before it is accepted. */
public final class Jobs {
    /** The start of the names of the pieces that were sent, as against those that are worked out. */
    public static final String INPUT = "input/";

    private static final int MAX_ATTEMPTS = 3;

    private final Database database;

    /** The job was cancelled, or given to another worker. */
    public static final class Lost extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Lost() {
            super("the job is no longer this worker's");
        }
    }

    public Jobs(Database database) {
        this.database = database;
    }

    public Optional<Job> find(String id) {
        Where where = new Where().and("id = ?", id);
        return database.read(handle -> select(handle, where.sql(), where.values())).stream()
                .findFirst();
    }

    /** The newest jobs, of one caller or of all. */
    public List<Job> latest(@Nullable String caller, int limit) {
        Where where = new Where().and("caller = ?", caller);
        return database.read(
                handle -> select(handle, where.sql() + " ORDER BY at DESC LIMIT " + limit, where.values()));
    }

    /** How many jobs are not over. */
    public int open() {
        return database.read(Jobs::open);
    }

    private static int open(Handle handle) {
        return handle.select("SELECT count(*) FROM jobs WHERE state IN ('RECEIVING', 'QUEUED', 'RUNNING')")
                .mapTo(int.class)
                .one();
    }

    private static List<Job> select(Handle handle, String rest, Object... values) {
        return handle.select("SELECT * FROM jobs " + rest, values)
                .map((row, context) -> Job.from(row))
                .list();
    }

    /** Queues a job once {@code book} has handed over its pieces, or returns the one that first had this key. */
    public Job submit(
            String caller, String input, long bytes, @Nullable Retry retry, int limit, Consumer<Deposit> book) {
        String id = UUID.randomUUID().toString();
        Job job = database.write(transaction -> {
            Handle handle = transaction.handle();
            if (retry != null) {
                for (Job first : select(handle, "WHERE retry_key = ?", retry.key())) {
                    retry.requireSame(first.retry());
                    return first;
                }
            }
            if (open(handle) >= limit) {
                throw new Declined(
                        Declined.Reason.BUSY,
                        limit + " jobs are waiting or running, which is the limit. Try again later.");
            }
            handle.execute(
                    "INSERT INTO jobs (id, at, caller, input, bytes, state, attempt, worker, beat, step, done, total,"
                            + " problems, retry_key, fingerprint) VALUES (?, ?, ?, ?, ?, 'RECEIVING', 0, ?, ?, '', 0, 0, '[]', ?, ?)",
                    id,
                    Times.now(),
                    caller,
                    input,
                    bytes,
                    id,
                    Times.now(),
                    retry == null ? null : retry.key(),
                    retry == null ? null : retry.fingerprint());
            return select(handle, "WHERE id = ?", id).get(0);
        });
        if (job.id().equals(id)) {
            receive(job, book);
        } else if (job.state() == Job.State.RECEIVING) {
            throw new Declined(
                    Declined.Reason.CONFLICT,
                    "The first request with this key is still being stored. Try again shortly.");
        }
        return find(job.id()).orElse(job);
    }

    private void receive(Job job, Consumer<Deposit> book) {
        try {
            Deposit deposit = deposit(job);
            book.accept(deposit);
            deposit.flush();
            database.write(transaction -> requeue(own(transaction, job), job.id(), 0));
        } catch (RuntimeException e) {
            try {
                database.write(transaction -> abandon(transaction.handle(), job));
            } catch (Unavailable leftToItsLease) {
                e.addSuppressed(leftToItsLease);
            }
            throw e instanceof Lost
                    ? new Declined(
                            Declined.Reason.CONFLICT, "The job was ended before its book was stored. Send it again.")
                    : e;
        }
    }

    /** A job that was never accepted frees its key for the caller's retry. */
    private static int abandon(Handle handle, Job job) {
        for (Job receiving : select(handle, "WHERE id = ? AND state = 'RECEIVING'", job.id())) {
            fail(handle, receiving, "The book was not stored whole. Send it again.");
        }
        return handle.execute(
                "UPDATE jobs SET retry_key = NULL WHERE id = ? AND state IN ('FAILED', 'CANCELLED')", job.id());
    }

    public Deposit deposit(Job job) {
        return new Deposit(database, job.id(), transaction -> own(transaction, job));
    }

    private static Handle own(Transaction transaction, Job job) {
        Handle handle = transaction.handle();
        if (handle.execute("UPDATE jobs SET beat = ? WHERE id = ? AND worker = ?", Times.now(), job.id(), job.worker())
                == 0) {
            throw new Lost();
        }
        return handle;
    }

    /** Takes the oldest job that waits, after putting back those whose worker has been silent for {@code lease}. */
    public Optional<Job> take(Duration lease) {
        String silent = Times.text(Instant.now().minus(lease));
        String due = "WHERE state = 'QUEUED' OR (state IN ('RECEIVING', 'RUNNING') AND beat < ?) ORDER BY at";
        if (database.read(handle -> select(handle, due, silent)).isEmpty()) {
            return Optional.empty();
        }
        return database.write(transaction -> {
            Handle handle = transaction.handle();
            for (Job job : select(handle, due, silent)) {
                if (job.state() == Job.State.RECEIVING) {
                    abandon(handle, job);
                } else if (job.attempt() >= MAX_ATTEMPTS) {
                    fail(
                            handle,
                            job,
                            "The job was cut off " + MAX_ATTEMPTS
                                    + " times. See the service's log, and send it again.");
                } else {
                    discard(handle, job.id(), true);
                    handle.execute(
                            "UPDATE jobs SET state = 'RUNNING', attempt = attempt + 1, worker = ?, beat = ? WHERE id = ?",
                            UUID.randomUUID().toString(),
                            Times.now(),
                            job.id());
                    return select(handle, "WHERE id = ?", job.id()).stream().findFirst();
                }
            }
            return Optional.empty();
        });
    }

    /** Says that the worker lives, and how far it is. */
    public void beat(Job job, Job.Step step) {
        database.write(transaction -> own(transaction, job)
                .execute(
                        "UPDATE jobs SET step = ?, done = ?, total = ? WHERE id = ?",
                        step.name(),
                        step.done(),
                        step.total(),
                        job.id()));
    }

    /** Puts a job back for another start, and does not count this one against it. */
    public void release(Job job) {
        database.write(transaction -> requeue(own(transaction, job), job.id(), job.attempt() - 1));
    }

    private static int requeue(Handle handle, String id, int attempts) {
        return handle.execute(
                "UPDATE jobs SET state = 'QUEUED', attempt = ?, worker = '', step = '', done = 0, total = 0 WHERE id = ?",
                attempts,
                id);
    }

    public void fail(Job job, List<Problem> problems) {
        database.write(transaction -> end(own(transaction, job), job.id(), Job.State.FAILED, problems));
    }

    private static void fail(Handle handle, Job job, String why) {
        end(handle, job.id(), Job.State.FAILED, List.of(Problem.error(null, null, why)));
    }

    /** Cancels a job that is not over, and returns it as it now stands. */
    public Job cancel(Job job) {
        return database.write(transaction -> {
            Handle handle = transaction.handle();
            if (!select(handle, "WHERE id = ?", job.id()).get(0).state().isOver()) {
                end(handle, job.id(), Job.State.CANCELLED, List.of());
            }
            return select(handle, "WHERE id = ?", job.id()).get(0);
        });
    }

    static void finish(Handle handle, String id) {
        end(handle, id, Job.State.DONE, List.of());
    }

    private static int end(Handle handle, String id, Job.State state, List<Problem> problems) {
        if (state != Job.State.DONE) {
            discard(handle, id, false);
        }
        return handle.execute(
                "UPDATE jobs SET state = ?, worker = '', step = '', done = 0, total = 0, problems = ? WHERE id = ?",
                state.name(),
                Json.write(problems),
                id);
    }

    private static void discard(Handle handle, String id, boolean keepInput) {
        String unsealed = " WHERE owner = ? AND NOT EXISTS (SELECT 1 FROM calculations WHERE id = owner)";
        handle.execute("DELETE FROM pieces" + unsealed + (keepInput ? " AND name NOT LIKE '" + INPUT + "%'" : ""), id);
        handle.execute("DELETE FROM row_index" + unsealed, id);
    }
}
