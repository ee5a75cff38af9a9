package basilisk.cli;

import basilisk.calculation.Request;
import basilisk.result.Outcome;
import basilisk.runfolder.RunWriter;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Calculates a book. Exits with 0 if complete, 2 if unusable, 3 if rows were rejected.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand extends Subcommand {
    private static final int PROBLEMS_SHOWN = 20;

    @Parameters(
            paramLabel = "BOOK",
            description = "A JSON file, an XLSX workbook, a CSV file, or a folder or zip of CSV files.")
    Path book;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder to write. An earlier run in it is replaced.")
    Path folder;

    @Option(
            names = "--pack",
            paramLabel = "NAME",
            description = "The rule pack. Default: " + Request.DEFAULT_PACK + ".")
    @Nullable
    String pack;

    @Mixin
    BookOptions given;

    @Mixin
    RulesOption rules;

    @Override
    public Integer call() throws IOException {
        Outcome outcome;
        try (Terminal terminal = new Terminal(err())) {
            outcome = new RunWriter(book, given.map, given.notation(), given.settings(pack), given.options)
                    .write(folder, rules.packs(terminal), terminal);
        }
        outcome.problems().stream()
                .limit(PROBLEMS_SHOWN)
                .forEach(problem -> err().println(Terminal.printable(problem.toString())));
        if (outcome.problems().size() > PROBLEMS_SHOWN) {
            err().println("... and " + (outcome.problems().size() - PROBLEMS_SHOWN) + " more in "
                    + folder.resolve("problems.csv"));
        }
        SummaryText.print(outcome, out());
        out().println("Results are in " + folder + ". For the reasons behind a row: basilisk explain " + folder
                + " ROW_ID");
        return outcome.isComplete() ? Main.COMPLETE : Main.ROWS_REJECTED;
    }
}
