package basilisk.http;

import basilisk.access.Role;
import basilisk.book.ChoiceType;
import basilisk.book.Refusal;
import basilisk.book.read.Notation;
import basilisk.disclosure.workbook.ReportWorkbook;
import basilisk.http.Described.Parameter;
import basilisk.service.Backend;
import basilisk.service.Scratch;
import basilisk.service.Upload;
import basilisk.store.Job;
import basilisk.value.Codes;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes large books, in any form, to calculate in the background. */
@Path("/v1/jobs")
public final class JobsResource {
    private static final String[] PARAMETERS = {"as_of", "pack", "currency", "option", "decimal", "dates", "name"};
    private static final Map<String, String> NAMES = Map.of(
            MediaType.APPLICATION_JSON,
            "book.json",
            "text/csv",
            "book.csv",
            "application/zip",
            "book.zip",
            ReportWorkbook.MEDIA_TYPE,
            "book.xlsx");

    private final Backend backend;
    private final RoutingContext context;

    JobsResource(Backend backend, RoutingContext context) {
        this.backend = backend;
        this.context = context;
    }

    @POST
    // Files come first, since a generated client sends the first form alone.
    @Consumes({
        MediaType.MULTIPART_FORM_DATA,
        MediaType.APPLICATION_JSON,
        "text/csv",
        "application/zip",
        ReportWorkbook.MEDIA_TYPE
    })
    @Needs(Role.CALCULATE)
    @Described(
            id = "submitJob",
            summary = "Takes a large book to calculate in the background",
            bodySchema = "Book",
            example = ApiExamples.BOOK,
            idempotent = true,
            status = 202,
            answer = JobStatus.class,
            parameters = {
                @Parameter(
                        name = "as_of",
                        meaning = "The date of the calculation. Needed unless a JSON book has it.",
                        type = LocalDate.class,
                        example = "2026-12-31"),
                @Parameter(name = "pack", meaning = "The rule pack."),
                @Parameter(name = "currency", meaning = "The reporting currency."),
                @Parameter(name = "option", meaning = "An option, as KEY=VALUE.", type = String[].class),
                @Parameter(
                        name = "decimal",
                        meaning = "The decimal mark, where the files leave it open.",
                        type = Notation.Decimal.class),
                @Parameter(
                        name = "dates",
                        meaning = "The order in dates, where the files leave it open.",
                        type = Notation.DateOrder.class),
                @Parameter(
                        name = "name",
                        meaning = "The file name of a book that is the whole body, such as trades.csv.")
            })
    public Response submit(InputStream body) throws IOException {
        Query query = new Query(context, PARAMETERS);
        String header = Objects.toString(context.request().getHeader("Content-Type"), "");
        String type = header.replaceFirst("\\s*;.*", "");
        long limit = backend.limits().uploadBytes();
        if (Bodies.declaredLength(context.request()) > limit) {
            throw Upload.tooLarge(limit);
        }
        if (type.equalsIgnoreCase(MediaType.MULTIPART_FORM_DATA)) {
            try (Scratch scratch = new Scratch()) {
                Form form = Form.read(header, body, scratch, limit);
                return accepted(form.files(), form.map(), query);
            }
        }
        String name = query.text("name") == null ? NAMES.get(type.toLowerCase(Locale.ROOT)) : query.text("name");
        if (name == null) {
            throw new Refusal(
                    null,
                    "Content-Type",
                    "Say what the book is: " + String.join(", ", new TreeSet<>(NAMES.keySet())) + ".");
        }
        try (Scratch scratch = new Scratch()) {
            SortedMap<String, java.nio.file.Path> files = new TreeMap<>();
            Upload.add(files, name, scratch.write("book", body, limit));
            return accepted(files, null, query);
        }
    }

    private Response accepted(SortedMap<String, java.nio.file.Path> files, @Nullable String map, Query query) {
        Map<String, String> settings = new HashMap<>();
        Stream.of("as_of", "pack", "currency")
                .forEach(name -> settings.compute(name, (same, none) -> query.text(name)));
        Map<String, String> options = new HashMap<>();
        for (String option : query.all("option")) {
            String[] parts = option.split("=", 2);
            if (parts.length < 2 || options.put(parts[0], parts[1]) != null) {
                throw new Refusal(
                        null, "option", "Give each option once, as KEY=VALUE; " + Codes.quote(option) + " is not.");
            }
        }
        Notation notation = new Notation(
                query.get("decimal", new ChoiceType<>(Notation.Decimal.class)),
                query.get("dates", new ChoiceType<>(Notation.DateOrder.class)));
        Job job = backend.jobs()
                .submit(
                        Gate.caller(context),
                        new Upload(files, map, notation, settings, options),
                        Bodies.idempotencyKey(context));
        context.response().putHeader(HttpHeaders.LOCATION, "/v1/jobs/" + job.id());
        return Response.accepted(JobStatus.of(job))
                .type(MediaType.APPLICATION_JSON_TYPE)
                .build();
    }

    @GET
    @Needs({Role.CALCULATE, Role.AUDIT, Role.ADMINISTER})
    @Described(
            id = "listJobs",
            summary = "Lists the caller's jobs, or everyone's for an auditor or administrator, newest first",
            parameters = {
                @Parameter(name = "limit", meaning = "How many, from 1 to 1000. Default: 50.", type = int.class)
            })
    public List<JobStatus> list() {
        int limit = new Query(context, "limit").number("limit", 50, 1, 1000);
        return backend.jobs().latest(Gate.caller(context), limit).stream()
                .map(JobStatus::of)
                .toList();
    }

    @GET
    @Path("{id}")
    @Needs({Role.CALCULATE, Role.AUDIT, Role.ADMINISTER})
    @Described(id = "getJob", summary = "Gives a job's state and progress")
    public JobStatus status(@PathParam("id") String id) {
        return JobStatus.of(backend.jobs().open(Gate.caller(context), id));
    }

    @DELETE
    @Path("{id}")
    @Needs({Role.CALCULATE, Role.ADMINISTER})
    @Described(id = "cancelJob", summary = "Cancels a job that is not done", errors = 409)
    public JobStatus cancel(@PathParam("id") String id) {
        return JobStatus.of(backend.jobs().cancel(Gate.caller(context), id));
    }
}
