package basilisk.web;

import basilisk.access.Account;
import basilisk.access.Accounts;
import basilisk.access.Role;
import basilisk.access.Token;
import basilisk.book.Refusal;
import basilisk.http.Browsers;
import basilisk.http.Needs;
import basilisk.service.Backend;
import basilisk.value.Codes;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Accounts and tokens, for an administrator. */
@Path("/accounts")
public final class AccountPages {
    private final Backend backend;
    private final Viewer viewer;
    private final RoutingContext context;

    record All(
            List<Account> accounts,
            List<Token> tokens,
            List<String> roles,
            Accounts.@Nullable Issued issued,
            boolean first)
            implements TemplateInstance {}

    AccountPages(Backend backend, Viewer viewer, RoutingContext context) {
        this.backend = backend;
        this.viewer = viewer;
        this.context = context;
    }

    @GET
    @Needs(Role.ADMINISTER)
    public Response all() {
        return page(null);
    }

    private Response page(Accounts.@Nullable Issued issued) {
        return Viewer.page(new All(
                backend.accounts().all(),
                backend.accounts().tokens(),
                Codes.all(Role.class),
                issued,
                viewer.caller().isLocal()));
    }

    @POST
    @Needs(Role.ADMINISTER)
    public Response step(InputStream body) throws IOException {
        Posted form = Posted.read(body);
        String actor = viewer.caller().name();
        String name = form.text("name").strip();
        Set<Role> roles = Role.parse(form.all("role"));
        String password = form.text("password").isEmpty() ? null : form.text("password");
        switch (form.text("step")) {
            case "add" -> add(name, roles, password);
            case "change" -> {
                boolean disabled = form.given("disabled") != null;
                if (name.equals(actor) && (disabled || !roles.contains(Role.ADMINISTER))) {
                    throw new Refusal("That would shut you out of this page. Have another administrator do it.");
                }
                backend.accounts().change(actor, name, roles, disabled, password);
            }
            case "revoke" -> backend.accounts().revoke(actor, form.text("token"));
            case "issue" -> {
                return page(backend.accounts().issue(actor, name, form.text("label")));
            }
            default -> throw new Refusal("The form names no step. Load its page again.");
        }
        return Link.to("/accounts").seeOther();
    }

    /** The first account closes the service, so it has to be one that can go on here. */
    private void add(String name, Set<Role> roles, @Nullable String password) {
        boolean first = viewer.caller().isLocal();
        if (first && (password == null || !roles.contains(Role.ADMINISTER))) {
            throw new Refusal(
                    "The first account needs a password and the role administer, or nobody could sign in to add others.");
        }
        backend.accounts().add(viewer.caller().name(), name, roles, password);
        if (first && password != null) {
            backend.signIns().signIn(name, password).ifPresent(session -> Browsers.setSession(context, session));
        }
    }
}
