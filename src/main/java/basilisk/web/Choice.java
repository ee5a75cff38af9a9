package basilisk.web;

import basilisk.access.Caller;
import basilisk.service.Backend;
import basilisk.store.Calculations;
import basilisk.store.Json;
import basilisk.store.Stored;
import basilisk.store.Window;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An option of a drop-down list. */
public record Choice(String value, String label, boolean chosen) {
    private static final int RECENT = 40;

    static List<Choice> of(Collection<String> values, @Nullable String chosen) {
        return values.stream()
                .map(value -> new Choice(value, value, value.equals(chosen)))
                .toList();
    }

    /** The largest of the latest books that the caller may read, newest first, and the chosen one. */
    static List<Choice> books(Backend backend, Caller caller, @Nullable String chosen) {
        List<Stored> latest =
                backend.archive().search(caller, new Calculations.Search(Window.latest(1000), null, null, null, false));
        Map<String, Integer> sizes = latest.stream().collect(Collectors.toMap(Stored::id, Choice::rows));
        Stream<Stored> large = latest.stream()
                .sorted(Comparator.comparing((Stored stored) -> -sizes.getOrDefault(stored.id(), 0)))
                .limit(RECENT);
        return Stream.concat(
                        large,
                        Stream.ofNullable(chosen)
                                .map(id -> backend.archive().open(caller, id).stored()))
                .distinct()
                .sorted(Comparator.comparing(Stored::seq).reversed())
                .map(stored -> new Choice(
                        stored.id(),
                        stored.sealed().asOf() + " · " + stored.sealed().pack() + " · "
                                + Words.counted(rows(stored), "row") + " · " + Words.brief(stored.id()),
                        stored.id().equals(chosen)))
                .toList();
    }

    private static int rows(Stored stored) {
        return Json.tree(stored.sealed().answer()).at("/summary/rows_read").asInt();
    }
}
