package basilisk.service;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** The last few values that were costly to make. Each is made once, and is let go if memory runs short. */
public final class Recent<V> {
    private final int capacity;
    private final Map<String, SoftReference<FutureTask<V>>> kept = new LinkedHashMap<>(16, 0.75f, true);

    public Recent(int capacity) {
        this.capacity = capacity;
    }

    public V get(String key, Supplier<V> maker) {
        FutureTask<V> task = taskFor(key, maker);
        task.run();
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while waiting for " + key, e);
        } catch (ExecutionException e) {
            forget(key);
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    private synchronized FutureTask<V> taskFor(String key, Supplier<V> maker) {
        SoftReference<FutureTask<V>> reference = kept.get(key);
        FutureTask<V> task = reference == null ? null : reference.get();
        if (task == null) {
            task = new FutureTask<>(maker::get);
            kept.put(key, new SoftReference<>(task));
            if (kept.size() > capacity) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
        return task;
    }

    private synchronized void forget(String key) {
        kept.remove(key);
    }
}
