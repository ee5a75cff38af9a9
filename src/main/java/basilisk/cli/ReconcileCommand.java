package basilisk.cli;

import basilisk.book.Refusal;
import basilisk.book.read.Notation;
import basilisk.calculation.Calculation;
import basilisk.reconcile.Measure;
import basilisk.reconcile.Mismatch;
import basilisk.reconcile.Reconciliation;
import basilisk.reconcile.Theirs;
import basilisk.result.ResultCsv;
import basilisk.result.ResultTable;
import basilisk.rulepack.drl.RuleCache;
import basilisk.runfolder.KeptRun;
import basilisk.value.Codes;
import basilisk.value.Unit;
import basilisk.value.Value;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reconcile",
        description =
                "Holds a run against another system's figures by row id. Exits with 0 if they agree, and 3 if not.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReconcileCommand extends Subcommand {
    private static final int GROUPS_SHOWN = 25;
    private static final int GROUPS_TRACED = 5;

    @Parameters(index = "0", paramLabel = "DIR", description = "The folder that run wrote.")
    Path run;

    @Parameters(
            index = "1",
            paramLabel = "THEIRS",
            description =
                    "A CSV file with an id and any of exposure_class, ead, pd, lgd, maturity, risk_weight and rwa.")
    Path file;

    @Option(
            names = "--table",
            paramLabel = "exposures|netting_sets",
            description = "Which of our tables. Default: exposures.")
    String table = "exposures";

    @Option(
            names = "--column",
            paramLabel = "OURS=THEIRS",
            description = "Names one of their columns, as in id=ACCOUNT. With nothing after the sign, leaves it out.")
    Map<String, String> headings = new LinkedHashMap<>();

    @Option(names = "--class", paramLabel = "THEIRS=OURS", description = "Names one of their classes.")
    Map<String, String> classes = new LinkedHashMap<>();

    @Option(names = "--percent", split = ",", paramLabel = "COLUMN", description = "In these columns 35 means 35%%.")
    List<String> inPercent = new ArrayList<>();

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "Their decimal mark, where the cells leave it open.")
    @Nullable
    String decimal;

    @Option(
            names = "--tolerance",
            paramLabel = "AMOUNT",
            description = "Amounts this close agree. Default: 0.5, for figures rounded to a unit.")
    double tolerance = 0.5;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Writes every difference, with our trace, to a new CSV file.")
    @Nullable
    Path list;

    @Override
    public Integer call() throws IOException {
        ResultTable<?> ours = Calculation.TABLES.stream()
                .filter(known -> known.name().equals(table)
                        && List.of("exposures", "netting_sets").contains(table))
                .findFirst()
                .orElseThrow(() -> new Refusal("--table is exposures or netting_sets."));
        if (!(tolerance >= 0) || !List.of("pd", "lgd", "risk_weight").containsAll(inPercent)) {
            throw new Refusal("--tolerance is an amount from 0, and --percent takes pd, lgd and risk_weight.");
        }
        if (list != null && Files.exists(list)) {
            throw new Refusal(list + " exists. Give --out a new name.");
        }
        Set<Measure> percent = Stream.of(Measure.values())
                .filter(measure -> inPercent.contains(Codes.of(measure)))
                .collect(Collectors.toSet());
        Theirs theirs = new Theirs(
                file,
                ours.fields().get(0).name(),
                new Theirs.Format(
                        headings,
                        classes,
                        percent,
                        new Notation(BookOptions.choice("--decimal", decimal, Notation.Decimal.class), null)));
        theirs.warnings().forEach(warning -> err().println(Terminal.printable(warning.toString())));
        Reconciliation found;
        try (Terminal terminal = new Terminal(err())) {
            KeptRun kept = KeptRun.open(run, RuleCache.standard(terminal::notice));
            try (CsvWriter csv = CsvWriter.builder()
                    .lineDelimiter(LineDelimiter.LF)
                    .build(list == null ? Writer.nullWriter() : Files.newBufferedWriter(list))) {
                csv.writeRecord(
                        "id", "cause", "pattern", "ours", "theirs", "our_rwa", "their_rwa", "difference", "trace");
                found = new Reconciliation(kept, ours, theirs, tolerance, terminal, row -> csv.writeRecord(cells(row)));
            }
        }
        print(found, theirs.measures());
        return found.groups().isEmpty() ? Main.COMPLETE : Main.ROWS_REJECTED;
    }

    private static List<String> cells(Mismatch row) {
        return Stream.of(
                        Stream.of(row.id(), row.cause(), row.pattern(), row.ours(), row.theirs())
                                .map(Value::of),
                        DoubleStream.of(row.ourRwa(), row.theirRwa(), row.difference())
                                .mapToObj(amount -> Value.of(amount, Unit.AMOUNT)),
                        Stream.of(Value.of(String.join(" ", row.steps()))))
                .flatMap(Function.identity())
                .map(ResultCsv::cell)
                .toList();
    }

    private void print(Reconciliation found, Set<Measure> compared) {
        List<Reconciliation.Group> groups = found.groups();
        boolean withRwa = compared.contains(Measure.RWA);
        line("Compared: %s.", compared.stream().map(Codes::of).collect(Collectors.joining(", ")));
        line(
                "%,d rows agree, and %,d differ.",
                found.agreed(),
                groups.stream().mapToInt(Reconciliation.Group::rows).sum());
        if (withRwa) {
            line(
                    "RWA: ours %,.2f, theirs %,.2f, a difference of %,.2f.",
                    found.ourRwa(), found.theirRwa(), found.ourRwa() - found.theirRwa());
        }
        if (groups.isEmpty()) {
            return;
        }
        line("\n%-76s %10s %22s", "Likely cause", "Rows", withRwa ? "Our RWA less theirs" : "Our RWA");
        groups.stream()
                .limit(GROUPS_SHOWN)
                .forEach(group -> line("%-76s %,10d %,22.2f", name(group.largest()), group.rows(), group.difference()));
        if (groups.size() > GROUPS_SHOWN) {
            line("... and %,d smaller groups", groups.size() - GROUPS_SHOWN);
        }
        groups.stream()
                .map(Reconciliation.Group::largest)
                .filter(row -> !row.steps().isEmpty())
                .limit(GROUPS_TRACED)
                .forEach(row -> {
                    line(
                            "\n%s. The largest is %s%s.",
                            name(row),
                            row.id(),
                            row.ours().isEmpty() ? "" : ": ours " + row.ours() + ", theirs " + row.theirs());
                    row.steps().forEach(step -> line("  - %s", WordUtils.wrap(step, 112, "\n    ", false)));
                });
        line(
                "\n%s",
                list == null
                        ? "Add --out FILE for every difference with its trace."
                        : "Every difference is in " + list + ".");
    }

    private static String name(Mismatch row) {
        return row.cause() + (row.pattern().isEmpty() ? "" : ": " + row.pattern());
    }

    private void line(String format, Object... values) {
        out().println(Terminal.printable(String.format(Locale.ROOT, format, values)));
    }
}
