package basilisk.cli;

import basilisk.store.Location;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the record is. */
final class DataOption {
    @Option(names = "--data", paramLabel = "DIR", description = "The service's data folder. Default: data.")
    Path folder = Path.of("data");

    @Option(
            names = "--database",
            paramLabel = "URL",
            description =
                    "A JDBC URL of PostgreSQL, to use instead of the data folder. Default: the variable BASILISK_DATABASE.")
    @Nullable
    String url = System.getenv("BASILISK_DATABASE");

    Location location() {
        return new Location(folder, url == null || url.isEmpty() ? null : url);
    }

    /** Who a command acts as in the chain. Whoever can open the database needs no account. */
    static String actor() {
        return "shell:" + System.getProperty("user.name");
    }
}
