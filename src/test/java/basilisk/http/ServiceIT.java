package basilisk.http;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.disclosure.workbook.ReportWorkbook;
import basilisk.testing.Books;
import basilisk.testing.Served;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged service, started by the launcher from another folder. */
class ServiceIT {
    @TempDir
    static Path folder;

    private static Served service;

    @BeforeAll
    static void start() throws Exception {
        service = new Served(folder, "");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    private static Served.Reply post(Object body) throws IOException, InterruptedException {
        return service.post("/v1/calculations", body);
    }

    @Test
    void aDealIsAnsweredWithItsTrace() throws Exception {
        JsonNode answer = post(Books.exposure("counterparty_type=corporate rating=A- drawn=1000000")
                        .with("explain", "true")
                        .json())
                .ok();
        assertThat(answer.at("/summary/credit_rwa").asDouble()).isEqualTo(500_000);
        assertThat(answer.at("/pack/version").asText()).hasSize(64);
        assertThat(answer.at("/exposures/0/trace"))
                .isNotEmpty()
                .allSatisfy(step -> assertThat(step.fieldNames())
                        .toIterable()
                        .contains("rule", "source", "citation", "inputs", "outputs", "text"));
    }

    private static Served.Reply report(Object body) throws IOException, InterruptedException {
        return service.post("/v1/reports", body);
    }

    @Test
    void aReportIsAWorkbook() throws Exception {
        Served.Reply response = report(Books.exposure("counterparty_type=corporate rating=A- drawn=1000000")
                .json());
        assertThat(response.header("Content-Type")).contains(ReportWorkbook.MEDIA_TYPE);
        try (XSSFWorkbook workbook =
                new XSSFWorkbook(new ByteArrayInputStream(response.response().body()))) {
            // Row 1, column a: 1,000,000 at 50%.
            assertThat(workbook.getSheet("OV1").getRow(5).getCell(2).getNumericCellValue())
                    .isEqualTo(500_000);
        }
        assertThat(service.log()).doesNotContain("Log4j");
    }

    @Test
    void aReportIsRefusedAsACalculationIs() throws Exception {
        assertThat(report(Books.exposure("counterparty_type=x drawn=1").json()).status())
                .isEqualTo(422);
        assertThat(report("{").status()).isEqualTo(400);
    }

    @Test
    void anInvalidRowIs422WithEveryProblem() throws Exception {
        Served.Reply response =
                post(Books.exposure("counterparty_type=x drawn=-1").json());
        assertThat(response.status()).isEqualTo(422);
        assertThat(response.header("Content-Type")).startsWith("application/problem+json");
        assertThat(response.json().get("problems").findValuesAsText("column"))
                .containsExactly("counterparty_type", "drawn");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "[]", "{} {}", "{\"as_of\": 1, \"as_of\": 2}"})
    void malformedJsonIs400(String body) throws Exception {
        assertThat(post(body).status()).isEqualTo(400);
    }

    @Test
    void openApiDescribesTheColumns() throws Exception {
        JsonNode api = service.get("/q/openapi?format=json").ok();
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
        assertThat(service.log()).contains(service.url());
    }

    @Test
    void foreignHostsAndOriginsAreRefused() throws Exception {
        String own = "localhost:" + service.port();
        assertThat(Wire.send(service, "GET /v1/calculations", "Host: " + own).status())
                .isEqualTo(200);
        for (String host : List.of("bank.example", "localhost.bank.example", "127.0.0.1.bank.example:80")) {
            Wire.send(service, "GET /v1/calculations", "Host: " + host).isProblem(403);
        }
        for (String origin : List.of("https://bank.example", "null", "http://localhost:1")) {
            Wire.send(service, "POST /v1/audit/verify", "Host: " + own, "Origin: " + origin)
                    .isProblem(403);
        }
        Wire.send(service, "POST /v1/audit/verify", "Sec-Fetch-Site: cross-site")
                .isProblem(403);
        assertThat(Wire.send(service, "POST /v1/audit/verify", "Host: " + own, "Origin: http://" + own)
                        .status())
                .isEqualTo(200);
    }

    @Test
    void theFirstAccountCannotBeAddedOverHttp() throws Exception {
        Wire.isProblem(service.post("/v1/accounts", "{\"name\": \"ann\", \"roles\": [\"administer\"]}"), 409);
    }
}
