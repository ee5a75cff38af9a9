package basilisk.http;

import basilisk.book.Refusal;
import basilisk.book.read.Submission;
import basilisk.calculation.Calculation;
import basilisk.calculation.Focus;
import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.disclosure.Disclosure;
import basilisk.disclosure.Report;
import basilisk.disclosure.workbook.ReportWorkbook;
import basilisk.fact.Progress;
import basilisk.result.Outcome;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Answers a book that comes as JSON with its Pillar 3 workbook. {@link ApiDescription} describes it. */
@Path("/v1/reports")
public final class ReportsResource {
    private final Packs packs;

    ReportsResource(Packs packs) {
        this.packs = packs;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response report(byte @Nullable [] body) throws IOException {
        return Bodies.answer(body, this::workbook);
    }

    private Response workbook(Submission submission) {
        ReportWorkbook.prepare();
        Request request = Request.of(submission);
        Disclosure disclosure = new Disclosure();
        Outcome outcome = new Calculation(submission.book(), request, packs.get(request.pack()))
                .run(Focus.NO_TRACES, Progress.SILENT, row -> {}, disclosure);
        if (!outcome.isComplete()) {
            throw new Refusal(outcome.problems());
        }
        Report report = disclosure.report(outcome);
        StreamingOutput answer = out -> ReportWorkbook.write(report, out);
        return Response.ok(answer, ReportWorkbook.MEDIA_TYPE)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + ReportWorkbook.FILE + "\"")
                .build();
    }
}
