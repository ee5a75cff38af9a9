package basilisk.authoring.workbook;

import basilisk.rulepack.Hash;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The hidden first row of a sheet: what it was made from.
 *
 * @param path of its table, or the name of a sheet that is no table
 * @param version of the table
 * @param rows the hash of its rows as exported
 */
record Stamp(String pack, String path, String version, String rows) {
    static final String INDEX = "Index";
    static final String LISTS = "Lists";

    private static final String FORMAT = "Basilisk rules, form 1";
    private static final int CELLS = 6;

    static Stamp ofOwnSheet(String pack, String name) {
        return new Stamp(pack, name, "none", "none");
    }

    /** Null if the row is no stamp. */
    static @Nullable Stamp read(List<String> row) {
        return row.size() == CELLS && row.get(0).equals(FORMAT)
                ? new Stamp(row.get(1), row.get(2), row.get(3), row.get(4))
                : null;
    }

    boolean isOfTable() {
        return !path.equals(INDEX) && !path.equals(LISTS);
    }

    /**
     * The row, which ends in a seal over itself and the rows of heading under it. The seal shows slips, and need not
     * stop a forger: nothing in these rows is ever written to a file.
     */
    List<String> row(List<List<String>> head) {
        List<String> own = List.of(FORMAT, pack, path, version, rows);
        Hash seal = new Hash();
        own.forEach(seal::add);
        head.forEach(line -> seal.add(Held.hash(Stream.of(line))));
        return Stream.concat(own.stream(), Stream.of(seal.hex())).toList();
    }
}
