package basilisk.result;

import java.util.List;

/** A summary figure, down to its components and their largest rows. */
public record Breakdown(Figure figure, double value, List<Breakdown> components, List<Share> largestRows) {
    /** What one result row has in the column that the figure is made from. */
    public record Share(String table, String id, String column, double amount) {}
}
