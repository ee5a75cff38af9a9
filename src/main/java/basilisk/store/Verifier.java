package basilisk.store;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Walks the chain, and holds everything that is stored against it. It may run beside a service. */
public final class Verifier {
    private static final int RECORDS_AT_ONCE = 500;

    private final Handle handle;
    private final Set<String> soundRules = new HashSet<>();
    private long seq;
    private String hash = "";
    private boolean keptFound;

    /**
     * What was found.
     *
     * @param records how many are sound, from the first
     * @param head the hash of the last of those
     * @param fault the first altered or missing record, if any
     */
    public record Verdict(
            boolean intact,
            long records,
            String head,
            @Nullable String fault) {}

    private record Head(long seq, String hash) {}

    private Verifier(Handle handle) {
        this.handle = handle;
    }

    /** {@code kept} is a head hash from earlier, which shows a chain that was rewritten or cut short as a whole. */
    public static Verdict verify(Database database, @Nullable String kept) {
        return database.read(handle -> {
            Verifier verifier = new Verifier(handle);
            String fault = verifier.firstFault(kept);
            return new Verdict(fault == null, verifier.seq, verifier.hash, fault);
        });
    }

    private @Nullable String firstFault(@Nullable String kept) {
        List<Head> heads = handle.select("SELECT seq, hash FROM chain_head")
                .map((row, context) -> new Head(row.getLong(1), row.getString(2)))
                .list();
        if (heads.size() != 1) {
            return "The head of the chain is missing or repeated.";
        }
        Head head = heads.get(0);
        while (seq < head.seq()) {
            List<ChainEntry> entries = handle.select(
                            "SELECT * FROM chain WHERE seq > ? AND seq <= ? ORDER BY seq LIMIT " + RECORDS_AT_ONCE,
                            seq,
                            head.seq())
                    .map((row, context) -> ChainEntry.of(row))
                    .list();
            if (entries.isEmpty()) {
                return missing();
            }
            for (ChainEntry entry : entries) {
                String fault = faultOf(entry);
                if (fault != null) {
                    return fault;
                }
                seq = entry.seq();
                hash = entry.hash();
                keptFound |= hash.equalsIgnoreCase(kept);
            }
        }
        if (!head.hash().equals(hash)) {
            return "The head of the chain does not match record " + seq + ": one of them is altered.";
        }
        if (kept != null && !keptFound) {
            return "No record has the hash " + kept + ": the chain has been rewritten or cut short since it was kept.";
        }
        return stray();
    }

    private String missing() {
        String calculation = handle.select("SELECT id FROM calculations WHERE seq = ?", seq + 1)
                .mapTo(String.class)
                .findFirst()
                .map(id -> " (calculation " + id + ")")
                .orElse("");
        return "Missing: record " + (seq + 1) + calculation + ".";
    }

    private @Nullable String faultOf(ChainEntry entry) {
        if (entry.seq() != seq + 1) {
            return missing();
        }
        if (!ChainEntry.after(hash, entry.seq(), entry.at(), entry.change()).equals(entry)) {
            return "Altered: " + entry.label()
                    + ". Its hash does not follow from its content and the record before it.";
        }
        if (!entry.change().kind().equals(Calculations.KIND)) {
            return rulesFault(
                    entry, Json.tree(entry.change().content()).path("rule_set").textValue());
        }
        Stored stored =
                Calculations.find(handle, "id", entry.change().subject()).orElse(null);
        if (stored == null) {
            return "Missing: the calculation of " + entry.label() + ".";
        }
        if (stored.seq() != entry.seq()
                || !stored.at().equals(entry.at())
                || !stored.sealed()
                        .content(parts(stored.id()))
                        .equals(entry.change().content())) {
            return "Altered: " + entry.label() + ". Its stored request or result is not what was recorded.";
        }
        return rulesFault(entry, stored.sealed().ruleSet());
    }

    private List<String> parts(String owner) {
        // PostgreSQL streams rows only inside a transaction.
        return handle.inTransaction(open -> Stream.concat(
                        open
                                .select("SELECT * FROM pieces WHERE owner = ?", owner)
                                .setFetchSize(16)
                                .map((row, context) -> Piece.from(row).hash())
                                .list()
                                .stream(),
                        open
                                .select("SELECT bucket, ids FROM row_index WHERE owner = ?", owner)
                                .setFetchSize(64)
                                .map((row, context) -> RowIndex.seal(row.getInt(1), row.getString(2)))
                                .list()
                                .stream())
                .toList());
    }

    private @Nullable String rulesFault(ChainEntry entry, @Nullable String ruleSet) {
        try {
            if (ruleSet != null && soundRules.add(ruleSet)) {
                RuleShelf.get(handle, ruleSet);
            }
            return null;
        } catch (Unavailable e) {
            return "Altered: the rules of " + entry.label() + ". " + e.getMessage();
        }
    }

    /** What has been put into the tables past the chain. */
    private @Nullable String stray() {
        return handle.select("SELECT 'record ' || seq FROM chain WHERE seq < 1 OR seq > (SELECT seq FROM chain_head)"
                        + " UNION ALL SELECT 'calculation ' || c.id FROM calculations c WHERE NOT EXISTS"
                        + " (SELECT 1 FROM chain e WHERE e.seq = c.seq AND e.subject = c.id AND e.kind = 'calculation')"
                        + " LIMIT 1")
                .mapTo(String.class)
                .findFirst()
                .map(what -> "Added: " + what + " is stored, and is no part of the chain.")
                .orElse(null);
    }
}
