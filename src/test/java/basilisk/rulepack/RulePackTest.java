package basilisk.rulepack;

import static basilisk.testing.RulesCopy.RATED_BANKS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.book.Book;
import basilisk.book.Refusal;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.read.Submission;
import basilisk.book.schema.Exposures;
import basilisk.calculation.Calculation;
import basilisk.calculation.Focus;
import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.fact.Progress;
import basilisk.rulepack.drl.RuleCache;
import basilisk.rulepack.load.RulePack;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import basilisk.testing.RulesCopy;
import basilisk.trace.Rule;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drools.decisiontable.InputType;
import org.drools.decisiontable.SpreadsheetCompiler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RulePackTest {
    private static final String ROW = "sa.bank.rated.a,A+ to A-,false,0.3,SA 18";
    private static final String OWN_RULE = "basel-2023/credit/weight/80-own.drl";

    private RulesCopy rules;

    @BeforeEach
    void copy(@TempDir Path folder) throws IOException {
        rules = RulesCopy.in(folder);
    }

    private Answer bank() {
        return Books.exposure("counterparty_type=bank rating=A drawn=100")
                .rules(rules.folder())
                .run();
    }

    private void isRefusedAt(String file, Integer line, String column) {
        assertThatThrownBy(this::bank)
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.problems())
                                .anyMatch(fault -> file.equals(fault.table())
                                        && Objects.equals(line, fault.row())
                                        && Objects.equals(column, fault.column())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.35", "35%", " .35 "})
    void editingTheRowThatFiredChangesTheAnswerAndTheVersion(String weight) throws IOException {
        Answer before = bank();
        Rule source = before.exposure().step("sa.bank.rated.a").rule();
        assertThat(source).isEqualTo(new Rule("sa.bank.rated.a", RATED_BANKS, rules.lineOf(RATED_BANKS, ROW), "SA 18"));
        rules.replace(RATED_BANKS, ROW, ROW.replace("0.3", weight));
        bank().exposure().has("rwa", 35);
        assertThat(bank().outcome().packVersion()).isNotEqualTo(before.outcome().packVersion());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/5", "", "30", "020", "-0.2", "\"0,2\"", "NaN", "0.2); System.exit(1"})
    void aWeightThatIsNotOneStopsTheLoad(String weight) throws IOException {
        int line = rules.lineOf(RATED_BANKS, ROW);
        rules.replace(RATED_BANKS, ROW, ROW.replace("0.3", weight));
        isRefusedAt(RATED_BANKS, line, "Risk weight");
    }

    @Test
    void textInACitationStaysText() throws IOException {
        rules.replace(RATED_BANKS, ROW, ROW.replace("SA 18", "\"x\"\") end rule $1 {ead}\""));
        assertThat(bank().exposure().has("rwa", 30).step("sa.bank.rated.a").text())
                .contains("x\") end rule $1 {ead}");
    }

    @Test
    void aBlankRowDoesNotEndATable() throws IOException {
        rules.replace(RATED_BANKS, ROW, "\n,,,,\n" + ROW);
        assertThat(bank().exposure()
                        .has("rwa", 30)
                        .step("sa.bank.rated.a")
                        .rule()
                        .line())
                .isEqualTo(rules.lineOf(RATED_BANKS, ROW));
    }

    @Test
    void aTableSavedWithSemicolonsAndDecimalCommasLoads() throws IOException {
        String text = Files.readString(rules.folder().resolve(RATED_BANKS))
                .replace("$param;", "$param")
                .replace(',', ';');
        rules.write(
                RATED_BANKS,
                "\ufeff"
                        + text.replace(";0.3;", ";0,35;")
                                .replace("false", "FALSO")
                                .replace("\n", "\r\n"));
        bank().exposure().has("rwa", 35);
    }

    @Test
    void aGapOrAnOverlapRejectsTheRowThatMeetsIt() throws IOException {
        rules.replace(RATED_BANKS, ROW, ROW + "\n" + ROW.replace("rated.a", "rated.again"));
        assertThat(bank().errors())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("More than one row", RATED_BANKS));
        rules.replace(RATED_BANKS, "A+ to A-,false", "below B-,false");
        assertThat(bank().errors())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("No row", "A+ to A-"));
    }

    @Test
    void aRepeatedIdAndAMissingCitationStopTheLoad() throws IOException {
        int line = rules.lineOf(RATED_BANKS, ROW);
        rules.replace(RATED_BANKS, ROW, "sa.bank.rated.aa,A+ to A-,false,0.3,");
        isRefusedAt(RATED_BANKS, line, "Rule");
        isRefusedAt(RATED_BANKS, line, "Citation");
    }

    @ParameterizedTest
    @ValueSource(strings = {"basel-2023/credit/weight/banks.csv", "basel-2023/credit/wieght/10-own.drl"})
    void aFileThatWouldNeverRunStopsTheLoad(String file) throws IOException {
        rules.write(file, "");
        isRefusedAt(file, null, null);
    }

    @Test
    void aChildPackReplacesATableWithAWorkbookWhoseValuesCountNotTheirDisplay() throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                CsvReader<CsvRecord> csv = CsvReader.builder()
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .ofCsvRecord(rules.folder().resolve(RATED_BANKS))) {
            XSSFSheet sheet = workbook.createSheet();
            for (CsvRecord record : csv) {
                XSSFRow row = sheet.createRow((int) record.getStartingLineNumber() - 1);
                IntStream.range(0, record.getFieldCount())
                        .forEach(i -> row.createCell(i).setCellValue(record.getField(i)));
            }
            var cell = sheet.getRow(rules.lineOf(RATED_BANKS, ROW) - 1).createCell(3);
            cell.setCellFormula("1/8");
            cell.setCellStyle(workbook.createCellStyle());
            cell.getCellStyle().setDataFormat(workbook.createDataFormat().getFormat("0.00"));
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            Path file =
                    rules.folder().resolve(RATED_BANKS.replace("2017", "2023").replace(".csv", ".xlsx"));
            Files.createDirectories(file.getParent());
            try (OutputStream out = Files.newOutputStream(file)) {
                workbook.write(out);
            }
        }
        bank().exposure().has("risk_weight", 0.125);
    }

    @Test
    void aUsersOwnRuleIsCompiledOnceAndTraced(@TempDir Path cache) throws IOException {
        rules.write(OWN_RULE, """
                import basilisk.credit.Exposure;
                rule "own.double" @cite("Policy 1") @says("{partyWeight} doubles to {=riskWeight}.")
                when $e : Exposure(weighedAsParty) then $e.riskWeight = 2 * $e.partyWeight; end
                """);
        assertThat(bank().exposure().has("rwa", 60).step("own.double").text())
                .isEqualTo("30% doubles to 60% (Policy 1).");

        List<String> notices = new ArrayList<>();
        Runnable load = () -> {
            RulePack pack = new Packs(rules.folder(), new RuleCache(cache, notices::add)).get("basel-2023");
            Submission cash =
                    new Submission(new Book(List.of(oneRow()), List.of()), Map.of("as_of", "2026-12-31"), Map.of());
            assertThat(new Calculation(cash.book(), Request.of(cash), pack)
                            .run(Focus.NO_TRACES, Progress.SILENT, row -> {})
                            .isComplete())
                    .isTrue();
        };
        load.run();
        int compilations = notices.size();
        rules.replace(RATED_BANKS, ROW, ROW.replace("0.3", "0.4"));
        load.run();
        assertThat(notices).isNotEmpty().hasSize(compilations);
    }

    private static Rows oneRow() {
        Rows rows = new Rows(Exposures.TABLE);
        Row row = rows.append(0);
        rows.set(row, Exposures.ID, "E1");
        rows.set(row, Exposures.PRODUCT, Exposures.Product.CASH);
        rows.set(row, Exposures.DRAWN, 1.0);
        return rows;
    }

    @Test
    void aRuleWithoutItsCitationOrParameterStopsTheLoad() throws IOException {
        rules.write(
                OWN_RULE,
                "import basilisk.credit.Exposure;\nrule \"own\"\nwhen $e : Exposure()\nthen $e.parameter(\"nowhere\"); end\n");
        isRefusedAt(OWN_RULE, 2, "cite");
        isRefusedAt(OWN_RULE, 4, null);
    }

    @Test
    void droolsOwnCompilerReadsTheSameRowsFromEveryShippedTable() throws IOException {
        Map<String, List<Rule>> tables = new Packs(Books.RULES, Books.CACHE)
                .all().stream()
                        .flatMap(pack -> pack.rules().stream())
                        .distinct()
                        .filter(rule -> rule.file().endsWith(".csv"))
                        .collect(Collectors.groupingBy(Rule::file));
        assertThat(tables).hasSizeGreaterThan(40);
        for (Map.Entry<String, List<Rule>> table : tables.entrySet()) {
            try (InputStream in = Files.newInputStream(Books.RULES.resolve(table.getKey()))) {
                String drl = new SpreadsheetCompiler().compile(in, InputType.CSV);
                assertThat(Pattern.compile("(?m)^rule \"(.*)\"")
                                .matcher(drl)
                                .results()
                                .map(found -> found.group(1)))
                        .as(table.getKey())
                        .containsExactlyElementsOf(
                                table.getValue().stream().map(Rule::id).toList());
            }
        }
    }
}
