package basilisk.http;

import basilisk.access.Caller;
import basilisk.access.Role;
import basilisk.book.Refusal;
import basilisk.disclosure.workbook.ReportWorkbook;
import basilisk.http.Described.Parameter;
import basilisk.service.Backend;
import basilisk.service.Draft;
import basilisk.service.Drafts;
import basilisk.service.Review;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Changes to the rules, from a first edit to going live. */
@Path("/v1/drafts")
public final class DraftsResource {
    private final Backend backend;
    private final RoutingContext context;

    /** A draft to start. */
    public record NewDraft(
            @Means(value = "Why the rules change.", required = true) @Nullable
            String reason,

            @Means("The rule_set of a version that has been live, to bring it back.") @Nullable
            String restore) {}

    /** All the rows of one table. */
    public record TableEdit(
            @Means(required = true, value = "The pack to change. A table that it inherits is copied into it.") @Nullable
            String pack,

            @Means(required = true, value = "The table's path.") @Nullable
            String path,

            @Means(required = true, value = "The table's version as it was read.") @Nullable
            String version,

            @Means(required = true, value = "A text for each column of each row.") @Nullable
            List<List<String>> rows) {}

    /** A pack to start. */
    public record Jurisdiction(
            @Means(required = true, value = "Small letters, digits and hyphens.") @Nullable
            String name,

            @Means(required = true, value = "The pack that it extends.") @Nullable
            String parent,

            @Nullable String title) {}

    /** What is approved, and for when. */
    public record Approval(
            @Means(required = true, value = "The content of the review that was read.") @Nullable
            String content,

            @Means("A day, from its start in UTC, or a time with its offset. Default: at once.") @Nullable
            String from) {}

    /** Why a draft goes back. */
    public record Objection(
            @Means(required = true, value = "Why.") @Nullable
            String note) {}

    DraftsResource(Backend backend, RoutingContext context) {
        this.backend = backend;
        this.context = context;
    }

    @GET
    @Needs({Role.AUDIT, Role.EDIT, Role.APPROVE})
    @Described(id = "listDrafts", summary = "Lists the drafts, newest first")
    public List<Draft> list() {
        return drafts().all();
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Needs(Role.EDIT)
    @Described(
            id = "startDraft",
            summary = "Starts a draft",
            body = NewDraft.class,
            example = "{\"reason\": \"Circular 7/2027 raises the weight of banks rated A\"}")
    public Draft start(InputStream body) throws IOException {
        NewDraft draft = JsonBodies.read(backend, context, body, NewDraft.class);
        return drafts().start(caller(), JsonBodies.required(draft.reason(), "reason"), draft.restore());
    }

    @GET
    @Path("{draft}")
    @Needs({Role.AUDIT, Role.EDIT, Role.APPROVE})
    @Described(id = "reviewDraft", summary = "Says what a draft changes, and checks and tests it")
    public Review review(@PathParam("draft") String id) {
        return drafts().review(id);
    }

    @PUT
    @Path("{draft}/table")
    @Consumes(MediaType.APPLICATION_JSON)
    @Needs(Role.EDIT)
    @Described(
            id = "editTable",
            summary = "Replaces the rows of one table",
            body = TableEdit.class,
            errors = 409,
            example = "{\"pack\": \"basel-2023\", \"path\": \"" + RulesResource.BANKS + "\", \"version\": \""
                    + ApiExamples.VERSION + "\", \"rows\": [[\"sa.bank.rated.any\", \"\", \"\", \"50%\", \"SA 18\"]]}")
    public Review editTable(@PathParam("draft") String id, InputStream body) throws IOException {
        TableEdit edit = JsonBodies.read(backend, context, body, TableEdit.class);
        List<List<String>> rows = JsonBodies.required(edit.rows(), "rows");
        if (rows.stream().anyMatch(row -> row == null || row.stream().anyMatch(Objects::isNull))) {
            throw new Refusal(null, "rows", "A row or a cell is null. Give an empty cell as an empty text.");
        }
        drafts().editTable(
                        caller(),
                        id,
                        JsonBodies.required(edit.pack(), "pack"),
                        JsonBodies.required(edit.path(), "path"),
                        JsonBodies.required(edit.version(), "version"),
                        rows);
        return drafts().review(id);
    }

    @DELETE
    @Path("{draft}/table")
    @Needs(Role.EDIT)
    @Described(
            id = "discardTable",
            summary = "Takes one table out of a draft",
            errors = 409,
            parameters =
                    @Parameter(
                            name = "file",
                            meaning = "Its pack and path.",
                            required = true,
                            example = "basel-2023/" + RulesResource.BANKS))
    public Review discardTable(@PathParam("draft") String id) {
        drafts().discard(caller(), id, new Query(context, "file").required("file"));
        return drafts().review(id);
    }

    @PUT
    @Path("{draft}/workbook")
    @Consumes(ReportWorkbook.MEDIA_TYPE)
    @Needs(Role.EDIT)
    @Described(id = "importWorkbook", summary = "Takes the edits of an exported workbook into a draft", errors = 409)
    public Review importWorkbook(@PathParam("draft") String id, InputStream body) throws IOException {
        Bodies.read(backend, context, body, workbook -> drafts().importWorkbook(caller(), id, workbook));
        return drafts().review(id);
    }

    @POST
    @Path("{draft}/packs")
    @Consumes(MediaType.APPLICATION_JSON)
    @Needs(Role.EDIT)
    @Described(
            id = "addPack",
            summary = "Starts a jurisdiction's pack in a draft",
            body = Jurisdiction.class,
            errors = 409,
            example = "{\"name\": \"my-country\", \"parent\": \"basel-2023\"}")
    public Review addPack(@PathParam("draft") String id, InputStream body) throws IOException {
        Jurisdiction pack = JsonBodies.read(backend, context, body, Jurisdiction.class);
        drafts().addPack(
                        caller(),
                        id,
                        JsonBodies.required(pack.name(), "name"),
                        JsonBodies.required(pack.parent(), "parent"),
                        pack.title());
        return drafts().review(id);
    }

    @POST
    @Path("{draft}/submit")
    @Needs(Role.EDIT)
    @Described(
            id = "submitDraft",
            summary = "Puts a draft that passes up for approval",
            errors = {409, 422})
    public Draft submit(@PathParam("draft") String id) {
        return backend.desk().approvals().submit(caller(), id);
    }

    @POST
    @Path("{draft}/approve")
    @Consumes(MediaType.APPLICATION_JSON)
    @Needs(Role.APPROVE)
    @Described(
            id = "approveDraft",
            summary = "Puts a draft live, at once or on a date",
            body = Approval.class,
            errors = 409,
            example = "{\"content\": \"" + ApiExamples.VERSION + "\", \"from\": \"2099-01-01\"}")
    public Draft approve(@PathParam("draft") String id, InputStream body) throws IOException {
        Approval approval = JsonBodies.read(backend, context, body, Approval.class);
        return backend.desk()
                .approvals()
                .approve(caller(), id, JsonBodies.required(approval.content(), "content"), approval.from());
    }

    @POST
    @Path("{draft}/reject")
    @Consumes(MediaType.APPLICATION_JSON)
    @Needs(Role.APPROVE)
    @Described(
            id = "rejectDraft",
            summary = "Sends a draft back to its editors",
            body = Objection.class,
            errors = 409,
            example = "{\"note\": \"The circular says 40%\"}")
    public Draft reject(@PathParam("draft") String id, InputStream body) throws IOException {
        return backend.desk()
                .approvals()
                .reject(
                        caller(),
                        id,
                        JsonBodies.required(
                                JsonBodies.read(backend, context, body, Objection.class)
                                        .note(),
                                "note"));
    }

    @POST
    @Path("{draft}/withdraw")
    @Needs({Role.EDIT, Role.APPROVE})
    @Described(id = "withdrawDraft", summary = "Ends a draft that is not live", errors = 409)
    public Draft withdraw(@PathParam("draft") String id) {
        return backend.desk().approvals().withdraw(caller(), id);
    }

    private Drafts drafts() {
        return backend.desk().drafts();
    }

    private Caller caller() {
        return Gate.caller(context);
    }
}
