package basilisk.fact;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/** Works through rows in batches on every core, and hands the results back in the rows' order. */
public final class Batches {
    private static final int SIZE = 1000;
    private static final int THREADS = Runtime.getRuntime().availableProcessors();
    private static final ExecutorService WORKERS = Executors.newFixedThreadPool(THREADS, task -> {
        Thread thread = new Thread(task, "basilisk-batch");
        thread.setDaemon(true);
        return thread;
    });

    private Batches() {}

    /** Runs {@code work} on worker threads, and {@code results} on the caller's. */
    public static <T, R> void run(
            List<T> items, String step, Progress progress, Function<List<T>, R> work, Consumer<R> results) {
        run(items, SIZE, step, progress, work, results);
    }

    public static <T, R> void run(
            List<T> items, int size, String step, Progress progress, Function<List<T>, R> work, Consumer<R> results) {
        if (items.size() <= size) {
            if (!items.isEmpty()) {
                results.accept(work.apply(items));
            }
            return;
        }
        // Only a few batches are under way at once, which bounds the memory.
        Deque<Future<R>> underWay = new ArrayDeque<>();
        int started = 0;
        try {
            for (int done = 0; done < items.size(); done += size) {
                for (; started < items.size() && underWay.size() < 2 * THREADS; started += size) {
                    List<T> batch = items.subList(started, Math.min(started + size, items.size()));
                    underWay.add(WORKERS.submit(() -> work.apply(batch)));
                }
                results.accept(finished(underWay.remove()));
                progress.at(step, Math.min(done + size, items.size()), items.size());
            }
        } finally {
            underWay.forEach(batch -> batch.cancel(false));
        }
    }

    private static <R> R finished(Future<R> batch) {
        try {
            return batch.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the calculation was interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
