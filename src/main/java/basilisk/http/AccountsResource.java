package basilisk.http;

import basilisk.access.Account;
import basilisk.access.Accounts;
import basilisk.access.Role;
import basilisk.access.Token;
import basilisk.service.Backend;
import basilisk.store.Declined;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Accounts and API tokens. */
@Path("/v1")
public final class AccountsResource {
    static final String ROLES = "Any of calculate, audit, edit, approve and administer.";

    private final Backend backend;
    private final RoutingContext context;

    /** An account to add. One without a password is a system's, and works by token alone. */
    public record NewAccount(
            @Means(value = "Up to 64 small letters, digits and . _ @ -.", required = true) @Nullable
            String name,

            @Means(value = ROLES, required = true) @Nullable List<String> roles,

            @Means("12 to 256 characters. A system needs none.") @Nullable
            String password) {}

    /** What to change in an account; what is left out stays. */
    public record AccountChange(
            @Means(ROLES) @Nullable List<String> roles,
            @Nullable Boolean disabled,
            @Nullable String password) {}

    /** A token to issue. */
    public record NewToken(
            @Means(value = "The account whose roles it has.", required = true) @Nullable
            String account,

            @Means("What it is for.") @Nullable String label) {}

    AccountsResource(Backend backend, RoutingContext context) {
        this.backend = backend;
        this.context = context;
    }

    @GET
    @Path("accounts")
    @Needs({Role.ADMINISTER, Role.AUDIT})
    @Described(id = "listAccounts", summary = "Lists the accounts")
    public List<Account> accounts() {
        return backend.accounts().all();
    }

    @POST
    @Path("accounts")
    @Consumes(MediaType.APPLICATION_JSON)
    @Needs(Role.ADMINISTER)
    @Described(
            id = "addAccount",
            summary = "Adds an account",
            body = NewAccount.class,
            errors = 409,
            example = "{\"name\": \"booking\", \"roles\": [\"calculate\"]}")
    public Account add(InputStream body) throws IOException {
        NewAccount account = JsonBodies.read(backend, context, body, NewAccount.class);
        Set<Role> roles = Role.parse(JsonBodies.required(account.roles(), "roles"));
        if (Gate.caller(context).isLocal()) {
            // The first account closes the service, and this caller could not then issue it a token.
            throw new Declined(Declined.Reason.CONFLICT, "Add the first account with the command basilisk users add.");
        }
        return backend.accounts().add(actor(), JsonBodies.required(account.name(), "name"), roles, account.password());
    }

    @PATCH
    @Path("accounts/{name}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Needs(Role.ADMINISTER)
    @Described(
            id = "changeAccount",
            summary = "Changes an account's roles or password, or disables it",
            body = AccountChange.class,
            example = "{\"roles\": [\"calculate\", \"audit\"]}")
    public Account change(@PathParam("name") String name, InputStream body) throws IOException {
        AccountChange change = JsonBodies.read(backend, context, body, AccountChange.class);
        return backend.accounts()
                .change(
                        actor(),
                        name,
                        change.roles() == null ? null : Role.parse(change.roles()),
                        change.disabled(),
                        change.password());
    }

    @GET
    @Path("tokens")
    @Needs({Role.ADMINISTER, Role.AUDIT})
    @Described(id = "listTokens", summary = "Lists the API tokens, without their secrets")
    public List<Token> tokens() {
        return backend.accounts().tokens();
    }

    @POST
    @Path("tokens")
    @Consumes(MediaType.APPLICATION_JSON)
    @Needs(Role.ADMINISTER)
    @Described(
            id = "issueToken",
            summary = "Issues an API token, whose secret is shown this once",
            body = NewToken.class,
            errors = 404,
            example = "{\"account\": \"booking\", \"label\": \"Loans desk\"}")
    public Accounts.Issued issue(InputStream body) throws IOException {
        NewToken token = JsonBodies.read(backend, context, body, NewToken.class);
        return backend.accounts()
                .issue(actor(), JsonBodies.required(token.account(), "account"), Objects.toString(token.label(), ""));
    }

    @DELETE
    @Path("tokens/{id}")
    @Needs(Role.ADMINISTER)
    @Described(id = "revokeToken", summary = "Revokes an API token")
    public void revoke(@PathParam("id") String id) {
        backend.accounts().revoke(actor(), id);
    }

    private String actor() {
        return Gate.caller(context).name();
    }
}
