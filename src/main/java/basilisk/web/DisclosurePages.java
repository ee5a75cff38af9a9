package basilisk.web;

import basilisk.access.Role;
import basilisk.book.schema.BusinessIndicator;
import basilisk.disclosure.Grid;
import basilisk.disclosure.Line;
import basilisk.disclosure.Template;
import basilisk.http.Needs;
import basilisk.service.Answer;
import basilisk.service.Backend;
import basilisk.value.Codes;
import basilisk.value.Unit;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A calculation's Pillar 3 templates. */
@Path("/calculations")
public final class DisclosurePages {
    private final Backend backend;
    private final Viewer viewer;

    record Pillar3(Heading heading, List<Cell> codes, Template template, List<Sheet> sheets)
            implements TemplateInstance {}

    /** One grid of a template. */
    public record Sheet(String caption, Listing listing) {}

    DisclosurePages(Backend backend, Viewer viewer) {
        this.backend = backend;
        this.viewer = viewer;
    }

    @GET
    @Path("{id}/pillar-3")
    @Needs({Role.CALCULATE, Role.AUDIT})
    public Response pillar3(@PathParam("id") String id) {
        Answer answer = backend.archive().open(viewer.caller(), id);
        List<Template> all = backend.reports().templates(answer);
        String code = viewer.query("template").text("template");
        Template shown = all.stream()
                .filter(template -> template.code().equals(code))
                .findFirst()
                .orElse(all.get(0));
        return Viewer.page(new Pillar3(
                Heading.of(answer, "Pillar 3"),
                all.stream()
                        .map(template -> Cell.of(template.code())
                                .to(Link.calculation(id).under("pillar-3").with("template", template.code()))
                                .as(template.code().equals(shown.code()) ? "here" : ""))
                        .toList(),
                shown,
                shown.grids().stream()
                        .map(grid -> new Sheet(grid.caption(), listing(grid, id, behind(answer, shown.code()))))
                        .toList()));
    }

    /** Where the cells of a template come from, if they are not summary figures. */
    private static Link behind(Answer answer, String code) {
        String table = switch (code) {
            case "CR4", "CR5", "CR6" -> "exposures";
            case "CCR1" -> "netting_sets";
            case "CCR8" -> "ccps";
            default -> "";
        };
        String id = answer.stored().id();
        if (answer.tables().stream().noneMatch(size -> size.name().equals(table))) {
            return code.equals("OR2")
                    ? Link.calculation(id).under("book").with("table", BusinessIndicator.TABLE.name())
                    : Link.calculation(id).under("figures");
        }
        return Link.table(id, table).with("sort", "-rwa").with("filled", code.equals("CR6") ? "expected_loss" : null);
    }

    private static Listing listing(Grid grid, String calculation, Link behind) {
        Listing listing = Listing.of(
                Stream.concat(Stream.of("Row", "Item"), grid.columns().stream().map(column -> ">" + column))
                        .toArray(String[]::new));
        for (Line line : grid.lines()) {
            List<Cell> cells = new ArrayList<>(
                    List.of(Cell.of(line.number()), Cell.of(line.label()).as("wrap label")));
            IntStream.range(0, grid.columns().size())
                    .mapToObj(line::entry)
                    .forEach(entry -> cells.add(
                            !entry.isKnown()
                                    ? Cell.figure("")
                                    : Cell.of(
                                                    entry.value(),
                                                    switch (entry.format()) {
                                                        case AMOUNT, COUNT -> Unit.AMOUNT;
                                                        case PERCENT -> Unit.RATIO;
                                                        case DECIMAL, MULTIPLIER -> Unit.NUMBER;
                                                    })
                                            .as("quiet")
                                            .to(
                                                    entry.figure() == null
                                                            ? behind
                                                            : Link.figure(calculation, Codes.of(entry.figure())))));
            listing.add(Codes.of(line.rank()), cells);
        }
        return listing;
    }
}
