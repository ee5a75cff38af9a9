package basilisk.book.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuggestionsTest {
    private static Map<String, String> suggested(Path folder, String csv) throws IOException {
        Tape tape = Tape.of("tape.csv", Files.writeString(folder.resolve("tape.csv"), csv), ReadLimits.NONE)
                .orElseThrow();
        return Suggestions.of(tape, Suggestions.table(tape)).columns();
    }

    @Test
    void matchesNamesAndSynonymsBelowATitle(@TempDir Path folder) throws IOException {
        assertThat(suggested(folder, "Loans;;;\nLoan No.;Balance;CCY;Rating\nL1;1.000,50;EUR;A\n"))
                .isEqualTo(
                        Map.of("exposure_id", "Loan No.", "drawn", "Balance", "currency", "CCY", "rating", "Rating"));
    }

    @Test
    void leavesRivalsVagueNamesAndValuesOfTheWrongKind(@TempDir Path folder) throws IOException {
        assertThat(suggested(folder, "Balance,Outstanding,Value,Maturity,DPD\n1,2,3,36,0\n"))
                .isEqualTo(Map.of("days_past_due", "DPD"));
    }
}
