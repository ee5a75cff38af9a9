package basilisk.web;

import basilisk.access.Role;
import basilisk.authoring.PackTables;
import basilisk.authoring.RuleSearch;
import basilisk.authoring.workbook.Wording;
import basilisk.calculation.Packs;
import basilisk.fact.Phase;
import basilisk.http.Needs;
import basilisk.http.Query;
import basilisk.rulepack.table.TableCells;
import basilisk.rulepack.table.TableColumn;
import basilisk.service.Backend;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Browsing and searching the tables of a pack. */
@Path("/rules")
public final class RulePages {
    private static final int HITS_SHOWN = 200;

    private final Backend backend;
    private final Viewer viewer;

    record Index(RuleScope scope, String q, List<Choice> packs, List<Choice> books, String found, Listing listing)
            implements TemplateInstance {}

    record Shown(
            RuleScope scope,
            TableCells table,
            String applies,
            Listing rows,
            @Nullable Link edit,
            Link workbook) implements TemplateInstance {}

    RulePages(Backend backend, Viewer viewer) {
        this.backend = backend;
        this.viewer = viewer;
    }

    @GET
    @Needs({Role.CALCULATE, Role.AUDIT, Role.EDIT, Role.APPROVE})
    public Response index() {
        Query query = viewer.query("pack", "draft", "calculation", "q");
        RuleScope scope = RuleScope.of(
                backend, viewer.caller(), query.text("pack"), query.text("draft"), query.text("calculation"));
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

    private static Listing headed(RuleScope scope, String... headings) {
        return Listing.of(Stream.concat(
                        Stream.of(headings), Stream.of(">Times fired").filter(last -> scope.calculation() != null))
                .toArray(String[]::new));
    }

    private static void add(Listing listing, String style, Cell... cells) {
        listing.add(style, List.of(cells).subList(0, listing.head().size()));
    }

    private static Listing tables(RuleScope scope) {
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

    private static Listing hits(RuleScope scope, String q) {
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
        RuleScope scope = RuleScope.of(
                backend, viewer.caller(), query.text("pack"), query.text("draft"), query.text("calculation"));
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
                        ? GridPages.editing(scope.pack().name(), table.file().path(), scope.draft())
                        : null,
                Link.to("/v1/packs/" + scope.pack().name() + "/workbook").with("draft", scope.draft())));
    }
}
