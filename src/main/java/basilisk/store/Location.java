package basilisk.store;

import basilisk.book.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where the record is: a SQLite file in a data folder, unless there is a URL.
 *
 * @param url a JDBC URL of PostgreSQL, which may hold a password and is never shown
 */
public record Location(Path folder, @Nullable String url) {
    public static final String FILE = "basilisk.db";

    public Location {
        if (url != null && !url.startsWith("jdbc:postgresql:")) {
            throw new Refusal("The database's URL has to start with jdbc:postgresql://. Leave it out to use SQLite.");
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new Refusal(folder + " is a file. Give --data a folder.");
        }
    }

    Path file() {
        return folder.resolve(FILE).toAbsolutePath();
    }

    @Override
    public String toString() {
        return url == null ? file().normalize().toString() : "PostgreSQL";
    }
}
