package basilisk.book.read;

import static basilisk.book.read.Workbooks.problems;
import static basilisk.book.read.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.book.Book;
import basilisk.book.Column;
import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.read.Workbooks.Formula;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Exposures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Which sheets and rows of a workbook are the book. */
class XlsxSheetsTest {
    private final XSSFWorkbook workbook = new XSSFWorkbook();

    @TempDir
    Path folder;

    private Book read() throws IOException {
        return Workbooks.read(Workbooks.save(workbook, folder.resolve("book.xlsx")));
    }

    private Book readMapped() throws IOException {
        Path map = Files.writeString(folder.resolve("map.yaml"), """
                table: exposures
                columns: {drawn: BALANCE, transactor: PAYS}
                values: {transactor: {1: true, "": false}}
                constants: {counterparty_type: individual}
                """);
        Workbooks.calculate(workbook);
        return new BookFiles(ColumnMap.read(map), Notation.DETECT)
                .read(Workbooks.save(workbook, folder.resolve("book.xlsx")))
                .book();
    }

    private void twoLoans(String sheet) {
        row(workbook, sheet, "exposure_id", "rating", "drawn");
        row(workbook, sheet, "A", "AA", 100);
        row(workbook, sheet, "B", null, 250);
    }

    private void tape() {
        row(workbook, "Tape", "NAME", "CCY", "BALANCE", "PAYS");
        row(workbook, "Tape", "Ann", "EUR", 100, 1);
        row(workbook, "Tape", "Bob", "EUR", 250);
    }

    @Test
    void theExampleBankIsTheSameBookAsInCsv() throws IOException {
        Path bank = Path.of("examples/bank");
        for (Path file : BookFiles.filesIn(bank)) {
            for (String line : Files.readAllLines(file)) {
                Object[] cells = Stream.of(line.split(",", -1))
                        .<Object>map(cell -> cell.matches("-?\\d+(\\.\\d+)?") ? Double.valueOf(cell) : cell)
                        .toArray();
                row(workbook, file.getFileName().toString().replace(".csv", ""), cells);
            }
        }
        Book csv = Workbooks.read(bank);
        Book xlsx = read();
        assertThat(xlsx.problems()).isEqualTo(csv.problems());
        assertThat(xlsx.tables()).isNotEmpty().hasSameSizeAs(csv.tables());
        for (Rows rows : csv.tables()) {
            for (String name : rows.table().columnNames()) {
                Column<?> column = rows.table().column(name);
                assertThat(values(xlsx.rows(rows.table()), column)).as(name).isEqualTo(values(rows, column));
            }
        }
    }

    private static List<Object> values(Rows rows, Column<?> column) {
        return rows.stream().<Object>map(row -> row.find(column)).toList();
    }

    @Test
    void badTextHasTheProblemsThatItHasInCsv() throws IOException {
        String text = "Loans\nexposure_id,rating,drawn,colour\nA,#N/A,ten,red\nB,ZZ,-1,\nTotal,,9,\n";
        text.lines().forEach(line -> row(workbook, "Sheet1", (Object[]) line.split(",", -1)));
        List<Problem> inCsv =
                Workbooks.read(Files.writeString(folder.resolve("a.csv"), text)).problems();
        // The title, the unknown column, four cells and the total.
        assertThat(read().problems()).hasSize(7).isEqualTo(inCsv);
    }

    @Test
    void titlesNotesAndEmptySpaceAreNoRows() throws IOException {
        workbook.createSheet("Sheet2");
        row(workbook, "Read me", "Prepared by", "Finance");
        row(workbook, "Q4", "Loan book");
        row(workbook, "Q4");
        row(workbook, "Q4", null, "Exposure ID", null, "Drawn");
        row(workbook, "Q4", null, " ");
        row(workbook, "Q4", null, "A", null, 100, null, "check");
        workbook.getSheet("Q4").addMergedRegion(CellRangeAddress.valueOf("A1:D1"));
        Book book = read();
        assertThat(book.rows(Exposures.TABLE)).map(Row::line).containsExactly(5);
        assertThat(problems(book))
                .satisfiesExactly(
                        one -> assertThat(one).contains("warning", "'Read me' is taken for notes"),
                        one -> assertThat(one).contains("warning", "header is on line 3"),
                        one -> assertThat(one).contains("warning", "F5"));
    }

    @Test
    void aTableThatIsNotRecognisedIsNotPassedOver() {
        twoLoans("exposures");
        tape();
        row(workbook, "colateral", "x");
        assertThatThrownBy(this::read).hasMessageContainingAll("Tape: There is no such table", "Did you mean");
    }

    @Test
    void aWorkbookNeedsATableAndEachOnlyOnce() {
        workbook.createSheet("Sheet1");
        assertThatThrownBy(this::read).hasMessageContaining("holds no table");
        twoLoans("exposures");
        twoLoans("More");
        assertThatThrownBy(this::read).hasMessageContaining("this table twice");
    }

    @Test
    void whatIsHiddenIsReported() throws IOException {
        twoLoans("exposures");
        row(workbook, "exposures", "C", null, 5).setZeroHeight(true);
        twoLoans("Last year");
        row(workbook, "counterparties", "counterparty_id");
        row(workbook, "counterparties", "P");
        workbook.setSheetHidden(1, true);
        workbook.setSheetHidden(2, true);
        Book book = read();
        assertThat(book.rows(Exposures.TABLE)).map(Row::id).containsExactly("A", "B", "C");
        assertThat(book.rows(Counterparties.TABLE)).hasSize(1);
        assertThat(problems(book))
                .satisfiesExactly(
                        one -> assertThat(one).contains("hidden or filtered", "1, from line 4"),
                        one -> assertThat(one).contains("'Last year' is hidden, and is not read"),
                        one -> assertThat(one).contains("'counterparties' is hidden, and is calculated"));
    }

    @Test
    void aMergedCellIsNoBlank() throws IOException {
        twoLoans("exposures");
        workbook.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf("B2:B3"));
        assertThat(problems(read())).singleElement().asString().contains("error", "'B'", "rating", "B2:B3");
    }

    @Test
    void aMapAppliesToTheSheetThatIsNamedAfterNoOtherTable() throws IOException {
        tape();
        row(workbook, "counterparties", "counterparty_id");
        row(workbook, "counterparties", "P");
        Book book = readMapped();
        assertThat(book.problems()).isEmpty();
        assertThat(values(book.rows(Exposures.TABLE), Exposures.TRANSACTOR)).containsExactly(true, false);
        assertThat(book.rows(Counterparties.TABLE)).map(Row::id).containsExactly("P");
    }

    static Stream<List<Object>> plainTotals() {
        return Stream.of(
                List.of("Total", "", 350),
                List.of("TOTAL (EUR)", "", 350),
                List.of("", "", new Formula("SUM(C2:C3)")),
                List.of("Total at year end", "", new Formula("SUBTOTAL(109,$C$2:$C$3)")));
    }

    @ParameterizedTest
    @MethodSource("plainTotals")
    void totalsAndTheNotesBelowThemAreLeftOut(List<Object> cells) throws IOException {
        tape();
        row(workbook, "Tape", cells.toArray());
        row(workbook, "Tape", "Source: the ledger");
        Book book = readMapped();
        assertThat(values(book.rows(Exposures.TABLE), Exposures.DRAWN)).containsExactly(100.0, 250.0);
        assertThat(problems(book))
                .satisfiesExactly(
                        one -> assertThat(one).contains("warning", "Line 4 is taken for a row of totals"),
                        one -> assertThat(one).contains("warning", "Line 5 is taken for a note"));
    }

    static Stream<List<Object>> doubtfulTotals() {
        return Stream.of(
                List.of("", "", 350), List.of("Total", "EUR", 350), List.of("All", "EUR", new Formula("SUM(C2:C3)")));
    }

    @ParameterizedTest
    @MethodSource("doubtfulTotals")
    void whatMayBeATotalIsRejected(List<Object> cells) throws IOException {
        tape();
        row(workbook, "Tape", cells.toArray());
        assertThat(problems(readMapped())).singleElement().asString().contains("error", "line 4", "like a total");
    }

    @Test
    void aSubtotalIsRejectedAndABorrowerCalledTotalIsNot() throws IOException {
        tape();
        row(workbook, "Tape", "Subtotal", null, 350);
        row(workbook, "Tape", "Cy", "EUR", new Formula("SUM(D2:D3)"));
        row(workbook, "Tape", "Total", "EUR", 40);
        Book book = readMapped();
        assertThat(book.rows(Exposures.TABLE)).hasSize(5);
        assertThat(problems(book)).singleElement().asString().contains("error", "line 4", "like a total");
    }
}
