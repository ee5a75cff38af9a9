package basilisk.http;

import basilisk.store.Declined;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ResourceInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Holds the caller, whom the {@link Gate} has let in, against the route's {@link Needs}. */
public final class RoleCheck {
    @ServerRequestFilter
    void check(ResourceInfo route, RoutingContext context) {
        Needs needs = route.getResourceMethod().getAnnotation(Needs.class);
        if (needs == null) {
            throw new Declined(Declined.Reason.FORBIDDEN, "No role opens this route.");
        }
        if (!needs.anyone()) {
            Gate.caller(context).require(needs.value());
        }
    }
}
