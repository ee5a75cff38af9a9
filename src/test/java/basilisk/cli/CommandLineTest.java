package basilisk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.runfolder.DraftFolder;
import basilisk.testing.Books;
import basilisk.testing.Command;
import basilisk.testing.RulesCopy;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
    private static final String TAPE =
            "exposure_id,counterparty_type,rating,drawn\nL1,bank,A,1000\n=1+1,corporate,,500\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Path out() {
        return folder.resolve("out");
    }

    private Command run(Path book, Object... more) {
        return Command.run(
                Stream.concat(Stream.of("run", book, "--as-of", "2026-12-31", "--out", out()), Stream.of(more))
                        .toArray());
    }

    private JsonNode summary() throws IOException {
        return new ObjectMapper()
                .readTree(out().resolve("summary.json").toFile())
                .get("summary");
    }

    @Test
    void everyFormOfABookGivesTheSameFiles() throws IOException {
        Path zip = folder.resolve("book.zip");
        try (ZipOutputStream stream = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (String name : List.of("My book/Exposures.CSV", "__MACOSX/My book/._Exposures.CSV")) {
                stream.putNextEntry(new ZipEntry(name));
                stream.write(TAPE.getBytes(StandardCharsets.UTF_8));
            }
        }
        String json = Books.exposure("exposure_id=L1 counterparty_type=bank rating=A drawn=1000")
                .row("exposures", "exposure_id==1+1 counterparty_type=corporate drawn=500")
                .json()
                .toString();
        Set<String> results = new HashSet<>();
        for (Path book : List.of(
                file("tape.csv", TAPE), file("book/exposures.csv", TAPE).getParent(), zip, file("book.json", json))) {
            assertThat(run(book).status()).isZero();
            // 1,000 at 30% and 500 at 100%.
            assertThat(summary().get("credit_rwa").asDouble()).isEqualTo(800);
            results.add(Files.readString(out().resolve("exposures.csv")));
        }
        assertThat(results).singleElement().asString().contains("\n'=1+1,");
    }

    @Test
    void aMapReadsABanksOwnColumns() throws IOException {
        Path map = file("map.yaml", """
                table: exposures
                columns: {drawn: LOAN, property_value: VALUE, cash_flow_dependent: OCCUPANCY}
                values: {cash_flow_dependent: {I: true, P: false}}
                constants: {counterparty_type: individual, property_type: residential}
                """);
        Command run = run(
                file("own.csv", "LOAN,VALUE,OCCUPANCY,JOB\n70,100,I,x\n70,100,P,y\n10,,P,z\n10,,P,z\n"), "--map", map);
        // 70 at 45%, 70 at 30%, and twice 10 at 75%.
        assertThat(summary().get("credit_rwa").asDouble()).isEqualTo(67.5);
        assertThat(run.err().lines().filter(line -> line.startsWith("warning")))
                .singleElement()
                .asString()
                .contains("property_value", "2 rows");
        assertThat(Command.run("explain", out(), "1").out()).contains("SA 67", "45%", "(assumed)");
    }

    @Test
    void aFaultyMapSaysWhatToMend() throws IOException {
        Command run = run(
                file("own.csv", "LOAN\n1\n"), "--map", file("map.yaml", "table: exposures\ncolumns: {drawn: LONA}\n"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Did you mean LOAN?");
    }

    @Test
    void rejectedRowsExitWithThreeAndAreAccountedFor() throws IOException {
        assertThat(run(file("tape.csv", TAPE + "L3,bank,ZZ,1\n")).status()).isEqualTo(3);
        assertThat(summary().get("complete").asBoolean()).isFalse();
        assertThat(List.of("rows_read", "rows_calculated", "rows_rejected").stream()
                        .map(summary()::get)
                        .map(JsonNode::asInt))
                .containsExactly(3, 2, 1);
        assertThat(Files.readString(out().resolve("problems.csv"))).contains("error,exposures,3,rating,");
        assertThat(Command.run("explain", out(), "L3").status()).isEqualTo(3);
    }

    @Test
    void aFailedRunLeavesTheEarlierOneAndNothingElse() throws IOException {
        Path tape = file("tape.csv", TAPE);
        run(tape);
        Command failed = run(tape, "--option", "pse_option=3");
        assertThat(failed.status()).isEqualTo(2);
        assertThat(failed.err()).contains("pse_option").doesNotContain("\tat ");
        assertThat(summary().get("credit_rwa").asDouble()).isEqualTo(800);
        assertThat(DraftFolder.entries(folder)).containsExactlyInAnyOrder("tape.csv", "out");
    }

    @Test
    void aFolderWithOtherFilesIsNeverReplaced() throws IOException {
        Path mine = file("out/notes.txt", "mine");
        assertThat(run(file("tape.csv", TAPE)).status()).isEqualTo(2);
        assertThat(mine).hasContent("mine");
    }

    @Test
    void explainUsesTheRulesAndBookOfTheRun() throws IOException {
        RulesCopy rules = RulesCopy.in(folder);
        Path tape = file("tape.csv", TAPE);
        run(tape, "--rules", rules.folder());
        rules.replace(RulesCopy.RATED_BANKS, "false,0.3,", "false,0.9,");
        Files.delete(tape);
        JsonNode row = new ObjectMapper()
                .readTree(Command.run("explain", out(), "L1", "--json").out());
        assertThat(row.get("rwa").asDouble()).isEqualTo(300);
        assertThat(row.get("trace").findValuesAsText("rule")).contains("sa.bank.rated.a");
        assertThat(Command.run("explain", out(), "=1+1").status()).isZero();
        assertThat(Command.run("explain", out(), "nobody").status()).isEqualTo(2);
    }

    @Test
    void explainSaysSoIfTheStoredFigureIsNotWhatTheRulesGive() throws IOException {
        run(file("tape.csv", TAPE));
        Path results = out().resolve("exposures.csv");
        Files.writeString(results, Files.readString(results).replace(",300,", ",200,"));
        Command explain = Command.run("explain", out(), "L1");
        assertThat(explain.status()).isEqualTo(2);
        assertThat(explain.err()).contains("rwa is stored as '200'");
    }

    @Test
    void rulesCheckNamesFileRowAndColumn() throws IOException {
        RulesCopy rules = RulesCopy.in(folder).replace(RulesCopy.RATED_BANKS, "false,0.3,", "false,1/5,");
        Command check = Command.run("rules", "check", "--rules", rules.folder());
        assertThat(check.status()).isEqualTo(2);
        assertThat(check.err())
                .containsOnlyOnce(RulesCopy.RATED_BANKS + ", row " + rules.lineOf(RulesCopy.RATED_BANKS, "1/5")
                        + ", column Risk weight");
    }

    @Test
    void aSeedGivesTheSameSampleAndAnEditedSampleIsKept() throws IOException {
        Path exposures = out().resolve("exposures.csv");
        Command.run("sample", "--exposures", 50, "--out", out(), "--seed", 4);
        String first = Files.readString(exposures);
        assertThat(Command.run("sample", "--exposures", 50, "--out", out(), "--seed", 4)
                        .status())
                .isZero();
        assertThat(Files.readString(exposures)).isEqualTo(first).hasLineCount(51);
        Files.writeString(exposures, first + "\n");
        assertThat(Command.run("sample", "--exposures", 50, "--out", out()).status())
                .isEqualTo(2);
    }

    @Test
    void theReferenceInTheManualIsTheGeneratedOne() throws IOException {
        assertThat(Files.readString(Path.of("docs/reference.md")))
                .as("run ./basilisk reference > docs/reference.md")
                .isEqualTo(Command.run("reference").out());
    }
}
