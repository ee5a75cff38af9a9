package basilisk.http;

import basilisk.access.Role;
import basilisk.book.Types;
import basilisk.disclosure.workbook.ReportWorkbook;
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
    public Response answer(@PathParam("id") String id) throws IOException {
        return Replies.answer(open(id));
    }

    @GET
    @Path("{id}/record")
    @Needs({Role.CALCULATE, Role.AUDIT})
    public Listed record(@PathParam("id") String id) {
        return Listed.of(open(id).stored());
    }

    @GET
    @Path("{id}/tables/{table}")
    @Needs({Role.CALCULATE, Role.AUDIT})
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
    public Response report(@PathParam("id") String id) {
        return Replies.file(backend.reports().workbook(open(id)), ReportWorkbook.MEDIA_TYPE, ReportWorkbook.FILE)
                .build();
    }

    @GET
    @Path("{id}/trace")
    @Needs({Role.CALCULATE, Role.AUDIT})
    public RowTrace trace(@PathParam("id") String id) {
        return backend.auditing().trace(open(id), new Query(context, "row").required("row"));
    }

    @POST
    @Path("{id}/replay")
    @Needs({Role.CALCULATE, Role.AUDIT})
    public Replay replay(@PathParam("id") String id) {
        return backend.auditing().replay(open(id));
    }

    @GET
    @Path("{id}/evidence")
    @Needs({Role.CALCULATE, Role.AUDIT})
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
