package basilisk.book.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.book.Book;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Rating;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file as people save it reads like a clean one, or says why it cannot. */
class CsvFormsTest {
    private static final String CLEAN =
            "exposure_id,counterparty_type,rating,drawn,maturity_date,transactor\n00\u00e91,corporate,A-,1234.5,2027-03-31,true\n";

    @TempDir
    Path folder;

    private Book read(byte[] bytes, Notation notation) throws IOException {
        return new BookFiles(null, notation)
                .read(Files.write(folder.resolve("tape.csv"), bytes))
                .book();
    }

    private Book read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8), Notation.DETECT);
    }

    @Test
    void anotherCodePageDrawsAWarning() throws IOException {
        byte[] cyrillic = "exposure_id\n\u0411\u0430\u043d\u043a\n".getBytes(Charset.forName("windows-1251"));
        assertThat(read(cyrillic, Notation.DETECT).problems())
                .singleElement()
                .asString()
                .contains("warning", "line 2", "Save it as UTF-8");
        byte[] western = "exposure_id\nConcei\u00e7\u00e3o\n".getBytes(Charset.forName("windows-1252"));
        assertThat(read(western, Notation.DETECT).problems()).isEmpty();
    }

    @Test
    void dashesUnderTheHeaderAreNoRow() throws IOException {
        isTheCleanBook(read(CLEAN.replaceFirst("\n", "\n---,,,-,,\n")));
    }

    private static void isTheCleanBook(Book book) {
        assertThat(book.problems()).noneMatch(Problem::isError);
        assertThat(book.rows(Exposures.TABLE).size()).isEqualTo(1);
        Row row = book.rows(Exposures.TABLE).get(0);
        assertThat(row.id()).isEqualTo("00\u00e91");
        assertThat(row.get(Counterparties.RATING).notches()).containsExactly(Rating.A_MINUS);
        assertThat(row.number(Exposures.DRAWN)).isEqualTo(1234.5);
        assertThat(row.get(Exposures.MATURITY_DATE)).isEqualTo("2027-03-31");
        assertThat(row.get(Exposures.TRANSACTOR)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void anyEncoding(String charset) throws IOException {
        isTheCleanBook(read(CLEAN.getBytes(Charset.forName(charset)), Notation.DETECT));
    }

    static Stream<String> forms() {
        String semicolons = CLEAN.replace(',', ';');
        return Stream.of(
                "\ufeff" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(',', '\t'),
                "sep=;\n" + semicolons,
                "Loan tape, March\n\n" + CLEAN,
                CLEAN.replace("\n", ",,\n,,,,,,,\n"),
                CLEAN + "Total,,,1234.5,,\n",
                CLEAN.replace("counterparty_type", " Counterparty Type ").replace("corporate", "CORPORATE"),
                CLEAN.replace("A-", "a\u2013").replace("true", "S\u00ed"),
                CLEAN.replace("1234.5", "\"1,234.50\""),
                CLEAN.replace("1234.5", "1.2345E+3"),
                semicolons.replace("1234.5", "1.234,5"),
                semicolons.replace("1234.5", "1\u00a0234,5"),
                CLEAN.replace("2027-03-31", "31/03/2027"),
                CLEAN.replace("2027-03-31", "3/31/2027"),
                CLEAN.replace("2027-03-31", "31-Mar-2027"),
                CLEAN.replace("2027-03-31", "2027-03-31 00:00:00"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void anyForm(String text) throws IOException {
        isTheCleanBook(read(text));
    }

    @Test
    void oneCellSettlesItsWholeColumn() throws IOException {
        Rows rows = read("exposure_id;drawn;maturity_date\nA;1.234;03/04/2027\nB;7,5;25/04/2027\n")
                .rows(Exposures.TABLE);
        assertThat(rows.get(0).number(Exposures.DRAWN)).isEqualTo(1234);
        assertThat(rows.get(0).get(Exposures.MATURITY_DATE)).isEqualTo("2027-04-03");
    }

    @Test
    void whatStaysAmbiguousNamesTheFlagThatSettlesIt() throws IOException {
        String text = "exposure_id;drawn;maturity_date\nA;1.234;03/04/2027\n";
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("--decimal comma", "--dates day-first");
        Row row = read(
                        text.getBytes(StandardCharsets.UTF_8),
                        new Notation(Notation.Decimal.POINT, Notation.DateOrder.MONTH_FIRST))
                .rows(Exposures.TABLE)
                .get(0);
        assertThat(row.number(Exposures.DRAWN)).isEqualTo(1.234);
        assertThat(row.get(Exposures.MATURITY_DATE)).isEqualTo("2027-03-04");
    }

    @Test
    void aRowWhoseCellsSlippedIsRejected() throws IOException {
        assertThat(read("exposure_id,counterparty_type,drawn\nA,bank,1,000\nB,bank\n")
                        .problems())
                .filteredOn(Problem::isError)
                .extracting(Problem::line)
                .containsExactly(2, 3);
    }

    @Test
    void anUnclosedQuoteCannotHideRows() {
        assertThatThrownBy(() -> read("exposure_id,drawn,note\nA,1,\"oops\nB,2,x\nC,3,y\n"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("quote");
    }

    @Test
    void anyBytesGiveABookOrANamedProblem() throws IOException {
        Random random = new Random(3);
        int refused = 0;
        for (int i = 0; i < 500; i++) {
            byte[] bytes = (CLEAN + "B,bank,Aa1,\"2,5\",1/2/2027,no\n").getBytes(StandardCharsets.UTF_8);
            for (int flips = 1 + random.nextInt(5); flips > 0; flips--) {
                bytes[random.nextInt(bytes.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt() : ",;\"\n|.%(-".charAt(random.nextInt(9)));
            }
            try {
                read(bytes, Notation.DETECT);
            } catch (Refusal refusal) {
                assertThat(refusal.problems()).anyMatch(Problem::isError);
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
