package basilisk.http;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.service.Backend;
import basilisk.service.Calculator;
import basilisk.service.Headroom;
import basilisk.service.Limits;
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
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a request's body within the limits on size and memory. */
public final class Bodies {
    private static final int SMALL = 1 << 16;
    private static final int LONGEST_KEY = 255;
    private static final int PROBLEMS_PER_ROW = 3;
    private static final int BYTES_PER_PROBLEM = 600;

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
            return within(backend, objects(new ByteArrayInputStream(start)), start.length, () -> use.of(start));
        }
        // The body waits on disk, so that a slow sender holds no memory and the share fits the real size.
        try (Scratch scratch = new Scratch()) {
            Path file = spool(scratch, new SequenceInputStream(new ByteArrayInputStream(start), in), limit);
            return within(
                    backend,
                    objects(Files.newInputStream(file)),
                    Files.size(file),
                    () -> use.of(Files.readAllBytes(file)));
        }
    }

    private interface Work<T> {
        T run() throws IOException;
    }

    /** An empty row is three bytes long and has several problems, so size alone does not tell what a body needs. */
    private static <T> T within(Backend backend, long objects, long bytes, Work<T> work) throws IOException {
        long problems = Math.min(objects * PROBLEMS_PER_ROW, Limits.PROBLEMS);
        Headroom.Share share =
                backend.headroom().take(bytes * Calculator.BYTES_PER_BYTE + problems * BYTES_PER_PROBLEM);
        try {
            return work.run();
        } catch (Refusal refusal) {
            throw refusal.isPastLimit() ? refusal : compact(refusal);
        } finally {
            share.close();
        }
    }

    /** The problems outlive the share while they are sent, so those that say the same share one text. */
    private static Refusal compact(Refusal refusal) {
        Map<String, String> texts = new HashMap<>();
        return new Refusal(refusal.problems().stream()
                .map(one -> new Problem(
                        one.severity(),
                        one.table(),
                        one.row(),
                        one.column(),
                        texts.computeIfAbsent(one.message(), same -> same),
                        one.line(),
                        one.id()))
                .toList());
    }

    /** At most how many JSON objects there are. Closes the stream. */
    private static long objects(InputStream body) throws IOException {
        try (body) {
            long count = 0;
            byte[] buffer = new byte[8192];
            for (int read = body.read(buffer); read >= 0; read = body.read(buffer)) {
                for (int i = 0; i < read; i++) {
                    count += buffer[i] == '{' ? 1 : 0;
                }
            }
            return count;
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
