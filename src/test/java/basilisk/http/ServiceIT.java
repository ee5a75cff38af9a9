package basilisk.http;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.disclosure.workbook.ReportWorkbook;
import basilisk.testing.Books;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged service, started by the launcher from another folder. */
class ServiceIT {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    static Path folder;

    private static Process service;
    private static int port;

    @BeforeAll
    static void start() throws Exception {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path log = folder.resolve("log");
        service = new ProcessBuilder(
                        Path.of("basilisk").toAbsolutePath().toString(),
                        "serve",
                        "--port",
                        String.valueOf(port),
                        "--data",
                        "data")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        for (int tries = 0; tries < 1500 && service.isAlive(); tries++) {
            try {
                if (get("/q/health/ready").statusCode() == 200) {
                    return;
                }
            } catch (IOException notListeningYet) {
                Thread.sleep(200);
            }
        }
        throw new AssertionError("the service did not start: " + Files.readString(log));
    }

    @AfterAll
    static void stop() throws InterruptedException {
        service.destroy();
        service.waitFor();
    }

    private static HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
    }

    private static HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return CLIENT.send(to(path).build(), HttpResponse.BodyHandlers.ofString());
    }

    private static HttpResponse<String> post(Object body) throws IOException, InterruptedException {
        return CLIENT.send(
                to("/v1/calculations")
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(body.toString()))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void aDealIsAnsweredWithItsTrace() throws Exception {
        JsonNode answer = JSON.readTree(post(Books.exposure("counterparty_type=corporate rating=A- drawn=1000000")
                        .with("explain", "true")
                        .json())
                .body());
        assertThat(answer.at("/summary/credit_rwa").asDouble()).isEqualTo(500_000);
        assertThat(answer.at("/pack/version").asText()).hasSize(64);
        assertThat(answer.at("/exposures/0/trace"))
                .isNotEmpty()
                .allSatisfy(step -> assertThat(step.fieldNames())
                        .toIterable()
                        .contains("rule", "source", "citation", "inputs", "outputs", "text"));
    }

    private static HttpResponse<byte[]> report(Object body) throws IOException, InterruptedException {
        return CLIENT.send(
                to("/v1/reports")
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(body.toString()))
                        .build(),
                HttpResponse.BodyHandlers.ofByteArray());
    }

    @Test
    void aReportIsAWorkbook() throws Exception {
        HttpResponse<byte[]> response = report(Books.exposure("counterparty_type=corporate rating=A- drawn=1000000")
                .json());
        assertThat(response.headers().firstValue("Content-Type")).contains(ReportWorkbook.MEDIA_TYPE);
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(response.body()))) {
            // Row 1, column a: 1,000,000 at 50%.
            assertThat(workbook.getSheet("OV1").getRow(5).getCell(2).getNumericCellValue())
                    .isEqualTo(500_000);
        }
        assertThat(Files.readString(folder.resolve("log"))).doesNotContain("Log4j");
    }

    @Test
    void aReportIsRefusedAsACalculationIs() throws Exception {
        assertThat(report(Books.exposure("counterparty_type=x drawn=1").json()).statusCode())
                .isEqualTo(422);
        assertThat(report("{").statusCode()).isEqualTo(400);
    }

    @Test
    void anInvalidRowIs422WithEveryProblem() throws Exception {
        HttpResponse<String> response =
                post(Books.exposure("counterparty_type=x drawn=-1").json());
        assertThat(response.statusCode()).isEqualTo(422);
        assertThat(response.headers().firstValue("Content-Type"))
                .get()
                .asString()
                .startsWith("application/problem+json");
        assertThat(JSON.readTree(response.body()).get("problems").findValuesAsText("column"))
                .containsExactly("counterparty_type", "drawn");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "[]", "{} {}", "{\"as_of\": 1, \"as_of\": 2}"})
    void malformedJsonIs400(String body) throws Exception {
        assertThat(post(body).statusCode()).isEqualTo(400);
    }

    @Test
    void openApiDescribesTheColumns() throws Exception {
        JsonNode api = JSON.readTree(get("/q/openapi?format=json").body());
        assertThat(api.at("/paths/~1v1~1calculations/post/operationId").asText())
                .isEqualTo("calculate");
        assertThat(api.at("/paths/~1v1~1reports/post/responses/200/content").has(ReportWorkbook.MEDIA_TYPE))
                .isTrue();
        assertThat(api.at("/components/schemas/ExposuresRow/properties/product/enum")
                        .toString())
                .contains("covered_bond");
    }

    @Test
    void itListensOnLoopbackOnly() throws IOException {
        assertThat(Files.readString(folder.resolve("log"))).contains("http://127.0.0.1:" + port);
    }

    @Test
    void theReadmesFirstCommandRuns() throws Exception {
        String command = Files.readAllLines(Path.of("README.md")).stream()
                .filter(line -> line.startsWith("./basilisk run"))
                .findFirst()
                .orElseThrow();
        Process run = new ProcessBuilder(
                        "bash", "-c", command.replace("--out out", "--out '" + folder.resolve("out") + "'"))
                .redirectErrorStream(true)
                .start();
        assertThat(new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("0 rejected")
                .doesNotContain("Log4j");
        assertThat(run.waitFor()).isZero();
    }
}
