package basilisk.http;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Served;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged service with low limits. */
class LimitsIT {
    private static final int MB = 1 << 20;
    private static final String JSON = "application/json";
    private static final String FORM = "multipart/form-data; boundary=b";
    private static final String JOBS = "/v1/jobs?as_of=2026-12-31";
    private static final String FILE =
            "--b\r\nContent-Disposition: form-data; name=\"book\"; filename=\"exposures.csv\"\r\n\r\n";
    private static final String FIELD = "--b\r\nContent-Disposition: form-data; name=\"map\"\r\n\r\n";

    @TempDir
    static Path folder;

    private static Served service;

    @BeforeAll
    static void start() throws Exception {
        service = new Served(
                folder,
                Stream.of("body-mb=1", "body-rows=100", "upload-mb=2", "unzipped-mb=3", "job-rows=40000", "jobs=2")
                        .map(limit -> "-Dbasilisk.limit." + limit)
                        .collect(Collectors.joining(" ")));
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @org.junit.jupiter.api.AfterEach
    void theServiceGoesOn() throws Exception {
        // 1,000,000 at 50%.
        assertThat(service.post("/v1/calculations", ApiExamples.BOOK)
                        .ok()
                        .at("/summary/credit_rwa")
                        .asDouble())
                .isEqualTo(500_000);
        assertThat(service.log()).doesNotContain("ERROR");
    }

    private static String csv(int rows) {
        return IntStream.range(0, rows)
                .mapToObj(i -> "L" + i + ",corporate,1\n")
                .collect(Collectors.joining("", "exposure_id,counterparty_type,drawn\n", ""));
    }

    private static String json(int rows) {
        return IntStream.range(0, rows)
                .mapToObj(i -> "{\"exposure_id\": \"L" + i + "\", \"counterparty_type\": \"corporate\", \"drawn\": 1}")
                .collect(Collectors.joining(",", "{\"as_of\": \"2026-12-31\", \"exposures\": [", "]}"));
    }

    private static JsonNode ended(Served.Reply accepted) throws Exception {
        JsonNode job = accepted.ok();
        for (int tries = 0; tries < 1200 && job.path("state").asText().matches("queued|running"); tries++) {
            Thread.sleep(100);
            job = service.get(accepted.header("Location")).ok();
        }
        return job;
    }

    @ParameterizedTest
    @CsvSource({
        "/v1/calculations, 1048577",
        "/v1/reports, 1048577",
        "/v1/tokens, 1048577",
        "/v1/jobs, 2097153",
        "/v1/jobs, 99999999999"
    })
    void aDeclaredLengthIsRefusedBeforeTheBodyComes(String path, long length) throws Exception {
        Wire.send(service, "POST " + path, "Content-Type: " + JSON, "Content-Length: " + length)
                .isProblem(413);
    }

    @Test
    void aBodyOfExactlyTheLimitIsTaken() throws Exception {
        String book = json(100);
        assertThat(service.post("/v1/calculations", book + " ".repeat(MB - book.length()))
                        .ok()
                        .path("exposures"))
                .hasSize(100);
    }

    @Test
    void aBodyWithoutALengthIsCutOff() throws Exception {
        Wire.endless(service, "/v1/calculations", JSON, " ".repeat(MB + 100_000))
                .isProblem(413);
        Wire.endless(service, JOBS, "text/csv", " ".repeat(2 * MB + 100_000)).isProblem(413);
    }

    @Test
    void soIsAFormWithoutALength() throws Exception {
        Wire.endless(service, JOBS, FORM, FILE + "x".repeat(2 * MB + 100_000)).isProblem(413);
        Wire.chunked(service, JOBS, FORM, FILE + "x".repeat(2 * MB + 1) + "\r\n--b--\r\n", "0\r\n\r\n")
                .isProblem(413);
    }

    @Test
    void aFormsPartsAreLimited() throws Exception {
        Wire.isProblem(service.post(JOBS, FIELD + "x".repeat(MB + 1) + "\r\n--b--\r\n", "Content-Type", FORM), 413);
        String many = IntStream.range(0, 101)
                .mapToObj(i -> FILE.replace("exposures", "t" + i) + "x\r\n")
                .collect(Collectors.joining());
        Wire.isProblem(service.post(JOBS, many + "--b--\r\n", "Content-Type", FORM), 422);
    }

    @Test
    void aFormsMapIsReadToo() throws Exception {
        String form = FILE + csv(1) + "\r\n" + FIELD + "nonsense: 1\r\n--b--\r\n";
        assertThat(ended(service.post(JOBS, form, "Content-Type", FORM)).toString())
                .contains("failed", "nonsense");
    }

    @Test
    void aBrokenFormIsRefused() throws Exception {
        Wire.isProblem(service.post(JOBS, FILE + csv(1), "Content-Type", FORM), 422);
        Wire.isProblem(service.post(JOBS, FILE + csv(1), "Content-Type", "multipart/form-data"), 422);
    }

    @Test
    void rowsAndNestingAreLimited() throws Exception {
        Served.Reply rows = service.post("/v1/calculations", json(101));
        Wire.isProblem(rows, 422);
        assertThat(rows.text()).contains("more than 100");
        Served.Reply deep = service.post("/v1/calculations", "{\"exposures\": " + "[".repeat(100_000));
        Wire.isProblem(deep, 422);
        assertThat(deep.text()).contains("nested");
    }

    @Test
    void soAreTheValuesOfAnyOtherBody() throws Exception {
        Served.Reply reply = service.post("/v1/accounts", "{\"roles\": [" + "1,".repeat(500_000) + "1]}");
        Wire.isProblem(reply, 422);
        assertThat(reply.text()).contains("more than 500000 values");
    }

    @Test
    void aJobPastItsRowsOrUnzippedSizeFailsAndSaysSo() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("exposures.csv"));
            zip.write((csv(1) + "\n".repeat(4 * MB)).getBytes(StandardCharsets.UTF_8));
        }
        JsonNode zipped = ended(service.post(JOBS, bytes.toByteArray(), "Content-Type", "application/zip"));
        assertThat(zipped.toString()).contains("failed", "3 MB");
        JsonNode rows = ended(service.post(JOBS, FILE + csv(40_001) + "\r\n--b--\r\n", "Content-Type", FORM));
        assertThat(rows.toString()).contains("failed", "more than 40000");
    }

    @Test
    void aFullQueueIs429() throws Exception {
        String book = csv(40_000);
        List<Served.Reply> taken = new ArrayList<>();
        Served.Reply reply = service.post(JOBS, book, "Content-Type", "text/csv");
        while (reply.status() == 202 && taken.size() < 50) {
            taken.add(reply);
            reply = service.post(JOBS, book, "Content-Type", "text/csv");
        }
        Wire.isProblem(reply, 429);
        assertThat(reply.header("Retry-After")).isEqualTo("5");
        for (Served.Reply job : taken) {
            service.call("DELETE", job.header("Location"), null);
        }
        assertThat(ended(service.post(JOBS, csv(1), "Content-Type", "text/csv"))
                        .path("state")
                        .asText())
                .isEqualTo("done");
    }

    @ParameterizedTest
    @CsvSource({
        "GET /nothing, 404",
        "GET /q/nothing, 404",
        "GET /q/health/group/x, 404",
        "PUT /v1/calculations, 405",
        "POST /q/openapi, 405",
        "POST /q/health, 405",
        "DELETE /q/metrics, 405",
        "GET /v1/jobs/%00, 400",
        "GET /v1/jobs/%ff, 404",
        "GET /v1/jobs?limit=0, 422",
        "GET /v1/audit?from=never, 422",
        "POST /v1/calculations, 400"
    })
    void aMisdirectedCallGetsAProblemDocument(String line, int status) throws Exception {
        Wire.send(service, line).isProblem(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/plain", "application/x-www-form-urlencoded", "nonsense"})
    void soDoesAnotherContentType(String type) throws Exception {
        Wire.isProblem(service.post("/v1/calculations", ApiExamples.BOOK, "Content-Type", type), 415);
        Wire.isProblem(service.post(JOBS, ApiExamples.BOOK, "Content-Type", type), 415);
    }

    @Test
    void aRequestsIdIsInTheResponseAndTheLog() throws Exception {
        assertThat(service.get("/v1/jobs", "X-Request-Id", "desk-7").header("X-Request-Id"))
                .isEqualTo("desk-7");
        String made = service.get("/nothing", "X-Request-Id", "not an id").header("X-Request-Id");
        assertThat(made).hasSize(36);
        for (int tries = 0; tries < 100 && !service.log().contains(made); tries++) {
            Thread.sleep(100);
        }
        assertThat(service.log())
                .contains("desk-7 GET /v1/jobs 200", made + " GET /nothing 404")
                .doesNotContain("not an id");
    }
}
