package basilisk.store;

import basilisk.rulepack.Hash;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Finds calculations and result rows by a row's id. A line per id would make a million-row book a million inserts, so
 * hashes of the ids share a few thousand buckets, each stored as one text of {@code " hash:table:position"}.
 */
public final class RowIndex {
    private static final int BUCKETS = 4096;
    private static final int RADIX = Character.MAX_RADIX;

    private final Map<Integer, StringBuilder> buckets = new HashMap<>();

    /** Where a result row is: the table's place in the calculation's list, and the row's in the table. */
    public record Place(int table, int position) {}

    /** An id of the book that may have no result row. */
    public void add(String id) {
        entry(id);
    }

    public void add(String id, int table, int position) {
        entry(id).append(Integer.toString(table, RADIX)).append(':').append(Integer.toString(position, RADIX));
    }

    private StringBuilder entry(String id) {
        long hash = hash(id);
        return buckets.computeIfAbsent(bucket(hash), none -> new StringBuilder())
                .append(mark(hash));
    }

    Map<Integer, StringBuilder> buckets() {
        return buckets;
    }

    /** FNV-1a over the id's UTF-16 units. It is part of the stored format. */
    static long hash(String id) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < id.length(); i++) {
            hash = (hash ^ id.charAt(i)) * 0x100000001b3L;
        }
        return hash;
    }

    static int bucket(long hash) {
        return Math.floorMod(hash ^ (hash >>> 29), BUCKETS);
    }

    static String mark(long hash) {
        return " " + Long.toUnsignedString(hash, RADIX) + ":";
    }

    static List<Place> places(String bucket, long hash) {
        return Pattern.compile(mark(hash) + "(\\w+):(\\w+)")
                .matcher(bucket)
                .results()
                .map(found ->
                        new Place(Integer.parseInt(found.group(1), RADIX), Integer.parseInt(found.group(2), RADIX)))
                .toList();
    }

    static String seal(int bucket, String ids) {
        return new Hash().add(Integer.toString(bucket)).add(ids).hex();
    }
}
