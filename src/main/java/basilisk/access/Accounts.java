package basilisk.access;

import basilisk.book.Refusal;
import basilisk.store.Change;
import basilisk.store.Declined;
import basilisk.store.Journal;
import basilisk.value.Codes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The accounts and tokens, as the chain has them. */
public final class Accounts {
    public static final String TOKEN_PREFIX = "bsk_";

    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9._@-]{0,63}");

    private final Journal journal;
    private final Map<String, Account> accounts = new ConcurrentHashMap<>();
    private final Map<String, String> passwords = new ConcurrentHashMap<>();
    private final Map<String, Integer> shutOut = new ConcurrentHashMap<>();
    private final Map<String, Token> tokens = new ConcurrentHashMap<>();
    private final Map<String, String> tokenIds = new ConcurrentHashMap<>();

    /** A new token with its secret, which is shown this once. */
    public record Issued(String id, String account, String token) {}

    public Accounts(Journal journal) {
        this.journal = journal;
        journal.follow(entry -> apply(entry.change()));
    }

    private void apply(Change change) {
        if (change.kind().startsWith("account.")) {
            Account account = change.content(Account.class);
            accounts.put(change.subject(), account);
            shutOut.merge(change.subject(), account.disabled() ? 1 : 0, Integer::sum);
            if (!change.secret().isEmpty()) {
                passwords.put(change.subject(), change.secret());
            }
        } else if (change.kind().startsWith("token.")) {
            tokens.put(change.subject(), change.content(Token.class));
            if (!change.secret().isEmpty()) {
                tokenIds.put(change.secret(), change.subject());
            }
        }
    }

    /** Once there has been an account, the service stays closed to callers without one. */
    public boolean isEmpty() {
        return accounts.isEmpty();
    }

    public List<Account> all() {
        return accounts.values().stream()
                .sorted(Comparator.comparing(Account::name))
                .toList();
    }

    public List<Token> tokens() {
        return tokens.values().stream()
                .sorted(Comparator.comparing(Token::account).thenComparing(Token::id))
                .toList();
    }

    public Optional<Caller> byToken(String token) {
        return Optional.ofNullable(tokenIds.get(Secrets.hashToken(token)))
                .map(tokens::get)
                .filter(found -> !found.revoked())
                .flatMap(found -> active(found.account()));
    }

    public Optional<Caller> byPassword(String name, String password) {
        return Secrets.matches(password, passwords.getOrDefault(name, "")) ? active(name) : Optional.empty();
    }

    /** Differs after every change of the password and every disabling, and tells nothing of the password. */
    String passwordMark(String name) {
        return Secrets.hashToken(passwords.getOrDefault(name, "") + " " + shutOut.getOrDefault(name, 0));
    }

    public Optional<Caller> active(String name) {
        return Optional.ofNullable(accounts.get(name))
                .filter(account -> !account.disabled())
                .map(Account::caller);
    }

    public Account add(String actor, String name, Set<Role> roles, @Nullable String password) {
        if (!NAME.matcher(name).matches() || name.equals(Caller.LOCAL.name())) {
            throw new Refusal(
                    null,
                    "name",
                    Codes.quote(name)
                            + " cannot be an account's name. Use up to 64 small letters, digits and . _ @ -, other than local.");
        }
        String secret = password == null ? "" : Secrets.hashPassword(password);
        journal.decide(() -> {
            if (accounts.containsKey(name)) {
                throw new Declined(
                        Declined.Reason.CONFLICT, "There is an account " + name + " already. Choose another name.");
            }
            Account account = new Account(name, codes(roles), false, password != null);
            return List.of(Change.of(actor, "account.added", name, account).withSecret(secret));
        });
        return get(name);
    }

    /** Changes what is given, and leaves the rest. */
    public Account change(
            String actor,
            String name,
            @Nullable Set<Role> roles,
            @Nullable Boolean disabled,
            @Nullable String password) {
        String secret = password == null ? "" : Secrets.hashPassword(password);
        journal.decide(() -> {
            Account was = get(name);
            Account account = new Account(
                    name,
                    roles == null ? was.roles() : codes(roles),
                    Objects.requireNonNullElse(disabled, was.disabled()),
                    was.hasPassword() || password != null);
            String kind = password == null ? "account.changed" : "account.password";
            return List.of(Change.of(actor, kind, name, account).withSecret(secret));
        });
        return get(name);
    }

    private static List<String> codes(Set<Role> roles) {
        if (roles.isEmpty()) {
            throw new Refusal(null, "roles", "Give at least one of: " + String.join(", ", Codes.all(Role.class)) + ".");
        }
        return Role.codes(roles);
    }

    public Issued issue(String actor, String account, String label) {
        if (label.length() > 100) {
            throw new Refusal(null, "label", "It is too long. Use up to 100 characters.");
        }
        Issued issued = new Issued(Secrets.random(6), account, TOKEN_PREFIX + Secrets.random(32));
        journal.decide(() -> List.of(Change.of(
                        actor,
                        "token.issued",
                        issued.id(),
                        new Token(issued.id(), get(account).name(), label, false))
                .withSecret(Secrets.hashToken(issued.token()))));
        return issued;
    }

    public void revoke(String actor, String id) {
        journal.decide(() -> {
            Token token = tokens.get(id);
            if (token == null) {
                throw new Declined(
                        Declined.Reason.NOT_FOUND,
                        "There is no token " + Codes.quote(id) + ". List the tokens for their ids.");
            }
            return token.revoked()
                    ? List.of()
                    : List.of(
                            Change.of(actor, "token.revoked", id, new Token(id, token.account(), token.label(), true)));
        });
    }

    private Account get(String name) {
        Account account = accounts.get(name);
        if (account == null) {
            throw new Declined(
                    Declined.Reason.NOT_FOUND,
                    "There is no account " + Codes.quote(name) + "." + Codes.suggestion(name, accounts.keySet()));
        }
        return account;
    }
}
