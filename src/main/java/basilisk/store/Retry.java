package basilisk.store;

import basilisk.book.Refusal;
import basilisk.rulepack.Hash;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A caller's idempotency key, and the request that it was first used for. Both are hashes.
 */
public record Retry(String key, String fingerprint) {
    public static @Nullable Retry of(String caller, @Nullable String key, Supplier<Hash> request) {
        return key == null
                ? null
                : new Retry(new Hash().add(caller).add(key).hex(), request.get().hex());
    }

    /** Refuses a key that comes back with another request. */
    void requireSame(@Nullable Retry first) {
        if (!equals(first)) {
            throw new Refusal(
                    null, "Idempotency-Key", "The key was used for a different request. Give each request its own.");
        }
    }

    static @Nullable Retry from(ResultSet row) throws SQLException {
        String key = row.getString("retry_key");
        return key == null ? null : new Retry(key, String.valueOf(row.getString("fingerprint")));
    }
}
