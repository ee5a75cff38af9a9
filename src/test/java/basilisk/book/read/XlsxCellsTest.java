package basilisk.book.read;

import static basilisk.book.read.Workbooks.problems;
import static basilisk.book.read.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.Book;
import basilisk.book.Row;
import basilisk.book.read.Workbooks.Formula;
import basilisk.book.read.Workbooks.Shown;
import basilisk.book.schema.AggregateNotionals;
import basilisk.book.schema.BusinessIndicator;
import basilisk.book.schema.Exposures;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cell of a sheet is read by its value and its column, not by how it looks. */
class XlsxCellsTest {
    private final XSSFWorkbook workbook = new XSSFWorkbook();

    @TempDir
    Path folder;

    private Path save(Workbook book) throws IOException {
        return Workbooks.save(book, folder.resolve("book.xlsx"));
    }

    private Book read() throws IOException {
        return Workbooks.read(save(workbook));
    }

    private void column(String name, Object... cells) {
        row(workbook, "exposures", name, name.equals("exposure_id") ? "drawn" : "exposure_id");
        for (int i = 0; i < cells.length; i++) {
            row(workbook, "exposures", cells[i], i);
        }
    }

    private static List<Row> loans(Book book) {
        return book.rows(Exposures.TABLE).stream().toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "tr-TR", "ar-EG", "th-TH-u-ca-buddhist-nu-thai"})
    void anyNumberInAnyFormatIsItsValueInAnyLocale(String locale) throws IOException {
        List<String> formats =
                List.of("General", "0", "#,##0.00", "#,##0,\"k\"", "0.0E+00", "[Red]#,##0 \"days\"", "@");
        Random random = new Random(7);
        List<Double> amounts = random.doubles(100)
                .mapToObj(part -> part * Math.pow(10, random.nextInt(24) - 9))
                .toList();
        row(workbook, "exposures", "EXPOSURE_ID", "drawn", "undrawn", "maturity_date");
        for (double amount : amounts) {
            Shown shown = new Shown(amount, formats.get(random.nextInt(formats.size())));
            row(workbook, "exposures", "L", shown, 1.234, new Shown(46_387, "DD/MM/YYYY"));
        }
        Path file = save(workbook);
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(locale));
        try {
            Book book = new BookFiles(null, new Notation(Notation.Decimal.COMMA, Notation.DateOrder.MONTH_FIRST))
                    .read(file)
                    .book();
            assertThat(book.problems()).isEmpty();
            assertThat(loans(book)).map(loan -> loan.number(Exposures.DRAWN)).isEqualTo(amounts);
            assertThat(loans(book)).map(loan -> loan.number(Exposures.UNDRAWN)).containsOnly(1.234);
            // 1 January 2026 is day 46,023, and 364 more make 46,387.
            assertThat(loans(book).get(0).get(Exposures.MATURITY_DATE)).isEqualTo("2026-12-31");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void percentages() throws IOException {
        column("lgd", new Shown(0.07, "0%"), new Shown(0.4567, "0.0%"), "45%", new Shown(0.5, "0.0\"%\""), 45);
        Book book = read();
        assertThat(loans(book)).map(loan -> loan.find(Exposures.LGD)).containsExactly(0.07, 0.4567, 0.45, null, null);
        assertThat(problems(book))
                .satisfiesExactly(
                        sign -> assertThat(sign).contains("line 5, column lgd", "real percentage format"),
                        bare -> assertThat(bare).contains("not taken for a percentage"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void datesInBothSystemsAndAsMonthsAndYears(boolean from1904) throws IOException {
        workbook.getCTWorkbook().getWorkbookPr().setDate1904(from1904);
        // The 1904 system starts 1,462 days later.
        int day = 46_387 - (from1904 ? 1462 : 0);
        column(
                "maturity_date",
                new Shown(day, "m/d/yy"),
                new Shown(day + 0.75, "yyyy-mm-dd hh:mm:ss.000"),
                new Shown(day, "[$-C0A]d \"de\" mmmm \"de\" yyyy;@"),
                "31/12/2026",
                20_261_231,
                day);
        row(workbook, "aggregate_notionals", "month");
        row(workbook, "aggregate_notionals", new Shown(day, "mmm-yy"));
        row(workbook, "business_indicator", "year");
        for (Object year : List.of(2026, new Shown(day, "yyyy"), new Shown(2026, "m/d/yy"))) {
            row(workbook, "business_indicator", year);
        }
        Book book = read();
        assertThat(loans(book))
                .map(loan -> loan.find(Exposures.MATURITY_DATE))
                .containsOnly(LocalDate.of(2026, 12, 31));
        assertThat(book.rows(AggregateNotionals.TABLE).get(0).get(AggregateNotionals.MONTH))
                .isEqualTo(YearMonth.of(2026, 12));
        assertThat(book.rows(BusinessIndicator.TABLE))
                .map(year -> year.number(BusinessIndicator.YEAR))
                .containsExactly(2026.0, 2026.0, 2026.0);
        assertThat(problems(book)).singleElement().asString().contains("warning", "count of days");
    }

    @Test
    void aDateIsNoAmountAndAYearNoDate() throws IOException {
        row(workbook, "exposures", "exposure_id", "drawn", "maturity_date");
        row(workbook, "exposures", "A", new Shown(LocalDate.of(2026, 5, 1), "d-mmm"), 2027);
        row(workbook, "exposures", "B", new Shown(0.05, "0%"), new Shown(2027, "m/d/yy"));
        assertThat(problems(read()))
                .satisfiesExactly(
                        one -> assertThat(one).contains("drawn", "is the date 2026-05-01"),
                        one -> assertThat(one).contains("'2027' is not a date"),
                        one -> assertThat(one).contains("'5%' is a percentage"),
                        one -> assertThat(one).contains("holds the number 2027"));
    }

    @Test
    void idsAreTheirDigits() throws IOException {
        column(
                "exposure_id",
                12,
                new Shown(12, "000000"),
                new Shown(1234, "#,##0.00"),
                123_456_789_012_345L,
                "007",
                1e16);
        Book book = read();
        assertThat(loans(book))
                .map(Row::id)
                .containsExactly("12", "000012", "1234", "123456789012345", "007", "10000000000000000");
        assertThat(problems(book)).singleElement().asString().contains("warning", "15 digits");
    }

    @Test
    void formulasCountByTheirSavedResult() throws IOException {
        column("undrawn", new Formula("6*7"), new Formula("\"\""), new Formula("1/0"), FormulaError.NA);
        Workbooks.calculate(workbook);
        row(workbook, "exposures", new Formula("6*7"), "late");
        Book book = read();
        assertThat(loans(book).get(0).number(Exposures.UNDRAWN)).isEqualTo(42);
        assertThat(loans(book).get(1).isFilled(Exposures.UNDRAWN)).isFalse();
        assertThat(problems(book))
                .satisfiesExactlyInAnyOrder(
                        one -> assertThat(one).contains("error", "line 4, column undrawn", "#DIV/0!"),
                        one -> assertThat(one).contains("error", "line 5, column undrawn", "the value is not known"),
                        one -> assertThat(one).contains("error", "'late'", "saved without its result"));
    }

    @Test
    void aZeroThatWaitsToBeCalculatedIsNoResult() throws IOException {
        column("drawn", new Formula("6*7"));
        workbook.getSheetAt(0).getRow(1).getCell(0).setCellValue(0);
        workbook.getCTWorkbook().addNewCalcPr().setFullCalcOnLoad(true);
        assertThat(problems(read())).singleElement().asString().contains("saved without its result");
    }

    @Test
    void booleans() throws IOException {
        column("transactor", true, false, 1, 0, new Formula("1=1"));
        Workbooks.calculate(workbook);
        assertThat(loans(read()))
                .map(loan -> loan.find(Exposures.TRANSACTOR))
                .containsExactly(true, false, true, false, true);
    }

    @Test
    void richEscapedAndInlineStrings() throws IOException {
        column("exposure_id", "x", " a_x0041_&<b ");
        XSSFRichTextString rich = new XSSFRichTextString("Loan one");
        rich.applyFont(0, 4, workbook.createFont());
        workbook.getSheetAt(0).getRow(1).getCell(0).setCellValue(rich);
        Path file = Workbooks.edit(
                save(workbook), "xl/sharedStrings.xml", xml -> xml.replace("</si>", "<rPh><t>sound</t></rPh></si>"));
        assertThat(loans(Workbooks.read(file))).map(Row::id).containsExactly("Loan one", "aA&<b");
        try (SXSSFWorkbook inline = new SXSSFWorkbook()) {
            row(inline, "exposures", "exposure_id");
            row(inline, "exposures", "\u00e9 & 1");
            assertThat(loans(Workbooks.read(save(inline)))).map(Row::id).containsExactly("\u00e9 & 1");
        }
    }
}
