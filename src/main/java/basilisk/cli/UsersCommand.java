package basilisk.cli;

import basilisk.access.Account;
import basilisk.access.Accounts;
import basilisk.access.Role;
import basilisk.book.Refusal;
import basilisk.store.Database;
import basilisk.store.Journal;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "users",
        description = "Manages accounts and API tokens. A running service follows at once.",
        subcommands = {
            UsersCommand.Add.class,
            UsersCommand.Edit.class,
            UsersCommand.Show.class,
            UsersCommand.Issue.class,
            UsersCommand.Revoke.class
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class UsersCommand {
    private static final String ROLES = "Any of calculate, audit, edit, approve and administer, with commas.";
    private static final String PASSWORD =
            "Asks for a password, or reads it from standard input. A system's account needs none.";

    abstract static class OnAccounts extends Subcommand {
        @Mixin
        DataOption data;

        abstract void run(Accounts accounts) throws IOException;

        Database open() {
            return Database.existing(data.location());
        }

        @Override
        public Integer call() throws IOException {
            try (Database database = open()) {
                Journal journal = new Journal(database);
                Accounts accounts = new Accounts(journal);
                journal.catchUp();
                run(accounts);
            }
            return Main.COMPLETE;
        }

        final void show(Account account) {
            out().println(account.name() + ": " + String.join(", ", account.roles())
                    + (account.hasPassword() ? "" : "; no password") + (account.disabled() ? "; disabled" : ""));
        }

        @SuppressWarnings("SystemConsoleNull")
        static String password() throws IOException {
            Console console = System.console();
            if (console == null) {
                return Objects.toString(
                        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine(), "");
            }
            char[] first = console.readPassword("Password: ");
            if (first == null || !Arrays.equals(first, console.readPassword("Again: "))) {
                throw new Refusal("The two passwords differ. Try again.");
            }
            return new String(first);
        }
    }

    @Command(name = "add", description = "Adds an account. From the first on, every call needs one.")
    static final class Add extends OnAccounts {
        @Parameters(paramLabel = "NAME")
        String name;

        @Option(
                names = {"--roles", "--role"},
                required = true,
                split = ",",
                paramLabel = "ROLE",
                description = ROLES)
        List<String> roles;

        @Option(names = "--password", description = PASSWORD)
        boolean password;

        @Override
        Database open() {
            return Database.open(data.location());
        }

        @Override
        void run(Accounts accounts) throws IOException {
            show(accounts.add(DataOption.actor(), name, Role.parse(roles), password ? password() : null));
        }
    }

    @Command(name = "change", description = "Changes an account's roles or password, or disables it.")
    static final class Edit extends OnAccounts {
        @Parameters(paramLabel = "NAME")
        String name;

        @Option(
                names = {"--roles", "--role"},
                split = ",",
                paramLabel = "ROLE",
                description = ROLES)
        @Nullable
        List<String> roles;

        @Option(names = "--password", description = PASSWORD)
        boolean password;

        @Option(names = "--disable", description = "Shuts out the account and its tokens.")
        boolean disable;

        @Option(names = "--enable", description = "Lets it in again.")
        boolean enable;

        @Override
        void run(Accounts accounts) throws IOException {
            if ((disable && enable) || (!disable && !enable && !password && roles == null)) {
                throw new Refusal("Say what to change: --roles, --password, or one of --disable and --enable.");
            }
            show(accounts.change(
                    DataOption.actor(),
                    name,
                    roles == null ? null : Role.parse(roles),
                    (disable || enable) ? Boolean.valueOf(disable) : null,
                    password ? password() : null));
        }
    }

    @Command(name = "list", description = "Lists the accounts and their tokens.")
    static final class Show extends OnAccounts {
        @Override
        void run(Accounts accounts) {
            for (Account account : accounts.all()) {
                show(account);
                accounts.tokens().stream()
                        .filter(token -> token.account().equals(account.name()))
                        .forEach(token -> out().println(Terminal.printable("  token " + token.id() + " " + token.label()
                                + (token.revoked() ? " (revoked)" : ""))));
            }
            if (accounts.isEmpty()) {
                out().println("There are no accounts, so the service is a single user's.");
            }
        }
    }

    @Command(name = "token", description = "Prints a new API token for an account. Only its hash is kept.")
    static final class Issue extends OnAccounts {
        @Parameters(paramLabel = "NAME")
        String name;

        @Option(names = "--label", paramLabel = "TEXT", description = "What it is for.")
        String label = "";

        @Override
        void run(Accounts accounts) {
            Accounts.Issued issued = accounts.issue(DataOption.actor(), name, label);
            err().println("Token " + issued.id() + " for " + name + ". It is shown this once.");
            out().println(issued.token());
        }
    }

    @Command(name = "revoke", description = "Revokes a token.")
    static final class Revoke extends OnAccounts {
        @Parameters(paramLabel = "TOKEN_ID", description = "As users list shows it.")
        String id;

        @Override
        void run(Accounts accounts) {
            accounts.revoke(DataOption.actor(), id);
            out().println("Token " + id + " is revoked.");
        }
    }
}
