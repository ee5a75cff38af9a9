package basilisk.http;

import basilisk.access.Accounts;
import basilisk.access.Caller;
import basilisk.access.Role;
import basilisk.access.SignIns;
import basilisk.service.Backend;
import basilisk.value.Codes;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds out who is calling: the single user, the holder of an API token or a session, or whom the OIDC provider vouches for. */
final class Identities {
    private static final String BEARER = "Bearer ";

    private final Backend backend;
    private final Listener listener;

    Identities(Backend backend, Listener listener) {
        this.backend = backend;
        this.listener = listener;
    }

    boolean isSingleUser() {
        return listener.oidc() == null
                && listener.address().isLoopbackAddress()
                && backend.accounts().isEmpty();
    }

    /** Every call first reads what has changed, so a revoked token or a new rule counts at once on every instance. */
    Future<Optional<Caller>> of(RoutingContext context) {
        String header = Objects.toString(context.request().getHeader("Authorization"), "");
        String token = header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : "";
        return context.vertx()
                .executeBlocking(
                        () -> {
                            backend.journal().catchUp();
                            String session = header.isEmpty() ? Browsers.session(context) : null;
                            return isSingleUser()
                                    ? Optional.of(Caller.LOCAL)
                                    : session == null
                                            ? backend.accounts().byToken(token)
                                            : backend.signIns().byCookie(session);
                        },
                        false)
                .compose(caller -> caller.isPresent()
                                || listener.oidc() == null
                                || token.isEmpty()
                                || token.startsWith(Accounts.TOKEN_PREFIX)
                        ? Future.succeededFuture(caller)
                        : vouchedFor(context));
    }

    static Future<Optional<Caller>> vouchedFor(RoutingContext context) {
        // Quarkus would otherwise answer a bad token itself, with no body.
        context.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
        return Future.fromCompletionStage(
                QuarkusHttpUser.getSecurityIdentity(context, null)
                        .map(Identities::caller)
                        .onFailure(AuthenticationFailedException.class)
                        .recoverWithItem(Optional.empty())
                        .subscribeAsCompletionStage(),
                context.vertx().getOrCreateContext());
    }

    /** The prefix keeps the provider's names apart from accounts here, which cannot hold a colon. */
    private static Optional<Caller> caller(@Nullable SecurityIdentity identity) {
        if (identity == null
                || identity.isAnonymous()
                || identity.getPrincipal().getName() == null) {
            return Optional.empty();
        }
        return Optional.of(new Caller(
                SignIns.PROVIDER_PREFIX + identity.getPrincipal().getName().replaceAll("\\p{Cntrl}", "?"),
                Stream.of(Role.values())
                        .filter(role -> identity.hasRole(Codes.of(role)))
                        .collect(Collectors.toSet())));
    }
}
