package basilisk.http;

import basilisk.access.Role;
import basilisk.book.Types;
import basilisk.disclosure.workbook.ReportWorkbook;
import basilisk.http.Described.Parameter;
import basilisk.service.Answer;
import basilisk.service.AnswerCsv;
import basilisk.service.Backend;
import basilisk.service.Limits;
import basilisk.service.Replay;
import basilisk.service.RowTrace;
import basilisk.service.TableSize;
import basilisk.store.Calculations;
import basilisk.store.Stored;
import basilisk.store.Window;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;

/** Calculates books and pre-deal checks that come as JSON, and lists what has been calculated. */
@Path("/v1/calculations")
public final class CalculationsResource {
    private final Backend backend;
    private final RoutingContext context;
    private final Meters meters;

    CalculationsResource(Backend backend, RoutingContext context, Meters meters) {
        this.backend = backend;
        this.context = context;
        this.meters = meters;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Needs(Role.CALCULATE)
    @Described(
            id = "calculate",
            summary = "Calculates a book",
            bodySchema = "Book",
            example = ApiExamples.BOOK,
            idempotent = true,
            answerSchema = "Answer")
    public Response calculate(InputStream body) throws IOException {
        String key = Bodies.idempotencyKey(context);
        return Replies.answer(meters.count(
                "book",
                Bodies.read(
                        backend,
                        context,
                        body,
                        book -> backend.calculator().calculate(Gate.caller(context), book, key, false))));
    }

    @POST
    @Path("{id}/pre-deal")
    @Consumes(MediaType.APPLICATION_JSON)
    @Needs(Role.CALCULATE)
    @Described(
            id = "checkDeal",
            summary = "Says what new or changed rows would change in a stored calculation",
            bodySchema = "Deal",
            example = ApiExamples.DEAL,
            idempotent = true,
            answerSchema = "Answer",
            errors = 409)
    public Response preDeal(@PathParam("id") String id, InputStream body) throws IOException {
        String key = Bodies.idempotencyKey(context);
        return Replies.answer(meters.count(
                "pre_deal",
                Bodies.read(
                        backend,
                        context,
                        body,
                        rows -> backend.calculator().check(Gate.caller(context), id, rows, key))));
    }

    @GET
    @Needs({Role.CALCULATE, Role.AUDIT})
    @Described(
            id = "listCalculations",
            summary = "Lists the caller's calculations, or everyone's for an auditor, newest first",
            window = true,
            parameters = {
                @Parameter(
                        name = "as_of",
                        meaning = "The date of the book.",
                        type = LocalDate.class,
                        example = "2026-12-31"),
                @Parameter(name = "row", meaning = "The id of a row in it.", example = "L1"),
                @Parameter(name = "pack", meaning = "The name of its rule pack."),
                @Parameter(name = "pre_deal", meaning = "Pre-deal checks alone, or none of them.", type = boolean.class)
            })
    public Listed.Page search() {
        Query query = new Query(context, "from", "to", "as_of", "caller", "row", "pack", "pre_deal", "before", "limit");
        Window window = query.window();
        List<Stored> found = backend.archive()
                .search(
                        Gate.caller(context),
                        new Calculations.Search(
                                window,
                                query.get("as_of", Types.DATE),
                                query.text("pack"),
                                query.text("row"),
                                query.get("pre_deal", Types.FLAG)));
        return new Listed.Page(
                found.stream().map(Listed::of).toList(),
                found.size() < window.limit()
                        ? null
                        : found.get(found.size() - 1).seq());
    }

    @GET
    @Path("{id}")
    @Needs({Role.CALCULATE, Role.AUDIT})
    @Described(id = "getCalculation", summary = "Gives a stored answer again", answerSchema = "Answer")
    public Response answer(@PathParam("id") String id) throws IOException {
        return Replies.answer(open(id));
    }

    @GET
    @Path("{id}/record")
    @Needs({Role.CALCULATE, Role.AUDIT})
    @Described(
            id = "getRecord",
            summary = "Says who made a calculation, when, on which rules, and how large its tables are")
    public Listed record(@PathParam("id") String id) {
        return Listed.of(open(id).stored());
    }

    @GET
    @Path("{id}/tables/{table}")
    @Needs({Role.CALCULATE, Role.AUDIT})
    @Described(
            id = "getTable",
            summary = "Gives a page of a result table",
            answerSchema = "TablePage",
            parameters = {
                @Parameter(name = "table", meaning = "A result table, or problems.", example = "exposures"),
                @Parameter(name = "offset", meaning = "The rows to pass over. Default: 0.", type = int.class),
                @Parameter(
                        name = "limit",
                        meaning = "The size of a page, from 1 to " + Limits.PAGE_ROWS + ". Default: 1000.",
                        type = int.class,
                        example = "100")
            })
    public Response page(@PathParam("id") String id, @PathParam("table") String name) {
        Query query = new Query(context, "offset", "limit");
        Answer answer = open(id);
        TableSize table = answer.table(name);
        int offset = query.number("offset", 0, 0, Integer.MAX_VALUE);
        List<String> rows = answer.rows(table, offset, query.number("limit", 1000, 1, Limits.PAGE_ROWS));
        String next = offset + rows.size() < table.rows() ? String.valueOf(offset + rows.size()) : "null";
        return Response.ok(
                        "{\"table\":\"" + table.name() + "\",\"total\":" + table.rows() + ",\"offset\":" + offset
                                + ",\"next\":" + next + ",\"rows\":[" + String.join(",", rows) + "]}",
                        MediaType.APPLICATION_JSON_TYPE)
                .build();
    }

    @GET
    @Path("{id}/tables/{table}/csv")
    @Needs({Role.CALCULATE, Role.AUDIT})
    @Described(
            id = "getTableCsv",
            summary = "Gives a result table as CSV",
            file = "text/csv",
            parameters = {@Parameter(name = "table", meaning = "A result table, or problems.", example = "exposures")})
    public Response csv(@PathParam("id") String id, @PathParam("table") String name) {
        Answer answer = open(id);
        TableSize table = answer.table(name);
        StreamingOutput csv = out -> AnswerCsv.write(answer, table, out);
        return Replies.file(csv, "text/csv;charset=UTF-8", table.name() + ".csv")
                .build();
    }

    @GET
    @Path("{id}/report")
    @Needs({Role.CALCULATE, Role.AUDIT})
    @Described(
            id = "getReport",
            summary = "Gives a calculation's Pillar 3 workbook",
            file = ReportWorkbook.MEDIA_TYPE,
            errors = {409, 422, 429})
    public Response report(@PathParam("id") String id) {
        return Replies.file(backend.reports().workbook(open(id)), ReportWorkbook.MEDIA_TYPE, ReportWorkbook.FILE)
                .build();
    }

    @GET
    @Path("{id}/trace")
    @Needs({Role.CALCULATE, Role.AUDIT})
    @Described(
            id = "getTrace",
            summary = "Gives the rules behind a row",
            errors = {409, 429},
            parameters = {@Parameter(name = "row", meaning = "The row's id.", required = true, example = "L1")})
    public RowTrace trace(@PathParam("id") String id) {
        return backend.auditing().trace(open(id), new Query(context, "row").required("row"));
    }

    @POST
    @Path("{id}/replay")
    @Needs({Role.CALCULATE, Role.AUDIT})
    @Described(
            id = "replay",
            summary = "Calculates again on the stored book and rules, and lists any difference",
            errors = {422, 429})
    public Replay replay(@PathParam("id") String id) {
        return backend.auditing().replay(open(id));
    }

    @GET
    @Path("{id}/evidence")
    @Needs({Role.CALCULATE, Role.AUDIT})
    @Described(
            id = "getEvidence",
            summary = "Gives the book, rules and results as a zip that basilisk run reproduces",
            file = "application/zip",
            errors = 429)
    public Response evidence(@PathParam("id") String id) {
        Answer answer = open(id);
        StreamingOutput zip = backend.auditing().evidence(Gate.caller(context), answer)::write;
        return Replies.file(
                        zip, "application/zip", "basilisk-" + answer.stored().id() + ".zip")
                .build();
    }

    private Answer open(String id) {
        return backend.archive().open(Gate.caller(context), id);
    }
}
