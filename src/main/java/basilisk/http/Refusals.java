package basilisk.http;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.result.ResultJson;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure into {@code application/problem+json}. */
public final class Refusals {
    static final String MEDIA_TYPE = "application/problem+json";

    private static final Logger LOG = Logger.getLogger(Refusals.class);

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        return response(422, "The book cannot be calculated", refusal.problems());
    }

    @ServerExceptionMapper
    Response misdirected(WebApplicationException failure) {
        Response.StatusType status = failure.getResponse().getStatusInfo();
        String remedy =
                "POST a book to /v1/calculations or /v1/reports with Content-Type: application/json. /q/openapi describes it.";
        return response(status.getStatusCode(), status.getReasonPhrase(), List.of(Problem.error(null, null, remedy)));
    }

    @ServerExceptionMapper
    Response failed(Exception failure) {
        LOG.error("A call failed", failure);
        return response(
                500, "Basilisk has a defect", List.of(Problem.error(null, null, "The service's log says where.")));
    }

    static Response response(int status, String title, List<Problem> problems) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (ResultJson json = new ResultJson(body, false)) {
            json.refusal(status, title, problems);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Response.status(status)
                .type(MEDIA_TYPE)
                .entity(body.toByteArray())
                .build();
    }
}
