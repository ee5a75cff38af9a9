package basilisk.web;

import basilisk.access.Role;
import basilisk.book.Problem;
import basilisk.book.schema.BusinessIndicator;
import basilisk.book.schema.Capital;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.DefaultFunds;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.OtherRwa;
import basilisk.calculation.Breakdowns;
import basilisk.capital.ExposureMeasure;
import basilisk.http.Needs;
import basilisk.result.Figure;
import basilisk.result.Summary;
import basilisk.service.Answer;
import basilisk.service.Attribution;
import basilisk.service.Backend;
import basilisk.service.RowTrace;
import basilisk.service.TableSize;
import basilisk.store.Declined;
import basilisk.store.Json;
import basilisk.value.Codes;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** From a summary figure down to its rows, and from a row to its rules. */
@Path("/calculations")
public final class FigurePages {
    /** The figures at which a new part of the summary starts. */
    private static final Map<Figure, String> PARTS = Map.of(
            Figure.CREDIT_EAD, "Credit and counterparty risk",
            Figure.GROSS_IM_COLLECT, "Margin",
            Figure.EXPECTED_LOSS, "Provisions",
            Figure.CVA_BASIC_CAPITAL, "CVA risk",
            Figure.INTEREST_COMPONENT, "Operational risk",
            Figure.OTHER_RWA, "Totals and the output floor",
            Figure.CET1_CAPITAL, "Capital",
            Figure.LEVERAGE_ON_BALANCE, "Leverage");

    private final Backend backend;
    private final Viewer viewer;

    record All(Heading heading, Listing figures) implements TemplateInstance {}

    record One(
            Heading heading,
            String name,
            String value,
            String meaning,
            Listing components,
            List<Cell> rows,
            List<Story> stories,
            boolean differs)
            implements TemplateInstance {}

    record Why(
            Heading heading,
            RowTrace trace,
            List<Given> given,
            List<Cell> related,
            Listing problems,
            Listing differences,
            List<Story> stories)
            implements TemplateInstance {}

    /** A row of the book. */
    public record Given(String table, List<Story.Fact> cells) {}

    FigurePages(Backend backend, Viewer viewer) {
        this.backend = backend;
        this.viewer = viewer;
    }

    static Optional<Figure> named(String code) {
        return Stream.of(Figure.values())
                .filter(figure -> Codes.of(figure).equals(code))
                .findFirst();
    }

    @GET
    @Path("{id}/figures")
    @Needs({Role.CALCULATE, Role.AUDIT})
    public Response all(@PathParam("id") String id) {
        Answer answer = backend.archive().open(viewer.caller(), id);
        Summary summary = Attribution.summary(answer);
        Listing listing = Listing.of("Figure", ">Value", "Meaning");
        String part = null;
        for (Figure figure : Figure.values()) {
            part = PARTS.getOrDefault(figure, part);
            if (summary.has(figure)) {
                if (part != null) {
                    listing.add("heading", List.of(Cell.of(part), Cell.of(""), Cell.of("")));
                    part = null;
                }
                add(listing, id, summary, figure);
            }
        }
        return Viewer.page(new All(Heading.of(answer, "Figures"), listing));
    }

    private static void add(Listing listing, String id, Summary summary, Figure figure) {
        listing.add(
                Cell.of(Dashboard.label(figure)),
                Dashboard.value(id, summary, figure),
                Cell.of(Words.prose(figure.meaning())).as("wrap muted"));
    }

    @GET
    @Path("{id}/figures/{figure}")
    @Needs({Role.CALCULATE, Role.AUDIT})
    public Response one(@PathParam("id") String id, @PathParam("figure") String name) {
        Answer answer = backend.archive().open(viewer.caller(), id);
        Summary summary = Attribution.summary(answer);
        Figure figure = named(name)
                .filter(summary::has)
                .orElseThrow(() -> new Declined(
                        Declined.Reason.NOT_FOUND, "This calculation has no figure " + Codes.quote(name) + "."));
        Listing components = Listing.of("Made from", ">Value", "Meaning");
        Breakdowns.componentsOf(figure).stream()
                .filter(summary::has)
                .forEach(component -> add(components, id, summary, component));
        RowTrace trace =
                backend.auditing().hasResult(answer, name) ? backend.auditing().trace(answer, name) : null;
        return Viewer.page(new One(
                Heading.of(answer, "Figures"),
                Dashboard.label(figure),
                figure.unit().show(summary.get(figure)),
                Words.prose(figure.meaning()),
                components,
                answer.stored().sealed().base() == null ? rows(answer, figure) : List.of(),
                trace == null ? List.of() : Story.of(backend, answer, trace),
                trace != null && !trace.identical()));
    }

    /** Links to the rows that make a figure, largest first. */
    private static List<Cell> rows(Answer answer, Figure figure) {
        String id = answer.stored().id();
        Set<String> tables = answer.tables().stream()
                .filter(table -> table.rows() > 0)
                .map(TableSize::name)
                .collect(Collectors.toSet());
        // A line of the leverage exposure has no column of its own.
        boolean isLine = ExposureMeasure.LINES.contains(figure);
        List<Cell> links = new ArrayList<>();
        for (Breakdowns.Source source : Breakdowns.sourcesOf(isLine ? Figure.LEVERAGE_EXPOSURE : figure)) {
            if (tables.contains(source.table().name())) {
                Link rows = Link.table(id, source.table().name()).with("sort", "-" + source.column());
                links.add(Cell.of(Words.label(source.table().name())
                                + (isLine ? ", by their whole " : ", by ")
                                + Words.label(source.column()))
                        .to(
                                switch (source.rows()) {
                                    case ALL -> rows.with("filled", source.column());
                                    case MODELLED -> rows.with("filled", "expected_loss");
                                    case NOT_MEMBERS -> rows.with("not", "clearing:member");
                                }));
            }
        }
        Optional.ofNullable(
                        switch (figure) {
                            case OTHER_RWA, OTHER_SA_RWA -> OtherRwa.TABLE;
                            case CET1_CAPITAL, TIER1_CAPITAL, TOTAL_CAPITAL, LEVERAGE_TIER1_DEDUCTIONS -> Capital.TABLE;
                            case INTEREST_COMPONENT, SERVICES_COMPONENT, FINANCIAL_COMPONENT -> BusinessIndicator.TABLE;
                            case IRB_SPECIFIC_PROVISIONS -> Exposures.TABLE;
                            case CCP_SA_RWA -> DefaultFunds.TABLE;
                            case IM_REUSED -> CollateralItems.TABLE;
                            default -> null;
                        })
                .ifPresent(table -> links.add(Cell.of("The book's table " + table.name())
                        .to(Link.calculation(id).under("book").with("table", table.name()))));
        return links;
    }

    @GET
    @Path("{id}/why")
    @Needs({Role.CALCULATE, Role.AUDIT})
    public Response why(@PathParam("id") String id) {
        Answer answer = backend.archive().open(viewer.caller(), id);
        RowTrace trace = backend.auditing().trace(answer, viewer.query("row").required("row"));
        return Viewer.page(new Why(
                Heading.of(answer, "Results"),
                trace,
                trace.given().stream()
                        .map(row -> new Given(
                                Words.label(row.table()),
                                row.cells().entrySet().stream()
                                        .map(cell -> new Story.Fact(Words.label(cell.getKey()), cell.getValue()))
                                        .toList()))
                        .toList(),
                trace.given().stream()
                        .flatMap(row -> row.cells().entrySet().stream())
                        .filter(cell -> List.of("netting_set_id", "exposure_id", "counterparty_id")
                                        .contains(cell.getKey())
                                && !cell.getValue().equals(trace.row()))
                        .filter(cell -> backend.auditing().knows(answer, cell.getValue()))
                        .map(cell -> Cell.of(Words.label(cell.getKey().replace("_id", "")) + " " + cell.getValue())
                                .to(Link.row(id, cell.getValue())))
                        .toList(),
                Listing.of(trace.problems().stream()
                        .map(problem -> Json.MAPPER.convertValue(problem, Problem.class))
                        .toList()),
                CalculationPages.differences(trace.differences()),
                Story.of(backend, answer, trace)));
    }
}
