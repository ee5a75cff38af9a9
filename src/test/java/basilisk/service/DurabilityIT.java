package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.store.Location;
import basilisk.testing.Await;
import basilisk.testing.Command;
import basilisk.testing.Dbms;
import basilisk.testing.Postgres;
import basilisk.testing.Served;
import basilisk.testing.Served.Reply;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One record lives through a full disk, a lost database, kill -9 and a graceful stop, in two starts of the service. */
class DurabilityIT {
    private static final String CALCULATIONS = "/v1/calculations";
    private static final int CLIENTS = 4;

    /** Every answer that a client has had, by its id. */
    private final Map<String, String> answered = new ConcurrentHashMap<>();

    @TempDir
    Path temp;

    private interface Step {
        void run() throws Exception;
    }

    /** Something that befalls the database, and its repair. */
    private record Outage(Step begin, Step end) {}

    @Test
    void onSqlite() throws Exception {
        Location location = Dbms.SQLITE.create(temp);
        Path file = location.folder().resolve(Location.FILE);
        Path spare = temp.resolve("spare");
        live(
                location,
                served -> List.of(
                        new Outage(() -> limitFiles(served, "1"), () -> limitFiles(served, "unlimited")),
                        new Outage(
                                () -> {
                                    // A second link lets the very same file come back.
                                    Files.createLink(spare, file);
                                    Files.delete(file);
                                },
                                () -> Files.move(spare, file))));
    }

    @Test
    void onPostgres() throws Exception {
        try (Postgres postgres = new Postgres()) {
            live(
                    new Location(temp.resolve("data"), postgres.create()),
                    served ->
                            List.of(new Outage(postgres::stop, postgres::start), new Outage(postgres::fillDisk, () -> {
                                postgres.stop();
                                postgres.start();
                            })));
        }
    }

    private void live(Location location, Function<Served, List<Outage>> outages) throws Exception {
        try (Served served = serve(location)) {
            for (Outage outage : outages.apply(served)) {
                underLoad(served, refused -> {
                    outage.begin().run();
                    Await.until("calls are refused", () -> refused.get() >= CLIENTS);
                    Reply reply = served.post(CALCULATIONS, Desk.loans(1).json());
                    assertThat(reply.status()).as(reply.text()).isEqualTo(503);
                    assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
                    outage.end().run();
                    moreAnswers();
                });
            }
            underLoad(served, refused -> served.kill());
        }
        try (Served served = serve(location)) {
            for (Map.Entry<String, String> answer : answered.entrySet()) {
                String path = CALCULATIONS + "/" + answer.getKey();
                assertThat(served.get(path).text()).isEqualTo(answer.getValue());
                assertThat(served.post(path + "/replay", "")
                                .ok()
                                .path("identical")
                                .asBoolean())
                        .isTrue();
            }
            stopGracefully(served, location);
        }
        Command verify = Dbms.command(location, "audit", "verify");
        assertThat(verify.status()).as(verify.out() + verify.err()).isZero();
    }

    private Served serve(Location location) throws Exception {
        // What a killed process leaves in its temporary folder goes with the test's.
        return new Served(temp, "-Djava.io.tmpdir=" + temp, "--database", Objects.toString(location.url(), ""));
    }

    private interface Event {
        void happen(AtomicInteger refused) throws Exception;
    }

    /** Clients post without a pause until the event is over. Each call is answered, or gets 503, or finds the process dead. */
    private void underLoad(Served served, Event event) throws Exception {
        AtomicInteger refused = new AtomicInteger();
        CountDownLatch over = new CountDownLatch(1);
        List<Integer> statuses = Await.together(CLIENTS + 1, n -> () -> {
            if (n == CLIENTS) {
                try {
                    moreAnswers();
                    event.happen(refused);
                } finally {
                    over.countDown();
                }
            }
            while (over.getCount() > 0) {
                Reply reply;
                try {
                    reply = served.post(CALCULATIONS, Desk.loans(n + 1).json());
                } catch (IOException killed) {
                    return 200;
                }
                if (reply.status() == 200) {
                    answered.put(reply.json().path("id").asText(), reply.text());
                } else if (reply.status() == 503) {
                    refused.incrementAndGet();
                } else {
                    return reply.status();
                }
            }
            return 200;
        });
        assertThat(statuses).as(served.log()).containsOnly(200);
    }

    private void moreAnswers() throws Exception {
        int before = answered.size();
        Await.until("calls are answered", () -> answered.size() >= before + 20);
    }

    private static void limitFiles(Served served, String bytes) throws Exception {
        Process prlimit =
                new ProcessBuilder("prlimit", "--pid", String.valueOf(served.pid()), "--fsize=" + bytes + ":").start();
        assertThat(prlimit.waitFor()).isZero();
    }

    private void stopGracefully(Served served, Location location) throws Exception {
        String tape = IntStream.range(0, 500_000)
                .mapToObj(n -> "L" + n + ",bank,A,1000\n")
                .collect(Collectors.joining("", "exposure_id,counterparty_type,rating,drawn\n", ""));
        byte[] book = Desk.bytes(Desk.loans(7).json());
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), served.port())) {
            socket.setSoTimeout(120_000);
            OutputStream out = socket.getOutputStream();
            out.write(Desk.bytes("POST " + CALCULATIONS + " HTTP/1.0\r\nHost: 127.0.0.1:" + served.port()
                    + "\r\nContent-Type: application/json\r\nContent-Length: " + book.length + "\r\n\r\n"));
            out.write(book, 0, 10);
            String job = served.post("/v1/jobs?as_of=2026-12-31", tape, "Content-Type", "text/csv")
                    .ok()
                    .path("id")
                    .asText();
            Await.until(
                    "the job runs",
                    () -> served.get("/v1/jobs/" + job)
                            .ok()
                            .path("state")
                            .asText()
                            .equals("running"));

            ProcessHandle.of(served.pid()).orElseThrow().destroy();
            Await.until("it is stopping", () -> served.log().contains("Waiting for HTTP requests"));
            out.write(book, 10, book.length - 10);

            String response = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(response).startsWith("HTTP/1.0 200").contains("\"credit_rwa\":2100");
            served.close();
            assertThat(response).contains(Dbms.value(location, "SELECT id FROM calculations ORDER BY seq DESC"));
            assertThat(Dbms.value(location, "SELECT state || attempt FROM jobs"))
                    .isEqualTo("QUEUED0");
        }
    }
}
