package basilisk.http;

import basilisk.book.Problem;
import basilisk.book.read.Encodings;
import basilisk.book.read.JsonBook;
import basilisk.book.read.Notation;
import basilisk.book.read.Submission;
import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the book in a request's body. */
final class Bodies {
    private Bodies() {}

    /** What {@code answer} makes of the book, or 400 if the body is not JSON. */
    static Response answer(byte @Nullable [] body, Function<Submission, Response> answer) throws IOException {
        byte[] bytes = body == null ? new byte[0] : body;
        Submission submission;
        try (Reader text = Encodings.open(() -> new ByteArrayInputStream(bytes))) {
            submission = JsonBook.read(text, Notation.DETECT);
        } catch (JsonProcessingException e) {
            return Refusals.response(400, "Malformed JSON", List.of(Problem.error(null, null, JsonBook.describe(e))));
        }
        return answer.apply(submission);
    }
}
