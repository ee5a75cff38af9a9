package basilisk.authoring.workbook;

import static basilisk.authoring.TinyPack.BANKS;
import static basilisk.authoring.TinyPack.HOMES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.authoring.PackTables;
import basilisk.authoring.TinyPack;
import basilisk.book.Refusal;
import basilisk.rulepack.Hash;
import basilisk.rulepack.RuleFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a workbook cannot do. */
class WorkbookGuardsTest {
    private final Editor editor = Editor.tiny();

    private static RuleFiles editedByAnother() {
        return Editor.tiny().type("banks!E9", 0.4).imported().files();
    }

    @Test
    void aStaleSheetThatWasNotEditedIsIgnored() {
        Editor stale = editor.against(editedByAnother()).type("Homes!D8", 0.25);
        assertThat(stale.imported().changed()).containsExactly(HOMES);
        assertThat(stale.rows(BANKS).get(1).get(4)).isEqualTo("0.4");
    }

    @Test
    void aStaleEditIsRefusedUnlessItIsTheTableAlready() {
        Editor stale = editor.against(editedByAnother());
        assertThat(stale.type("banks!E9", "40%").imported().changed()).isEmpty();
        assertThatThrownBy(stale.type("banks!E8", 0.25)::imported)
                .hasMessageContainingAll("Rated banks", "has changed since", "export the pack again");
    }

    @Test
    void aTableThatIsGoneCannotComeBack() {
        Editor stale = editor.against(editor.files().without(Set.of("tiny/" + BANKS)));
        assertThat(stale.imported().changed()).isEmpty();
        assertThatThrownBy(stale.type("banks!E8", 0.25)::imported).hasMessageContaining("has no table");
    }

    @ParameterizedTest
    @CsvSource({
        "A1,not one of the export",
        "B1,altered",
        "C1,altered",
        "D1,altered",
        "E1,altered",
        "F1,altered",
        "A4,'row 4, column A'",
        "C6,'row 6, column C: The cell was ''Rating'''",
        "G6,'row 6, column G'",
        "D7,'row 7, column D'",
        "H9,'row 9, column H'",
        "H40,outside the table"
    })
    void onlyTheTablesOwnCellsCanChange(String cell, String why) {
        assertThatThrownBy(editor.type("banks!" + cell, "eval(true)")::imported)
                .hasMessageContainingAll("Rated banks", why);
    }

    @Test
    void aForgedStampReachesNeitherCodeNorAnotherFile() {
        RuleFiles files = TinyPack.with(editor.files(), "tiny/credit/weight/80-own.drl", "");
        for (String path : List.of("credit/weight/80-own.drl", "pack.yaml", "../child/pack.yaml")) {
            List<String> forged = new Stamp("tiny", path, new Hash().add("").hex(), "edited")
                    .row(Wording.head(PackTables.find(files.source("tiny"), BANKS)));
            IntStream.range(0, forged.size())
                    .forEach(i -> editor.type("banks!" + (char) ('A' + i) + "1", forged.get(i)));
            assertThatThrownBy(editor.against(files)::imported).hasMessageContaining("has no table");
        }
    }

    @Test
    void columnsCannotMoveNorCellsMerge() {
        editor.sheet("Homes").shiftColumns(3, 4, 1);
        editor.sheet("banks").addMergedRegion(CellRangeAddress.valueOf("D8:D9"));
        assertThatThrownBy(editor::imported)
                .hasMessageContainingAll("Homes', row 1: The hidden row or the headings", "D8:D9 are merged");
    }

    @Test
    void sheetsMayBeRenamedOrDeletedButNotAdded() {
        editor.type("banks!E8", 0.25).workbook().setSheetName(1, "Mine");
        editor.workbook().removeSheetAt(2);
        editor.workbook().removeSheetAt(0);
        assertThat(editor.imported().files().differences(editor.files())).containsExactly("tiny/" + BANKS);
        editor.workbook().cloneSheet(0, "Twin");
        editor.workbook().createSheet("Workings");
        assertThatThrownBy(editor::imported)
                .hasMessageContainingAll(
                        "Twin': The sheet and the sheet 'Mine' are copies", "Workings': The sheet is not one");
    }

    @Test
    void refusesWhatIsNoExport() {
        assertThatThrownBy(() -> PackWorkbook.read(new byte[] {1, 2}, editor.files()))
                .hasMessageContaining("is not an XLSX workbook");
        assertThatThrownBy(editor.against(RuleFiles.of(Map.of()))::imported)
                .hasMessageContaining("There is no pack 'tiny'");
        while (editor.workbook().getNumberOfSheets() > 0) {
            editor.workbook().removeSheetAt(0);
        }
        editor.workbook().createSheet();
        assertThatThrownBy(editor::imported).hasMessageContaining("not an export of a pack");
    }

    @Test
    void stopsAtItsLimits() throws IOException {
        assertPastLimit(new byte[PackWorkbook.MAX_BYTES + 1], "larger than 10 MB");
        assertPastLimit(withRows(" ".repeat(65 << 20)), "unpacks to more than 64 MB");
        assertPastLimit(withRows("<row><c><v>1</v></c></row>".repeat(50_000)), "more than 50000 rows");
        assertPastLimit(withRows("<row><c r=\"ZZ1\"><v>1</v></c></row>".repeat(2000)), "more than 1000000 cells");
        byte[] tooLong = withRows("<row><c><v>1</v></c></row>".repeat(PackTables.MAX_ROWS));
        assertThatThrownBy(() -> PackWorkbook.read(tooLong, editor.files())).hasMessageContaining("up to 2000 rows");
    }

    private void assertPastLimit(byte[] workbook, String why) {
        assertThatThrownBy(() -> PackWorkbook.read(workbook, editor.files()))
                .hasMessageContainingAll(why, "Export the pack again")
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.isPastLimit()).isTrue());
    }

    /** The export, with this XML under the rows of its first table. */
    private byte[] withRows(String xml) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(editor.saved()));
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String part = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write((entry.getName().endsWith("/sheet2.xml")
                                ? part.replace("</sheetData>", xml + "</sheetData>")
                                : part)
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }
}
