package basilisk.authoring.workbook;

import static basilisk.authoring.TinyPack.BANKS;
import static basilisk.authoring.TinyPack.BANKS_HEADER;
import static basilisk.authoring.TinyPack.BANKS_ROWS;
import static basilisk.authoring.TinyPack.CASES;
import static basilisk.authoring.TinyPack.FLOOR;
import static basilisk.authoring.TinyPack.HOMES;
import static basilisk.authoring.TinyPack.PARAMETERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.authoring.TinyPack;
import basilisk.book.Refusal;
import basilisk.rulepack.RuleFiles;
import basilisk.value.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.FormulaError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an edited cell is taken to mean. */
class MeaningTest {
    private final Editor editor = Editor.tiny();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"25%|0.25", "0,25|0.25", "37,5\u00a0%|0.375", "1,5|1.5", ",5|0.5", "1250%|12.5", "1|1", "0|0"})
    void aWeightAsText(String typed, String meant) {
        PackWorkbook.Imported imported = editor.type("banks!E8", typed).imported();
        assertThat(imported.changed()).containsExactly(BANKS);
        assertThat(TinyPack.text(imported.files(), "tiny/" + BANKS))
                .isEqualTo(BANKS_HEADER + BANKS_ROWS.replace("0.20", meant));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0.375|0%|0.375", "0.375|0.0|0.375", "4|0%|4", "1.5|General|1.5", "1e-7|0%|0.0000001"})
    void aNumberIsItsValueNotItsDisplay(double number, String format, String meant) {
        assertThat(editor.type("banks!E8", number)
                        .format("banks!E8", format)
                        .rows(BANKS)
                        .get(0)
                        .get(4))
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource({"0.1+0.2,0.3", "1-0.9997,0.0003", "E9*1.1,0.33", "1/3,0.333333333333333"})
    void aFormulaIsItsSavedResult(String formula, String meant) {
        editor.blank("banks!E8").setCellFormula(formula);
        editor.workbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
        assertThat(editor.rows(BANKS).get(0).get(4)).isEqualTo(meant);
    }

    @Test
    void everyFaultIsNamedByItsSheetRowAndColumn() {
        editor.blank("banks!E8").setCellFormula("1/5");
        editor.blank("banks!E9").setCellErrorValue(FormulaError.DIV0);
        editor.type("banks!C10", "excellent")
                .type("banks!D10", "perhaps")
                .type("banks!A14", "bank.new")
                .type("banks!E14", 0.5);
        editor.type("Homes!D8", 46_000)
                .format("Homes!D8", "yyyy-mm-dd")
                .type("Homes!D9", 0.5)
                .format("Homes!D9", "0.0\"%\"");
        editor.type("Parameters!B8", "=cmd");
        assertThatThrownBy(editor::imported)
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.problems())
                                .extracting(fault -> fault.table() + " " + fault.row() + " " + fault.column())
                                .containsExactly(
                                        "sheet '1 Rated banks' 8 Risk weight",
                                        "sheet '1 Rated banks' 9 Risk weight",
                                        "sheet '1 Rated banks' 10 Rating",
                                        "sheet '1 Rated banks' 10 Short term",
                                        "sheet '1 Rated banks' 14 Citation",
                                        "sheet '2 Parameters' 8 Meaning",
                                        "sheet '3 Homes' 8 Risk weight",
                                        "sheet '3 Homes' 9 Risk weight"));
    }

    @ParameterizedTest
    @CsvSource({
        "banks!E8,30,0%",
        "banks!E8,30,General",
        "banks!E8,10,General",
        "Homes!C8,80,0%",
        "Homes!C8,62.5,General"
    })
    void aPercentageWithoutItsSignIsAFault(String address, double number, String format) {
        String asked = "If " + Numbers.plain(number) + "% is meant";
        assertThatThrownBy(editor.type(address, number).format(address, format)::imported)
                .hasMessageContainingAll("row 8", asked);
        assertThatThrownBy(editor.type(address, Numbers.plain(number))::imported)
                .hasMessageContaining(asked);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "banks!E8|1.250%|thousands",
                "Parameters!C8|1.000|thousands",
                "Parameters!C8|1,000|thousands",
                "Parameters!C8|5%|is a percentage",
                "banks!E8|1/5|not a number",
                "Floor!B9|01/02/2028|2028-02-01 or 2028-01-02",
                "Floor!B9|2028-02-30|does not exist"
            })
    void doubtfulTextIsAFault(String address, String typed, String why) {
        assertThatThrownBy(editor.type(address, typed)::imported).hasMessageContaining(why);
    }

    @Test
    void flagsChoicesAndListsAreSpeltAsTablesSpellThem() {
        editor.type("banks!D8", "VERDADERO").type("banks!C8", "bbb+ to bbb-").type("banks!C9", "A+ to A-, unrated");
        editor.blank("banks!D10").setCellValue(false);
        assertThat(editor.rows(BANKS))
                .extracting(row -> row.get(2) + "/" + row.get(3))
                .containsExactly("BBB+ to BBB-/true", "A+ to A-, unrated/FALSE", "AAA to AA-, A+ to A-/false");
    }

    @Test
    void datesAreReadInEitherSystem() {
        // 2029-01-01 is day 47119 from 1900, and 1462 fewer from 1904.
        assertThat(editor.type("Floor!B9", 47_119)
                        .type("Floor!C8", "31/12/2028")
                        .rows(FLOOR))
                .extracting(row -> row.get(1) + row.get(2))
                .containsExactly("2028-12-31", "2029-01-01");
        editor.workbook().getCTWorkbook().getWorkbookPr().setDate1904(true);
        assertThat(editor.type("Floor!B9", 47_119 - 1462).rows(FLOOR).get(1).get(1))
                .isEqualTo("2029-01-01");
        assertThatThrownBy(editor.type("Floor!B9", 2029)::imported).hasMessageContaining("'2029' is not a whole date");
    }

    @Test
    void rowsAreAddedInsertedAndDeleted() {
        editor.sheet("Homes").shiftRows(8, 8, 2);
        editor.type("Homes!A9", "home.mid")
                .type("Homes!B9", 0.5)
                .type("Homes!C9", 0.8)
                .type("Homes!D9", 0.3)
                .type("Homes!E9", "SA 64");
        editor.type("Homes!B11", 0.8).type("Homes!C10", "\u00a0");
        editor.sheet("Parameters").removeRow(editor.sheet("Parameters").getRow(7));
        editor.type("Cases banks!A30", "Another").type("Cases banks!C30", 0.5).format("Cases banks!C30", "0%");
        assertThat(editor.rows(HOMES))
                .extracting(row -> String.join("|", row))
                .containsExactly("home.low||0.5|0.2|SA 64", "home.mid|0.5|0.8|0.3|SA 64", "home.high|0.8||0.7|SA 64");
        assertThat(editor.rows(PARAMETERS)).containsExactly(List.of("share", "A share", "0.002", "rate", "SA 55"));
        assertThat(editor.rows(CASES))
                .containsExactly(List.of("A bank", "rating=A; drawn=100", "0.30"), List.of("Another", "", "50%"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"es-ES", "tr-TR", "ar-EG", "th-TH-u-nu-thai"})
    void theLocaleDoesNotMatter(String tag) {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            Editor local = Editor.tiny()
                    .type("banks!E8", "0,25")
                    .type("Floor!B9", 47_119)
                    .type("Parameters!C8", 1234.5);
            assertThat(local.rows(BANKS).get(0).get(4)).isEqualTo("0.25");
            assertThat(local.rows(FLOOR).get(1).get(1)).isEqualTo("2029-01-01");
            assertThat(local.rows(PARAMETERS).get(0).get(2)).isEqualTo("1234.5");
            assertThat(editor.imported().changed()).isEmpty();
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void anyRowsComeBackAsTheyWereTypedAndThenStay() {
        Random random = new Random(8);
        List<String> pieces = List.of(
                "\"",
                ",",
                ";",
                "'",
                "\u00f1",
                "\u6f22",
                "<&>",
                "$param",
                "RuleTable",
                "NAME;",
                "#",
                "a b",
                "1E5",
                "\\");
        for (int round = 0; round < 15; round++) {
            Editor edited = Editor.tiny();
            List<List<String>> meant = new ArrayList<>(TinyPack.rows(edited.files(), "tiny", BANKS));
            int gone = random.nextInt(3);
            meant.remove(gone);
            edited.sheet("banks").removeRow(edited.sheet("banks").getRow(7 + gone));
            for (int row = 11; row < 25; row += 1 + random.nextInt(3)) {
                BigDecimal weight =
                        BigDecimal.valueOf(random.nextInt(1_000_000), 6).stripTrailingZeros();
                String reason =
                        random.ints(4, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
                edited.type("banks!A" + row, "new." + row)
                        .type("banks!B" + row, reason)
                        .type("banks!F" + row, "SA 1");
                switch (random.nextInt(3)) {
                    case 0 -> edited.type("banks!E" + row, weight.doubleValue());
                    case 1 ->
                        edited.type("banks!E" + row, weight.toPlainString().replace('.', ','));
                    default ->
                        edited.type(
                                "banks!E" + row,
                                weight.movePointRight(2).setScale(4).toPlainString() + "%");
                }
                meant.add(List.of("new." + row, reason, "", "", weight.toPlainString(), "SA 1"));
            }
            RuleFiles files = edited.imported().files();
            assertThat(TinyPack.rows(files, "tiny", BANKS)).isEqualTo(meant);
            assertThat(TinyPack.text(files, "tiny/" + BANKS)).startsWith(BANKS_HEADER);
            assertThat(Editor.of(files, "tiny").imported().files().hash()).isEqualTo(files.hash());
        }
    }
}
