package basilisk.http;

import basilisk.access.Role;
import basilisk.disclosure.workbook.ReportWorkbook;
import basilisk.service.Answer;
import basilisk.service.Backend;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;

/** Calculates a book that comes as JSON, and answers with its Pillar 3 workbook. */
@Path("/v1/reports")
public final class ReportsResource {
    private final Backend backend;
    private final RoutingContext context;
    private final Meters meters;

    ReportsResource(Backend backend, RoutingContext context, Meters meters) {
        this.backend = backend;
        this.context = context;
        this.meters = meters;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Needs(Role.CALCULATE)
    @Described(
            id = "report",
            summary = "Calculates a book, and answers with its Pillar 3 workbook",
            bodySchema = "Book",
            example = ApiExamples.BOOK,
            idempotent = true,
            file = ReportWorkbook.MEDIA_TYPE)
    public Response report(InputStream body) throws IOException {
        ReportWorkbook.prepare();
        String key = Bodies.idempotencyKey(context);
        Answer answer = meters.count(
                "report",
                Bodies.read(
                        backend,
                        context,
                        body,
                        book -> backend.calculator().calculate(Gate.caller(context), book, key, true)));
        return Replies.located(
                Replies.file(backend.reports().workbook(answer), ReportWorkbook.MEDIA_TYPE, ReportWorkbook.FILE),
                answer);
    }
}
