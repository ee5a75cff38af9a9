package basilisk.authoring.workbook;

import static basilisk.authoring.TinyPack.BANKS;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.authoring.RulesFolder;
import basilisk.authoring.TinyPack;
import basilisk.rulepack.RuleFiles;
import basilisk.testing.Books;
import basilisk.testing.Command;
import basilisk.testing.RulesCopy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookCommandsTest {
    @TempDir
    Path folder;

    private Command importing(Editor editor) throws IOException {
        RulesFolder.save(folder.resolve("rules"), RuleFiles.of(Map.of()), editor.files());
        return Command.run(
                "rules",
                "import",
                Files.write(folder.resolve("edited.xlsx"), editor.saved()),
                "--rules",
                folder.resolve("rules"));
    }

    @Test
    void theDefaultPackComesBackUnchanged() throws IOException {
        Path rules = RulesCopy.in(folder).folder();
        Path file = folder.resolve("basel.xlsx");
        assertThat(Command.run("rules", "export", "basel-2023", "--out", file, "--rules", rules)
                        .status())
                .isZero();
        assertThat(Command.run("rules", "import", file, "--rules", rules).out())
                .contains("changes nothing in basel-2023");
        assertThat(RuleFiles.read(rules).differences(RuleFiles.read(Books.RULES)))
                .isEmpty();
        assertThat(Command.run(
                                "rules",
                                "export",
                                "basel-2023",
                                "--out",
                                rules.resolve("basel-2023/a.xlsx"),
                                "--rules",
                                rules)
                        .err())
                .contains("inside a pack");
    }

    @Test
    void anImportSaysWhatItWroteAndWhatComesNext() throws IOException {
        Command command = importing(Editor.of(TinyPack.files(), "child").type("banks!E8", 0.25));
        assertThat(command.out())
                .contains("Added " + folder.resolve("rules/child/" + BANKS), "rules check", "rules test", "rules diff");
        assertThat(folder.resolve("rules/child/" + BANKS)).content().contains("no,0.25,");
        assertThat(folder.resolve("rules/tiny/" + BANKS)).content().contains("no,0.20,");
    }

    @Test
    void nothingIsWrittenIfAPackThatExtendsItWouldNotLoad() throws IOException {
        RuleFiles files = TinyPack.with(
                TinyPack.files(),
                "child/credit/counterparty/60-own.drl.csv",
                TinyPack.BANKS_HEADER + "own,,,,1,SA 1\n");
        Command command =
                importing(Editor.of(files, "tiny").type("banks!A8", "own").type("Homes!D8", 0.25));
        assertThat(command.status()).isEqualTo(2);
        assertThat(command.err()).contains("The id own is used already");
        assertThat(RuleFiles.read(folder.resolve("rules")).differences(files)).isEmpty();
    }
}
