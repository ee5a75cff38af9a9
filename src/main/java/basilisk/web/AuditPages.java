package basilisk.web;

import basilisk.access.Role;
import basilisk.http.Needs;
import basilisk.http.Query;
import basilisk.service.Backend;
import basilisk.store.ChainEntry;
import basilisk.store.Change;
import basilisk.store.Json;
import basilisk.store.Verifier;
import basilisk.store.Window;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The chain: searching it, and verifying it. */
@Path("/audit")
public final class AuditPages {
    private static final List<String> FIELDS = List.of("kind", "caller", "subject", "from", "to");

    private final Backend backend;
    private final Viewer viewer;

    record Log(
            Map<String, String> asked,
            List<Choice> kinds,
            Listing records,
            @Nullable Link older,
            Verifier.@Nullable Verdict verdict)
            implements TemplateInstance {}

    AuditPages(Backend backend, Viewer viewer) {
        this.backend = backend;
        this.viewer = viewer;
    }

    @GET
    @Needs(Role.AUDIT)
    public Response log() {
        return page(null);
    }

    @POST
    @Needs(Role.AUDIT)
    public Response verify(InputStream body) throws IOException {
        return page(backend.auditing().verify(Posted.read(body).given("head")));
    }

    private Response page(Verifier.@Nullable Verdict verdict) {
        Query query = viewer.query("kind", "caller", "subject", "from", "to", "before", "limit");
        Window window = query.window();
        List<ChainEntry> found = backend.journal().search(query.text("kind"), query.text("subject"), window);
        Listing records = Listing.of(">Record", "When", "Who", "What", "About", "Hash");
        for (ChainEntry entry : found) {
            records.add(
                    Cell.figure(Words.count(entry.seq())),
                    Cell.of(Words.time(entry.at())),
                    Cell.of(entry.change().actor()),
                    Cell.of(Words.label(entry.change().kind().replace('.', '_'))),
                    about(entry.change()).as("wrap"),
                    Cell.of(Words.brief(entry.hash())).as("code"));
        }
        return Viewer.page(new Log(
                query.texts(FIELDS),
                Choice.of(List.of("calculation", "draft", "rules", "account", "token"), query.text("kind")),
                records,
                found.size() < window.limit()
                        ? null
                        : Link.to("/audit")
                                .with(query.texts(FIELDS))
                                .with("before", found.get(found.size() - 1).seq()),
                verdict));
    }

    private static Cell about(Change change) {
        JsonNode content = Json.tree(change.content());
        return switch (change.kind().replaceFirst("\\..*", "")) {
            case "calculation" -> Cell.of(change.subject()).to(Link.calculation(change.subject()));
            case "draft" ->
                Cell.of("Draft " + change.subject()
                                + (content.has("reason")
                                        ? ": " + content.path("reason").asText()
                                        : ""))
                        .to(Link.to("/drafts/" + change.subject()));
            case "rules" ->
                Cell.of("Version " + Words.brief(change.subject()) + ": "
                                + content.path("reason").asText())
                        .to(Link.to("/drafts"));
            case "account" ->
                Cell.of(change.subject() + ": "
                        + content.path("roles")
                                .valueStream()
                                .map(JsonNode::asText)
                                .collect(Collectors.joining(", "))
                        + (content.path("disabled").asBoolean() ? "; disabled" : ""));
            case "token" ->
                Cell.of(change.subject() + " of " + content.path("account").asText());
            default -> Cell.of(change.subject());
        };
    }
}
