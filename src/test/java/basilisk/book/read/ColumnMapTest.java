package basilisk.book.read;

import static basilisk.book.read.Workbooks.problems;
import static basilisk.book.read.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.book.Book;
import basilisk.book.Refusal;
import basilisk.book.read.Workbooks.Shown;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Exposures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Maps of several tables, with scales, and with a ratio for a property's value. */
class ColumnMapTest {
    private static final String TWO_TABLES = """
            tables:
              - {table: exposures, file: Loan Tape.csv, columns: {exposure_id: REF, drawn: BAL}}
              - {table: counterparties, file: clients, columns: {counterparty_id: REF, rating: GRADE}}
            """;
    private static final String TWO_READ = "{\"counterparties\":[{\"counterparty_id\":\"C1\",\"rating\":\"A\"}],"
            + "\"exposures\":[{\"exposure_id\":\"L1\",\"drawn\":5.0}]}";

    @TempDir
    Path folder;

    private ColumnMap map(String yaml) throws IOException {
        return ColumnMap.read(Files.writeString(folder.resolve("map.yaml"), yaml));
    }

    private Book read(String yaml, Path book) throws IOException {
        return new BookFiles(map(yaml), Notation.DETECT).read(book).book();
    }

    private Book read(String yaml, String csv) throws IOException {
        return read(yaml, Files.writeString(folder.resolve("tape.csv"), csv));
    }

    private static List<Double> values(Book book) {
        return book.rows(Exposures.TABLE).stream()
                .map(row -> row.getOr(Exposures.PROPERTY_VALUE, -1.0))
                .toList();
    }

    @Test
    void eachEntryReadsItsOwnFileAndNoneMayBeMissing() throws IOException {
        Files.writeString(folder.resolve("loan_tape.csv"), "REF,BAL\nL1,5\n");
        assertThatThrownBy(() -> read(TWO_TABLES, folder)).hasMessageContainingAll("counterparties", "'clients'");
        Files.writeString(folder.resolve("Clients.csv"), "REF,GRADE\nC1,A\n");
        assertThat(Contents.of(read(TWO_TABLES, folder))).isEqualTo(TWO_READ);
    }

    @Test
    void eachEntryReadsItsOwnSheet() throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        row(workbook, "Read me", "Made by Finance");
        row(workbook, "Clients", "REF", "GRADE");
        row(workbook, "Clients", "C1", "A");
        row(workbook, "Loan tape", "REF", "BAL");
        row(workbook, "Loan tape", "L1", 5);
        Path file = Workbooks.save(workbook, folder.resolve("book.xlsx"));
        assertThat(Contents.of(read(TWO_TABLES.replace("file", "sheet").replace(".csv", ""), file)))
                .isEqualTo(TWO_READ);
    }

    @Test
    void oneFileOrSheetFeedsTwoTables() throws IOException {
        String yaml = """
                tables:
                  - {table: exposures, columns: {exposure_id: REF, drawn: BAL}}
                  - {table: collateral, columns: {exposure_id: REF, value: CASH}}
                """;
        String csv = "REF,BAL,CASH\nL1,5,\nL2,7,3\n";
        XSSFWorkbook workbook = new XSSFWorkbook();
        csv.lines().forEach(line -> row(workbook, "Q4", (Object[]) line.split(",", -1)));
        for (Book book : List.of(read(yaml, csv), read(yaml, Workbooks.save(workbook, folder.resolve("a.xlsx"))))) {
            assertThat(book.rows(Exposures.TABLE).size()).isEqualTo(2);
            assertThat(Contents.of(book))
                    .contains("\"collateral\":[{\"collateral_id\":\"1\",\"exposure_id\":\"L2\",\"value\":3.0}]");
        }
    }

    /** In binary, 1.1 * 1000 and 0.07 / 100 are not these numbers. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    drawn | thousands | 1.1     | 1100
                    drawn | thousands | 1.234,5 | 1234500
                    drawn | Millions  | 4.35    | 4350000
                    drawn | 0.01      | 57      | 0.57
                    drawn | -1        | (500)   | 500
                    pd    | percent   | 0.07    | 0.0007
                    pd    | percent   | 45      | 0.45
                    pd    | percent   | 2,5 %   | 0.025
                    pd    | 0.0001    | 3       | 0.0003
                    """)
    void aScaleIsExact(String column, String scale, String cell, double expected) throws IOException {
        Book book = read(
                "table: exposures\ncolumns: {%s: X}\nscale: {%s: %s}".formatted(column, column, scale),
                "N;X\na;" + cell + "\n");
        assertThat(book.problems()).isEmpty();
        assertThat(book.rows(Exposures.TABLE).get(0).find(Exposures.TABLE.column(column)))
                .isEqualTo(expected);
    }

    @Test
    void aScaleAppliesOnceToASheetsNumbersAndNeverToTheMapsOwn() throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        row(workbook, "Q4", "BAL", "PD");
        row(workbook, "Q4", 1.1, 2);
        row(workbook, "Q4", "min", new Shown(0.02, "0%"));
        row(workbook, "Q4", 3, new Shown(2, "0\"%\""));
        Book book = read(
                "{table: exposures, columns: {drawn: BAL, pd: PD}, scale: {drawn: thousands, pd: percent},"
                        + " values: {drawn: {min: 50}}}",
                Workbooks.save(workbook, folder.resolve("a.xlsx")));
        assertThat(book.rows(Exposures.TABLE))
                .map(row -> row.get(Exposures.DRAWN) + " " + row.get(Counterparties.PD))
                .containsExactly("1100.0 0.02", "50.0 0.02", "3000.0 0.02");
    }

    @Test
    void aRatioGivesTheValueThatTheFileLacks() throws IOException {
        Book book = read(
                "{table: exposures, columns: {drawn: BAL, ltv: LTV, property_value: VAL}, scale: {drawn: thousands}}",
                "BAL,LTV,VAL\n70,70%,\n70,0.35,\n70,70%,90000\n70,,\n0,0,\n70,0,\n70,70,\n");
        assertThat(values(book)).containsExactly(100_000.0, 200_000.0, 90_000.0, -1.0, -1.0, -1.0, -1.0);
        assertThat(problems(book))
                .satisfiesExactlyInAnyOrder(
                        one -> assertThat(one).contains("error", "row 6", "column ltv", "ratio of 0"),
                        one -> assertThat(one).contains("error", "row 7", "column ltv", "write the % sign"));
    }

    @Test
    void onlyACombinedRatioCountsLiensAndOtherLoans() throws IOException {
        String yaml = "{table: exposures, columns: {drawn: D, undrawn: U, senior_liens: S, property_id: P, ltv: R},"
                + " scale: {ltv: percent}}";
        String csv = "D,U,S,P,R\n30,10,20,H,80\n20,0,20,H,80\n";
        Book own = read(yaml, csv);
        assertThat(values(own)).containsExactly(40 / 0.8, 20 / 0.8);
        assertThat(problems(own)).singleElement().asString().contains("warning", "combined_ltv");
        // (30 + 10 + 20 + 20) / 80%.
        assertThat(values(read(yaml.replace("ltv", "combined_ltv"), csv))).containsExactly(100.0, 100.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    {table: exposures, columns: {drawn: A}, scale: {drawn: lots}}      | is not a scale
                    {table: exposures, columns: {drawn: A}, scale: {drawn: 0}}         | is not a scale
                    {table: exposures, columns: {drawn: A}, scale: {drawn: percent}}   | For cents
                    {table: exposures, columns: {rating: A}, scale: {rating: 10}}      | holds no numbers
                    {table: exposures, columns: {drawn: A}, scale: {undrawn: 10}}      | not under columns
                    {table: exposures, columns: {drawn: A, Drawn: B}}                  | stands twice
                    {table: exposures, columns: {ltv: A, combined_ltv: B}}             | Keep one
                    {table: trades, columns: {ltv: A}}                                 | no such column
                    {table: exposures, file: a, sheet: b, columns: {drawn: A}}         | both file and sheet
                    {table: exposures, tables: [{table: trades, columns: {mtm: A}}]}   | no other key
                    {tables: []}                                                       | one entry or more
                    {tables: [null]}                                                   | Each entry
                    {tables: [{table: trades, columns: {mtm: A}}, {table: trades}]}    | trades stands twice
                    """)
    void aFaultyMapSaysWhy(String yaml, String words) {
        assertThatThrownBy(() -> map(yaml)).isInstanceOf(Refusal.class).hasMessageContaining(words);
    }
}
