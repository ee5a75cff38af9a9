package basilisk.book.read;

import static basilisk.book.read.Workbooks.row;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import basilisk.book.Column;
import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.read.Workbooks.Formula;
import basilisk.book.read.Workbooks.Shown;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Schema;
import basilisk.testing.Fuzz;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a book or its map, reading it ends in a result or a named problem. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BookFuzzTest {
    private static final String CSV =
            "Loans\nexposure_id,rating,drawn,maturity_date\nA,A-|Baa1,\"1,234.5\",31/03/2027\nB,N/A,7,\nTotal,,1241.5,\n";

    @TempDir
    Path folder;

    /** Writing over a file makes some file systems wait for the disk. */
    private Path write(String name, byte[] bytes) throws IOException {
        Files.deleteIfExists(folder.resolve(name));
        return Files.write(folder.resolve(name), bytes);
    }

    private List<Problem> read(String name, byte[] bytes) throws IOException {
        return Workbooks.read(write(name, bytes)).problems();
    }

    @Test
    void cellsOfEveryType() {
        Map<String, Column<?>> types = new TreeMap<>();
        Schema.TABLES.forEach(table -> table.columns()
                .forEach(column -> types.putIfAbsent(column.type().describe(), column)));
        List<String> cells = List.of(
                "1,234.56",
                "(1.234,5)",
                "2,5 %",
                "1.2E+6",
                "31/03/2027",
                "3-Mar-27",
                "46477",
                "2026-03",
                "AA-|Aa3",
                "ES");
        Fuzz.run(1000, cells, text -> {
            BookBuilder book = new BookBuilder(new Allowance(ReadLimits.NONE));
            TableFiller table = new TableFiller(Exposures.TABLE, Notation.DETECT, book.allowance());
            Row row = table.append(1);
            types.values().forEach(column -> table.filler(column).fill(row, text));
            table.finish(true, book);
            return book.build().problems();
        });
    }

    @Test
    void csvFiles() {
        Fuzz.run(600, List.of(CSV, "sep=;\n" + CSV.replace(',', ';'), CSV.replace(',', '\t')), text -> {
            Path file = write("tape.csv", text.getBytes(UTF_8));
            Yaml.read(MapDraft.of(file, null).getBytes(UTF_8), JsonNode.class, "draft", "")
                    .required("table");
            return Workbooks.read(file).problems();
        });
    }

    @Test
    void json() {
        String book = "{\"as_of\":\"2026-12-31\",\"options\":{\"a\":1},\"capital\":{\"cet1\":1e6},"
                + "\"exposures\":[{\"exposure_id\":\"A\",\"drawn\":1.5,\"x\":[{}],\"pd\":\"2%\",\"adc\":true}]}";
        Fuzz.run(600, List.of(book), text -> read("book.json", text.getBytes(UTF_8)));
    }

    @Test
    void mapsAndTheFilesThatTheyScale() {
        String map = """
                tables:
                  - table: exposures
                    file: tape.csv
                    columns: {drawn: BAL, combined_ltv: LTV, adc: USE, property_id: HOME}
                    scale: {drawn: 1000, combined_ltv: percent}
                    values: {adc: {x: true}}
                    constants: {senior_liens: 5}
                """;
        String tape = "BAL,LTV,USE,HOME\n1.5,80,x,H\n2,0.5,no,H\n";
        Fuzz.run(500, List.of(map), text -> mapped(text, tape));
        Fuzz.run(300, List.of(tape), text -> mapped(map, text));
    }

    private List<Problem> mapped(String map, String tape) throws IOException {
        ColumnMap read = ColumnMap.read(write("map.yaml", map.getBytes(UTF_8)));
        return new BookFiles(read, Notation.DETECT)
                .read(write("tape.csv", tape.getBytes(UTF_8)))
                .book()
                .problems();
    }

    @Test
    void zips() throws IOException {
        byte[] zip = zip(Map.of("book/exposures.csv", CSV));
        Fuzz.run(600, List.of(new String(zip, ISO_8859_1)), text -> read("book.zip", text.getBytes(ISO_8859_1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"worksheets/sheet1", "sharedStrings", "styles", "workbook"})
    void partsOfAWorkbook(String part) throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        row(workbook, "exposures", "exposure_id", "drawn", "pd", "maturity_date", "adc");
        row(workbook, "exposures", "A", new Formula("6*7"), new Shown(0.02, "0.0%"), new Shown(46_477, "d/m/y"), true);
        Workbooks.calculate(workbook);
        Map<String, String> parts = new TreeMap<>();
        try (ZipInputStream zip =
                new ZipInputStream(Files.newInputStream(Workbooks.save(workbook, folder.resolve("good.xlsx"))))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        String name = "xl/" + part + ".xml";
        Fuzz.run(100, List.of(Objects.requireNonNull(parts.get(name))), text -> {
            parts.put(name, text);
            return read("book.xlsx", zip(parts));
        });
    }

    private static byte[] zip(Map<String, String> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDate.of(2026, 12, 31).atStartOfDay());
                zip.putNextEntry(entry);
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
