package basilisk.http;

import basilisk.book.Refusal;
import basilisk.service.Backend;
import basilisk.service.Calculator;
import basilisk.service.Headroom;
import basilisk.service.Scratch;
import basilisk.store.Declined;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a request's body within the limits on size and memory. */
public final class Bodies {
    private static final int SMALL = 1 << 16;
    private static final int LONGEST_KEY = 255;

    /** What is made of a body. */
    public interface Use<T> {
        T of(byte[] body) throws IOException;
    }

    private Bodies() {}

    /** Holds a share of the heap for as long as {@code use} works on a large body. */
    public static <T> T read(Backend backend, RoutingContext context, InputStream in, Use<T> use) throws IOException {
        int limit = backend.limits().bodyBytes();
        long declared = declaredLength(context.request());
        if (declared > limit) {
            throw tooLarge(limit);
        }
        byte[] start = in.readNBytes(SMALL);
        if (start.length < SMALL) {
            return use.of(start);
        }
        // The body waits on disk, so that a slow sender holds no memory and the share fits the real size.
        try (Scratch scratch = new Scratch()) {
            Path file = spool(scratch, new SequenceInputStream(new ByteArrayInputStream(start), in), limit);
            Headroom.Share share = backend.headroom().take(Files.size(file) * Calculator.BYTES_PER_BYTE);
            try {
                return use.of(Files.readAllBytes(file));
            } finally {
                share.close();
            }
        }
    }

    private static Path spool(Scratch scratch, InputStream in, int limit) throws IOException {
        try {
            return scratch.write("body", in, limit);
        } catch (Declined pastLimit) {
            throw tooLarge(limit);
        }
    }

    private static Declined tooLarge(int limit) {
        return new Declined(
                Declined.Reason.TOO_LARGE,
                "The body is larger than the limit of " + (limit >> 20) + " MB. Send a large book to /v1/jobs.");
    }

    /** -1 where the request does not say. */
    static long declaredLength(HttpServerRequest request) {
        String length = request.getHeader("Content-Length");
        return length != null && length.matches("\\d{1,18}") ? Long.parseLong(length) : -1;
    }

    static @Nullable String idempotencyKey(RoutingContext context) {
        String key = context.request().getHeader("Idempotency-Key");
        if (key != null && (key.isBlank() || key.length() > LONGEST_KEY)) {
            throw new Refusal(null, "Idempotency-Key", "Give it 1 to " + LONGEST_KEY + " characters, such as a UUID.");
        }
        return key;
    }
}
