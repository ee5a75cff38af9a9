package basilisk.bench;

import basilisk.store.Json;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Standardised weights in memory on two threads: the shipped pack, GoRules ZEN, and plain Java. */
final class Weights {
    private static final String ZEN = "@gorules/zen-engine@0.54.0";

    private record ZenAnswer(double rate, List<Weighed> answers) {}

    private Weights() {}

    static void run(Bench bench) throws Exception {
        Engines engines = new Engines();
        engines.rows = bench.size(100_000, 10_000);
        engines.load();
        List<Weighed> ours = engines.pack();
        requireEqual("Java", engines.loans, ours, engines.direct());
        ZenAnswer zen = zen(bench, engines.loans);
        requireEqual("ZEN", engines.loans, ours, zen.answers());
        Bench.say(
                "  All three agree on %,d loans, which take %d different weights.",
                ours.size(), ours.stream().map(Weighed::weight).distinct().count());

        double pack = rate(bench, "pack", engines.rows, 8);
        double direct = rate(bench, "direct", engines.rows, 3);
        Bench.figure("the shipped pack, both passes, each row naming its rules", pack, "rows/s");
        Bench.figure("ZEN, on tables for these loans alone, spared the first pass", zen.rate(), "rows/s");
        Bench.figure("Java, for these loans alone, both passes, naming no rules", direct, "rows/s");
        Bench.atLeast("ratio to ZEN", pack / zen.rate(), 20);
        Bench.atLeast("ratio to Java", pack / direct, 0.1);
        Bench.figure(
                "the whole calculation, with checks, leverage, results and totals",
                rate(bench, "calculation", engines.rows, 8),
                "rows/s");
    }

    private static void requireEqual(String other, List<Loan> loans, List<Weighed> ours, List<Weighed> theirs) {
        for (int i = 0; i < loans.size(); i++) {
            if (!ours.get(i).agrees(theirs.get(i))) {
                throw new IllegalStateException("The pack gives " + ours.get(i) + " and " + other + " " + theirs.get(i)
                        + " for " + loans.get(i));
            }
        }
    }

    private static double rate(Bench bench, String method, int rows, int warmUps) throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        options.include(Engines.class.getName() + "." + method + "$")
                .param("rows", String.valueOf(rows))
                .forks(1)
                .jvmArgs(
                        "-XX:+UseParallelGC",
                        "-Xms2g",
                        "-Xmx2g",
                        "-XX:ActiveProcessorCount=2",
                        "-Dbasilisk.home=" + bench.home())
                .warmupIterations(bench.size(warmUps, 1))
                .warmupTime(TimeValue.seconds(2))
                .measurementIterations(bench.size(4, 1))
                .measurementTime(TimeValue.seconds(2))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        return rows * new Runner(options.build()).runSingle().getPrimaryResult().getScore();
    }

    private static ZenAnswer zen(Bench bench, List<Loan> loans) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(bench.work().resolve("zen"));
        bench.seconds(new ProcessBuilder(
                "npm",
                "install",
                "--prefix",
                folder.toString(),
                "--no-package-lock",
                "--ignore-scripts",
                "--no-audit",
                ZEN));
        Map<String, Direct.Borrower> borrowers = Direct.survey(loans);
        ArrayNode rows = Json.MAPPER.createArrayNode();
        for (Loan loan : loans) {
            Direct.Borrower borrower = borrowers.get(loan.counterpartyId());
            ObjectNode row = Json.MAPPER.valueToTree(loan);
            rows.add(row.put("owed", borrower.owed())
                    .put("late", borrower.late())
                    .remove(List.of("exposure_id", "counterparty_id")));
        }
        Files.writeString(folder.resolve("loans.json"), rows.toString());
        Files.copy(
                bench.home().resolve("src/bench/zen/weights.cjs"),
                folder.resolve("weights.cjs"),
                StandardCopyOption.REPLACE_EXISTING);
        ProcessBuilder node = new ProcessBuilder("node", "weights.cjs").directory(folder.toFile());
        node.environment().put("TOKIO_WORKER_THREADS", "2");
        bench.seconds(node);
        return Json.MAPPER.readValue(folder.resolve("answers.json").toFile(), ZenAnswer.class);
    }
}
