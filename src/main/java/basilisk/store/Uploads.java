package basilisk.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** Files that wait for their columns to be matched, and the mappings that were made. */
public final class Uploads {
    private static final int MOST_OF_A_CALLER = 10;

    private final Database database;

    public Uploads(Database database) {
        this.database = database;
    }

    /** Returns its id. A caller's oldest uploads make way for it. */
    public String add(String caller, String content, InputStream file) throws IOException {
        String id = UUID.randomUUID().toString();
        database.write(transaction -> {
            Handle handle = transaction.handle();
            handle
                    .select("SELECT id FROM uploads WHERE caller = ? ORDER BY at DESC", caller)
                    .mapTo(String.class)
                    .list()
                    .stream()
                    .skip(MOST_OF_A_CALLER - 1)
                    .forEach(old -> remove(handle, old));
            return handle.execute(
                    "INSERT INTO uploads (id, at, caller, content) VALUES (?, ?, ?, ?)",
                    id,
                    Times.now(),
                    caller,
                    content);
        });
        Piece.cut(
                "book",
                file,
                piece -> database.write(transaction -> transaction
                        .handle()
                        .execute(
                                "INSERT INTO upload_pieces (owner, name, n, packed, content) VALUES (?, ?, ?, ?, ?)",
                                id,
                                piece.name(),
                                piece.n(),
                                piece.packed() ? 1 : 0,
                                piece.stored())));
        return id;
    }

    public Optional<String> find(String caller, String id) {
        return database.read(
                handle -> handle.select("SELECT content FROM uploads WHERE id = ? AND caller = ?", id, caller)
                        .mapTo(String.class)
                        .findOne());
    }

    /** Writes as much of the file as is there. */
    public void copy(String id, OutputStream out) throws IOException {
        int n = 0;
        for (Optional<Piece> piece = piece(id, n); piece.isPresent(); piece = piece(id, ++n)) {
            out.write(piece.get().content());
        }
    }

    private Optional<Piece> piece(String id, int n) {
        return database.read(handle -> handle.select("SELECT * FROM upload_pieces WHERE owner = ? AND n = ?", id, n)
                .map((row, context) -> Piece.from(row))
                .findOne());
    }

    public void remove(String id) {
        database.write(transaction -> remove(transaction.handle(), id));
    }

    private static int remove(Handle handle, String id) {
        handle.execute("DELETE FROM upload_pieces WHERE owner = ?", id);
        return handle.execute("DELETE FROM uploads WHERE id = ?", id);
    }

    public void expire(Instant before) {
        database.write(transaction -> {
            transaction.handle().execute("DELETE FROM uploads WHERE at < ?", Times.text(before));
            return transaction
                    .handle()
                    .execute("DELETE FROM upload_pieces WHERE owner NOT IN (SELECT id FROM uploads)");
        });
    }

    public Optional<String> mapping(String headings) {
        return database.read(handle -> handle.select("SELECT content FROM mappings WHERE headings = ?", headings)
                .mapTo(String.class)
                .findOne());
    }

    public void keep(String headings, String mapping) {
        database.write(transaction -> transaction
                .handle()
                .execute(
                        "INSERT INTO mappings (headings, content) VALUES (?, ?) ON CONFLICT (headings) DO UPDATE SET content = excluded.content",
                        headings,
                        mapping));
    }
}
