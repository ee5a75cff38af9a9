package basilisk.bench;

import basilisk.book.read.BookFiles;
import basilisk.store.Json;
import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Recorded calls over HTTP. */
final class Calls {
    private static final String CALCULATIONS = "/v1/calculations";
    private static final List<String> KINDS = List.of(
            "\"counterparty_type\":\"corporate\",\"rating\":\"BBB\"",
            "\"counterparty_type\":\"corporate\",\"annual_sales\":9000000,\"undrawn\":50000,\"off_balance_type\":\"commitment\"",
            "\"counterparty_type\":\"bank\",\"rating\":\"A\",\"original_maturity_months\":3",
            "\"counterparty_type\":\"sovereign\",\"rating\":\"AA\"",
            "\"counterparty_type\":\"individual\",\"product\":\"credit_card\"",
            "\"counterparty_type\":\"individual\",\"property_type\":\"residential\",\"property_value\":400000");

    private Calls() {}

    static void http(Bench bench) throws Exception {
        try (Server server = Server.start(bench, withBaseline(bench))) {
            try (Client client = new Client(server.port())) {
                long start = System.nanoTime();
                client.call("POST", CALCULATIONS, book(0));
                Bench.figure("the first call after start-up", (System.nanoTime() - start) / 1e6, "ms");
            }
            Load ours = new Load(server, CALCULATIONS, Calls::book);
            Load baseline = new Load(server, "/v1/store-only", Calls::book);
            Load.inTurns(bench, ours, baseline);
            ours.print("one exposure, recorded");
            baseline.print("a route that only stores the request");
            Bench.atLeast("ratio of rates", ours.rate() / baseline.rate(), 0.5);
            Bench.atMost("ratio of p99", ours.p99() / baseline.p99(), 2);
        }
    }

    /** A copy of the product with the baseline's route added, which its launcher builds when the source changes. */
    private static Path withBaseline(Bench bench) throws IOException, InterruptedException {
        String copy = """
                to=target/bench-service
                rm -rf $to/src && mkdir -p $to/src
                cp -Rp pom.xml .mvn basilisk rules examples $to && cp -Rp src/main $to/src
                cp -p src/bench/java/basilisk/store/StoreOnly.java $to/src/main/java/basilisk/store
                find $to/src -type d -exec touch -r pom.xml {} +
                """;
        bench.seconds(
                new ProcessBuilder("sh", "-ec", copy).directory(bench.home().toFile()));
        return bench.home().resolve("target/bench-service");
    }

    static void preDeal(Bench bench) throws Exception {
        int exposures = bench.size(1_000_000, 20_000);
        Path book = bench.sample(exposures);
        List<String> borrowers;
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(book.resolve("exposures.csv"))) {
            borrowers = rows.stream()
                    .map(row -> row.getField("counterparty_id"))
                    .filter(id -> !id.isEmpty())
                    .toList();
        }
        // Every other deal is with a borrower of the book, whose other rows it may move.
        IntFunction<String> deals = n -> "{"
                + exposure(
                        n,
                        n % 2 == 0
                                ? KINDS.get(n / 2 % KINDS.size())
                                : "\"counterparty_id\":\""
                                        + borrowers.get(new SplittableRandom(n).nextInt(borrowers.size())) + "\"")
                + "}";
        try (Server server = Server.start(bench, bench.home())) {
            String path;
            try (Client client = new Client(server.port())) {
                path = CALCULATIONS + "/" + calculate(client, book) + "/pre-deal";
                long start = System.nanoTime();
                client.call("POST", path, deals.apply(0));
                Bench.figure("the first check, which loads the book", (System.nanoTime() - start) / 1e9, "s");
            }
            Load checks = new Load(server, path, deals);
            Load baseline = new Load(server, CALCULATIONS, Calls::book);
            Load.inTurns(bench, checks, baseline);
            checks.print("a check against " + exposures + " exposures");
            baseline.print("one exposure, recorded");
            Bench.atMost("ratio of p99", checks.p99() / baseline.p99(), 5);
        }
    }

    private static String calculate(Client client, Path book) throws IOException, InterruptedException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Path file : BookFiles.filesIn(book)) {
                zip.putNextEntry(new ZipEntry(file.getFileName().toString()));
                Files.copy(file, zip);
            }
        }
        JsonNode job = Json.MAPPER.readTree(
                client.call("POST", "/v1/jobs?as_of=" + Bench.AS_OF, "application/zip", bytes.toByteArray()));
        String id = job.path("id").asText();
        while (Set.of("queued", "running").contains(job.path("state").asText())) {
            Thread.sleep(500);
            job = client.json("GET", "/v1/jobs/" + id, "");
        }
        if (!job.path("state").asText().equals("done")) {
            throw new IllegalStateException("The job did not finish: " + job);
        }
        return id;
    }

    private static String book(int n) {
        return "{\"as_of\":\"" + Bench.AS_OF + "\"," + exposure(n, KINDS.get(n % KINDS.size())) + "}";
    }

    private static String exposure(int n, String kind) {
        return "\"exposures\":[{\"exposure_id\":\"NEW" + n + "\"," + kind + ",\"drawn\":"
                + (10_000 + n * 7919L % 390_000) + "}]";
    }
}
