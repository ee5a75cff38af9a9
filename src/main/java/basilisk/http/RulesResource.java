package basilisk.http;

import basilisk.access.Role;
import basilisk.authoring.Impact;
import basilisk.authoring.PackTables;
import basilisk.authoring.workbook.PackWorkbook;
import basilisk.disclosure.workbook.ReportWorkbook;
import basilisk.http.Described.Parameter;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.table.TableCells;
import basilisk.rulepack.table.TableColumn;
import basilisk.service.Backend;
import basilisk.service.LiveRules;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The live rules, or those of a draft, and what other rules would do to a book. */
@Path("/v1")
public final class RulesResource {
    private static final String DRAFT = "A draft's number, for the rules as it has them. Default: the live ones.";
    static final String BANKS = "credit/counterparty/50-rated-banks.drl.csv";

    private final Backend backend;
    private final RoutingContext context;

    /** A pack. */
    public record PackEntry(
            String name, String title, @Nullable String parent, String version) {}

    /** A table in a list. */
    public record TableEntry(
            String path,
            String title,
            @Means("The pack whose file it is.") String pack,
            int rows) {}

    /** A table's cells. */
    public record RuleTable(
            String path,
            String title,
            String pack,
            @Means("What an edit has to name.") String version,
            String scope,
            List<TableColumn> columns,
            List<List<String>> rows) {}

    /** What to compare. */
    public record ImpactQuestion(
            @Means(value = "The stored calculation whose book is used.", required = true) @Nullable
            String calculation,

            @Means(
                    "Compares the live rules with this draft's. Without it, the calculation's own rules with the live ones.")
            @Nullable
            String draft,

            @Means("Another pack for the second side.") @Nullable
            String pack,

            @Means("Another date for the second side.") @Nullable
            LocalDate asOf) {}

    RulesResource(Backend backend, RoutingContext context) {
        this.backend = backend;
        this.context = context;
    }

    @GET
    @Path("packs")
    @Needs({Role.CALCULATE, Role.AUDIT, Role.EDIT, Role.APPROVE})
    @Described(
            id = "listPacks",
            summary = "Lists the packs",
            errors = 404,
            parameters = @Parameter(name = "draft", meaning = DRAFT))
    public List<PackEntry> packs() {
        RuleFiles files = files(new Query(context, "draft"));
        return files.packs().stream()
                .map(files::source)
                .map(pack -> new PackEntry(pack.name(), pack.title(), pack.parent(), pack.version()))
                .toList();
    }

    @GET
    @Path("packs/{pack}/tables")
    @Needs({Role.CALCULATE, Role.AUDIT, Role.EDIT, Role.APPROVE})
    @Described(
            id = "listTables",
            summary = "Lists a pack's tables and files of cases",
            parameters = @Parameter(name = "draft", meaning = DRAFT))
    public List<TableEntry> tables(@PathParam("pack") String pack) {
        return PackTables.of(files(new Query(context, "draft")).source(pack)).stream()
                .map(table -> new TableEntry(
                        table.file().path(),
                        table.title(),
                        table.file().pack(),
                        table.rows().size()))
                .toList();
    }

    @GET
    @Path("packs/{pack}/table")
    @Needs({Role.CALCULATE, Role.AUDIT, Role.EDIT, Role.APPROVE})
    @Described(
            id = "getRuleTable",
            summary = "Gives a table's columns and cells",
            parameters = {
                @Parameter(
                        name = "path",
                        meaning = "As the list of tables gives it.",
                        required = true,
                        example = BANKS),
                @Parameter(name = "draft", meaning = DRAFT)
            })
    public RuleTable table(@PathParam("pack") String pack) {
        Query query = new Query(context, "path", "draft");
        TableCells table = PackTables.find(files(query).source(pack), query.required("path"));
        return new RuleTable(
                table.file().path(),
                table.title(),
                table.file().pack(),
                table.version(),
                table.scope(),
                table.columns(),
                table.rows().stream().map(TableCells.Line::cells).toList());
    }

    @GET
    @Path("packs/{pack}/workbook")
    @Needs({Role.CALCULATE, Role.AUDIT, Role.EDIT, Role.APPROVE})
    @Described(
            id = "exportPack",
            summary = "Gives a pack as a workbook to edit",
            file = ReportWorkbook.MEDIA_TYPE,
            parameters = @Parameter(name = "draft", meaning = DRAFT))
    public Response workbook(@PathParam("pack") String pack) throws IOException {
        PackSource source = files(new Query(context, "draft")).source(pack);
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        PackWorkbook.write(source, workbook);
        return Replies.file(
                        workbook.toByteArray(),
                        ReportWorkbook.MEDIA_TYPE,
                        source.name().replaceAll("[^\\w-]", "_") + ".xlsx")
                .build();
    }

    @GET
    @Path("rule-versions")
    @Needs({Role.AUDIT, Role.EDIT, Role.APPROVE})
    @Described(id = "listRuleVersions", summary = "Lists the versions of the rules that have been live, oldest first")
    public List<LiveRules.Version> versions() {
        return backend.rules().history();
    }

    @POST
    @Path("impacts")
    @Consumes(MediaType.APPLICATION_JSON)
    @Needs({Role.CALCULATE, Role.AUDIT})
    @Described(
            id = "measureImpact",
            summary = "Shows what a draft, another pack or another date does to a stored calculation's book",
            body = ImpactQuestion.class,
            errors = {404, 409, 429},
            example = "{\"calculation\": \"" + ApiExamples.ID + "\", \"as_of\": \"2028-12-31\"}")
    public Impact impact(InputStream body) throws IOException {
        ImpactQuestion asked = JsonBodies.read(backend, context, body, ImpactQuestion.class);
        return backend.desk()
                .impacts()
                .of(
                        Gate.caller(context),
                        JsonBodies.required(asked.calculation(), "calculation"),
                        asked.draft(),
                        asked.pack(),
                        asked.asOf());
    }

    private RuleFiles files(Query query) {
        return backend.desk().drafts().files(Gate.caller(context), query.text("draft"));
    }
}
