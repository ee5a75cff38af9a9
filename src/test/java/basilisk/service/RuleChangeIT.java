package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.disclosure.workbook.ReportWorkbook;
import basilisk.testing.Books;
import basilisk.testing.Command;
import basilisk.testing.Served;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole cycle over HTTP, on the shipped rules and cases, while a booking system goes on calling. */
class RuleChangeIT {
    @TempDir
    Path folder;

    /** The workbook with a new weight in the row of that rule. */
    static byte[] edited(byte[] exported, String rule, double weight) throws IOException {
        return changed(exported, cell -> {
            if (cell.getStringCellValue().equals(rule)) {
                cell.getRow().getCell(cell.getColumnIndex() + 3).setCellValue(weight);
            }
        });
    }

    private static byte[] changed(byte[] exported, Consumer<Cell> text) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(exported))) {
            for (Sheet sheet : workbook) {
                for (Row row : sheet) {
                    row.forEach(cell -> Optional.of(cell)
                            .filter(any -> any.getCellType() == CellType.STRING)
                            .ifPresent(text));
                }
            }
            ByteArrayOutputStream saved = new ByteArrayOutputStream();
            workbook.write(saved);
            return saved.toByteArray();
        }
    }

    private String[] account(String name, String roles) {
        Command.run("users", "add", name, "--roles", roles, "--data", folder.resolve("data"));
        return new String[] {
            "Authorization",
            "Bearer "
                    + Command.run("users", "token", name, "--data", folder.resolve("data"))
                            .out()
                            .strip()
        };
    }

    @Test
    void aWeightGoesFromTheWorkbookToTheAnswers() throws Exception {
        String[] booking = account("booking", "calculate");
        String[] editor = account("editor", "edit,approve,audit");
        String[] approver = account("approver", "approve");
        // 1,000 to a bank rated B weighs 100% (SA 18), and is to weigh 120%.
        JsonNode loan =
                Books.exposure("counterparty_type=bank rating=B drawn=1000").json();
        try (Served service = new Served(folder, "")) {
            String earlier = service.post("/v1/calculations", loan, booking)
                    .ok()
                    .path("id")
                    .asText();
            AtomicBoolean over = new AtomicBoolean();
            java.util.concurrent.FutureTask<List<String>> client = new java.util.concurrent.FutureTask<>(() -> {
                Set<String> seen = new LinkedHashSet<>();
                for (boolean last = false; !last; Thread.sleep(20)) {
                    last = over.get();
                    JsonNode answer =
                            service.post("/v1/calculations", loan, booking).ok();
                    seen.add(answer.at("/summary/credit_rwa") + " "
                            + answer.at("/pack/version").asText());
                }
                return List.copyOf(seen);
            });
            new Thread(client).start();
            JsonNode review;
            try {
                String draft = "/v1/drafts/"
                        + service.post("/v1/drafts", "{\"reason\": \"A circular\"}", editor)
                                .ok()
                                .path("id")
                                .asText();
                byte[] workbook = edited(
                        service.get("/v1/packs/basel-2023/workbook", editor)
                                .response()
                                .body(),
                        "sa.bank.rated.b",
                        1.2);
                String[] upload = {editor[0], editor[1], "Content-Type", ReportWorkbook.MEDIA_TYPE};
                review = service.call("PUT", draft + "/workbook", workbook, upload)
                        .ok();
                assertThat(review.at("/packs/0/diff/tables/0/cells/0/after").asText())
                        .isEqualTo("120%");
                assertThat(service.post(draft + "/submit", null, editor).status())
                        .as("a case still expects 100%")
                        .isEqualTo(422);

                workbook = changed(
                        service.get("/v1/packs/basel-2023/workbook?draft=1", editor)
                                .response()
                                .body(),
                        cell -> {
                            if (cell.getStringCellValue().equals("counterparty_type=bank; rating=B; drawn=100")) {
                                cell.getRow().getCell(cell.getColumnIndex() + 1).setCellValue("risk_weight=120%");
                            }
                        });
                review = service.call("PUT", draft + "/workbook", workbook, upload)
                        .ok();
                JsonNode moved = service.post(
                                "/v1/impacts", "{\"draft\": \"1\", \"calculation\": \"" + earlier + "\"}", editor)
                        .ok()
                        .at("/largest/0");
                assertThat(moved.path("change").asDouble()).isEqualTo(200);
                assertThat(moved.at("/causes/0/rule").asText()).isEqualTo("sa.bank.rated.b");

                service.post(draft + "/submit", null, editor).ok();
                String approval = "{\"content\": " + review.path("content") + "}";
                assertThat(service.post(draft + "/approve", approval, editor).status())
                        .isEqualTo(403);
                service.post(draft + "/approve", approval, approver).ok();
            } finally {
                over.set(true);
            }

            assertThat(client.get())
                    .containsExactly(
                            "1000 " + review.at("/packs/0/before").asText(),
                            "1200 " + review.at("/packs/0/after").asText());
            assertThat(service.post("/v1/calculations/" + earlier + "/replay", null, editor)
                            .ok()
                            .path("identical")
                            .asBoolean())
                    .isTrue();
            assertThat(service.post("/v1/audit/verify", null, editor)
                            .ok()
                            .path("intact")
                            .asBoolean())
                    .isTrue();
        }
    }
}
