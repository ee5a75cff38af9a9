package basilisk.service;

import basilisk.store.Declined;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Shares out the heap, so that large books wait or are turned away rather than exhaust it together. */
public final class Headroom {
    private static final int MEGABYTES = (int) ((Runtime.getRuntime().maxMemory() * 3 / 4) >> 20);
    /** One book never takes it all, so that calls of middling size go on beside a job. */
    private static final int LARGEST_SHARE = MEGABYTES * 4 / 5;

    private final Semaphore free = new Semaphore(MEGABYTES);

    /** A share, until it is closed. */
    public interface Share extends AutoCloseable {
        @Override
        void close();
    }

    /** For work on {@code rows} rows that somebody waits for. */
    public <T> T forRows(long rows, Supplier<T> work) {
        Share share = take(rows * Limits.BYTES_PER_ROW);
        try {
            return work.get();
        } finally {
            share.close();
        }
    }

    /** Declines if the room does not come free within a moment. A deal is too small to count. */
    public Share take(long bytes) {
        return poll(bytes, Duration.ofSeconds(2))
                .orElseThrow(() -> new Declined(
                        Declined.Reason.BUSY,
                        "The service has no memory to spare for a book this large just now. Try again shortly."));
    }

    Optional<Share> poll(long bytes, Duration wait) {
        int megabytes = (int) Math.min(bytes >> 20, LARGEST_SHARE);
        try {
            return free.tryAcquire(megabytes, wait.toMillis(), TimeUnit.MILLISECONDS)
                    ? Optional.of(() -> free.release(megabytes))
                    : Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
