package basilisk.web;

import basilisk.access.Role;
import basilisk.authoring.PackTables;
import basilisk.authoring.workbook.Wording;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.http.Failure;
import basilisk.http.Needs;
import basilisk.http.Query;
import basilisk.rulepack.table.TableCells;
import basilisk.service.Backend;
import basilisk.service.Drafts;
import basilisk.store.Declined;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Editing a table in a grid. */
@Path("/rules")
public final class GridPages {
    private final Backend backend;
    private final Viewer viewer;

    record Edit(
            RuleScope scope,
            TableCells table,
            String applies,
            String version,
            String reason,
            RuleGrid grid,
            int elsewhere)
            implements TemplateInstance {}

    GridPages(Backend backend, Viewer viewer) {
        this.backend = backend;
        this.viewer = viewer;
    }

    static Link editing(String pack, String path, @Nullable String draft) {
        return Link.to("/rules/edit").with("pack", pack).with("path", path).with("draft", draft);
    }

    @GET
    @Path("edit")
    @Needs(Role.EDIT)
    public Response grid() {
        Query query = viewer.query("pack", "path", "draft");
        RuleScope scope = RuleScope.of(backend, viewer.caller(), query.text("pack"), query.text("draft"), null);
        TableCells table = PackTables.find(scope.pack(), query.required("path"));
        List<Problem> problems = scope.draft() == null
                ? List.of()
                : backend.desk().drafts().review(scope.draft()).problems();
        int elsewhere = (int) problems.stream()
                .filter(problem -> problem.isError()
                        && problem.table() != null
                        && !table.file().name().equals(problem.table()))
                .count();
        return Viewer.page(new Edit(
                scope, table, Wording.applies(table), table.version(), "", RuleGrid.of(table, problems), elsewhere));
    }

    /** Stays on the grid while the checks find fault with this table, and otherwise goes on to the draft. */
    @POST
    @Path("edit")
    @Needs(Role.EDIT)
    public Response save(InputStream body) throws IOException {
        Posted form = Posted.read(body);
        Drafts drafts = backend.desk().drafts();
        String draft = form.given("draft");
        RuleScope scope = RuleScope.of(backend, viewer.caller(), form.text("pack"), draft, null);
        String pack = scope.pack().name();
        TableCells table = PackTables.find(scope.pack(), form.text("path"));
        List<List<String>> rows = RuleGrid.rows(form, table.columns().size());
        try {
            if (draft == null) {
                // A first try, so that no draft is started for an edit that is refused.
                PackTables.edit(
                        drafts.files(viewer.caller(), null), pack, table.file().path(), rows);
                draft = drafts.start(viewer.caller(), form.text("reason"), null).id();
            }
            drafts.editTable(viewer.caller(), draft, pack, table.file().path(), form.text("version"), rows);
        } catch (Refusal | Declined refused) {
            Failure failure = Failure.of(refused);
            return Viewer.page(
                    failure.status(),
                    new Edit(
                            RuleScope.of(backend, viewer.caller(), pack, draft, null),
                            table,
                            Wording.applies(table),
                            form.text("version"),
                            form.text("reason"),
                            RuleGrid.refused(table, rows, failure.problems()),
                            0));
        }
        String name = PackTables.find(
                        drafts.files(viewer.caller(), draft).source(pack),
                        table.file().path())
                .file()
                .name();
        boolean faulty = drafts.review(draft).problems().stream()
                .anyMatch(problem -> problem.isError() && name.equals(problem.table()));
        return (faulty ? editing(pack, table.file().path(), draft) : Link.to("/drafts/" + draft)).seeOther();
    }
}
