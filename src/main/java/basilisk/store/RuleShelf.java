package basilisk.store;

import basilisk.rulepack.Hash;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.RuleFiles;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;

/** Every set of rule files that has been used or proposed. A file that did not change is kept once. */
public final class RuleShelf {
    private final Database database;

    /** The hash of each file's content, by its name. */
    private record Listing(SortedMap<String, String> files) {}

    public RuleShelf(Database database) {
        this.database = database;
    }

    /** Keeps the files, and returns the hash that they are known by. */
    public String keep(RuleFiles files) {
        Map<String, byte[]> contents = new HashMap<>();
        SortedMap<String, String> hashes = new TreeMap<>();
        for (PackFile file : files.all()) {
            hashes.put(file.name(), hash(file.bytes()));
            contents.put(hash(file.bytes()), file.bytes());
        }
        byte[] listing = Json.write(new Listing(hashes)).getBytes(StandardCharsets.UTF_8);
        contents.put(hash(listing), listing);
        return database.write(transaction -> {
            contents.forEach((hash, content) -> transaction
                    .handle()
                    .execute(
                            "INSERT INTO rule_files (hash, content) VALUES (?, ?) ON CONFLICT DO NOTHING",
                            hash,
                            content));
            return hash(listing);
        });
    }

    /** Fails if a file is missing or altered: rules are code, and only those that the chain names may run. */
    public RuleFiles get(String ruleSet) {
        return database.read(handle -> get(handle, ruleSet));
    }

    static RuleFiles get(Handle handle, String ruleSet) {
        String listing = new String(content(handle, ruleSet, "The list of rule files"), StandardCharsets.UTF_8);
        Map<String, byte[]> files = new HashMap<>();
        Json.read(listing, Listing.class)
                .files()
                .forEach((name, hash) -> files.put(name, content(handle, hash, "The rule file " + name)));
        return RuleFiles.of(files);
    }

    private static byte[] content(Handle handle, String hash, String what) {
        return handle.select("SELECT content FROM rule_files WHERE hash = ?", hash)
                .map((row, context) -> row.getBytes(1))
                .findFirst()
                .filter(content -> hash(content).equals(hash))
                .orElseThrow(() -> new Unavailable(what + " is missing from the record, or altered.", null));
    }

    private static String hash(byte[] content) {
        return new Hash().add(content).hex();
    }
}
