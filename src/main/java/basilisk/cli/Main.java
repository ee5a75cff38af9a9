package basilisk.cli;

import basilisk.book.Refusal;
import basilisk.calculation.Calculation;
import basilisk.store.Declined;
import basilisk.store.Unavailable;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Starts a command. Only {@code serve} starts Quarkus, so that the others begin at once. */
@QuarkusMain
@Command(
        name = "basilisk",
        description = "Basel capital and margin, from rules that can be read and changed.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            RunCommand.class,
            ExplainCommand.class,
            ReconcileCommand.class,
            ServeCommand.class,
            RulesCommand.class,
            DraftsCommand.class,
            AuditCommand.class,
            UsersCommand.class,
            BackupCommand.class,
            MapCommand.class,
            TemplateCommand.class,
            SampleCommand.class,
            ReferenceCommand.class,
            picocli.AutoComplete.GenerateCompletion.class
        })
public final class Main {
    static final int COMPLETE = 0;
    static final int FAILED = 1;
    static final int UNUSABLE = 2;
    static final int ROWS_REJECTED = 3;

    public static void main(String[] arguments) {
        if (arguments.length == 0 || !arguments[0].equals("serve")) {
            // The libraries' logs are for the service; a command says what it has to say itself.
            java.util.logging.Logger.getLogger("").setLevel(java.util.logging.Level.OFF);
        }
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        int status = execute(out, err, arguments);
        ClassArchive.makeIfAsked(status == COMPLETE || status == ROWS_REJECTED);
        System.exit(status);
    }

    /** Runs a command line, and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
                    .execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("error: The book does not fit in memory. Allow more, as with JAVA_OPTS=-Xmx8g.");
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int report(Exception failure, PrintWriter err) {
        Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
        if (cause instanceof Refusal refusal) {
            refusal.problems().forEach(problem -> err.println(Terminal.printable(problem.toString())));
            return UNUSABLE;
        }
        if (cause instanceof Declined || cause instanceof Unavailable) {
            err.println(Terminal.printable("error: " + cause.getMessage()));
            return UNUSABLE;
        }
        if (cause instanceof IOException) {
            String why = cause instanceof NoSuchFileException
                    ? "There is no such file: "
                    : cause instanceof AccessDeniedException
                            ? "Permission is denied: "
                            : "A file cannot be read or written: ";
            err.println("error: " + why + cause.getMessage());
            return UNUSABLE;
        }
        err.println("error: Basilisk has a defect (" + failure + "). Set BASILISK_DEBUG=1 to see where.");
        if (System.getenv("BASILISK_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Basilisk " + Calculation.productVersion()};
        }
    }
}
