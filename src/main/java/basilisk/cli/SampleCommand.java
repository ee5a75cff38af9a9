package basilisk.cli;

import basilisk.book.Refusal;
import basilisk.runfolder.DraftFolder;
import basilisk.sample.SampleBank;
import basilisk.sample.SampleFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "sample", description = "Writes a made-up bank's book, at the end of 2026, as CSV files.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SampleCommand extends Subcommand {
    @Option(names = "--exposures", required = true, paramLabel = "N", description = "How many exposures it has.")
    int exposures;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder to write. An earlier sample in it is replaced.")
    Path folder;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same book. Default: 1.")
    long seed = 1;

    @Override
    public Integer call() throws IOException {
        if (exposures < 1) {
            throw new Refusal("--exposures is " + exposures + ". Give a number of at least 1.");
        }
        try (DraftFolder draft = new DraftFolder(folder, SampleFiles::isUntouchedSample, "an untouched sample")) {
            SampleBank.write(draft.path(), exposures, seed);
            draft.publish();
        }
        out().printf(Locale.ROOT, "Wrote a bank with %,d exposures to %s%n", exposures, folder);
        return Main.COMPLETE;
    }
}
