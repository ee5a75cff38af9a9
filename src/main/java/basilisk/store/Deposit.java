package basilisk.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A calculation on its way into the record. That of a call is held in memory and written in one transaction; a job
 * writes as it goes, so that neither memory nor other writers wait for it. Nothing counts until it is sealed.
 */
public final class Deposit implements Consumer<Piece>, Pieces {
    private static final int BYTES_IN_A_WRITE = 2 << 20;

    private final Database database;
    private final String owner;
    private final @Nullable Consumer<Transaction> fence;
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<Integer, String> buckets = new TreeMap<>();
    private final List<String> hashes = new ArrayList<>();
    private long held;

    /** {@code fence} is a job's proof, at each write, that it is still the one at work. */
    Deposit(Database database, String owner, @Nullable Consumer<Transaction> fence) {
        this.database = database;
        this.owner = owner;
        this.fence = fence;
    }

    public String id() {
        return owner;
    }

    @Override
    public void accept(Piece piece) {
        pieces.add(piece);
        include(piece);
        hold(piece.stored().length);
    }

    /** Takes a piece into the seal that is stored already. */
    public void include(Piece piece) {
        hashes.add(piece.hash());
    }

    public void add(RowIndex index) {
        index.buckets().forEach((bucket, entries) -> {
            String ids = entries.toString();
            buckets.put(bucket, ids);
            hashes.add(RowIndex.seal(bucket, ids));
            hold(ids.length());
        });
    }

    private void hold(int bytes) {
        held += bytes;
        if (held >= BYTES_IN_A_WRITE) {
            flush();
        }
    }

    void flush() {
        if (fence != null) {
            database.write(this::writeHeld);
            pieces.clear();
            buckets.clear();
            held = 0;
        }
    }

    /** Finds what is still in memory: for a call, everything. */
    @Override
    public Optional<Piece> find(String name, int n) {
        return pieces.stream()
                .filter(piece -> piece.n() == n && piece.name().equals(name))
                .findFirst();
    }

    /** Enters the calculation in the chain. If its idempotency key has been used meanwhile, that one is returned. */
    public Stored seal(Sealed calculation) {
        Change change = new Change(calculation.caller(), Calculations.KIND, owner, calculation.content(hashes), "");
        return database.write(transaction -> Calculations.retried(transaction.handle(), calculation.retry())
                .orElseGet(() -> {
                    writeHeld(transaction);
                    ChainEntry entry = transaction.append(change);
                    List<@Nullable Object> values = new ArrayList<>(List.of(entry.seq(), entry.at()));
                    values.addAll(calculation.columns());
                    transaction
                            .statements()
                            .execute(
                                    "INSERT INTO calculations (seq, at, id, caller, base, as_of, pack, pack_version, rule_set,"
                                            + " product, input, answer, row_counts, retry_key, fingerprint)"
                                            + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                                    values.toArray());
                    if (fence != null) {
                        Jobs.finish(transaction.handle(), owner);
                    }
                    return new Stored(entry.seq(), entry.at(), calculation);
                }));
    }

    private Transaction writeHeld(Transaction transaction) {
        if (fence != null) {
            fence.accept(transaction);
        }
        transaction
                .statements()
                .executeAll(
                        "INSERT INTO pieces (owner, name, n, packed, content) VALUES (?, ?, ?, ?, ?)",
                        pieces,
                        piece -> List.of(owner, piece.name(), piece.n(), piece.packed() ? 1 : 0, piece.stored()));
        transaction
                .statements()
                .executeAll(
                        "INSERT INTO row_index (owner, bucket, ids) VALUES (?, ?, ?)",
                        buckets.entrySet(),
                        bucket -> List.of(owner, bucket.getKey(), bucket.getValue()));
        return transaction;
    }
}
