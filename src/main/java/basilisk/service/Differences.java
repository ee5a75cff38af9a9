package basilisk.service;

import basilisk.value.Numbers;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where figures that are worked out again are not the stored ones. */
public final class Differences {
    private static final int LISTED = 1000;

    private final List<Difference> listed = new ArrayList<>();
    private long count;

    /**
     * One value that differs, as JSON text; null where it is absent.
     *
     * @param field its path in the row, or in the answer if there is no row; empty if the whole row is absent
     */
    public record Difference(
            @Nullable String table,
            @Nullable String row,
            String field,
            @Nullable String stored,
            @Nullable String replayed) {}

    void compare(@Nullable String table, @Nullable String row, String path, JsonNode stored, JsonNode replayed) {
        if (stored.isObject() && replayed.isObject()) {
            Set<String> names = new LinkedHashSet<>();
            stored.fieldNames().forEachRemaining(names::add);
            replayed.fieldNames().forEachRemaining(names::add);
            names.forEach(name -> compare(
                    table, row, path.isEmpty() ? name : path + "." + name, stored.path(name), replayed.path(name)));
        } else if (stored.isArray() && replayed.isArray() && stored.size() == replayed.size()) {
            for (int i = 0; i < stored.size(); i++) {
                compare(table, row, path + "[" + i + "]", stored.get(i), replayed.get(i));
            }
        } else if ((stored.isNumber() && replayed.isNumber())
                ? stored.doubleValue() != replayed.doubleValue()
                : !stored.equals(replayed)) {
            count++;
            if (listed.size() < LISTED) {
                listed.add(new Difference(table, row, path, text(stored), text(replayed)));
            }
        }
    }

    private static @Nullable String text(JsonNode value) {
        if (value.isNumber()) {
            return Numbers.plain(value.doubleValue());
        }
        return value.isMissingNode() ? null : value.toString();
    }

    long count() {
        return count;
    }

    List<Difference> listed() {
        return listed;
    }
}
