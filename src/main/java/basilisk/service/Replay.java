package basilisk.service;

import java.util.List;

/**
 * A stored calculation, worked out again on its own book and rules by this version of the product.
 *
 * @param differences the first of them
 */
public record Replay(
        String id,
        boolean identical,
        String storedProduct,
        String product,
        long differenceCount,
        List<Differences.Difference> differences) {}
