package basilisk.store;

import basilisk.rulepack.Hash;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is stored of a calculation, besides its pieces.
 *
 * @param base the calculation that a pre-deal check was made against
 * @param ruleSet the rule files, as {@link RuleShelf} knows them
 * @param input JSON: how to read the stored book
 * @param answer JSON: the answer less its tables and problems
 * @param rowCounts JSON: the result tables and their lengths
 */
public record Sealed(
        String id,
        String caller,
        @Nullable String base,
        String asOf,
        String pack,
        String packVersion,
        String ruleSet,
        String product,
        String input,
        String answer,
        String rowCounts,
        @Nullable Retry retry) {

    /** The values of its columns, in their order. */
    List<@Nullable String> columns() {
        return Arrays.asList(
                id,
                caller,
                base,
                asOf,
                pack,
                packVersion,
                ruleSet,
                product,
                input,
                answer,
                rowCounts,
                retry == null ? null : retry.key(),
                retry == null ? null : retry.fingerprint());
    }

    /** What the chain holds for it: one hash over its columns and the hashes of all its pieces and index. */
    String content(Collection<String> parts) {
        Hash hash = new Hash();
        columns().forEach(column -> hash.add(column == null ? "" : "=" + column));
        parts.stream().sorted().forEach(hash::add);
        return "{\"digest\":\"" + hash.hex() + "\"}";
    }
}
