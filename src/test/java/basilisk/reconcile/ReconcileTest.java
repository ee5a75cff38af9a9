package basilisk.reconcile;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Command;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bank rated A weighs 30% (SA 18), a corporate rated BBB 75% (SA 39), and a commitment converts at 40% (SA 82). */
class ReconcileTest {
    private static final String BOOK = """
            exposure_id,counterparty_type,rating,drawn,undrawn
            007,bank,A,1000,
            B2,bank,A,2000,
            C1,corporate,BBB,1000,1000
            C2,corporate,BBB,4000,
            C3,corporate,BBB,400,
            =OURS,corporate,BBB,100,
            BAD,corporate,ZZ,100,
            """;

    @TempDir
    static Path temp;

    @BeforeAll
    static void run() throws IOException {
        assertThat(Command.run(
                                "run",
                                Files.writeString(temp.resolve("book.csv"), BOOK),
                                "--as-of",
                                "2026-12-31",
                                "--out",
                                temp.resolve("out"))
                        .status())
                .isEqualTo(3);
    }

    private static Command reconcile(String theirs, Object... more) throws IOException {
        Path file = Files.writeString(temp.resolve("theirs.csv"), theirs);
        return Command.run(Stream.concat(Stream.of("reconcile", temp.resolve("out"), file), Stream.of(more))
                .toArray());
    }

    @Test
    void eachDifferenceGetsTheFirstFigureThatDiffersAsItsCause() throws IOException {
        Path list = temp.resolve("differences.csv");
        Command command = reconcile(
                """
                Capital report, year end
                Konto;Asset class;EAD;RW;RWA
                007;Institutions;1.000,00;30;300,40
                B2;Institutions;2.000,00;50;1.000,00
                C1;Corporate;1.500,00;75;1.125,00
                C2;Corporate SME;4.000,00;75;3.000,00
                C3;Corporate;400,00;75;228,57
                BAD;Corporate;100,00;100;100,00
                THEIRS;Corporate;10,00;100;10,00
                Total;;9.010,00;;5.763,97
                """, "--column", "id=Konto", "--class", "institutions=bank", "--percent", "risk_weight", "--out", list);

        assertThat(command.status()).as(command.err()).isEqualTo(3);
        // Ours: 300 + 600 + 1,400 x 75% + 3,000 + 300 + 75.
        assertThat(command.out())
                .contains(
                        "1 rows agree, and 7 differ",
                        "ours 5,325.00, theirs 5,763.97",
                        "weight: bank, ours 30%, theirs 50%",
                        "(SA 18)");
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(list)) {
            assertThat(csv.stream()
                            .map(row -> row.getField("id") + " " + row.getField("cause") + " "
                                    + Math.round(Double.parseDouble(row.getField("difference")))))
                    .containsExactly(
                            "B2 weight -400",
                            "C1 EAD -75",
                            "C2 class 0",
                            "C3 mitigation or a factor on RWA 71",
                            "'=OURS only in ours 75",
                            "BAD rejected by us -100",
                            "THEIRS only in theirs -10");
        }
    }

    @Test
    void aRunAgreesWithItsOwnResults() {
        Path out = temp.resolve("bank");
        Command.run("run", "examples/bank", "--as-of", "2026-12-31", "--out", out);
        for (String table : List.of("exposures", "netting_sets")) {
            Command command =
                    Command.run("reconcile", out, out.resolve(table + ".csv"), "--table", table, "--tolerance", 0);

            assertThat(command.status()).as(command.out() + command.err()).isZero();
            assertThat(command.out()).contains("and 0 differ").doesNotContain("\n0 rows agree");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,rw/007,30|--percent risk_weight",
                "id,class/007,Institutions|--class THEIRS=OURS",
                "id,rwa/007,300/007,300|same id",
                "id,rwa/007,much|not a number",
                "account,capital/007,300|--column id=HEADING"
            })
    void aFileThatCannotBeTrustedIsRefusedWithItsRemedy(String theirs, String remedy) throws IOException {
        Command command = reconcile(theirs.replace('/', '\n'));

        assertThat(command.status()).isEqualTo(2);
        assertThat(command.err()).contains(remedy);
    }
}
