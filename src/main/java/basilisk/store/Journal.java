package basilisk.store;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Follows the changes to accounts and rules. They are kept in the chain alone, so there is no second copy to alter,
 * and every instance comes to the same state by reading them in order.
 */
public final class Journal {
    private final Database database;
    private final List<Consumer<ChainEntry>> followers = new CopyOnWriteArrayList<>();
    private volatile long seen;

    public Journal(Database database) {
        this.database = database;
    }

    /** Followers join before the first {@link #catchUp()}. */
    public void follow(Consumer<ChainEntry> follower) {
        if (seen > 0) {
            throw new IllegalStateException("the follower would miss earlier changes");
        }
        followers.add(follower);
    }

    public void catchUp() {
        apply(database.read(this::unseen));
    }

    /** Records what {@code decision} makes of the latest state. No other change can come between the two. */
    public void decide(Supplier<List<Change>> decision) {
        database.writeAlone(transaction -> {
            apply(unseen(transaction.handle()));
            return decision.get().stream().map(transaction::append).toList();
        });
        catchUp();
    }

    private List<ChainEntry> unseen(Handle handle) {
        return Statements.list(
                handle,
                "SELECT * FROM chain WHERE kind <> 'calculation' AND seq > ? ORDER BY seq",
                ChainEntry::of,
                seen);
    }

    private void apply(List<ChainEntry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        synchronized (this) {
            for (ChainEntry entry : entries) {
                if (entry.seq() > seen) {
                    followers.forEach(follower -> follower.accept(entry));
                    seen = entry.seq();
                }
            }
        }
    }

    /** Records, newest first. {@code kind} matches the start of theirs. */
    public List<ChainEntry> search(@Nullable String kind, @Nullable String subject, Window window) {
        Where where = window.where("actor")
                .and("substr(kind, 1, " + Objects.toString(kind, "").length() + ") = ?", kind)
                .and("subject = ?", subject);
        return database.read(handle -> handle.select(window.select("chain", where), where.values())
                .map((row, context) -> ChainEntry.of(row))
                .list());
    }
}
