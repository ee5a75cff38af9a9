package basilisk.store;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The stored calculations. */
public final class Calculations {
    static final String KIND = "calculation";

    private final Database database;

    /**
     * What to look for; null matches anything.
     *
     * @param row the id of a row of the book or of the results
     * @param checks whether to find pre-deal checks alone, or to leave them out
     */
    public record Search(
            Window window,
            @Nullable LocalDate asOf,
            @Nullable String pack,
            @Nullable String row,
            @Nullable Boolean checks) {}

    public Calculations(Database database) {
        this.database = database;
    }

    public Deposit begin() {
        return new Deposit(database, newId(), null);
    }

    /** A UUID of version 7. It starts with the time, so the calls of one commit share the pages of each index. */
    private static String newId() {
        UUID random = UUID.randomUUID();
        long high = (System.currentTimeMillis() << 16) | 0x7000 | (random.getMostSignificantBits() & 0xfff);
        return new UUID(high, random.getLeastSignificantBits()).toString();
    }

    public Optional<Stored> find(String id) {
        return database.read(handle -> find(handle, "id", id));
    }

    static Optional<Stored> find(Handle handle, String column, String value) {
        Where where = new Where().and(column + " = ?", value);
        return handle.select("SELECT * FROM calculations" + where.sql(), where.values())
                .map((row, context) -> Stored.from(row))
                .findFirst();
    }

    /** The calculation that first answered this key. */
    public Optional<Stored> retried(@Nullable Retry retry) {
        return retry == null ? Optional.empty() : database.read(handle -> retried(handle, retry));
    }

    static Optional<Stored> retried(Handle handle, @Nullable Retry retry) {
        if (retry == null) {
            return Optional.empty();
        }
        Optional<Stored> first = find(handle, "retry_key", retry.key());
        first.ifPresent(stored -> retry.requireSame(stored.sealed().retry()));
        return first;
    }

    public List<Stored> search(Search search) {
        Where where = search.window()
                .where("caller")
                .and("as_of = ?", search.asOf() == null ? null : search.asOf().toString())
                .and("pack = ?", search.pack())
                .and("(base IS NOT NULL) = ?", search.checks());
        if (search.row() != null) {
            long hash = RowIndex.hash(search.row());
            where.and(
                    "id IN (SELECT owner FROM row_index WHERE bucket = " + RowIndex.bucket(hash) + " AND ids LIKE ?)",
                    "%" + RowIndex.mark(hash) + "%");
        }
        return database.read(handle -> handle.select(search.window().select("calculations", where), where.values())
                .map((row, context) -> Stored.from(row))
                .list());
    }

    /** Where the result rows with that id are. */
    public List<RowIndex.Place> places(String calculation, String row) {
        long hash = RowIndex.hash(row);
        return database.read(handle -> handle.select(
                        "SELECT ids FROM row_index WHERE owner = ? AND bucket = ?", calculation, RowIndex.bucket(hash))
                .mapTo(String.class)
                .findFirst()
                .map(ids -> RowIndex.places(ids, hash))
                .orElse(List.of()));
    }

    public Pieces pieces(String calculation) {
        return (name, n) -> database.read(handle -> handle.select(
                        "SELECT * FROM pieces WHERE owner = ? AND name = ? AND n = ?", calculation, name, n)
                .map((row, context) -> Piece.from(row))
                .findFirst());
    }

    /** The hash of the calculation's record in the chain. */
    public String hash(Stored calculation) {
        return database.read(handle -> handle.select("SELECT hash FROM chain WHERE seq = ?", calculation.seq())
                .mapTo(String.class)
                .findFirst()
                .orElse(""));
    }
}
