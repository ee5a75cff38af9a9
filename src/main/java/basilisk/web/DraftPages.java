package basilisk.web;

import basilisk.access.Caller;
import basilisk.access.Role;
import basilisk.authoring.workbook.PackWorkbook;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.calculation.Request;
import basilisk.http.Form;
import basilisk.http.Needs;
import basilisk.rulepack.RuleFiles;
import basilisk.service.Approvals;
import basilisk.service.Backend;
import basilisk.service.Draft;
import basilisk.service.Drafts;
import basilisk.service.LiveRules;
import basilisk.service.Review;
import basilisk.service.Scratch;
import basilisk.store.Window;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Drafts from their first edit to going live, and the history of the rules. */
@Path("/drafts")
public final class DraftPages {
    private final Backend backend;
    private final Viewer viewer;
    private final RoutingContext context;

    record All(Listing drafts, List<LiveRules.Version> versions) implements TemplateInstance {}

    record One(
            Review review,
            Draft draft,
            Steps may,
            List<PackChanges> packs,
            Listing problems,
            List<String> tables,
            List<Choice> packNames,
            List<Choice> books,
            RuleViews.@Nullable Effect effect,
            Listing log)
            implements TemplateInstance {}

    /** What the viewer can do with the draft now. */
    public record Steps(
            boolean edit, boolean submit, boolean approve, boolean reject, boolean withdraw, boolean awaitsOther) {
        static Steps of(Caller caller, Review review) {
            Draft draft = review.draft();
            boolean editor = draft.editors().contains(caller.name());
            boolean submitted = draft.state() == Draft.State.SUBMITTED;
            boolean edit = caller.has(Role.EDIT) && draft.state().mayBeEdited();
            boolean judge = caller.isLocal()
                    ? submitted || draft.state() == Draft.State.OPEN
                    : submitted && caller.has(Role.APPROVE) && !editor;
            return new Steps(
                    edit,
                    edit && !submitted && !judge && review.passes(),
                    judge && review.passes(),
                    judge && submitted,
                    !draft.state().isOver() && (caller.has(Role.APPROVE) || (edit && editor)),
                    submitted && !judge);
        }
    }

    /** What the draft does to one pack. */
    public record PackChanges(String title, List<RuleViews.Change> changes) {}

    DraftPages(Backend backend, Viewer viewer, RoutingContext context) {
        this.backend = backend;
        this.viewer = viewer;
        this.context = context;
    }

    @GET
    @Needs({Role.AUDIT, Role.EDIT, Role.APPROVE})
    public Response all() {
        List<LiveRules.Version> versions = new ArrayList<>(backend.rules().history());
        Collections.reverse(versions);
        return Viewer.page(new All(listing(drafts().all()), versions));
    }

    static Listing listing(List<Draft> drafts) {
        Listing listing = Listing.of("Draft", "Reason", "Author", "Started", "State");
        drafts.forEach(draft -> listing.add(
                Cell.of("Draft " + draft.id()).to(Link.to("/drafts/" + draft.id())),
                Cell.of(draft.reason()).as("wrap"),
                Cell.of(draft.author()),
                Cell.of(Words.time(draft.created())),
                Cell.of(Words.label(draft.state().code()))
                        .as(
                                switch (draft.state()) {
                                    case LIVE -> "good";
                                    case REJECTED, FAILED -> "bad";
                                    case SUBMITTED, SCHEDULED -> "doubt";
                                    case OPEN, WITHDRAWN -> "";
                                })));
        return listing;
    }

    @POST
    @Needs(Role.EDIT)
    public Response start(InputStream body) throws IOException {
        Posted form = Posted.read(body);
        return back(drafts().start(viewer.caller(), form.text("reason"), form.given("restore")));
    }

    @GET
    @Path("{id}")
    @Needs({Role.AUDIT, Role.EDIT, Role.APPROVE})
    public Response one(@PathParam("id") String id) {
        return page(id, null);
    }

    @POST
    @Path("{id}/impact")
    @Needs({Role.CALCULATE, Role.AUDIT})
    public Response impact(@PathParam("id") String id, InputStream body) throws IOException {
        return page(id, Posted.read(body).text("calculation"));
    }

    private Response page(String id, @Nullable String calculation) {
        RuleFiles files = drafts().files(viewer.caller(), id);
        Review review = drafts().review(id);
        Steps may = Steps.of(viewer.caller(), review);
        String pack = drafts().changed(id).stream()
                .map(name -> name.split("/", 2)[0])
                .findFirst()
                .orElse(Request.DEFAULT_PACK);
        RuleViews.Effect effect = calculation == null
                ? null
                : RuleViews.effect(
                        backend.desk().impacts().of(viewer.caller(), calculation, id, null, null), calculation);
        Listing log = Listing.of("When", "Who", "Step");
        backend.journal()
                .search("draft.", id, Window.latest(100))
                .forEach(entry -> log.add(
                        Cell.of(Words.time(entry.at())),
                        Cell.of(entry.change().actor()),
                        Cell.of(Words.label(entry.change().kind().replace("draft.", "")))));
        return Viewer.page(new One(
                review,
                review.draft(),
                may,
                review.packs().stream()
                        .map(change -> changes(id, change, may.edit()))
                        .toList(),
                problems(review, may.edit()),
                drafts().changed(id).stream()
                        .filter(name -> name.endsWith(".csv"))
                        .toList(),
                Choice.of(files.packs(), pack),
                Choice.books(backend, viewer.caller(), calculation),
                effect,
                log));
    }

    private static PackChanges changes(String draft, Review.PackChange change, boolean editable) {
        return new PackChanges(
                change.pack()
                        + (change.after() == null ? " is removed" : change.before() == null ? " is new" : "")
                        + (change.casesPassed() == 0
                                ? ""
                                : " · " + Words.count(change.casesPassed()) + " of its cases pass"),
                change.diff() == null
                        ? List.of()
                        : RuleViews.changes(change.diff(), path -> table(change.pack(), path, draft, editable)));
    }

    private static Link table(String pack, String path, String draft, boolean editable) {
        return editable
                ? GridPages.editing(pack, path, draft)
                : Link.ruleTable(pack, path).with("draft", draft);
    }

    /** Each leads to its table, in the pack that the draft changes, since a parent's file is copied there to be edited. */
    private static Listing problems(Review review, boolean editable) {
        Listing listing = Listing.of("Severity", "Where", "What to do");
        List<String> packs =
                review.packs().stream().map(Review.PackChange::pack).toList();
        for (Problem problem : review.problems()) {
            String[] file = Objects.toString(problem.table(), "").split("/", 2);
            Link link = file.length < 2 || !file[1].endsWith(".csv") || packs.isEmpty()
                    ? null
                    : table(
                            packs.contains(file[0]) ? file[0] : packs.get(0),
                            file[1],
                            review.draft().id(),
                            editable);
            listing.add(
                    Listing.severity(problem),
                    Cell.of(Listing.place(problem)).to(link).as("wrap"),
                    Cell.of(problem.id() == null ? problem.message() : problem.id() + ": " + problem.message())
                            .as("wrap"));
        }
        return listing;
    }

    @GET
    @Path("{id}/workbook")
    @Needs({Role.AUDIT, Role.EDIT, Role.APPROVE})
    public Response download(@PathParam("id") String id) {
        String pack = drafts().files(viewer.caller(), id)
                .source(viewer.query("pack").required("pack"))
                .name();
        return Link.to("/v1/packs/" + pack + "/workbook").with("draft", id).seeOther();
    }

    @POST
    @Path("{id}/workbook")
    @Needs(Role.EDIT)
    public Response upload(@PathParam("id") String id, InputStream body) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Form form = Form.read(
                    Objects.toString(context.request().getHeader("Content-Type"), ""),
                    body,
                    scratch,
                    PackWorkbook.MAX_BYTES);
            if (form.files().size() != 1) {
                throw new Refusal("Choose the one workbook that you edited.");
            }
            return back(drafts().importWorkbook(
                            viewer.caller(),
                            id,
                            Files.readAllBytes(form.files().values().iterator().next())));
        }
    }

    /** Each step checks the role that it needs. */
    @POST
    @Path("{id}")
    @Needs({Role.EDIT, Role.APPROVE})
    public Response step(@PathParam("id") String id, InputStream body) throws IOException {
        Posted form = Posted.read(body);
        Caller caller = viewer.caller();
        Approvals approvals = backend.desk().approvals();
        return back(
                switch (form.text("step")) {
                    case "submit" -> approvals.submit(caller, id);
                    case "approve" -> approvals.approve(caller, id, form.text("content"), form.given("from"));
                    case "reject" -> approvals.reject(caller, id, form.text("note"));
                    case "withdraw" -> approvals.withdraw(caller, id);
                    case "discard" -> drafts().discard(caller, id, form.text("file"));
                    case "pack" ->
                        drafts().addPack(
                                        caller,
                                        id,
                                        form.text("name").strip(),
                                        form.text("parent"),
                                        form.given("title"));
                    default -> throw new Refusal("The form names no step. Load its page again.");
                });
    }

    private static Response back(Draft draft) {
        return Link.to("/drafts/" + draft.id()).seeOther();
    }

    private Drafts drafts() {
        return backend.desk().drafts();
    }
}
