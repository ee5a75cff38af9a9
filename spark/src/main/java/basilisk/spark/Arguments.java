package basilisk.spark;

import basilisk.book.BadValue;
import basilisk.book.ChoiceType;
import basilisk.book.Refusal;
import basilisk.book.read.Notation;
import basilisk.calculation.Request;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "basilisk-spark.jar",
        description = "Calculates a book on Spark. Exits with 0 if complete, 2 if unusable, 3 if rows were rejected.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class Arguments {
    @Parameters(
            paramLabel = "BOOK",
            description = "A folder with a CSV or Parquet file, or a folder of them, for each table.")
    String book;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new or empty folder to write.")
    String folder;

    @Option(
            names = "--as-of",
            required = true,
            paramLabel = "DATE",
            description = "The date of the calculation, such as 2026-12-31.")
    String asOf;

    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description = "The folder of rule packs, on the driver. Default: rules.")
    Path rules = Path.of("rules");

    @Option(names = "--pack", paramLabel = "NAME", description = "The rule pack. Default: ${DEFAULT-VALUE}.")
    String pack = Request.DEFAULT_PACK;

    @Option(
            names = "--currency",
            paramLabel = "CODE",
            description = "The reporting currency. Default: ${DEFAULT-VALUE}.")
    String currency = Request.DEFAULT_CURRENCY;

    @Option(names = "--option", paramLabel = "KEY=VALUE", description = "Overrides one of the pack's options.")
    Map<String, String> options = new LinkedHashMap<>();

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where the cells leave it open.")
    @Nullable
    String decimal;

    @Option(names = "--dates", paramLabel = "day-first|month-first", description = "How to read 03/04/2027.")
    @Nullable
    String dates;

    @Option(
            names = "--part-rows",
            paramLabel = "N",
            description = "About how many rows one task calculates. Default: ${DEFAULT-VALUE}.")
    int partRows = 250_000;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    Map<String, String> settings() {
        return Map.of("as_of", asOf, "pack", pack, "currency", currency);
    }

    Path rules() {
        if (!Files.isDirectory(rules)) {
            throw new Refusal("The driver has no folder of rule packs at " + rules + ". Name one with --rules.");
        }
        return rules;
    }

    int rowsInPart() {
        if (partRows < 100) {
            throw new Refusal("--part-rows: Give 100 or more.");
        }
        return partRows;
    }

    Notation notation() {
        return new Notation(
                choice("--decimal", decimal, Notation.Decimal.class),
                choice("--dates", dates, Notation.DateOrder.class));
    }

    private static <E> @Nullable E choice(String flag, @Nullable String text, Class<E> type) {
        try {
            return text == null ? null : new ChoiceType<>(type).parse(text);
        } catch (BadValue bad) {
            throw new Refusal(flag + ": " + bad.reason());
        }
    }
}
