package basilisk.authoring.workbook;

import static basilisk.authoring.TinyPack.BANKS;
import static basilisk.authoring.TinyPack.FLOOR;
import static basilisk.authoring.TinyPack.HOMES;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.authoring.TinyPack;
import basilisk.rulepack.RuleFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/**
 * Workbooks that LibreOffice has saved. To make them again, run {@link #main} with a folder, and on its two files
 * {@code soffice --headless --convert-to xlsx --outdir src/test/resources/workbooks}.
 */
class LibreOfficeTest {
    public static void main(String[] arguments) throws IOException {
        Editor editor = Editor.tiny();
        Files.write(Path.of(arguments[0], "unedited.xlsx"), editor.saved());
        editor.blank("banks!E8").setCellFormula("0.1+0.2");
        editor.blank("banks!D8").setCellValue(true);
        editor.blank("Floor!B9").setCellFormula("DATE(2029,1,1)");
        editor.type("Homes!D8", "0,25")
                .type("Homes!A12", "home.new")
                .type("Homes!D12", "45%")
                .type("Homes!E12", "SA 64");
        Files.write(Path.of(arguments[0], "edited.xlsx"), editor.saved());
    }

    private static RuleFiles imported(String name) throws IOException {
        try (InputStream in = LibreOfficeTest.class.getResourceAsStream("/workbooks/" + name)) {
            return PackWorkbook.read(in.readAllBytes(), TinyPack.files()).files();
        }
    }

    @Test
    void savingAloneIsNoEdit() throws IOException {
        assertThat(imported("unedited.xlsx").hash()).isEqualTo(TinyPack.files().hash());
    }

    @Test
    void editsAndTheResultsOfFormulasArrive() throws IOException {
        RuleFiles files = imported("edited.xlsx");
        assertThat(files.differences(TinyPack.files()))
                .containsExactly("tiny/" + FLOOR, "tiny/" + BANKS, "tiny/" + HOMES);
        assertThat(TinyPack.text(files, "tiny/" + BANKS))
                .isEqualTo(TinyPack.BANKS_HEADER + TinyPack.BANKS_ROWS.replace("no,0.20", "true,0.3"));
        assertThat(TinyPack.text(files, "tiny/" + FLOOR)).endsWith("floor.last,2029-01-01,,0.725,FLOOR 9\n");
        assertThat(TinyPack.text(files, "tiny/" + HOMES))
                .endsWith("home.low;;0,5;0,25;SA 64\r\nhome.high;0,5;;0,7;SA 64\r\nhome.new;;;0,45;SA 64\r\n");
    }
}
