package basilisk.book.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Fetches from a source on another thread, a batch ahead of its reader, once the source has turned out to be long. */
final class ReadAhead<T> {
    private static final int BATCH = 2048;
    private static final ExecutorService FETCHERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "basilisk-read");
        thread.setDaemon(true);
        return thread;
    });

    private final Supplier<@Nullable T> source;
    private final ToIntFunction<T> weight;
    private int taken;
    private Batch<T> current = new Batch<>(new ArrayDeque<>(), false, null);
    private @Nullable CompletableFuture<Batch<T>> coming;

    /** A failure comes after the items before it, just as it would without reading ahead. */
    private record Batch<T>(
            Deque<T> items, boolean last, @Nullable RuntimeException failure) {}

    /** The source gives null at its end. {@code weight} is an item's size in characters, which bounds a batch. */
    ReadAhead(Supplier<@Nullable T> source, ToIntFunction<T> weight) {
        this.source = source;
        this.weight = weight;
    }

    @Nullable
    T next() {
        if (taken < BATCH) {
            taken++;
            return source.get();
        }
        while (current.items().isEmpty() && !current.last()) {
            current = coming == null ? fetch() : joined(coming);
            coming = current.last() ? null : CompletableFuture.supplyAsync(this::fetch, FETCHERS);
        }
        if (current.items().isEmpty() && current.failure() != null) {
            throw current.failure();
        }
        return current.items().poll();
    }

    private Batch<T> joined(CompletableFuture<Batch<T>> batch) {
        try {
            return batch.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }

    private Batch<T> fetch() {
        Deque<T> items = new ArrayDeque<>(BATCH);
        try {
            for (long size = 0; items.size() < BATCH && size < 1 << 20; ) {
                T item = source.get();
                if (item == null) {
                    return new Batch<>(items, true, null);
                }
                items.add(item);
                size += weight.applyAsInt(item);
            }
            return new Batch<>(items, false, null);
        } catch (RuntimeException e) {
            return new Batch<>(items, true, e);
        }
    }

    /** Waits until the source is no longer in use, so that it can be closed. */
    void stop() {
        if (coming != null) {
            coming.handle((batch, failure) -> true).join();
        }
    }
}
