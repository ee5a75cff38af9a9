package basilisk.disclosure;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Books;
import basilisk.testing.Command;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workbook that {@code run} writes, read back. */
class WorkbookTest {
    @TempDir
    Path folder;

    private XSSFWorkbook run(Books book, int status) throws IOException {
        Path file = Files.writeString(folder.resolve("book.json"), book.json().toString());
        Command command = Command.run("run", file, "--out", folder.resolve("out"));
        assertThat(command.status()).as(command.err()).isEqualTo(status);
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("out/report.xlsx"))));
    }

    private static List<Cell> cells(Sheet sheet) {
        List<Cell> cells = new ArrayList<>();
        sheet.forEach(row -> row.forEach(cells::add));
        return cells;
    }

    private static List<String> texts(Sheet sheet) {
        return cells(sheet).stream()
                .filter(cell -> cell.getCellType() == CellType.STRING)
                .map(Cell::getStringCellValue)
                .toList();
    }

    @Test
    void eachSheetHoldsItsTemplatesNumbersAndNoOthers() throws IOException {
        Report report = Disclosed.of(WholeBank.book()).report();
        try (XSSFWorkbook workbook = run(WholeBank.book(), 0)) {
            assertThat(workbook)
                    .extracting(Sheet::getSheetName)
                    .containsExactly("About", "OV1", "KM1", "CR4", "CR5", "CR6", "CCR1", "CCR8", "OR2", "OR3", "LR2");
            assertThat(texts(workbook.getSheet("About")))
                    .contains(
                            "2026-12-31", "EUR", "basel-2023", report.outcome().packVersion())
                    .noneMatch(text -> text.contains("INCOMPLETE"));
            for (Template template : report.templates()) {
                assertThat(cells(workbook.getSheet(template.code())).stream()
                                .filter(cell -> cell.getCellType() == CellType.NUMERIC)
                                .map(Cell::getNumericCellValue))
                        .containsExactlyElementsOf(template.grids().stream()
                                .flatMap(grid -> grid.lines().stream())
                                .flatMap(line -> line.entries().stream())
                                .filter(Entry::isKnown)
                                .map(entry -> entry.value() + 0.0)
                                .toList());
            }
        }
    }

    @Test
    void rejectedRowsAreAnnouncedOnEverySheetAndTheirIdsAreNoFormulas() throws IOException {
        List<String> ids = List.of("=1+1", "+SUM(A1:A2)", "-2+3", "@A1");
        Books book = Books.exposure("counterparty_type=corporate drawn=100");
        ids.forEach(id -> book.row("exposures", "counterparty_type=corporate drawn=-1 exposure_id=" + id));
        try (XSSFWorkbook workbook = run(book, 3)) {
            assertThat(texts(workbook.getSheet("About"))).containsAll(ids);
            for (Sheet sheet : workbook) {
                assertThat(texts(sheet).subList(0, 3))
                        .anyMatch(text -> text.startsWith("INCOMPLETE") && text.contains("rejected: 4 of 5"));
                assertThat(cells(sheet))
                        .noneMatch(cell -> cell.getCellType() == CellType.FORMULA)
                        .allMatch(cell -> cell.getCellType() != CellType.STRING
                                || cell.getCellStyle().getQuotePrefixed());
            }
        }
    }

    @Test
    void aSecondRunReplacesTheWorkbook() throws IOException {
        run(Books.exposure("counterparty_type=corporate drawn=100"), 0).close();
        try (XSSFWorkbook workbook = run(Books.book().with("currency", "CHF"), 0)) {
            assertThat(texts(workbook.getSheet("About"))).contains("CHF");
        }
    }
}
