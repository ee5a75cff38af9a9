package basilisk.cli;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.result.Figure;
import basilisk.result.ResultJson;
import basilisk.rulepack.drl.RuleCache;
import basilisk.runfolder.Explanation;
import basilisk.value.Codes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Shows each rule behind one row of a finished run, on the rules of that run.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExplainCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "The folder that run wrote.")
    Path folder;

    @Parameters(
            index = "1",
            paramLabel = "ROW_ID",
            description = "The id of a row in any result table, or the name of a summary figure.")
    String id;

    @Option(names = "--json", description = "Prints the row and its trace as JSON.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        Explanation explanation;
        try (Terminal terminal = new Terminal(err())) {
            explanation = Explanation.of(folder, id, RuleCache.standard(terminal::notice), terminal);
        }
        if (explanation.rows().isEmpty() && explanation.breakdown() == null) {
            if (Codes.all(Figure.class).contains(id)) {
                throw new Refusal(
                        "The run has no " + id
                                + (explanation.outcome().isComplete()
                                        ? ": the book or the pack has nothing for it."
                                        : ". Rows were rejected, and totals that they would distort are withheld. Mend those in problems.csv."));
            }
            if (explanation.problems().stream().noneMatch(Problem::isError)) {
                throw new Refusal("The run has no result row or figure with the id " + Codes.quote(id)
                        + ". The ids are in the first column of its CSV files.");
            }
            err().println("The row was rejected, so it has no figures.");
            explanation.problems().forEach(problem -> err().println(Terminal.printable(problem.toString())));
            return Main.ROWS_REJECTED;
        }
        if (json) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ResultJson writer = new ResultJson(bytes, true)) {
                writer.explanation(explanation.outcome(), explanation.rows(), explanation.breakdown());
            }
            out().println(bytes.toString(StandardCharsets.UTF_8));
        } else {
            new TraceText(out()).print(explanation);
        }
        if (!explanation.differences().isEmpty()) {
            throw new Refusal(
                    "This trace does not give the stored figures: " + String.join("; ", explanation.differences())
                            + ". The folder has been edited, or this version of Basilisk corrects the one that wrote it.");
        }
        return Main.COMPLETE;
    }
}
