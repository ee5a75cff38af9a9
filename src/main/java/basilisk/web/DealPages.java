package basilisk.web;

import basilisk.access.Role;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.calculation.Request;
import basilisk.http.Needs;
import basilisk.http.Query;
import basilisk.result.Figure;
import basilisk.result.Summary;
import basilisk.service.Answer;
import basilisk.service.Attribution;
import basilisk.service.Backend;
import basilisk.store.Json;
import basilisk.store.Times;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One loan or trade, alone or against a stored book. It is recorded like any calculation. */
@Path("/deal")
public final class DealPages {
    private final Backend backend;
    private final Viewer viewer;

    record Deal(
            boolean trade,
            Settings settings,
            List<DealForm.Part> parts,
            Listing problems,
            @Nullable Verdict verdict) implements TemplateInstance {}

    /** What the deal is calculated against. */
    public record Settings(List<Choice> books, String asOf, List<Choice> packs, String currency, String rates) {}

    /** The answer. */
    public record Verdict(Link calculation, Listing figures, List<Story> stories) {}

    DealPages(Backend backend, Viewer viewer) {
        this.backend = backend;
        this.viewer = viewer;
    }

    @GET
    @Needs(Role.CALCULATE)
    public Response form() {
        Query query = viewer.query("kind", "base");
        Posted blank = new Posted(Map.of(
                "as_of", List.of(Times.now().substring(0, 10)),
                "pack", List.of(Request.DEFAULT_PACK),
                "currency", List.of(Request.DEFAULT_CURRENCY),
                "base", query.all("base")));
        return page(200, new DealForm("trade".equals(query.text("kind")), blank), List.of(), null);
    }

    @POST
    @Needs(Role.CALCULATE)
    public Response calculate(InputStream body) throws IOException {
        Posted posted = Posted.read(body);
        DealForm form = new DealForm(posted.text("kind").equals("trade"), posted);
        String base = posted.given("base");
        Answer answer;
        try {
            answer = base == null
                    ? backend.calculator().calculate(viewer.caller(), form.book(true), null, false)
                    : backend.calculator().check(viewer.caller(), base, form.book(false), null);
        } catch (Refusal refusal) {
            return page(422, form, refusal.problems(), null);
        }
        List<Problem> warnings = new ArrayList<>();
        answer.forEach(
                answer.table("problems"), problem -> warnings.add(Json.MAPPER.convertValue(problem, Problem.class)));
        return page(
                200,
                form,
                warnings,
                new Verdict(
                        Link.calculation(answer.stored().id()),
                        base == null ? figures(answer) : Dashboard.changes(answer),
                        Story.of(backend, answer, backend.auditing().trace(answer, form.resultId()))));
    }

    private static Listing figures(Answer answer) {
        Summary summary = Attribution.summary(answer);
        Listing figures = Listing.of("Figure", ">Value");
        Dashboard.MAIN.stream()
                .filter(figure -> summary.orZero(figure) != 0 || (figure == Figure.TOTAL_RWA && summary.has(figure)))
                .forEach(figure -> figures.add(
                        Cell.of(Dashboard.label(figure)),
                        Dashboard.value(answer.stored().id(), summary, figure)));
        return figures;
    }

    private Response page(int status, DealForm form, List<Problem> problems, @Nullable Verdict verdict) {
        Posted posted = form.posted();
        Settings settings = new Settings(
                Choice.books(backend, viewer.caller(), posted.given("base")),
                posted.text("as_of"),
                Choice.of(backend.rules().current().packs().names(), posted.text("pack")),
                posted.text("currency"),
                posted.text("rates"));
        return Viewer.page(
                status, new Deal(form.isTrade(), settings, form.parts(problems), Listing.of(problems), verdict));
    }
}
