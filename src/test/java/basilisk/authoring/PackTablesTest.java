package basilisk.authoring;

import static basilisk.authoring.TinyPack.BANKS;
import static basilisk.authoring.TinyPack.BANKS_HEADER;
import static basilisk.authoring.TinyPack.BANKS_ROWS;
import static basilisk.authoring.TinyPack.CASES;
import static basilisk.authoring.TinyPack.HOMES;
import static basilisk.authoring.TinyPack.PARAMETERS;
import static basilisk.authoring.TinyPack.rows;
import static basilisk.authoring.TinyPack.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.table.TableCells;
import basilisk.testing.Books;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackTablesTest {
    private static final RuleFiles TINY = TinyPack.files();

    private static RuleFiles set(RuleFiles files, String pack, String path, int row, int column, String cell) {
        List<List<String>> rows = rows(files, pack, path);
        rows.get(row).set(column, cell);
        return PackTables.edit(files, pack, path, rows);
    }

    @Test
    void everyShippedTableIsWrittenBackAsItIs() {
        RuleFiles files = RuleFiles.read(Books.RULES);
        for (String pack : files.packs()) {
            assertThat(PackTables.of(files.source(pack)))
                    .isNotEmpty()
                    .allSatisfy(table -> assertThat(table.withRows(table.rows().stream()
                                    .map(TableCells.Line::cells)
                                    .toList()))
                            .isEqualTo(table.file().bytes()));
        }
    }

    @Test
    void columnsSayWhatTheyHold() {
        TableCells banks = PackTables.find(TINY.source("tiny"), BANKS);
        assertThat(banks.columns())
                .extracting(column -> column.use() + " " + column.type())
                .containsExactly(
                        "ID TEXT",
                        "DESCRIPTION TEXT",
                        "CONDITION CHOICE",
                        "CONDITION FLAG",
                        "RESULT NUMBER",
                        "CITATION TEXT");
        RuleFiles excused = TinyPack.with(TINY, "tiny/" + BANKS, "Notes,No row: grade == unrated,Why\n" + BANKS_HEADER);
        assertThat(PackTables.find(excused.source("tiny"), BANKS).notes())
                .isEqualTo("Short claims weigh less, as a rule.");
        assertThat(banks.shown(banks.rows().get(0).cells(), 4)).isEqualTo("20%");
        TableCells parameters = PackTables.find(TINY.source("tiny"), PARAMETERS);
        assertThat(parameters.rows())
                .extracting(row -> parameters.shown(row.cells(), 2))
                .containsExactly("1000000", "0.2%");
    }

    @Test
    void aParameterWithoutAColumnOfUnitsHasNone() {
        RuleFiles files = TinyPack.with(
                TINY, "tiny/" + PARAMETERS, text(TINY, "tiny/" + PARAMETERS).replace("$p.unit", "$p.other"));
        TableCells table = PackTables.find(files.source("tiny"), PARAMETERS);
        assertThat(table.unit(table.rows().get(0).cells(), 2)).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"35%", "0,35", " 0.350 ", "35,0 %"})
    void onlyTheEditedCellChanges(String typed) {
        assertThat(text(set(TINY, "tiny", BANKS, 0, 4, typed), "tiny/" + BANKS))
                .isEqualTo(BANKS_HEADER + BANKS_ROWS.replace("0.20", "0.35"));
    }

    @Test
    void theSameNumberSpeltAnotherWayIsNoChange() {
        assertThat(set(TINY, "child", BANKS, 1, 4, "0,3").differences(TINY)).isEmpty();
    }

    @Test
    void aFileWithSemicolonsKeepsItsConventions() {
        assertThat(text(set(TINY, "tiny", HOMES, 0, 3, "25%"), "tiny/" + HOMES))
                .isEqualTo(text(TINY, "tiny/" + HOMES).replace("0,2;", "0,25;"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void aByteOrderMarkStays(String charset) {
        String marked = "\uFEFF" + BANKS_HEADER + BANKS_ROWS;
        RuleFiles files = TINY.with(Map.of("tiny/" + BANKS, marked.getBytes(Charset.forName(charset))));
        assertThat(set(files, "tiny", BANKS, 0, 4, "0.35").find("tiny/" + BANKS).bytes())
                .isEqualTo(marked.replace("0.20", "0.35").getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void blankLinesAndCellsOfSeveralLinesSurviveAnEdit() {
        String file = BANKS_HEADER + BANKS_ROWS.replace("Best, by", "Best,\nby").replace("bank.a,", ",,,,,\n\nbank.a,");
        RuleFiles files = TinyPack.with(TINY, "tiny/" + BANKS, file);
        assertThat(text(set(files, "tiny", BANKS, 1, 4, "0.4"), "tiny/" + BANKS))
                .isEqualTo(file.replace("30%", "0.4"));
        assertThat(rows(set(files, "tiny", BANKS, 0, 4, "0.4"), "tiny", BANKS).get(0))
                .contains("Best,\nby far");
    }

    @Test
    void anInheritedTableIsCopiedAndNoted() {
        RuleFiles edited = set(TINY, "child", BANKS, 0, 4, "0.35");
        assertThat(edited.differences(TINY))
                .containsExactly("child/bases/credit/counterparty/50-banks.txt", "child/" + BANKS);
    }

    @Test
    void aTableKeptAsXlsxBecomesCsv() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                CsvReader<CsvRecord> csv = CsvReader.builder()
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .ofCsvRecord(BANKS_HEADER + BANKS_ROWS)) {
            XSSFSheet sheet = workbook.createSheet();
            for (CsvRecord record : csv) {
                var row = sheet.createRow(sheet.getLastRowNum() + 1);
                IntStream.range(0, record.getFieldCount())
                        .forEach(i -> row.createCell(i)
                                .setCellValue(record.getField(i).replace("_x", "_x005F_x")));
            }
            workbook.write(out);
        }
        String xlsx = BANKS.replace(".csv", ".xlsx");
        RuleFiles files = TINY.without(Set.of("tiny/" + BANKS)).with(Map.of("tiny/" + xlsx, out.toByteArray()));
        RuleFiles edited = set(files, "tiny", xlsx, 0, 4, "0.35");
        assertThat(edited.find("tiny/" + xlsx)).isNull();
        assertThat(text(edited, "tiny/" + BANKS))
                .isEqualTo(BANKS_HEADER.replace("\n\n", "\n") + BANKS_ROWS.replace("0.20", "0.35"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1|=1+1|formula", "1|@SUM(A1)|formula", "1|-2+3|formula", "4|1,250|thousands", "4|1,250%|thousands"
            })
    void refusesWhatCouldBeReadInAnotherWay(int column, String typed, String why) {
        assertThatThrownBy(() -> set(TINY, "tiny", BANKS, 1, column, typed))
                .hasMessageContainingAll("row 2", typed, why);
    }

    @Test
    void textStaysInItsCell() {
        RuleFiles edited = set(TINY, "tiny", BANKS, 0, 1, "a\",b\nRuleTable NAME;");
        assertThat(rows(edited, "tiny", BANKS))
                .hasSize(3)
                .first()
                .isEqualTo(List.of("bank.aa", "a\",b RuleTable NAME;", "AAA to AA-", "no", "0.20", "SA 18"));
        RuleFiles oneColumn = TinyPack.with(TINY, "tiny/" + CASES, "Case\nfirst\n");
        assertThat(rows(set(oneColumn, "tiny", CASES, 0, 0, "a; b"), "tiny", CASES))
                .containsExactly(List.of("a; b"));
    }

    @Test
    void refusesCodeAndRowsOfAnotherWidth() {
        RuleFiles files = TinyPack.with(TINY, "tiny/credit/weight/80-own.drl", "");
        assertThatThrownBy(() -> PackTables.edit(files, "tiny", "credit/weight/80-own.drl.csv", List.of()))
                .hasMessageContaining("is code");
        assertThatThrownBy(() -> PackTables.edit(files, "tiny", "pack.yaml", List.of()))
                .hasMessageContaining("no such table");
        assertThatThrownBy(() -> PackTables.edit(files, "tiny", BANKS, List.of(List.of("a"))))
                .hasMessageContaining("Give it 6");
    }
}
