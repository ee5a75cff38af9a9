package basilisk.http;

import basilisk.service.TableSize;
import basilisk.store.Json;
import basilisk.store.Sealed;
import basilisk.store.Stored;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stored calculation in a list.
 *
 * @param seq its record in the chain
 * @param base the calculation that it was checked against, if it is a pre-deal check
 */
public record Listed(
        String id,
        long seq,
        String at,
        String caller,
        @Nullable String base,
        String asOf,
        String pack,
        String packVersion,
        String product,
        JsonNode summary,
        List<TableSize> tables) {

    /** One page; {@code next} is the {@code before} of the next, or null at the end. */
    public record Page(
            List<Listed> calculations,

            @Means("The before of the next page, or null at the end.") @Nullable
            Long next) {}

    static Listed of(Stored stored) {
        Sealed sealed = stored.sealed();
        return new Listed(
                sealed.id(),
                stored.seq(),
                stored.at(),
                sealed.caller(),
                sealed.base(),
                sealed.asOf(),
                sealed.pack(),
                sealed.packVersion(),
                sealed.product(),
                Json.tree(sealed.answer()).path("summary"),
                TableSize.of(stored));
    }
}
