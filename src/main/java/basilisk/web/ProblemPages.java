package basilisk.web;

import basilisk.access.Role;
import basilisk.book.Problem;
import basilisk.http.Needs;
import basilisk.http.Query;
import basilisk.service.Answer;
import basilisk.service.Backend;
import basilisk.service.ProblemGroups;
import basilisk.service.Recent;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A calculation's problems by cause, and the rows of one cause. */
@Path("/calculations/{id}/problems")
public final class ProblemPages {
    private final Recent<List<ProblemGroups.Group>> grouped = new Recent<>(4);
    private final Backend backend;
    private final Viewer viewer;

    record Problems(
            Heading heading,
            String title,
            Listing lines,
            Pager pager,
            @Nullable Link back) implements TemplateInstance {}

    ProblemPages(Backend backend, Viewer viewer) {
        this.backend = backend;
        this.viewer = viewer;
    }

    @GET
    @Needs({Role.CALCULATE, Role.AUDIT})
    public Response problems(@PathParam("id") String id) {
        Query query = viewer.query("cause", "offset");
        Answer answer = backend.archive().open(viewer.caller(), id);
        List<ProblemGroups.Group> groups = grouped.get(id, () -> ProblemGroups.of(answer));
        int cause = query.number("cause", 0, 0, groups.size());
        int offset = query.number("offset", 0, 0, Integer.MAX_VALUE);
        Heading heading = Heading.of(answer, "Problems");
        Link here = Link.calculation(id).under("problems");
        if (cause == 0) {
            return Viewer.page(new Problems(
                    heading,
                    "Problems by cause",
                    causes(groups, offset, here),
                    Pager.of(here, offset, groups.size()),
                    null));
        }
        List<Problem> problems = groups.get(cause - 1).problems();
        Listing rows = Listing.of("Id", "Where", ">Line", "What to do");
        problems.stream()
                .skip(offset)
                .limit(Pager.ROWS)
                .forEach(problem -> rows.add(
                        problem.id() == null
                                ? Cell.of(Words.NONE)
                                : Cell.of(problem.id()).to(Link.row(id, problem.id())),
                        Cell.of(Listing.place(problem)),
                        Cell.figure(Objects.toString(problem.line(), Words.NONE)),
                        Cell.of(problem.message()).as("wrap")));
        return Viewer.page(new Problems(
                heading,
                "The rows of one cause",
                rows,
                Pager.of(here.with("cause", cause), offset, problems.size()),
                here));
    }

    private static Listing causes(List<ProblemGroups.Group> groups, int offset, Link here) {
        Listing causes = Listing.of("Severity", "Table", "Column", "What to do, for the first of them", ">Count");
        for (int i = offset; i < groups.size() && i - offset < Pager.ROWS; i++) {
            ProblemGroups.Group group = groups.get(i);
            Problem first = group.first();
            causes.add(
                    group.follows() ? Cell.of("Follows from another").as("muted") : Listing.severity(first),
                    Cell.of(Objects.toString(first.table(), Words.NONE)),
                    Cell.of(Objects.toString(first.column(), Words.NONE)),
                    Cell.of(first.message()).as("wrap"),
                    Cell.figure(Words.counted(group.problems().size(), "problem"))
                            .to(here.with("cause", i + 1)));
        }
        return causes;
    }
}
