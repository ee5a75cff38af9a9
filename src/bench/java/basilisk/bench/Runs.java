package basilisk.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Whole runs of the command, from start-up to the finished folder with its workbook. */
final class Runs {
    private Runs() {}

    static void files(Bench bench) throws Exception {
        int exposures = bench.size(1_000_000, 20_000);
        Path book = bench.sample(exposures);
        ProcessBuilder rewrite = new ProcessBuilder(
                Bench.JAVA,
                "-XX:+UseParallelGC",
                "-Xmx4g",
                "-cp",
                System.getProperty("java.class.path"),
                Rewrite.class.getName(),
                book.toString(),
                bench.work().resolve("rewritten").toString());
        List<Double> seconds = inTurns(bench, bench.size(3, 1), List.of(run(bench, book), rewrite));
        Bench.figure("run on the sample bank with " + exposures + " exposures", seconds.get(0), "s");
        Bench.figure("a fresh JVM that reads and rewrites its files with FastCSV", seconds.get(1), "s");
        Bench.atMost("ratio", seconds.get(0) / seconds.get(1), 4);
    }

    static void scale(Bench bench) throws Exception {
        int exposures = bench.size(10_000_000, 50_000);
        List<Double> seconds = new ArrayList<>();
        for (int size : List.of(exposures / 10, exposures)) {
            Path book = bench.work().resolve("bank-" + size);
            bench.seconds(bench.basilisk("sample", "--exposures", size, "--out", book));
            addTrades(book.resolve("trades.csv"), size / 10);
            seconds.add(bench.seconds(run(bench, book)));
            Bench.figure(
                    size + " exposures and " + size / 10 + " trades, in a 4 GB heap",
                    seconds.get(seconds.size() - 1),
                    "s");
        }
        Bench.atMost("ratio", seconds.get(1) / seconds.get(0), 11);
    }

    /** The sample has few trades, so each gets siblings in its netting set, of other sizes and terms. */
    private static void addTrades(Path file, int total) throws IOException {
        List<List<String>> rows;
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(file)) {
            rows = reader.stream().map(CsvRecord::getFields).toList();
        }
        List<String> header = rows.get(0);
        SplittableRandom random = new SplittableRandom(1);
        try (CsvWriter writer = CsvWriter.builder().build(file)) {
            rows.forEach(writer::writeRecord);
            for (int i = rows.size() - 1; i < total; i++) {
                List<String> trade = new ArrayList<>(rows.get(1 + i % (rows.size() - 1)));
                trade.set(header.indexOf("trade_id"), "X" + i);
                for (String column : List.of("notional", "mtm", "residual_maturity_years")) {
                    int at = header.indexOf(column);
                    if (!trade.get(at).isEmpty()) {
                        double varied = Double.parseDouble(trade.get(at)) * random.nextDouble(0.5, 1.5);
                        trade.set(at, String.format(Locale.ROOT, "%.2f", varied));
                    }
                }
                writer.writeRecord(trade);
            }
        }
    }

    static void sets(Bench bench) throws Exception {
        int most = bench.size(100_000, 10_000);
        List<Integer> counts = List.of(1, most / 10, most);
        List<ProcessBuilder> runs = new ArrayList<>();
        for (int count : counts) {
            runs.add(run(bench, oneSet(bench.work().resolve("set-" + count), count)));
        }
        List<Double> seconds = inTurns(bench, bench.size(3, 1), runs);
        for (int i = 0; i < counts.size(); i++) {
            Bench.figure("run on one netting set, trades: " + counts.get(i), seconds.get(i), "s");
        }
        Bench.figure("ratio of the largest to one trade", seconds.get(2) / seconds.get(0), "  no target");
    }

    private static Path oneSet(Path folder, int count) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("netting_sets.csv"), "netting_set_id,counterparty_type,rating\nN,bank,A\n");
        List<String> classes = List.of("interest_rate", "fx", "credit", "equity", "commodity");
        List<String> lines = new ArrayList<>();
        lines.add("trade_id,netting_set_id,asset_class,underlying,direction,notional,mtm,residual_maturity_years");
        for (int i = 1; i <= count; i++) {
            lines.add(String.format(
                    Locale.ROOT,
                    "T%d,N,%s,%s,%s,%d,%d,%d",
                    i,
                    classes.get(i % 5),
                    i % 5 == 1 ? "EUR/USD" : "NAME" + i % 997,
                    i % 3 == 0 ? "short" : "long",
                    1_000_000 + i,
                    i % 2001 - 1000,
                    i % 9 + 1));
        }
        Files.write(folder.resolve("trades.csv"), lines);
        return folder;
    }

    static void start(Bench bench) throws Exception {
        ProcessBuilder run = run(bench, bench.home().resolve("examples/bank"));
        List<Double> seconds = inTurns(bench, bench.size(7, 1), List.of(run, bench.basilisk("--version")));
        Bench.figure("run on the example book", seconds.get(0), "s");
        Bench.figure("basilisk --version", seconds.get(1), "s");
        Bench.atMost("seconds longer", seconds.get(0) - seconds.get(1), 1.5);
    }

    private static ProcessBuilder run(Bench bench, Path book) {
        return bench.basilisk(
                "run", book, "--as-of", Bench.AS_OF, "--out", bench.work().resolve("out-" + book.getFileName()));
    }

    /** The median time of each program. They take turns, so that a busy spell falls on all alike. */
    private static List<Double> inTurns(Bench bench, int rounds, List<ProcessBuilder> programs) throws Exception {
        List<List<Double>> times = programs.stream()
                .<List<Double>>map(program -> new ArrayList<>())
                .toList();
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < programs.size(); i++) {
                times.get(i).add(bench.seconds(programs.get(i)));
            }
        }
        return times.stream().map(Bench::median).toList();
    }
}
