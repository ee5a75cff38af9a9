package basilisk.web;

import basilisk.access.Role;
import basilisk.http.Needs;
import basilisk.service.Backend;
import basilisk.store.Job;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** A job's progress, until it is a calculation. */
@Path("/jobs")
public final class JobPages {
    private final Backend backend;
    private final Viewer viewer;

    record Watch(Job job, String title, String step, boolean over, boolean mayCancel, Listing problems)
            implements TemplateInstance {}

    JobPages(Backend backend, Viewer viewer) {
        this.backend = backend;
        this.viewer = viewer;
    }

    @GET
    @Path("{id}")
    @Needs({Role.CALCULATE, Role.AUDIT, Role.ADMINISTER})
    public Response watch(@PathParam("id") String id) {
        Job job = backend.jobs().open(viewer.caller(), id);
        if (job.state() == Job.State.DONE) {
            return Link.calculation(job.id()).seeOther();
        }
        String title = switch (job.state()) {
            case FAILED -> "The book was not calculated";
            case CANCELLED -> "The job was cancelled";
            default -> "Calculating";
        };
        boolean mayCancel =
                job.caller().equals(viewer.caller().name()) || viewer.caller().has(Role.ADMINISTER);
        return Viewer.page(
                new Watch(job, title, step(job), job.state().isOver(), mayCancel, Listing.of(job.problems())));
    }

    @POST
    @Path("{id}/cancel")
    @Needs({Role.CALCULATE, Role.ADMINISTER})
    public Response cancel(@PathParam("id") String id) {
        return link(backend.jobs().cancel(viewer.caller(), id)).seeOther();
    }

    static Link link(Job job) {
        return Link.to("/jobs/" + job.id());
    }

    static Listing running(List<Job> jobs) {
        Listing listing = Listing.of("Job", "Sent", "By", "Progress");
        jobs.stream()
                .filter(job -> !job.state().isOver())
                .forEach(job -> listing.add(
                        Cell.of(Words.brief(job.id())).to(link(job)),
                        Cell.of(Words.time(job.at())),
                        Cell.of(job.caller()),
                        Cell.of(step(job))));
        return listing;
    }

    private static String step(Job job) {
        if (!job.step().name().isEmpty()) {
            return job.step().name();
        }
        return job.state() == Job.State.RUNNING ? "Starting" : "Waiting for its turn";
    }
}
