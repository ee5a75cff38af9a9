package basilisk.cli;

import basilisk.runfolder.DraftFolder;
import basilisk.store.Database;
import basilisk.store.Location;
import basilisk.store.Verifier;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "backup",
        description =
                "Copies a data folder, even while the service runs, and verifies the copy. To restore, serve a copy of it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class BackupCommand extends Subcommand {
    @Mixin
    DataOption data;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new or empty folder.")
    Path folder;

    @Override
    public Integer call() throws IOException {
        Verifier.Verdict verdict;
        try (Database database = Database.existing(data.location());
                DraftFolder draft = new DraftFolder(folder, occupied -> false, "this backup")) {
            database.copyTo(draft.path());
            try (Database copy = Database.existing(new Location(draft.path(), null))) {
                verdict = Verifier.verify(copy, null);
            }
            draft.publish();
        }
        if (verdict.fault() != null) {
            err().println("error: The copy in " + folder + " is made, but its chain is broken. "
                    + Terminal.printable(verdict.fault()));
            return Main.UNUSABLE;
        }
        out().println("Copied " + verdict.records() + " records to " + folder + ".");
        out().println("Head: " + verdict.head());
        return Main.COMPLETE;
    }
}
