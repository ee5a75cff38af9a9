package basilisk.book.read;

import static basilisk.book.read.Workbooks.problems;
import static basilisk.book.read.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.book.Book;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.schema.Exposures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What cannot be read with certainty stops the run, rejects its row or says what was assumed. */
class DoubtfulCellsTest {
    @TempDir
    Path folder;

    private Book read(String csv) throws IOException {
        return Workbooks.read(Files.writeString(folder.resolve("exposures.csv"), csv));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    drawn         | 1.234      | --decimal comma
                    drawn         | 1,234      | --decimal point
                    maturity_date | 03/04/2027 | --dates day-first
                    maturity_date | 3/4/27     | --dates month-first
                    """)
    void anAmbiguousColumnNamesItsFlagInEveryForm(String column, String cell, String flag) throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        row(workbook, "exposures", "exposure_id", column);
        row(workbook, "exposures", "A", cell);
        for (Path file : List.of(
                Workbooks.save(workbook, folder.resolve("a.xlsx")),
                Files.writeString(folder.resolve("a.csv"), "exposure_id," + column + "\nA,\"" + cell + "\"\n"),
                Files.writeString(
                        folder.resolve("a.json"), "{\"exposures\":[{\"" + column + "\":\"" + cell + "\"}]}"))) {
            assertThatThrownBy(() -> Workbooks.read(file))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContainingAll(column, cell, flag);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "undrawn, N/A, means 0",
        "rating, #N/A, means unrated",
        "defaulted, n/a, means false",
        "product, N/A, means loan",
        "currency, N/A, means the reporting currency"
    })
    void notAvailableIsCountedAndSaysWhatItWasTakenFor(String column, String cell, String meaning) throws IOException {
        Book book = read("exposure_id,drawn," + column + "\nA,1,\nB,2," + cell + "\nC,3,-\nD,4," + cell + "\n");
        assertThat(problems(book))
                .singleElement()
                .asString()
                .contains("warning", "line 3", column, cell, meaning, "2 rows");
    }

    @Test
    void notAvailableIsReportedInAPieceOfATableToo() throws IOException {
        byte[] csv = "exposure_id,drawn,rating\nA,1,N/A\n".getBytes(StandardCharsets.UTF_8);
        assertThat(Pieces.ofCsv(Exposures.TABLE, "a.csv", () -> new ByteArrayInputStream(csv), Notation.DETECT, false)
                        .problems())
                .singleElement()
                .asString()
                .contains("means unrated");
    }

    @Test
    void notAvailableNeverLeavesARowWithoutAnAmount() throws IOException {
        Book book = read("exposure_id,drawn,undrawn\nA,N/A,\nB,N/A,0\nC,N/A,N/A\nD,,N/A\nE,N/A,5\nF,0,N/A\n");
        assertThat(book.problems())
                .filteredOn(Problem::isError)
                .extracting(Problem::id)
                .containsOnly("A", "B", "C", "D");
        Path years = Files.writeString(
                folder.resolve("business_indicator.csv"), "year,fee_income,fee_expense\n2025,N/A,\n2026,N/A,4\n");
        assertThat(Workbooks.read(years).problems())
                .filteredOn(Problem::isError)
                .extracting(Problem::line)
                .containsExactly(2);
    }

    @ParameterizedTest
    @CsvSource({"46477, warning, count of days", "31-Mar-27, warning, 2027", "31-Mar-95, error, not a date"})
    void anAssumedDateIsReported(String cell, String severity, String words) throws IOException {
        assertThat(problems(read("exposure_id,maturity_date\nA," + cell + "\n")))
                .singleElement()
                .asString()
                .contains(severity, words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exposure_id,currency,drawn\nA,EUR,100\nTotal,EUR,999\n",
                "name,currency,drawn\nAnn,EUR,100\nTotal,EUR,100\n",
                "name,currency,drawn\nAnn,EUR,1000.4\nBob,EUR,2000.4\nTotal,EUR,3001\n"
            })
    void aTotalWithWordsBesideItIsNoLoan(String csv) throws IOException {
        assertThat(read(csv).problems())
                .filteredOn(Problem::isError)
                .singleElement()
                .asString()
                .contains("line " + csv.lines().count(), "looks like a total");
    }
}
