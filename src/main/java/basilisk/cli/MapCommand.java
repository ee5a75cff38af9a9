package basilisk.cli;

import basilisk.book.Refusal;
import basilisk.book.Table;
import basilisk.book.read.MapDraft;
import basilisk.book.schema.Schema;
import basilisk.value.Codes;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "map",
        description = "Helps with a map of a bank's own columns.",
        subcommands = MapCommand.Suggest.class)
final class MapCommand {
    /** The table that a flag names. */
    static Table table(String flag, String name) {
        Table table = Schema.find(name);
        if (table == null) {
            throw new Refusal(flag + ": There is no table " + Codes.quote(name) + "."
                    + Codes.suggestion(name, Schema.names()) + " The tables are: " + String.join(", ", Schema.names())
                    + ".");
        }
        return table;
    }

    @Command(name = "suggest", description = "Prints a draft for --map, with what is in doubt as comments.")
    @SuppressWarnings("NullAway.Init") // picocli sets the fields.
    static final class Suggest extends Subcommand {
        @Parameters(paramLabel = "FILE", description = "A CSV file, a folder of them, or a workbook.")
        Path file;

        @Option(names = "--table", paramLabel = "NAME", description = "The table that the file is. Default: a guess.")
        @Nullable
        String name;

        @Override
        public Integer call() throws IOException {
            out().print(MapDraft.of(file, name == null ? null : table("--table", name)));
            return Main.COMPLETE;
        }
    }
}
