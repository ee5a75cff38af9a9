package basilisk.store;

import basilisk.rulepack.Hash;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.stream.Stream;

/** One record of the chain. Its hash covers the hash of the record before it. */
public record ChainEntry(long seq, String at, Change change, String hash) {
    static ChainEntry after(String previous, long seq, String at, Change change) {
        Hash hash = new Hash().add(previous).add(Long.toString(seq)).add(at);
        Stream.of(change.actor(), change.kind(), change.subject(), change.content(), change.secret())
                .forEach(hash::add);
        return new ChainEntry(seq, at, change, hash.hex());
    }

    static ChainEntry of(ResultSet row) throws SQLException {
        return new ChainEntry(
                row.getLong("seq"),
                row.getString("at"),
                new Change(
                        row.getString("actor"),
                        row.getString("kind"),
                        row.getString("subject"),
                        row.getString("content"),
                        row.getString("secret")),
                row.getString("hash"));
    }

    String label() {
        return "record " + seq + " (" + change.kind() + " " + change.subject() + ")";
    }
}
