package basilisk.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Books;
import basilisk.testing.Command;
import basilisk.testing.RulesCopy;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command, on the rules that come with Basilisk. */
class ShippedCoverageTest {
    @TempDir
    Path temp;

    private static Command coverage(Path rules) {
        return Command.run("rules", "coverage", "--rules", rules);
    }

    @Test
    void everyParagraphIsAccountedForAndEveryCitationLeadsToOne() {
        Command command = coverage(Books.RULES);

        assertThat(command.err()).isEmpty();
        assertThat(command.status()).isZero();
        assertThat(command.out())
                .containsPattern("SA 18 +decided by the rules +sa\\.")
                .containsPattern("IRB 200 +attested by the bank .*exposures\\.approach")
                .containsPattern("SA 203 +left to another standard .*other_rwa")
                .containsPattern("MGN2013 2\\.2 +decided by the rules +Same as MGN 2\\.2")
                .doesNotContain("NOT IMPLEMENTED");
    }

    @Test
    void aRemovedRowLeavesAGap() throws IOException {
        RulesCopy rules = RulesCopy.in(temp);
        String list = Files.readString(rules.folder().resolve("coverage.csv"));
        rules.write("coverage.csv", list.replaceFirst("(?m)^SA 203,.*\\R", ""));

        Command command = coverage(rules.folder());

        assertThat(command.status()).isEqualTo(2);
        assertThat(command.err())
                .contains("texts.csv, row " + rules.lineOf("texts.csv", "SA,covered"), "SA 203 is not accounted for");
    }

    @Test
    void aDeadCitationIsNamedWithItsFileAndRow() throws IOException {
        RulesCopy rules = RulesCopy.in(temp).replace(RulesCopy.RATED_BANKS, "0.3,SA 18", "0.3,SA 218");

        Command command = coverage(rules.folder());

        assertThat(command.status()).isEqualTo(2);
        assertThat(command.err())
                .contains(
                        RulesCopy.RATED_BANKS + ", row " + rules.lineOf(RulesCopy.RATED_BANKS, "SA 218"),
                        "SA has no paragraph");
    }

    @Test
    void aMissingListIsNamed() throws IOException {
        RulesCopy rules = RulesCopy.in(temp);
        Files.delete(rules.folder().resolve("coverage.csv"));

        Command command = coverage(rules.folder());

        assertThat(command.status()).isEqualTo(2);
        assertThat(command.err()).contains("coverage.csv: The rules folder lacks this file.");
    }

    @Test
    void onePackShowsWhatItLeavesToTheOthers() throws IOException {
        Command command = Command.run("rules", "coverage", "--rules", Books.RULES, "--pack", "chile-2018", "--json");
        JsonNode report = new ObjectMapper().readTree(command.out());

        assertThat(report.get("faults")).isEmpty();
        assertThat(paragraph(report, "SA 64").get("status").asText()).isEqualTo("other_pack");
        assertThat(paragraph(report, "CHILE table 2").at("/rules/0/file").asText())
                .startsWith("chile-2018/");
    }

    private static JsonNode paragraph(JsonNode report, String name) {
        return report.findParents("paragraph").stream()
                .filter(node -> node.get("paragraph").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
