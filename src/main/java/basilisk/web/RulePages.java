package basilisk.web;

import basilisk.access.Role;
import basilisk.authoring.PackTables;
import basilisk.authoring.RuleSearch;
import basilisk.authoring.workbook.Wording;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.fact.Phase;
import basilisk.http.Failure;
import basilisk.http.Needs;
import basilisk.http.Query;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.table.TableCells;
import basilisk.rulepack.table.TableColumn;
import basilisk.service.Answer;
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
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Browsing, searching and editing the tables of a pack. */
@Path("/rules")
public final class RulePages {
    private static final int HITS_SHOWN = 200;

    private final Backend backend;
    private final Viewer viewer;

    record Index(Scope scope, String q, List<Choice> packs, List<Choice> books, String found, Listing listing)
            implements TemplateInstance {}

    record Shown(
            Scope scope,
            TableCells table,
            String applies,
            Listing rows,
            @Nullable Link edit,
            Link workbook) implements TemplateInstance {}

    record Edit(
            Scope scope, TableCells table, String applies, String version, String reason, RuleGrid grid, int elsewhere)
            implements TemplateInstance {}

    /** Which rules are looked at: the live ones, a draft's, or those that a calculation was made on. */
    public record Scope(
            PackSource pack,
            @Nullable String draft,
            @Nullable String calculation,
            Map<String, Map<String, Integer>> fired) {
        public Link index() {
            return carry(Link.to("/rules").with("pack", pack.name()));
        }

        Link table(String path) {
            return carry(Link.ruleTable(pack.name(), path));
        }

        private Link carry(Link link) {
            return link.with("draft", draft).with("calculation", calculation);
        }

        Cell firings(Stream<String> rules) {
            return Cell.figure(Words.count(rules.flatMap(rule -> fired.getOrDefault(rule, Map.of()).values().stream())
                    .mapToLong(Integer::longValue)
                    .sum()));
        }

        /** Leads to the rows that the rule decided. */
        Cell firings(String rule) {
            return fired.getOrDefault(rule, Map.of()).keySet().stream()
                    .findFirst()
                    .map(table -> firings(Stream.of(rule))
                            .to(Link.table(String.valueOf(calculation), table).with("rule", rule)))
                    .orElse(Cell.figure("0").as("muted"));
        }
    }

    RulePages(Backend backend, Viewer viewer) {
        this.backend = backend;
        this.viewer = viewer;
    }

    private Scope scope(@Nullable String pack, @Nullable String draft, @Nullable String calculation) {
        if (calculation != null) {
            Answer answer = backend.archive().open(viewer.caller(), calculation);
            return new Scope(
                    backend.archive().pack(answer.stored()).source(),
                    null,
                    calculation,
                    backend.browser().firings(answer));
        }
        RuleFiles files = backend.desk().drafts().files(viewer.caller(), draft);
        return new Scope(
                files.source(
                        pack != null
                                ? pack
                                : files.packs().contains(Request.DEFAULT_PACK)
                                        ? Request.DEFAULT_PACK
                                        : files.packs().get(0)),
                draft,
                null,
                Map.of());
    }

    @GET
    @Needs({Role.CALCULATE, Role.AUDIT, Role.EDIT, Role.APPROVE})
    public Response index() {
        Query query = viewer.query("pack", "draft", "calculation", "q");
        Scope scope = scope(query.text("pack"), query.text("draft"), query.text("calculation"));
        String q = Objects.toString(query.text("q"), "").strip();
        Listing listing = q.isEmpty() ? tables(scope) : hits(scope, q);
        int count = listing.lines().size();
        return Viewer.page(new Index(
                scope,
                q,
                Choice.of(
                        backend.desk()
                                .drafts()
                                .files(viewer.caller(), scope.draft())
                                .packs(),
                        scope.pack().name()),
                Choice.books(backend, viewer.caller(), scope.calculation()),
                q.isEmpty()
                        ? ""
                        : Words.counted(count, "rule") + " found"
                                + (count > HITS_SHOWN ? "; these are the first " + HITS_SHOWN + "." : "."),
                q.isEmpty()
                        ? listing
                        : new Listing(
                                listing.head(),
                                listing.lines().stream().limit(HITS_SHOWN).toList())));
    }

    private static Listing headed(Scope scope, String... headings) {
        return Listing.of(Stream.concat(
                        Stream.of(headings), Stream.of(">Times fired").filter(last -> scope.calculation() != null))
                .toArray(String[]::new));
    }

    private static void add(Listing listing, String style, Cell... cells) {
        listing.add(style, List.of(cells).subList(0, listing.head().size()));
    }

    private static Listing tables(Scope scope) {
        Listing listing = headed(scope, "Table", "Paragraphs", "From", ">Rows");
        List<String> folders = Packs.phases().stream().map(Phase::folder).toList();
        Map<String, List<TableCells>> byArea = PackTables.of(scope.pack()).stream()
                .sorted(Comparator.comparing(
                        table -> Math.floorMod(folders.indexOf(table.file().folder()), folders.size() + 1)))
                .collect(Collectors.groupingBy(
                        table -> area(table.file().path()), LinkedHashMap::new, Collectors.toList()));
        Cell none = Cell.of("");
        byArea.forEach((area, tables) -> {
            add(
                    listing,
                    "heading",
                    Cell.of(area.equals("oprisk") ? "Operational risk" : Words.label(area)),
                    none,
                    none,
                    none,
                    none);
            tables.forEach(table -> add(
                    listing,
                    "",
                    Cell.of(table.title()).to(scope.table(table.file().path())).as("wrap"),
                    Cell.of(
                                    table.file().holdsCases()
                                            ? ""
                                            : table.rows().stream()
                                                    .map(row -> citation(table, row))
                                                    .distinct()
                                                    .limit(3)
                                                    .collect(Collectors.joining("; ")))
                            .as("wrap muted"),
                    Cell.of(table.file().pack()),
                    Cell.figure(Words.count(table.rows().size())),
                    scope.firings(table.rows().stream().map(table::id))));
        });
        return listing;
    }

    private static String area(String path) {
        return path.replaceFirst("/.*", "");
    }

    private static String citation(TableCells table, TableCells.Line row) {
        return row.cells()
                .get(table.columns().stream().map(TableColumn::use).toList().indexOf(TableColumn.Use.CITATION));
    }

    private static Listing hits(Scope scope, String q) {
        Listing listing = headed(scope, "Rule", "In", "Says", "Citation");
        RuleSearch.find(scope.pack(), q)
                .forEach(hit -> add(
                        listing,
                        "",
                        Cell.of(hit.rule()).as("code"),
                        Cell.of(hit.title())
                                .as("wrap")
                                .to(hit.path().endsWith(".drl") ? null : scope.table(hit.path())),
                        Cell.of(hit.text()).as("wrap"),
                        Cell.of(hit.citation()).as("wrap"),
                        scope.firings(hit.rule())));
        return listing;
    }

    @GET
    @Path("table")
    @Needs({Role.CALCULATE, Role.AUDIT, Role.EDIT, Role.APPROVE})
    public Response table() {
        Query query = viewer.query("pack", "path", "draft", "calculation");
        Scope scope = scope(query.text("pack"), query.text("draft"), query.text("calculation"));
        TableCells table = PackTables.find(scope.pack(), query.required("path"));
        Listing rows = RuleViews.headed(table);
        if (scope.calculation() != null) {
            rows.head().add(Cell.figure("Times fired"));
        }
        for (TableCells.Line row : table.rows()) {
            rows.add(
                    "",
                    Stream.concat(RuleViews.cells(table, row).stream(), Stream.of(scope.firings(table.id(row))))
                            .limit(rows.head().size())
                            .toList());
        }
        boolean editable = viewer.caller().has(Role.EDIT)
                && (scope.draft() == null
                        || backend.desk().drafts().get(scope.draft()).state().mayBeEdited());
        return Viewer.page(new Shown(
                scope,
                table,
                Wording.applies(table),
                rows,
                editable && scope.calculation() == null
                        ? editing(scope.pack().name(), table.file().path(), scope.draft())
                        : null,
                Link.to("/v1/packs/" + scope.pack().name() + "/workbook").with("draft", scope.draft())));
    }

    static Link editing(String pack, String path, @Nullable String draft) {
        return Link.to("/rules/edit").with("pack", pack).with("path", path).with("draft", draft);
    }

    @GET
    @Path("edit")
    @Needs(Role.EDIT)
    public Response grid() {
        Query query = viewer.query("pack", "path", "draft");
        Scope scope = scope(query.text("pack"), query.text("draft"), null);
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
        Scope scope = scope(form.text("pack"), draft, null);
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
                            scope(pack, draft, null),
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
