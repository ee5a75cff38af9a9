package basilisk.web;

import basilisk.access.Role;
import basilisk.http.Browsers;
import basilisk.http.Gate;
import basilisk.http.Listener;
import basilisk.http.Needs;
import basilisk.http.Query;
import basilisk.service.Backend;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Signing in and out. */
@Path("/")
public final class SignInPages {
    private static final int MOST_BYTES = 8192;

    private final Backend backend;
    private final Listener listener;
    private final RoutingContext context;

    record SignIn(String name, String next, boolean wrong, boolean passwords, boolean provider)
            implements TemplateInstance {}

    SignInPages(Backend backend, Listener listener, RoutingContext context) {
        this.backend = backend;
        this.listener = listener;
        this.context = context;
    }

    @GET
    @Path("sign-in")
    @Needs(
            value = {},
            anyone = true)
    public Response form() {
        return Gate.caller(context).isLocal()
                ? Link.to("/").seeOther()
                : Viewer.page(form("", Objects.toString(new Query(context, "next").text("next"), "/"), false));
    }

    private SignIn form(String name, String next, boolean wrong) {
        return new SignIn(name, next, wrong, !backend.accounts().isEmpty(), listener.oidc() != null);
    }

    @POST
    @Path("sign-in")
    @Needs(
            value = {},
            anyone = true)
    public Response signIn(InputStream body) throws IOException {
        Posted form = Posted.read(body, MOST_BYTES);
        Optional<String> session =
                backend.signIns().signIn(form.text("name").strip().toLowerCase(Locale.ROOT), form.text("password"));
        if (session.isEmpty()) {
            return Viewer.page(401, form(form.text("name"), form.text("next"), true));
        }
        Browsers.setSession(context, session.get());
        return ours(form.text("next")).seeOther();
    }

    /** Never another site, which a link to this page could otherwise lead to. */
    private static Link ours(String next) {
        return Link.to(next.matches("/[a-z][\\w./?&=%+*~-]*") ? next : "/");
    }

    @POST
    @Path("sign-out")
    @Needs({Role.CALCULATE, Role.AUDIT, Role.EDIT, Role.APPROVE, Role.ADMINISTER})
    public Response signOut() {
        backend.signIns().signOut(Objects.toString(Browsers.session(context), ""));
        Browsers.setSession(context, null);
        return Link.to(Browsers.SIGN_IN).seeOther();
    }
}
