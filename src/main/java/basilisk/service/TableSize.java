package basilisk.service;

import basilisk.store.Json;
import basilisk.store.Stored;
import java.util.List;

/** One of a calculation's result tables, or its problems. */
public record TableSize(String name, int rows) {
    public static List<TableSize> of(Stored calculation) {
        return List.of(Json.read(calculation.sealed().rowCounts(), TableSize[].class));
    }

    int pages() {
        return (rows + Pages.ROWS - 1) / Pages.ROWS;
    }
}
