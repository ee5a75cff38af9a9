package basilisk.web;

import basilisk.access.Role;
import basilisk.http.Needs;
import basilisk.service.Backend;
import basilisk.service.Draft;
import basilisk.store.Calculations;
import basilisk.store.Window;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** The first page. */
@Path("/")
public final class StartPages {
    private final Backend backend;
    private final Viewer viewer;

    record Start(Listing latest, Listing waiting) implements TemplateInstance {}

    StartPages(Backend backend, Viewer viewer) {
        this.backend = backend;
        this.viewer = viewer;
    }

    @GET
    @Needs({Role.CALCULATE, Role.AUDIT, Role.EDIT, Role.APPROVE, Role.ADMINISTER})
    public Response start() {
        return Viewer.page(new Start(
                CalculationPages.listing(
                        backend.archive()
                                .search(
                                        viewer.caller(),
                                        new Calculations.Search(Window.latest(10), null, null, null, false)),
                        null),
                DraftPages.listing(backend.desk().drafts().all().stream()
                        .filter(draft -> draft.state() == Draft.State.SUBMITTED && viewer.may("audit edit approve"))
                        .toList())));
    }
}
