package basilisk.web;

import basilisk.access.Caller;
import basilisk.access.Role;
import basilisk.book.Problem;
import basilisk.http.ErrorPage;
import basilisk.http.Failure;
import basilisk.http.Gate;
import basilisk.http.Query;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Who is looking, for the frame of every page. */
@Named
@Singleton
public final class Viewer implements ErrorPage {
    private final RoutingContext context;

    record Failed(String title, List<Problem> problems) implements TemplateInstance {}

    Viewer(RoutingContext context) {
        this.context = context;
    }

    Caller caller() {
        return Gate.caller(context);
    }

    Query query(String... known) {
        return new Query(context, known);
    }

    public String name() {
        return caller().name();
    }

    public boolean signedIn() {
        return !caller().isLocal() && !caller().roles().isEmpty();
    }

    /** Whether the caller has any of these roles, given with spaces between them. */
    public boolean may(String roles) {
        return Role.parse(List.of(roles.split(" ", -1))).stream().anyMatch(caller()::has);
    }

    public List<Cell> menu() {
        return Stream.of(
                        entry("Start", "/", "/(books|jobs).*|/", "calculate audit edit approve administer"),
                        entry("Calculations", "/calculations", "/calculations.*", "calculate audit"),
                        entry("Try a deal", "/deal", "/deal.*", "calculate"),
                        entry("Compare", "/compare", "/compare.*", "calculate audit"),
                        entry("Rules", "/rules", "/rules.*", "calculate audit edit approve"),
                        entry("Changes", "/drafts", "/drafts.*", "audit edit approve"),
                        entry("Audit", "/audit", "/audit.*", "audit"),
                        entry("Accounts", "/accounts", "/accounts.*", "administer"))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Cell> entry(String label, String path, String covers, String roles) {
        return Optional.of(
                        new Cell(label, Link.to(path), context.request().path().matches(covers) ? "here" : ""))
                .filter(entry -> may(roles));
    }

    static Response page(TemplateInstance template) {
        return page(200, template);
    }

    static Response page(int status, TemplateInstance template) {
        return Response.status(status)
                .type("text/html;charset=UTF-8")
                .entity(template.render())
                .build();
    }

    @Override
    public String html(Failure failure) {
        String title = switch (failure.status()) {
            case 403 -> "You may not do that";
            case 404 -> "There is nothing here";
            case 409, 413, 422 -> "That cannot be done as it stands";
            case 429, 503 -> "Try again shortly";
            default -> failure.title();
        };
        List<Problem> problems = failure.problems().get(0).message().contains("/q/openapi")
                ? List.of(Problem.error(null, null, "Check the address, or use the menu."))
                : failure.problems().stream().limit(100).toList();
        return new Failed(title, problems).render();
    }
}
