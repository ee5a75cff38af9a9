package basilisk.service;

import basilisk.access.Caller;
import basilisk.access.Role;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.fact.Progress;
import basilisk.store.Declined;
import basilisk.store.Job;
import basilisk.store.Jobs;
import basilisk.store.Journal;
import basilisk.store.Json;
import basilisk.store.Retry;
import basilisk.store.Unavailable;
import basilisk.value.Codes;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Takes jobs from the shared queue, one at a time. */
public final class JobRunner implements AutoCloseable {
    /** A job whose worker is silent for this long is started again. */
    private static final Duration LEASE = Duration.ofSeconds(15);
    /** The heap that a byte of an upload may need; a zip or a workbook holds more rows than its size shows. */
    private static final int BYTES_PER_BYTE = 40;

    private static final Logger LOG = Logger.getLogger(JobRunner.class.getName());

    private final Jobs jobs;
    private final Calculator calculator;
    private final LiveRules rules;
    private final Journal journal;
    private final Headroom headroom;
    private final Limits limits;
    private final Semaphore submitted = new Semaphore(0);
    private final List<Thread> threads =
            List.of(new Thread(this::work, "basilisk-jobs"), new Thread(this::beat, "basilisk-beat"));
    private volatile @Nullable Attempt attempt;
    private volatile boolean closed;

    private static final class Attempt implements Progress {
        final Job job;
        volatile Job.Step step = new Job.Step("Starting", 0, 0);
        volatile boolean lost;

        Attempt(Job job) {
            this.job = job;
        }

        @Override
        public void at(String name, int done, int total) {
            if (lost) {
                throw new Jobs.Lost();
            }
            step = new Job.Step(name, done, total);
        }
    }

    JobRunner(Jobs jobs, Calculator calculator, LiveRules rules, Journal journal, Headroom headroom, Limits limits) {
        this.jobs = jobs;
        this.calculator = calculator;
        this.rules = rules;
        this.journal = journal;
        this.headroom = headroom;
        this.limits = limits;
    }

    public void start() {
        for (Thread thread : threads) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    public Job submit(Caller caller, Upload upload, @Nullable String key) {
        upload.check(rules.current().packs());
        Retry retry = Retry.of(caller.name(), key, upload::fingerprint);
        Job job = jobs.submit(
                caller.name(), Json.write(upload.input()), upload.bytes(), retry, limits.jobs(), upload::cut);
        submitted.release();
        return job;
    }

    public Job open(Caller caller, String id) {
        Job job = jobs.find(id)
                .orElseThrow(() -> new Declined(Declined.Reason.NOT_FOUND, "There is no job " + Codes.quote(id) + "."));
        if (!caller.mayRead(job.caller())) {
            caller.require(Role.AUDIT, Role.ADMINISTER);
        }
        return job;
    }

    public List<Job> latest(Caller caller, int limit) {
        return jobs.latest(caller.has(Role.AUDIT) || caller.has(Role.ADMINISTER) ? null : caller.name(), limit);
    }

    public Job cancel(Caller caller, String id) {
        Job job = open(caller, id);
        if (!job.caller().equals(caller.name())) {
            caller.require(Role.ADMINISTER);
        }
        Job ended = jobs.cancel(job);
        if (ended.state() == Job.State.DONE) {
            throw new Declined(Declined.Reason.CONFLICT, "The job is done, and its calculation stays in the record.");
        }
        return ended;
    }

    /** How many wait or run, over all instances. */
    public int waiting() {
        return jobs.open();
    }

    private void work() {
        while (!closed) {
            try {
                Optional<Job> job = jobs.take(LEASE);
                if (job.isPresent()) {
                    run(new Attempt(job.get()));
                } else if (submitted.tryAcquire(1, TimeUnit.SECONDS)) {
                    submitted.drainPermits();
                }
            } catch (InterruptedException e) {
                return;
            } catch (Jobs.Lost e) {
                LOG.info("A job was cancelled or handed on.");
            } catch (RuntimeException | OutOfMemoryError e) {
                // The job's lease runs out, and it is started again.
                LOG.warning("Jobs wait: " + e.getMessage());
                pause(5000);
            }
        }
    }

    private void run(Attempt started) {
        Job job = started.job;
        attempt = started;
        Optional<Headroom.Share> share = Optional.empty();
        try {
            if (closed) {
                jobs.release(job);
                return;
            }
            while (share.isEmpty()) {
                started.at("Waiting for memory", 0, 0);
                share = headroom.poll(job.bytes() * BYTES_PER_BYTE, Duration.ofSeconds(1));
            }
            journal.catchUp();
            calculator.calculate(job, jobs.deposit(job), started);
        } catch (Refusal refusal) {
            jobs.fail(job, refusal.problems().stream().limit(Limits.PAGE_ROWS).toList());
        } catch (Jobs.Lost | Unavailable e) {
            throw e;
        } catch (OutOfMemoryError e) {
            fail(job, e, "The book does not fit in memory. Give the service more, as with JAVA_OPTS=-Xmx8g.");
        } catch (UncheckedIOException e) {
            fail(job, e, "The service cannot write its temporary files. Free some disk, and send the book again.");
        } catch (RuntimeException | Error e) {
            fail(job, e, "Basilisk has a defect. The service's log says where.");
        } finally {
            attempt = null;
            share.ifPresent(Headroom.Share::close);
        }
    }

    private void fail(Job job, Throwable cause, String why) {
        LOG.log(Level.SEVERE, "The job " + job.id() + " failed", cause);
        jobs.fail(job, List.of(Problem.error(null, null, why)));
    }

    private void beat() {
        while (!closed) {
            pause(500);
            Attempt running = attempt;
            try {
                if (running != null && !running.lost) {
                    jobs.beat(running.job, running.step);
                }
            } catch (Jobs.Lost e) {
                Objects.requireNonNull(running).lost = true;
            } catch (RuntimeException | OutOfMemoryError e) {
                LOG.warning("A job's progress is not stored: " + e.getMessage());
            }
        }
    }

    private static void pause(long milliseconds) {
        java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(milliseconds));
    }

    /** Puts the job at hand back in the queue, for another instance or the next start. */
    @Override
    public void close() {
        closed = true;
        Attempt running = attempt;
        if (running != null) {
            try {
                jobs.release(running.job);
            } catch (Jobs.Lost | Unavailable e) {
                LOG.info("The job " + running.job.id() + " was not put back: " + e.getMessage());
            }
            running.lost = true;
        }
    }
}
