package basilisk.store;

import org.jdbi.v3.core.Handle;

/** A write under way. It holds the head of the chain, so no other instance writes meanwhile. */
public final class Transaction {
    private final Handle handle;
    private final Statements statements;
    private long seq;
    private String hash;
    private boolean moved;

    private record Head(long seq, String hash) {}

    Transaction(Handle handle, Statements statements) {
        this.handle = handle;
        this.statements = statements;
        // An update takes the lock in both databases.
        Head head = Statements.list(
                        handle,
                        "UPDATE chain_head SET seq = seq RETURNING seq, hash",
                        row -> new Head(row.getLong(1), row.getString(2)))
                .get(0);
        seq = head.seq();
        hash = head.hash();
    }

    Handle handle() {
        return handle;
    }

    Statements statements() {
        return statements;
    }

    long seq() {
        return seq;
    }

    ChainEntry append(Change change) {
        ChainEntry entry = ChainEntry.after(hash, seq + 1, Times.now(), change);
        statements.execute(
                "INSERT INTO chain (seq, at, actor, kind, subject, content, secret, hash) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                entry.seq(),
                entry.at(),
                change.actor(),
                change.kind(),
                change.subject(),
                change.content(),
                change.secret(),
                entry.hash());
        seq = entry.seq();
        hash = entry.hash();
        moved = true;
        return entry;
    }

    void finish() {
        if (moved) {
            statements.execute("UPDATE chain_head SET seq = ?, hash = ?", seq, hash);
        }
    }
}
