package basilisk.cli;

import basilisk.store.Database;
import basilisk.store.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "audit", description = "Works on the service's record.", subcommands = AuditCommand.Verify.class)
final class AuditCommand {
    @Command(
            name = "verify",
            description =
                    "Checks the hash chain and all that it covers. Exits with 2 and names the first altered or missing record.")
    @SuppressWarnings("NullAway.Init") // picocli sets the field.
    static final class Verify extends Subcommand {
        @Mixin
        DataOption data;

        @Option(
                names = "--head",
                paramLabel = "HASH",
                description = "A head hash that was kept earlier, which the chain must still hold.")
        @Nullable
        String kept;

        @Override
        public Integer call() {
            try (Database database = Database.existing(data.location())) {
                Verifier.Verdict verdict = Verifier.verify(database, kept);
                if (verdict.fault() != null) {
                    out().println(Terminal.printable(verdict.fault()));
                    out().println("The first " + verdict.records()
                            + " records follow from each other. Compare the database with a backup.");
                    return Main.UNUSABLE;
                }
                out().println("The chain is intact: " + verdict.records() + " records.");
                out().println("Head: " + verdict.head());
                return Main.COMPLETE;
            }
        }
    }
}
