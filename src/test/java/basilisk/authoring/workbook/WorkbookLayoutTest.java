package basilisk.authoring.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.authoring.TinyPack;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;

class WorkbookLayoutTest {
    private final Editor editor = Editor.of(TinyPack.files(), "child");

    private String shown(String address) {
        return new DataFormatter(Locale.ROOT).formatCellValue(editor.cell(address));
    }

    @Test
    void aSheetReadsWithoutCode() {
        assertThat(Stream.of(
                                "banks!A3",
                                "banks!A4",
                                "banks!E6",
                                "banks!E9",
                                "banks!B10",
                                "banks!F10",
                                "Homes!C7",
                                "Floor!B6",
                                "Floor!D9",
                                "Floor!B9",
                                "Parameters!C8")
                        .map(this::shown))
                .containsExactly(
                        "Rated banks",
                        "Applies when basis is rated bank. Short claims weigh less, as a rule.",
                        "Risk weight",
                        "30.0%",
                        "Short _x0041_ <b>",
                        "007",
                        "when it is at most",
                        "Valid from",
                        "72.5%",
                        "2028-01-01",
                        "1,000,000.00");
        assertThat(editor.cell("Floor!B9").getCellType()).isEqualTo(CellType.NUMERIC);
    }

    @Test
    void theIndexLinksToEveryTableAndNamesItsPack() {
        assertThat(editor.sheet("Index").getHyperlinkList()).hasSize(5).allSatisfy(link -> {
            assertThat(editor.workbook().getSheet(link.getLocation().replaceAll("^'|'!.*", "")))
                    .isNotNull();
            assertThat(shown("Index!C" + (link.getFirstRow() + 1))).isEqualTo("tiny");
        });
    }

    @Test
    void onlyDataAndSpareRowsAreOpen() {
        XSSFSheet sheet = editor.sheet("banks");
        assertThat(sheet.isSheetLocked() && sheet.getRow(0).getZeroHeight()).isTrue();
        assertThat(sheet.isInsertRowsLocked() || sheet.isDeleteRowsLocked()).isFalse();
        assertThat(Stream.of("A1", "E6", "E8", "E500", "Z8")
                        .map(cell -> editor.cell("banks!" + cell).getCellStyle().getLocked()))
                .containsExactly(true, true, false, false, false);
        assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 7);
        assertThat(sheet.getDataValidations()).hasSize(2).noneMatch(list -> list.getShowErrorBox());
    }

    @Test
    void textThatLooksLikeAFormulaStaysTextAndDoesNotHoldUpAnEdit() {
        String file = TinyPack.BANKS_HEADER + TinyPack.BANKS_ROWS.replace("Good", "=1+1");
        Editor odd = Editor.of(TinyPack.with(TinyPack.files(), "tiny/" + TinyPack.BANKS, file), "tiny");
        assertThat(odd.cell("banks!B9").getCellType()).isEqualTo(CellType.STRING);
        assertThat(odd.type("banks!E9", 0.4).rows(TinyPack.BANKS).get(1)).contains("=1+1", "0.4");
    }
}
