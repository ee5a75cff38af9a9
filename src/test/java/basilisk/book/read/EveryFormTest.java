package basilisk.book.read;

import static basilisk.book.read.Workbooks.row;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import basilisk.book.Book;
import basilisk.book.Problem;
import basilisk.book.read.Workbooks.Formula;
import basilisk.book.read.Workbooks.Shown;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One book, written in each way that people write it, is always read as the same book. */
class EveryFormTest {
    private static final List<List<String>> LOANS = cells(
            "exposure_id|counterparty_type|rating|drawn|undrawn|pd|maturity_date|transactor",
            "007|central_bank|A-|1234.56||0.025|2027-03-31|true",
            "Pe\u00f1a|corporate||1200000|1234|0.1|2027-04-03|false");
    private static final List<List<String>> TRADES = cells("trade_id|notional|mtm", "T1|1000.5|-500");

    @TempDir
    Path folder;

    private static List<List<String>> cells(String... lines) {
        return Stream.of(lines).map(line -> List.of(line.split("\\|", -1))).toList();
    }

    /** Cells of the clean book, each followed by what stands in its place. */
    private static Named<Map<String, String>> spelt(String... pairs) {
        Map<String, String> changes = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            changes.put(pairs[i], pairs[i + 1]);
        }
        return named(changes.values().toString(), changes);
    }

    static Stream<Named<Map<String, String>>> spellings() {
        return Stream.of(
                spelt("exposure_id", "Exposure ID", "counterparty_type", "COUNTERPARTY-TYPE", "mtm", " MtM "),
                spelt("central_bank", "Central Bank", "corporate", "CORPORATE"),
                spelt("central_bank", "central-bank"),
                spelt("A-", "A\u2013"),
                spelt("A-", "a\u2014"),
                spelt("", "N/A"),
                spelt("", "n/A"),
                spelt("", "#N/A"),
                spelt("", "-"),
                spelt("true", "yes", "false", "no"),
                spelt("true", "Y", "false", "N"),
                spelt("true", "s\u00ed", "false", "No"),
                spelt("true", "S\u00cd", "false", "FALSE"),
                spelt("1234.56", "1,234.56", "1200000", "1,200,000", "1234", "1,234", "1000.5", "1,000.50"),
                spelt("1234.56", "1.234,56", "1200000", "1.200.000", "1234", "1.234", "0.025", "0,025", "0.1", "0,1"),
                spelt("1234.56", "1 234,56", "1200000", "1\u00a0200\u00a0000", "1234", "1\u202f234"),
                spelt("-500", "(500)"),
                spelt("-500", "\u2212500"),
                spelt("0.025", "2,5 %", "0.1", "10 %"),
                spelt("0.025", "2.5%", "0.1", "10%"),
                spelt("1200000", "1.2E+6"),
                spelt("1200000", "1,20E+06", "1234.56", "1234,56"),
                spelt("2027-03-31", "31/03/2027", "2027-04-03", "03/04/2027"),
                spelt("2027-03-31", "31.3.2027", "2027-04-03", "3.4.2027"),
                spelt("2027-03-31", "03/31/2027", "2027-04-03", "04/03/2027"),
                spelt("2027-03-31", "3/31/27", "2027-04-03", "4/3/27"),
                spelt("2027-03-31", "31 March 2027", "2027-04-03", "Apr 3, 2027"),
                spelt("2027-03-31", "31-Mar-27", "2027-04-03", "03-abr-2027"),
                spelt("2027-03-31", "March 31st, 2027", "2027-04-03", "03-APR-2027 00:00:00"),
                spelt("2027-03-31", "2027-03-31T00:00:00", "2027-04-03", "20270403"),
                // 2027-01-01 is day 46,388 of a spreadsheet, and 31 March is 89 days on.
                spelt("2027-03-31", "46477", "2027-04-03", "46480"));
    }

    private static List<List<String>> changed(List<List<String>> table, Map<String, String> changes) {
        return table.stream()
                .map(line -> line.stream()
                        .map(cell -> changes.getOrDefault(cell, cell))
                        .toList())
                .toList();
    }

    private static String csv(List<List<String>> table, String separator) {
        return table.stream()
                .map(line -> line.stream()
                        .map(cell -> cell.contains(separator) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(separator, "", "\n")))
                .collect(Collectors.joining());
    }

    private Path files(Function<List<List<String>>, byte[]> form) throws IOException {
        Path book = Files.createTempDirectory(folder, "book");
        Files.write(book.resolve("exposures.csv"), form.apply(LOANS));
        Files.write(book.resolve("trades.csv"), form.apply(TRADES));
        return book;
    }

    private void isTheCleanBook(Path file) throws IOException {
        Book clean = Workbooks.read(files(table -> csv(table, ",").getBytes(UTF_8)));
        assertThat(clean.problems()).isEmpty();
        assertThat(Contents.of(clean)).contains("\"007\"", "1234.56", "-500");
        Book book = Workbooks.read(file);
        assertThat(book.problems()).noneMatch(Problem::isError);
        assertThat(Contents.of(book)).isEqualTo(Contents.of(clean));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void inCsv(Map<String, String> changes) throws IOException {
        for (String separator : List.of(",", ";", "\t")) {
            isTheCleanBook(
                    files(table -> csv(changed(table, changes), separator).getBytes(UTF_8)));
        }
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void inJson(Map<String, String> changes) throws IOException {
        ObjectNode json = new ObjectMapper().createObjectNode();
        Map.of("exposures", changed(LOANS, changes), "trades", changed(TRADES, changes))
                .forEach((name, table) -> table.stream().skip(1).forEach(line -> {
                    ObjectNode row = json.withArrayProperty(name).addObject();
                    IntStream.range(0, line.size())
                            .forEach(i -> row.put(table.get(0).get(i), line.get(i)));
                }));
        isTheCleanBook(Files.writeString(folder.resolve("book.json"), json.toString()));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void inASheetsTextCells(Map<String, String> changes) throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        changed(LOANS, changes).forEach(line -> row(workbook, "Exposures", line.toArray()));
        changed(TRADES, changes).forEach(line -> row(workbook, "TRADES", line.toArray()));
        isTheCleanBook(Workbooks.save(workbook, folder.resolve("book.xlsx")));
    }

    static Stream<Named<UnaryOperator<String>>> layouts() {
        return Stream.of(
                named("as it is", text -> text),
                named("CR LF", text -> text.replace("\n", "\r\n")),
                named("CR", text -> text.replace("\n", "\r")),
                named("no last line end", String::strip),
                named("semicolons", text -> text.replace(',', ';')),
                named("tabs", text -> text.replace(',', '\t')),
                named("sep=", text -> "sep=;\r\n" + text.replace(',', ';')),
                named("empty rows", text -> "\n" + text.replace("\n", "\n\n,,\n")),
                named("empty columns", text -> text.replaceAll("(?m)^(.+?),(.*)$", ",$1,,$2,,")),
                named("a title", text -> "Banco Sur, 31 December 2026\nIn EUR\n\n" + text),
                named("a title and semicolons", text -> "Loans, bonds, and more\n" + text.replace(',', ';')),
                named("totals", text -> text + "Total,,,1201234.56,1234,,,\n"),
                named("rounded totals with N/A", text -> text + "\nGRAND TOTAL,N/A,-,1.2E+6\nSource: the ledger\n"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void inAnyLayoutAndEncoding(UnaryOperator<String> layout) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
            isTheCleanBook(files(table -> layout.apply(csv(table, ",")).getBytes(Charset.forName(charset))));
        }
        isTheCleanBook(files(table -> ("\ufeff" + layout.apply(csv(table, ","))).getBytes(UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void inASheetsOwnTypes(boolean from1904) throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        workbook.getCTWorkbook().getWorkbookPr().setDate1904(from1904);
        Shown march = new Shown(LocalDate.of(2027, 3, 31), "d-mmm-yy");
        Shown april = new Shown(LocalDate.of(2027, 4, 3), "m/d/yy");
        Shown id = new Shown(7, "000");
        row(workbook, "exposures", "Loan book");
        row(workbook, "exposures", LOANS.get(0).toArray());
        row(workbook, "exposures", id, "Central bank", "A-", 1234.56, null, new Shown(0.025, "0%"), march, true);
        row(workbook, "exposures");
        Formula drawn = new Formula("1200*1000");
        row(workbook, "exposures", "Pe\u00f1a", "corporate", FormulaError.NA, drawn, 1234, 0.1, april, false);
        row(workbook, "exposures", null, null, null, new Formula("SUM(D3:D5)"));
        row(workbook, "trades", TRADES.get(0).toArray());
        row(workbook, "trades", "T1", new Shown(1000.5, "#,##0"), new Shown(-500, "0;(0)"));
        Workbooks.calculate(workbook);
        isTheCleanBook(Workbooks.save(workbook, folder.resolve("book.xlsx")));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Pre\u0301stamos/, __MACOSX/Pre\u0301stamos/._exposures.csv",
        "IBM437, Pr\u00e9stamos\\, Pr\u00e9stamos\\Thumbs.db"
    })
    void inAZipFromAMacOrWindows(String charset, String inside, String litter) throws IOException {
        Path file = folder.resolve("book.zip");
        Map<String, String> entries = Map.of(
                inside + "Exposures.CSV", csv(LOANS, ";"), inside + "trades.csv", csv(TRADES, ","), litter, "\0\5\26");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file), Charset.forName(charset))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        }
        isTheCleanBook(file);
    }
}
