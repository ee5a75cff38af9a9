package basilisk.http;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.read.JsonBook;
import basilisk.store.Declined;
import basilisk.store.Unavailable;
import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jboss.logging.Logger;

/** A failure as the caller is told of it. */
public record Failure(int status, String title, List<Problem> problems) {
    private static final Logger LOG = Logger.getLogger(Failure.class);

    public static Failure of(int status, String message) {
        String title =
                io.netty.handler.codec.http.HttpResponseStatus.valueOf(status).reasonPhrase();
        return new Failure(status, title, List.of(Problem.error(null, null, message)));
    }

    /** Logs what the caller cannot mend. */
    public static Failure of(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return new Failure(422, "The request cannot be carried out", refusal.problems());
        }
        if (failure instanceof Declined declined) {
            return of(statusOf(declined.reason()), declined.problem().message());
        }
        if (failure instanceof JsonProcessingException malformed) {
            return new Failure(400, "Malformed JSON", List.of(Problem.error(null, null, JsonBook.describe(malformed))));
        }
        if (failure instanceof WebApplicationException misdirected) {
            int status = misdirected.getResponse().getStatus();
            return of(status, "Check the address, the method and the Content-Type against /q/openapi.");
        }
        if (failure instanceof Unavailable) {
            LOG.error(failure.getMessage());
            return of(
                    503,
                    "The record cannot be read or written, so there is no answer. Try again; the service's log says why.");
        }
        if (failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof OutOfMemoryError) {
            LOG.error("A call ran short of disk or memory, or its connection broke: " + failure);
            return of(503, "The service is short of disk or memory. Try again; its log says more.");
        }
        LOG.error("A call failed", failure);
        return new Failure(
                500,
                "Basilisk has a defect",
                List.of(Problem.error(null, null, "The service's log says where, under this call's X-Request-Id.")));
    }

    private static int statusOf(Declined.Reason reason) {
        return switch (reason) {
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case TOO_LARGE -> 413;
            case BUSY -> 429;
        };
    }
}
