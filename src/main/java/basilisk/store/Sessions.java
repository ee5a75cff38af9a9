package basilisk.store;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Who is signed in to the workbench, on any instance. Only a hash of each cookie is kept. */
public final class Sessions {
    private final Database database;

    /**
     * One sign-in.
     *
     * @param proof for an account, what its password then was, so that a new password ends the session; for a
     *     provider's user, the roles
     */
    public record Session(String caller, String proof) {}

    public Sessions(Database database) {
        this.database = database;
    }

    public void begin(String hash, Session session, Duration life) {
        database.write(transaction -> {
            transaction.handle().execute("DELETE FROM sessions WHERE expires < ?", Times.now());
            return transaction
                    .handle()
                    .execute(
                            "INSERT INTO sessions (hash, caller, proof, expires) VALUES (?, ?, ?, ?)",
                            hash,
                            session.caller(),
                            session.proof(),
                            Times.text(Instant.now().plus(life)));
        });
    }

    public Optional<Session> find(String hash) {
        return database.read(handle -> handle.select(
                        "SELECT caller, proof FROM sessions WHERE hash = ? AND expires > ?", hash, Times.now())
                .map((row, context) -> new Session(row.getString(1), row.getString(2)))
                .findFirst());
    }

    public void end(String hash) {
        database.write(transaction -> transaction.handle().execute("DELETE FROM sessions WHERE hash = ?", hash));
    }
}
