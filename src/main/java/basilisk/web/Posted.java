package basilisk.web;

import basilisk.book.Refusal;
import basilisk.store.Declined;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a posted form. They are read here, since a table's grid has more than Quarkus takes. */
record Posted(Map<String, List<String>> fields) {
    private static final int MOST_BYTES = 4 << 20;

    static Posted read(InputStream body) throws IOException {
        return read(body, MOST_BYTES);
    }

    static Posted read(InputStream body, int mostBytes) throws IOException {
        byte[] bytes = body.readNBytes(mostBytes + 1);
        if (bytes.length > mostBytes) {
            throw new Declined(Declined.Reason.TOO_LARGE, "The form holds too much. Go back, and shorten it.");
        }
        try {
            return new Posted(new QueryStringDecoder(
                            new String(bytes, StandardCharsets.UTF_8), StandardCharsets.UTF_8, false, mostBytes, true)
                    .parameters());
        } catch (IllegalArgumentException e) {
            throw new Refusal("The form is malformed. Load its page again.");
        }
    }

    List<String> all(String name) {
        return fields.getOrDefault(name, List.of());
    }

    /** Empty if it is absent. */
    String text(String name) {
        return all(name).stream().findFirst().orElse("");
    }

    /** Null if it is blank. */
    @Nullable
    String given(String name) {
        return text(name).isBlank() ? null : text(name).strip();
    }
}
