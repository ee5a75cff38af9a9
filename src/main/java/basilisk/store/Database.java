package basilisk.store;

import basilisk.book.Refusal;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** SQLite or PostgreSQL. Writes are serial, over all instances; those that wait together share one commit. */
public final class Database implements AutoCloseable {
    private static final int WRITES_IN_A_COMMIT = 64;

    private final Location location;
    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final Queue<Write<?>> waiting = new ConcurrentLinkedQueue<>();
    private final ReentrantLock writer = new ReentrantLock();
    private final List<String> openFiles;

    /** The last record that this instance knows to be committed. */
    private volatile long committed;

    private static final class Write<T> {
        final Function<Transaction, T> work;
        final CompletableFuture<T> result = new CompletableFuture<>();
        /** Wakes its thread, when it is done or may lead the next commit. */
        final Semaphore turn = new Semaphore(0);

        Write(Function<Transaction, T> work) {
            this.work = work;
        }

        /** Does the work, and returns what hands its result over once it is committed. */
        Runnable attempt(Transaction transaction) {
            T value = work.apply(transaction);
            return () -> {
                result.complete(value);
                turn.release();
            };
        }

        void fail(Throwable failure) {
            result.completeExceptionally(failure);
            turn.release();
        }
    }

    private Database(Location location, boolean migrate) {
        this.location = location;
        pool = Pools.open(location);
        jdbi = Jdbi.create(pool);
        try {
            if (migrate) {
                Migrations.apply(pool);
            }
            checkFormat();
            openFiles = files();
        } catch (RuntimeException e) {
            pool.close();
            throw e;
        }
    }

    /** Makes the record if there is none, and brings an older one up to this version's format. */
    public static Database open(Location location) {
        return new Database(location, true);
    }

    /** Opens a record that must exist, and leaves it in its format. */
    public static Database existing(Location location) {
        if (location.url() == null && !Files.isRegularFile(location.file())) {
            throw new Refusal(
                    "There is no record in " + location.folder() + ". Give --data the service's data folder.");
        }
        return new Database(location, false);
    }

    private void checkFormat() {
        int format = query(handle -> handle.select("SELECT max(CAST(version AS INTEGER)) FROM flyway_schema_history")
                .mapTo(int.class)
                .one());
        if (format > Migrations.LATEST) {
            throw new Refusal("The record in " + location + " has format " + format
                    + ", from a later version of Basilisk. Use that version.");
        }
    }

    public Location location() {
        return location;
    }

    <T> T read(Function<Handle, T> query) {
        checkFiles();
        return query(query);
    }

    private <T> T query(Function<Handle, T> query) {
        try (Handle handle = jdbi.open()) {
            return query.apply(handle);
        } catch (JdbiException e) {
            throw Unavailable.because(e);
        }
    }

    /** Fails unless the database answers. */
    public void ping() {
        long known = committed;
        checkNotBehind(
                known,
                read(handle -> handle.select("SELECT seq FROM chain_head")
                        .mapTo(long.class)
                        .one()));
    }

    /** The accounts and rules in memory would be ahead of a record that was restored under a running service. */
    private static void checkNotBehind(long known, long head) {
        if (head < known) {
            throw new Unavailable(
                    "The chain had " + known + " records and now has " + head
                            + ". If it was restored, restart the service.",
                    null);
        }
    }

    /** Returns once the work is committed. The work may be run twice, if another's fails beside it. */
    public <T> T write(Function<Transaction, T> work) {
        Write<T> write = new Write<>(work);
        waiting.add(write);
        while (!write.result.isDone()) {
            // Waiting for the lock itself would hold a finished write back until the next commit had ended.
            if (!writer.tryLock()) {
                write.turn.acquireUninterruptibly();
                continue;
            }
            try {
                if (!write.result.isDone()) {
                    commit(Stream.generate(waiting::poll)
                            .limit(WRITES_IN_A_COMMIT)
                            .takeWhile(Objects::nonNull)
                            .toList());
                }
            } finally {
                handOver();
            }
        }
        return resultOf(write);
    }

    /** The same, for work that must see nothing but what is committed. */
    <T> T writeAlone(Function<Transaction, T> work) {
        Write<T> write = new Write<>(work);
        writer.lock();
        try {
            commit(List.of(write));
        } finally {
            handOver();
        }
        return resultOf(write);
    }

    private void handOver() {
        writer.unlock();
        Write<?> next = waiting.peek();
        if (next != null) {
            next.turn.release();
        }
    }

    private static <T> T resultOf(Write<T> write) {
        try {
            return write.result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    private void commit(List<Write<?>> writes) {
        try (Handle handle = jdbi.open();
                Statements statements = new Statements(handle)) {
            List<Runnable> handovers = new ArrayList<>();
            long head = handle.inTransaction(open -> {
                Transaction transaction = new Transaction(open, statements);
                checkNotBehind(committed, transaction.seq());
                writes.forEach(write -> handovers.add(write.attempt(transaction)));
                transaction.finish();
                return transaction.seq();
            });
            committed = head;
            checkFiles();
            handovers.forEach(Runnable::run);
        } catch (RuntimeException | Error e) {
            boolean ofOneWrite = e instanceof JdbiException ? Pools.isRejection(e) : !(e instanceof Unavailable);
            if (writes.size() > 1 && ofOneWrite) {
                writes.forEach(write -> commit(List.of(write)));
            } else {
                Throwable failure = e instanceof JdbiException ? Unavailable.because(e) : e;
                writes.forEach(write -> write.fail(failure));
            }
        }
    }

    /** SQLite goes on writing to a file that has been deleted, and what it writes there is lost. */
    private void checkFiles() {
        if (!files().equals(openFiles)) {
            throw new Unavailable(location + " was removed or replaced. Restore it, and restart the service.", null);
        }
    }

    private List<String> files() {
        return location.url() != null
                ? List.of()
                : Stream.of("", "-wal")
                        .map(ending -> identity(Path.of(location.file() + ending)))
                        .toList();
    }

    private static String identity(Path file) {
        try {
            return String.valueOf(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey());
        } catch (IOException e) {
            return "absent";
        }
    }

    /** Writes a consistent copy of a SQLite record into a folder, even while a service uses it. */
    public void copyTo(Path folder) {
        if (location.url() != null) {
            throw new Refusal("This record is in PostgreSQL. Back it up with pg_dump.");
        }
        Location copy = new Location(folder, null);
        Pools.createFile(copy);
        read(handle -> handle.execute("VACUUM INTO ?", copy.file().toString()));
    }

    @Override
    public void close() {
        pool.close();
    }
}
