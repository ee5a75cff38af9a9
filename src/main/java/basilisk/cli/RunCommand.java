package basilisk.cli;

import basilisk.book.BadValue;
import basilisk.book.ChoiceType;
import basilisk.book.Refusal;
import basilisk.book.read.Notation;
import basilisk.calculation.Request;
import basilisk.result.Outcome;
import basilisk.runfolder.RunWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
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

    @Option(names = "--as-of", paramLabel = "DATE", description = "The date of the calculation, such as 2026-12-31.")
    @Nullable
    String asOf;

    @Option(
            names = "--pack",
            paramLabel = "NAME",
            description = "The rule pack. Default: " + Request.DEFAULT_PACK + ".")
    @Nullable
    String pack;

    @Option(
            names = "--currency",
            paramLabel = "CODE",
            description = "The reporting currency. Default: " + Request.DEFAULT_CURRENCY + ".")
    @Nullable
    String currency;

    @Option(names = "--option", paramLabel = "KEY=VALUE", description = "Overrides one of the pack's options.")
    Map<String, String> options = new LinkedHashMap<>();

    @Option(
            names = "--map",
            paramLabel = "FILE",
            description = "A YAML file that says what the book's own columns mean.")
    @Nullable
    Path map;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where the cells leave it open.")
    @Nullable
    String decimal;

    @Option(
            names = "--dates",
            paramLabel = "day-first|month-first",
            description = "How to read 03/04/2027, where the cells leave it open.")
    @Nullable
    String dates;

    @Mixin
    RulesOption rules;

    @Override
    public Integer call() throws IOException {
        Map<String, String> settings = new HashMap<>();
        settings.compute("as_of", (name, none) -> asOf);
        settings.compute("pack", (name, none) -> pack);
        settings.compute("currency", (name, none) -> currency);
        Notation notation = new Notation(
                choice("--decimal", decimal, Notation.Decimal.class),
                choice("--dates", dates, Notation.DateOrder.class));
        Outcome outcome;
        try (Terminal terminal = new Terminal(err())) {
            outcome = new RunWriter(book, map, notation, settings, options)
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

    private static <E> @Nullable E choice(String flag, @Nullable String text, Class<E> type) {
        try {
            return text == null ? null : new ChoiceType<>(type).parse(text);
        } catch (BadValue bad) {
            throw new Refusal(flag + ": " + bad.reason());
        }
    }
}
