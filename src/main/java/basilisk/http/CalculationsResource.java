package basilisk.http;

import basilisk.book.Refusal;
import basilisk.book.Rows;
import basilisk.book.read.Submission;
import basilisk.calculation.Calculation;
import basilisk.calculation.Focus;
import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.fact.Progress;
import basilisk.result.Outcome;
import basilisk.result.ResultJson;
import basilisk.result.ResultRow;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Calculates a book that comes as JSON. {@link ApiDescription} describes it. */
@Path("/v1/calculations")
public final class CalculationsResource {
    /** Traces are held in memory until the answer is written. */
    static final int MAX_TRACED_ROWS = 50_000;

    private final Packs packs;

    CalculationsResource(Packs packs) {
        this.packs = packs;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response calculate(byte @Nullable [] body) throws IOException {
        return Bodies.answer(body, this::results);
    }

    private Response results(Submission submission) {
        Request request = Request.of(submission);
        if (request.explain()
                && submission.book().tables().stream().mapToInt(Rows::size).sum() > MAX_TRACED_ROWS) {
            throw new Refusal(
                    null,
                    "explain",
                    "Traces are given for books of up to " + MAX_TRACED_ROWS
                            + " rows. Leave explain out, or send fewer rows.");
        }
        Calculation calculation = new Calculation(submission.book(), request, packs.get(request.pack()));
        Map<String, List<ResultRow>> tables = new LinkedHashMap<>();
        calculation.tables().forEach(table -> tables.put(table.name(), new ArrayList<>()));
        Outcome outcome = calculation.run(
                request.explain() ? Focus.ALL_TRACES : Focus.NO_TRACES,
                Progress.SILENT,
                row -> tables.computeIfAbsent(row.table().name(), name -> new ArrayList<>())
                        .add(row));
        if (!outcome.isComplete()) {
            throw new Refusal(outcome.problems());
        }
        StreamingOutput answer = out -> {
            try (ResultJson json = new ResultJson(out, false)) {
                json.answer(outcome, tables);
            }
        };
        return Response.ok(answer, MediaType.APPLICATION_JSON_TYPE).build();
    }
}
