package basilisk.capital;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Books;
import basilisk.testing.Command;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A summary figure, explained from a run's folder. Credit RWA is 60,000 + 20% x 100,000, and other RWA 20,000. */
class ExplainFigureTest {
    private static Path run(Path folder) throws IOException {
        Books book = Books.exposure("exposure_id=SMALL counterparty_type=corporate rating=AA drawn=100000")
                .row("exposures", "exposure_id=LARGE counterparty_type=corporate drawn=60000")
                .row("other_rwa", "risk_type=operational rwa=20000")
                .row("capital", "cet1=12000");
        Path out = folder.resolve("out");
        Path file = Files.writeString(folder.resolve("book.json"), book.json().toString());
        assertThat(Command.run("run", file, "--out", out).status()).isZero();
        return out;
    }

    private static String explain(Object... arguments) {
        Command command = Command.run(arguments);
        assertThat(command.status()).as(command.err()).isZero();
        return command.out();
    }

    @Test
    void aRatioGoesDownToItsRulesAndLargestRows(@TempDir Path folder) throws IOException {
        Path out = run(folder);
        assertThat(explain("explain", out, "cet1_ratio"))
                .contains("capital.ratio", "FLOOR 2", "12,000", "100,000")
                .containsSubsequence("cet1_capital", "total_rwa", "credit_rwa", "LARGE", "SMALL", "other_rwa");
        JsonNode json = new ObjectMapper().readTree(explain("explain", out, "cet1_ratio", "--json"));
        assertThat(json.at("/breakdown/value").asDouble()).isEqualTo(0.12);
        assertThat(json.at("/breakdown/components/0/value").asDouble()).isEqualTo(12_000);
        assertThat(json.at("/breakdown/components/1/value").asDouble()).isEqualTo(100_000);
        assertThat(json.path("trace").findValuesAsText("rule")).containsSubsequence("capital.tiers", "capital.ratio");
    }

    @Test
    void aSumListsItsLargestRowsFirst(@TempDir Path folder) throws IOException {
        Path out = run(folder);
        assertThat(explain("explain", out, "credit_rwa"))
                .containsSubsequence("80,000", "LARGE", "60,000", "SMALL", "20,000");
        JsonNode json = new ObjectMapper().readTree(explain("explain", out, "credit_rwa", "--json"));
        assertThat(json.at("/breakdown/value").asDouble()).isEqualTo(80_000);
        assertThat(json.at("/breakdown/largest_rows").findValuesAsText("id")).containsExactly("LARGE", "SMALL");
        assertThat(json.at("/breakdown/largest_rows/0/rwa").asDouble()).isEqualTo(60_000);
        assertThat(Command.run("explain", out, "cva_rwa").status()).isNotZero();
    }
}
