package basilisk.http;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.config.MeterFilter;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Keeps callers' text out of the metrics: a call that the gate turns away would be labelled with its own path. */
@Singleton
final class Labels implements MeterFilter {
    private final Map<String, Set<String>> allowed = Map.of(
            "uri",
            Routes.all().stream().map(Routes.Route::path).collect(Collectors.toSet()),
            "method",
            Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"));

    @Override
    public Meter.Id map(Meter.Id id) {
        return id.getName().startsWith("http.server")
                ? id.replaceTags(id.getTags().stream().map(this::bounded).toList())
                : id;
    }

    private Tag bounded(Tag tag) {
        Set<String> values = allowed.get(tag.getKey());
        return values == null || values.contains(tag.getValue()) ? tag : Tag.of(tag.getKey(), "other");
    }
}
