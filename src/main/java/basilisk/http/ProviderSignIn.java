package basilisk.http;

import basilisk.access.Caller;
import basilisk.access.SignIns;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Sends a browser to the OIDC provider through Quarkus's authorization code flow, and gives it a session on its return. */
final class ProviderSignIn {
    static final String PATH = Browsers.SIGN_IN + "/oidc";

    private static final String FAILED = "The provider has not signed you in. Go to the sign-in page and try again.";
    private static final Logger LOG = Logger.getLogger(ProviderSignIn.class);

    private final SignIns signIns;

    ProviderSignIn(SignIns signIns) {
        this.signIns = signIns;
    }

    void handle(RoutingContext context) {
        Identities.vouchedFor(context).onComplete(caller -> proceed(context, caller), failure -> {
            LOG.warn("Signing in through the provider failed: " + failure);
            Refusals.send(context, 401, FAILED);
        });
    }

    private void proceed(RoutingContext context, Optional<Caller> caller) {
        // Quarkus's own session would outlive signing out.
        List.copyOf(context.request().cookies()).stream()
                .map(Cookie::getName)
                .filter(name -> name.startsWith("q_session"))
                .forEach(name -> context.response().removeCookies(name));
        if (caller.isPresent()) {
            admit(context, caller.get());
        } else if (context.queryParams().contains("state")) {
            // It has just come from the provider, so sending it there again could loop.
            Refusals.send(context, 401, FAILED);
        } else {
            context.<HttpAuthenticator>get(HttpAuthenticator.class.getName())
                    .sendChallenge(context)
                    .subscribe()
                    .with(sent -> context.response().end(), failure -> Refusals.send(context, failure));
        }
    }

    private void admit(RoutingContext context, Caller caller) {
        if (caller.roles().isEmpty()) {
            Refusals.send(context, 403, "The provider gives you none of Basilisk's roles. Ask an administrator.");
            return;
        }
        context.vertx()
                .executeBlocking(() -> signIns.admit(caller), false)
                .onComplete(
                        session -> {
                            Browsers.setSession(context, session);
                            context.response()
                                    .setStatusCode(303)
                                    .putHeader("Location", "/")
                                    .end();
                        },
                        failure -> Refusals.send(context, failure));
    }
}
