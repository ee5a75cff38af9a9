package basilisk.http;

import basilisk.result.ResultJson;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure into {@code application/problem+json}, or a page for a person. */
public final class Refusals {
    static final String MEDIA_TYPE = "application/problem+json";
    /** More problems than this are streamed, since their text can be many times the size of the book. */
    private static final int FEW = 1000;

    private final ErrorPage page;

    Refusals(ErrorPage page) {
        this.page = page;
    }

    @ServerExceptionMapper
    Response failed(Throwable failure, RoutingContext context) {
        Failure told = Failure.of(failure);
        prepare(context, told);
        if (Browsers.wantsPage(context)) {
            return Response.status(told.status())
                    .type("text/html;charset=UTF-8")
                    .entity(page.html(told))
                    .build();
        }
        StreamingOutput streamed = out -> {
            try (ResultJson json = new ResultJson(out, false)) {
                json.refusal(told.status(), told.title(), told.problems());
            }
        };
        return Response.status(told.status())
                .type(MEDIA_TYPE)
                .entity(told.problems().size() > FEW ? streamed : body(told))
                .build();
    }

    @ServerExceptionMapper
    Response misdirected(WebApplicationException failure, RoutingContext context) {
        return failed(failure, context);
    }

    static void send(RoutingContext context, int status, String message) {
        send(context, Failure.of(status, message));
    }

    static void send(RoutingContext context, Throwable failure) {
        send(context, Failure.of(failure));
    }

    static void sendFailure(RoutingContext context) {
        int status = context.statusCode();
        if (context.response().headWritten()) {
            context.next();
        } else if (context.failure() == null || (status >= 400 && status < 500)) {
            send(context, new WebApplicationException(status));
        } else {
            send(context, context.failure());
        }
    }

    private static void send(RoutingContext context, Failure failure) {
        prepare(context, failure);
        context.request().resume();
        context.response()
                .setStatusCode(failure.status())
                .putHeader("Content-Type", MEDIA_TYPE)
                .end(body(failure));
    }

    private static void prepare(RoutingContext context, Failure failure) {
        if ((failure.status() == 429 || failure.status() == 503)
                && !context.response().headWritten()) {
            context.response().putHeader("Retry-After", "5");
        }
    }

    private static String body(Failure failure) {
        return ResultJson.text(json -> json.refusal(failure.status(), failure.title(), failure.problems()));
    }
}
