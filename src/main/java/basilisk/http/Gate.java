package basilisk.http;

import basilisk.access.Caller;
import basilisk.service.Backend;
import basilisk.service.Limits;
import basilisk.service.Upload;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;

/** Stands before every route. It gives the request its id, and lets in nobody unknown, but for the health checks and signing in. */
@Singleton
public final class Gate {
    static final String REQUEST_ID = "X-Request-Id";

    private static final String CALLER = "basilisk.caller";
    private static final Pattern PLAIN_ID = Pattern.compile("[\\w.:-]{1,64}");
    private static final Pattern HEALTH = Pattern.compile("/q/health(/(ready|live|started))?/?");
    private static final Pattern OWN = Pattern.compile("/q/(metrics|openapi(\\.(json|yaml|yml))?)");
    /** Just after Quarkus's own handlers of identity. */
    private static final int PRIORITY = 50;

    private static final Logger LOG = Logger.getLogger(Gate.class);

    private final Identities identities;
    private final Limits limits;
    private final Optional<ProviderSignIn> provider;

    Gate(Backend backend, Listener listener) {
        identities = new Identities(backend, listener);
        limits = backend.limits();
        provider = Optional.ofNullable(listener.oidc()).map(oidc -> new ProviderSignIn(backend.signIns()));
    }

    /** Who makes a call that has passed the gate. */
    public static Caller caller(RoutingContext context) {
        return context.get(CALLER, Caller.NOBODY);
    }

    void register(@Observes Filters filters) {
        filters.register(this::admit, PRIORITY);
    }

    /** For failures outside any resource, which Quarkus would answer in words of its own or in none. */
    void register(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).failureHandler(Refusals::sendFailure);
    }

    private void admit(RoutingContext context) {
        HttpServerRequest request = context.request();
        String given = Objects.toString(request.getHeader(REQUEST_ID), "");
        String id =
                PLAIN_ID.matcher(given).matches() ? given : UUID.randomUUID().toString();
        MDC.put("request", id);
        context.response()
                .putHeader(REQUEST_ID, id)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Content-Security-Policy", Browsers.POLICY)
                .putHeader("Referrer-Policy", "same-origin")
                .putHeader("Cache-Control", "no-store");
        boolean health = HEALTH.matcher(request.path()).matches();
        if (!health) {
            log(context, id);
        }
        String foreign = Origins.fault(request, identities.isSingleUser());
        if (foreign != null) {
            Refusals.send(context, 403, foreign);
        } else if (request.uri().contains("%00")) {
            Refusals.send(context, 400, "The address holds a NUL character. Remove it.");
        } else if (health) {
            read(context);
        } else if (provider.isPresent()
                && request.method().equals(HttpMethod.GET)
                && request.path().equals(ProviderSignIn.PATH)) {
            provider.get().handle(context);
        } else {
            identities
                    .of(context)
                    .onComplete(caller -> enter(context, caller), failure -> Refusals.send(context, failure));
        }
    }

    private void enter(RoutingContext context, Optional<Caller> caller) {
        if (Browsers.mayBeForged(context)
                && (Browsers.session(context) != null || !Browsers.isApi(context))
                && (caller.isPresent() || Browsers.isOpen(context))
                && context.request().getHeader("Authorization") == null) {
            Refusals.send(
                    context,
                    403,
                    "A form has to come from one of the service's own pages. Programs use /v1, with a token.");
            return;
        }
        if (Browsers.isOpen(context)) {
            caller.ifPresent(known -> context.put(CALLER, known));
            context.next();
            return;
        }
        if (caller.isEmpty() && Browsers.wantsPage(context)) {
            Browsers.sendToSignIn(context);
            return;
        }
        if (caller.isEmpty()) {
            context.response().putHeader("WWW-Authenticate", "Bearer");
            Refusals.send(context, 401, "Send a valid token in the header Authorization: Bearer TOKEN.");
            return;
        }
        context.put(CALLER, caller.get());
        String path = context.normalizedPath();
        if (caller.get().roles().isEmpty()) {
            Refusals.send(context, 403, "The token names none of Basilisk's roles. Ask an administrator.");
        } else if (OWN.matcher(path).matches()) {
            read(context);
        } else if (path.equals("/q") || path.startsWith("/q/")) {
            Refusals.send(context, 404, "There is no such route. /q/openapi lists them.");
        } else if (Bodies.declaredLength(context.request()) > Math.max(limits.uploadBytes(), limits.bodyBytes())) {
            Refusals.send(context, Upload.tooLarge(limits.uploadBytes()));
        } else {
            context.next();
        }
    }

    /** Quarkus's own routes can only be read. */
    private static void read(RoutingContext context) {
        HttpMethod method = context.request().method();
        if (method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD)) {
            context.next();
        } else {
            context.response().putHeader("Allow", "GET, HEAD");
            Refusals.send(context, 405, "This route can only be read. Use GET.");
        }
    }

    /** The path alone is logged, since a query may hold a customer's id. */
    private static void log(RoutingContext context, String id) {
        long start = System.nanoTime();
        context.addEndHandler(ended -> {
            Caller caller = context.get(CALLER);
            MDC.put("request", id);
            LOG.info(context.request().method() + " " + context.request().path() + " "
                    + (ended.succeeded() ? String.valueOf(context.response().getStatusCode()) : "cut off") + " "
                    + (System.nanoTime() - start) / 1_000_000 + " ms " + (caller == null ? "-" : caller.name()));
        });
    }
}
