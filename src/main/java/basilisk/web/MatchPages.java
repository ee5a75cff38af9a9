package basilisk.web;

import basilisk.access.Role;
import basilisk.book.Refusal;
import basilisk.book.Table;
import basilisk.book.read.Mapping;
import basilisk.book.read.Suggestions;
import basilisk.book.read.Tape;
import basilisk.book.schema.Schema;
import basilisk.http.Needs;
import basilisk.service.Backend;
import basilisk.service.WaitingUploads;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Matches the columns of a bank's own file to ours, before it is calculated. */
@Path("/match/{id}")
public final class MatchPages {
    private final WaitingUploads uploads;
    private final Viewer viewer;

    record Columns(
            String id,
            String file,
            String table,
            List<Choice> tables,
            boolean remembered,
            MatchForm form,
            List<String> faults)
            implements TemplateInstance {}

    MatchPages(Backend backend, Viewer viewer) {
        uploads = new WaitingUploads(backend);
        this.viewer = viewer;
    }

    @GET
    @Needs(Role.CALCULATE)
    public Response columns(@PathParam("id") String id) {
        WaitingUploads.Waiting waiting = uploads.open(viewer.caller(), id);
        Tape tape = waiting.tape();
        String asked = viewer.query("table").text("table");
        Optional<Mapping> kept =
                uploads.remembered(tape).filter(mapping -> asked == null || asked.equals(mapping.table()));
        Mapping mapping =
                kept.orElseGet(() -> Suggestions.of(tape, asked == null ? Suggestions.table(tape) : table(asked)));
        return page(id, waiting, mapping, kept.isPresent(), List.of());
    }

    @POST
    @Needs(Role.CALCULATE)
    public Response calculate(@PathParam("id") String id, InputStream body) throws IOException {
        Posted posted = Posted.read(body);
        WaitingUploads.Waiting waiting = uploads.open(viewer.caller(), id);
        List<String> faults = new ArrayList<>();
        Mapping mapping = MatchForm.read(waiting.tape(), table(posted.text("table")), posted, faults);
        try {
            if (faults.isEmpty() && posted.given("download") != null) {
                return Response.ok(WaitingUploads.checked(mapping), "application/yaml;charset=UTF-8")
                        .header("Content-Disposition", "attachment; filename=\"map.yaml\"")
                        .build();
            }
            if (faults.isEmpty()) {
                return JobPages.link(uploads.calculate(viewer.caller(), id, mapping))
                        .seeOther();
            }
        } catch (Refusal refusal) {
            refusal.problems()
                    .forEach(problem ->
                            faults.add((problem.column() == null ? "" : problem.column() + ": ") + problem.message()));
        }
        return page(id, waiting, mapping, false, faults.stream().distinct().toList());
    }

    private static Response page(
            String id, WaitingUploads.Waiting waiting, Mapping mapping, boolean remembered, List<String> faults) {
        return Viewer.page(
                faults.isEmpty() ? 200 : 422,
                new Columns(
                        id,
                        waiting.name(),
                        mapping.table(),
                        Choice.of(Schema.names(), mapping.table()),
                        remembered,
                        MatchForm.of(waiting.tape(), table(mapping.table()), mapping),
                        faults));
    }

    private static Table table(String name) {
        Table table = Schema.find(name);
        if (table == null) {
            throw new Refusal(null, "table", "Choose one of: " + String.join(", ", Schema.names()) + ".");
        }
        return table;
    }
}
