package basilisk.web;

import basilisk.access.Role;
import basilisk.book.Types;
import basilisk.http.Needs;
import basilisk.http.Query;
import basilisk.service.Answer;
import basilisk.service.Backend;
import basilisk.service.Differences;
import basilisk.service.Replay;
import basilisk.store.Calculations;
import basilisk.store.Json;
import basilisk.store.Stored;
import basilisk.store.Window;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The list of calculations, and the pages of one as a whole. */
@Path("/calculations")
public final class CalculationPages {
    private final Backend backend;
    private final Viewer viewer;

    record Search(
            Map<String, String> asked,
            List<Choice> kinds,
            Listing found,
            @Nullable Link older) implements TemplateInstance {}

    record Overview(Heading heading, Dashboard parts) implements TemplateInstance {}

    record Evidence(
            Heading heading,
            Listing facts,
            Listing options,
            List<Cell> files,
            @Nullable Replay replay,
            Listing differences)
            implements TemplateInstance {}

    CalculationPages(Backend backend, Viewer viewer) {
        this.backend = backend;
        this.viewer = viewer;
    }

    @GET
    @Needs({Role.CALCULATE, Role.AUDIT})
    public Response search() {
        List<String> fields = List.of("row", "caller", "as_of", "from", "to", "pre_deal");
        Query query = viewer.query(
                Stream.concat(fields.stream(), Stream.of("before", "limit")).toArray(String[]::new));
        Window window = query.window();
        Boolean checks = query.get("pre_deal", Types.FLAG);
        List<Stored> found = backend.archive()
                .search(
                        viewer.caller(),
                        new Calculations.Search(
                                window, query.get("as_of", Types.DATE), null, query.text("row"), checks));
        return Viewer.page(new Search(
                query.texts(fields),
                List.of(
                        new Choice("", "All", checks == null),
                        new Choice("false", "Books", Boolean.FALSE.equals(checks)),
                        new Choice("true", "Checks", Boolean.TRUE.equals(checks))),
                listing(found, query.text("row")),
                found.size() < window.limit()
                        ? null
                        : Link.to("/calculations")
                                .with(query.texts(fields))
                                .with("before", found.get(found.size() - 1).seq())));
    }

    /** With {@code row}, each leads to that row's story. */
    static Listing listing(List<Stored> calculations, @Nullable String row) {
        Listing listing = Listing.of(
                "Calculated", "As of", "Kind", "Pack", "Caller", ">Rows", ">Total RWA", ">CET1 ratio", "Result");
        for (Stored stored : calculations) {
            JsonNode summary = Json.tree(stored.sealed().answer()).path("summary");
            boolean complete = summary.path("complete").asBoolean();
            listing.add(
                    Cell.of(Words.time(stored.at()))
                            .to(row == null ? Link.calculation(stored.id()) : Link.row(stored.id(), row)),
                    Cell.of(stored.sealed().asOf()),
                    Cell.of(stored.sealed().base() == null ? "Book" : "Pre-deal check"),
                    Cell.of(stored.sealed().pack()),
                    Cell.of(stored.sealed().caller()),
                    Cell.figure(Words.count(summary.path("rows_read").asLong())),
                    Cell.of(summary.path("total_rwa").asDouble(Numbers.UNKNOWN), Unit.AMOUNT),
                    Cell.of(summary.path("cet1_ratio").asDouble(Numbers.UNKNOWN), Unit.RATIO),
                    complete
                            ? Cell.of("Complete")
                            : Cell.of(Words.count(summary.path("rows_rejected").asLong()) + " rejected")
                                    .as("bad"));
        }
        return listing;
    }

    @GET
    @Path("{id}")
    @Needs({Role.CALCULATE, Role.AUDIT})
    public Response overview(@PathParam("id") String id) {
        Answer answer = open(id);
        return Viewer.page(new Overview(Heading.of(answer, "Overview"), Dashboard.of(backend, answer)));
    }

    @GET
    @Path("{id}/evidence")
    @Needs({Role.CALCULATE, Role.AUDIT})
    public Response evidence(@PathParam("id") String id) {
        return evidence(open(id), null);
    }

    @POST
    @Path("{id}/evidence")
    @Needs({Role.CALCULATE, Role.AUDIT})
    public Response replay(@PathParam("id") String id) {
        Answer answer = open(id);
        return evidence(answer, backend.auditing().replay(answer));
    }

    private Response evidence(Answer answer, @Nullable Replay replay) {
        Stored stored = answer.stored();
        Listing facts = Listing.of("Record", "Value");
        facts.add(Cell.of("Id"), Cell.of(stored.id()).as("code"));
        facts.add(
                Cell.of("Made"), Cell.of(stored.at() + " by " + stored.sealed().caller()));
        facts.add(Cell.of("Product"), Cell.of("Basilisk " + stored.sealed().product()));
        facts.add(
                Cell.of("Rules"),
                Cell.of(stored.sealed().pack()).to(Link.to("/rules").with("calculation", stored.id())));
        facts.add(
                Cell.of("Their version"), Cell.of(stored.sealed().packVersion()).as("code"));
        facts.add(
                Cell.of("Record " + stored.seq() + " of the chain"),
                Cell.of(backend.archive().hash(stored)).as("code"));
        Listing options = Listing.of("Option", "As applied");
        answer.head()
                .path("options")
                .forEachEntry((name, value) -> options.add(Cell.of(Words.label(name)), Cell.of(value.asText(""))));
        Link api = Link.to("/v1/calculations/" + stored.id());
        return Viewer.page(new Evidence(
                Heading.of(answer, "Evidence"),
                facts,
                options,
                answer.tables().stream()
                        .map(table -> Cell.of(table.name() + ".csv").to(api.under("tables/" + table.name() + "/csv")))
                        .toList(),
                replay,
                differences(replay == null ? List.of() : replay.differences())));
    }

    static Listing differences(List<Differences.Difference> differences) {
        Listing listing = Listing.of("Table", "Row", "Field", "Stored", "Now");
        differences.forEach(found -> listing.add(
                "",
                Stream.of(found.table(), found.row(), found.field(), found.stored(), found.replayed())
                        .map(text -> Cell.of(Objects.toString(text, Words.NONE)).as("wrap"))
                        .toList()));
        return listing;
    }

    private Answer open(String id) {
        return backend.archive().open(viewer.caller(), id);
    }
}
