package basilisk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import basilisk.book.Book;
import basilisk.book.Column;
import basilisk.book.Rows;
import basilisk.book.read.BookFiles;
import basilisk.book.read.ColumnMap;
import basilisk.book.read.Notation;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Schema;
import basilisk.testing.Command;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two ways into a first book: a drafted map, and a blank workbook. */
class MapAndTemplateTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private double creditRwa(Object... book) throws IOException {
        Path out = folder.resolve("out");
        Command run =
                Command.run(Stream.concat(Stream.of("run", "--as-of", "2026-12-31", "--out", out), Stream.of(book))
                        .toArray());
        assertThat(run.status()).as(run.err() + run.out()).isZero();
        return new ObjectMapper()
                .readTree(out.resolve("summary.json").toFile())
                .at("/summary/credit_rwa")
                .asDouble();
    }

    @Test
    void aDraftKeepsItsDoubtsInCommentsAndRunsOnceTheyAreSettled() throws IOException {
        Path tape = write("tape.csv", "Loan No,Balance,LTV,Borrower type,\"Odd: #1\nx\"\nL1,700,70,P,\"a\nb: c\"\n");
        String draft = Command.run("map", "suggest", tape).out();
        assertThat(ColumnMap.read(write("map.yaml", draft)).columns().values())
                .containsExactlyInAnyOrder("Loan No", "Balance", "Borrower type");
        assertThat(draft).contains("# ltv: LTV  # in doubt (70)", "Not matched", "Odd: #1");
        String settled = draft.replace("P: CHOOSE", "P: individual")
                .replace("CHOOSE", "residential")
                .replaceAll("(?m)^  # (\\w+: )", "  $1");
        // A home loan at an LTV of 70% weighs 30% (SA 64).
        assertThat(creditRwa(tape, "--map", write("map.yaml", settled))).isCloseTo(210, within(1e-9));
    }

    @Test
    void aDraftOfSeveralFilesRunsAndIsExplainedFromTheEvidence() throws IOException {
        Path book = Files.createDirectory(folder.resolve("book"));
        write("book/loans.csv", "Loan ID,Client ID,Balance\nL1,C1,1.1\n");
        write("book/our clients.csv", "counterparty_id,Client type,External rating\nC1,corporate,A-\n");
        String draft = Command.run("map", "suggest", book).out();
        Path map = write(
                "map.yaml", draft.replace("file: \"loans.csv\"", "file: loans.csv\n    scale: {drawn: thousands}"));
        // 1,100 to a corporate rated A-, at 50% (SA 39).
        assertThat(creditRwa(book, "--map", map)).isEqualTo(550);
        Files.delete(map);
        Command explained = Command.run("explain", folder.resolve("out"), "L1");
        assertThat(explained.status()).isZero();
        assertThat(explained.out()).contains("1,100");
    }

    @Test
    void whatCannotBeDraftedOrWrittenIsRefused() throws IOException {
        assertThat(Command.run("map", "suggest", write("a.json", "{}")).err()).contains("no table to map");
        assertThat(Command.run("map", "suggest", folder.resolve("none.csv")).err())
                .contains("no such file");
        assertThat(Command.run("template", "--out", write("mine.xlsx", "")).err())
                .contains("exists");
        assertThat(Command.run("template", "--out", folder.resolve("t.xlsx"), "--tables", "exposure")
                        .err())
                .contains("Did you mean exposures?");
    }

    @Test
    void aTemplateHasOnlyTheTablesAskedFor() throws IOException {
        Path file = folder.resolve("t.xlsx");
        Command.run("template", "--out", file, "--tables", "exposures,collateral");
        assertThat(new BookFiles(null, Notation.DETECT).read(file).book().tables())
                .map(rows -> rows.table().name())
                .containsExactly("exposures", "collateral");
    }

    @Test
    void aTemplateIsAnEmptyBookUntilItIsFilledIn() throws IOException {
        Path file = folder.resolve("t.xlsx");
        assertThat(Command.run("template", "--out", file).status()).isZero();
        Book empty = new BookFiles(null, Notation.DETECT).read(file).book();
        assertThat(empty.problems()).isEmpty();
        assertThat(empty.tables()).hasSameSizeAs(Schema.TABLES).allMatch(Rows::isEmpty);

        try (Workbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
                OutputStream out = Files.newOutputStream(file)) {
            Sheet sheet = workbook.getSheet("exposures");
            assertThat(sheet.getRow(0)
                            .getCell(place(Exposures.DRAWN))
                            .getCellComment()
                            .getString()
                            .getString())
                    .contains("before provisions", "Blank: 0");
            assertThat(offered(sheet, Exposures.PROPERTY_TYPE)).containsExactly("residential", "commercial");
            assertThat(offered(sheet, Counterparties.RATING))
                    .contains("AA-", "NR")
                    .doesNotContain("A-1");
            cell(sheet, Exposures.ID, "@").setCellValue("007");
            cell(sheet, Counterparties.TYPE, "@").setCellValue("corporate");
            cell(sheet, Counterparties.RATING, "@").setCellValue("A-");
            cell(sheet, Counterparties.PD, "%").setCellValue(0.025);
            cell(sheet, Exposures.DRAWN, "#,##0").setCellValue(1000);
            cell(sheet, Exposures.MATURITY_DATE, "yyyy-mm-dd").setCellValue(LocalDate.of(2030, 3, 4));
            workbook.write(out);
        }
        // 1,000 to a corporate rated A-, at 50% (SA 39).
        assertThat(creditRwa(file)).isEqualTo(500);
        assertThat(Files.readString(folder.resolve("out/exposures.csv"))).contains("007");
    }

    private static int place(Column<?> column) {
        return List.copyOf(Exposures.TABLE.columns()).indexOf(column);
    }

    /** A new cell takes its column's format, as it does in a spreadsheet. */
    private static Cell cell(Sheet sheet, Column<?> column, String format) {
        Cell cell = CellUtil.getRow(1, sheet).createCell(place(column));
        cell.setCellStyle(sheet.getColumnStyle(place(column)));
        assertThat(cell.getCellStyle().getDataFormatString()).contains(format);
        return cell;
    }

    private static List<String> offered(Sheet sheet, Column<?> column) {
        String range = sheet.getDataValidations().stream()
                .filter(list -> list.getRegions().getCellRangeAddress(0).isInRange(1, place(column)))
                .findFirst()
                .orElseThrow()
                .getValidationConstraint()
                .getFormula1();
        return Stream.of(new AreaReference(range, null).getAllReferencedCells())
                .map(at -> sheet.getWorkbook()
                        .getSheet(at.getSheetName())
                        .getRow(at.getRow())
                        .getCell(at.getCol())
                        .getStringCellValue())
                .toList();
    }
}
