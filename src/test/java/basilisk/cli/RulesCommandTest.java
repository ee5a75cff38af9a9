package basilisk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.access.Caller;
import basilisk.rulepack.RuleFiles;
import basilisk.service.Backend;
import basilisk.service.Limits;
import basilisk.store.Json;
import basilisk.store.Location;
import basilisk.testing.Books;
import basilisk.testing.Command;
import basilisk.testing.RulesCopy;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesCommandTest {
    private static final String SENTENCE = "sa.bank.rated.a: Risk weight goes from 30% to 35%.";
    private static final String LOAN =
            "{\"as_of\": \"2026-12-31\", \"exposures\": [{\"exposure_id\": \"L1\", \"counterparty_type\": \"bank\", \"rating\": \"A\", \"drawn\": 1000}]}";

    @TempDir
    Path temp;

    private Path draft() throws IOException {
        return RulesCopy.in(temp)
                .replace(RulesCopy.RATED_BANKS, "false,0.3,", "false,0.35,")
                .folder();
    }

    private Path book() throws IOException {
        return Files.writeString(temp.resolve("book.json"), LOAN);
    }

    @Test
    void diffGivesTheWordsAndThenTheImpact() throws IOException {
        Path draft = draft();
        Command diff = Command.run("rules", "diff", "basel-2023", draft, "--book", book());
        assertThat(diff.status()).isZero();
        assertThat(diff.out()).containsSubsequence(SENTENCE, "total_rwa", "300.00", "350.00", "+50.00", "L1", SENTENCE);
        assertThat(Command.run("rules", "diff", "rules", draft.resolve("basel-2023"))
                        .out())
                .contains(SENTENCE);
        assertThat(Command.run("rules", "diff", "basel-2023@2026-12-31", "basel-2023@2028-12-31", "--book", book())
                        .out())
                .containsSubsequence(
                        "The rules are the same.", "floor_rate", "65%", "72.5%", "floor.rate.final applies");
    }

    @Test
    void diffReadsAStoredCalculationAndLeavesTheRecordAsItIs() throws IOException {
        Path data = temp.resolve("data");
        String id;
        try (Backend backend = Backend.open(new Location(data, null), Books.CACHE, Limits.standard())
                .start(RuleFiles.read(Books.RULES))) {
            id = backend.calculator()
                    .calculate(Caller.LOCAL, LOAN.getBytes(StandardCharsets.UTF_8), null, false)
                    .stored()
                    .id();
        }
        Command chain = Command.run("audit", "verify", "--data", data);
        Command diff = Command.run("rules", "diff", "rules", draft(), "--calculation", id, "--data", data, "--json");
        assertThat(diff.err()).doesNotContain("warning");
        assertThat(Json.tree(diff.out()).at("/impact/largest/0/change").asDouble())
                .isEqualTo(50);
        assertThat(Json.tree(diff.out()).at("/changes/tables/0/cells/0/after").asText())
                .isEqualTo("35%");
        assertThat(Command.run("audit", "verify", "--data", data)).isEqualTo(chain);
        assertThat(Command.run("rules", "diff", "rules", "rules", "--calculation", "x", "--data", data)
                        .err())
                .contains("has no calculation 'x'");
    }

    @ParameterizedTest
    @CsvSource({
        "basel2023, Did you mean basel-2023?",
        "basel-2023@soon, After @ comes a date",
        "basel-2023 --as-of 2026-12-31, Give --book or --calculation",
        "basel-2023 --book examples/bank, The date of the calculation is needed",
        "basel-2023 --book nowhere, There is no book",
        "docs, holds no packs"
    })
    void diffRefusesWhatItCannotUse(String rest, String words) {
        Command diff = Command.run((Object[]) ("rules diff basel-2017 " + rest).split(" "));
        assertThat(diff.status()).isEqualTo(2);
        assertThat(diff.err()).contains(words);
    }

    @Test
    void aNewPackRunsAndHearsOfItsParentsChanges() throws IOException {
        RulesCopy rules = RulesCopy.in(temp);
        Path folder = rules.folder();
        Object[] make = {"rules", "new", "spain", "--extends", "basel-2023", "--rules", folder};
        assertThat(Command.run(make).status()).isZero();
        assertThat(Command.run(make).err()).contains("There is a pack spain already");
        assertThat(Command.run("rules", "new", "../up", "--extends", "basel-2023", "--rules", folder)
                        .status())
                .isEqualTo(2);
        assertThat(Command.run("rules", "diff", "basel-2023", "spain", "--rules", folder)
                        .out())
                .startsWith("The rules are the same.");

        rules.write(
                RulesCopy.RATED_BANKS.replace("basel-2017", "spain"),
                Files.readString(folder.resolve(RulesCopy.RATED_BANKS)).replace("false,0.3,", "false,0.35,"));
        assertThat(Command.run("rules", "reviewed", "spain", "--rules", folder).out())
                .contains("1 file is");
        Path out = temp.resolve("out");
        assertThat(Command.run("run", book(), "--pack", "spain", "--rules", folder, "--out", out)
                        .out())
                .contains("350.00");
        assertThat(Command.run("explain", out, "L1").out()).contains("35%");
        assertThat(Command.run("rules", "coverage", "--rules", folder).status()).isZero();

        rules.replace(RulesCopy.RATED_BANKS, "B-,false,1.5", "B-,false,1.6");
        Command check = Command.run("rules", "check", "--rules", folder);
        assertThat(check.status()).isZero();
        assertThat(check.err()).containsOnlyOnce("spain overrides " + RulesCopy.RATED_BANKS);
        assertThat(check.out()).contains("spain: ");

        // On its own, a pack's folder finds its parent among the shipped packs.
        Path apart = Files.move(
                folder.resolve("spain"),
                Files.createDirectory(temp.resolve("apart")).resolve("spain"));
        assertThat(Command.run("rules", "diff", "basel-2023", apart).out()).contains(SENTENCE);
    }
}
