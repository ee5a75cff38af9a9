package basilisk.reconcile;

import basilisk.value.Numbers;
import java.util.List;

/**
 * One row on which the two systems differ.
 *
 * @param cause the first figure that differs, on the way from class to RWA
 * @param pattern what the rows that differ in the same way share
 * @param steps our trace, in sentences
 */
public record Mismatch(
        String id,
        String cause,
        String pattern,
        String ours,
        String theirs,
        double ourRwa,
        double theirRwa,
        List<String> steps) {
    /** Ours less theirs; a side that has no RWA for the row counts nothing. */
    public double difference() {
        return Numbers.orElse(ourRwa, 0) - Numbers.orElse(theirRwa, 0);
    }
}
