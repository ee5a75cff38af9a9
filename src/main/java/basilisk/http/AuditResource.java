package basilisk.http;

import basilisk.access.Role;
import basilisk.http.Described.Parameter;
import basilisk.service.Backend;
import basilisk.store.ChainEntry;
import basilisk.store.Change;
import basilisk.store.Json;
import basilisk.store.Verifier;
import basilisk.store.Window;
import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The chain. */
@Path("/v1/audit")
public final class AuditResource {
    private final Backend backend;
    private final RoutingContext context;

    /** A record of the chain, less any secret. */
    public record AuditRecord(
            long seq, String at, String caller, String kind, String subject, JsonNode content, String hash) {
        static AuditRecord of(ChainEntry entry) {
            Change change = entry.change();
            return new AuditRecord(
                    entry.seq(),
                    entry.at(),
                    change.actor(),
                    change.kind(),
                    change.subject(),
                    Json.tree(change.content()),
                    entry.hash());
        }
    }

    /** One page; {@code next} is the {@code before} of the next, or null at the end. */
    public record AuditPage(
            List<AuditRecord> records,

            @Means("The before of the next page, or null at the end.") @Nullable
            Long next) {}

    AuditResource(Backend backend, RoutingContext context) {
        this.backend = backend;
        this.context = context;
    }

    @GET
    @Needs(Role.AUDIT)
    @Described(
            id = "listAuditRecords",
            summary = "Lists the records of the chain, newest first",
            window = true,
            parameters = {
                @Parameter(name = "kind", meaning = "The kind of record.", example = "account.added"),
                @Parameter(name = "subject", meaning = "The id or name of what it is about.")
            })
    public AuditPage search() {
        Query query = new Query(context, "from", "to", "caller", "kind", "subject", "before", "limit");
        Window window = query.window();
        List<ChainEntry> found = backend.journal().search(query.text("kind"), query.text("subject"), window);
        return new AuditPage(
                found.stream().map(AuditRecord::of).toList(),
                found.size() < window.limit()
                        ? null
                        : found.get(found.size() - 1).seq());
    }

    @POST
    @Path("verify")
    @Needs(Role.AUDIT)
    @Described(
            id = "verifyChain",
            summary = "Verifies the chain, and names the first altered or missing record",
            errors = 429,
            parameters = {
                @Parameter(name = "head", meaning = "A head hash kept from earlier, which the chain must still hold.")
            })
    public Verifier.Verdict verify() {
        return backend.auditing().verify(new Query(context, "head").text("head"));
    }
}
