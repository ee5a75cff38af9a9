package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.access.Role;
import basilisk.book.Refusal;
import basilisk.store.Database;
import basilisk.store.Location;
import basilisk.testing.Books;
import basilisk.testing.Command;
import basilisk.testing.Dbms;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The record: 1 the rules, 2 an account, 3 to 5 calculations. Each test alters a restored backup of it. */
class TamperingTest {
    private static final Map<Dbms, Location> RECORDS = new EnumMap<>(Dbms.class);
    private static final String FOURTH = "(SELECT id FROM calculations WHERE seq = 4)";

    @TempDir
    Path temp;

    @BeforeAll
    static void record(@TempDir Path folder) throws IOException {
        for (Dbms dbms : Dbms.values()) {
            RECORDS.put(dbms, dbms.create(folder));
            try (Backend backend = Desk.start(RECORDS.get(dbms), Books.RULES)) {
                backend.accounts().add("setup", "ann", Set.of(Role.AUDIT), null);
                for (int i = 0; i < 3; i++) {
                    Desk.at(backend).post(Desk.loans(1).json(), "key");
                }
            }
        }
    }

    static Stream<Arguments> alterations() {
        String altered = "Altered: record 4 (calculation ";
        List<List<String>> cases = List.of(
                List.of(altered, "UPDATE calculations SET answer = replace(answer, ':300', ':200') WHERE seq >= 4"),
                List.of(altered, "UPDATE calculations SET caller = 'bob' WHERE seq = 4"),
                List.of(altered, "UPDATE calculations SET at = '2020-01-01T00:00:00.000Z' WHERE seq = 4"),
                List.of(altered, "UPDATE calculations SET retry_key = NULL WHERE seq = 4"),
                List.of(altered, "UPDATE chain SET actor = 'bob' WHERE seq = 4"),
                List.of(
                        altered,
                        "UPDATE pieces SET content = '{}' WHERE name = 'result/exposures' AND owner = " + FOURTH),
                List.of(altered, "DELETE FROM pieces WHERE name LIKE 'input/%' AND owner = " + FOURTH),
                List.of(altered, "INSERT INTO pieces VALUES (" + FOURTH + ", 'report/workbook', 0, 0, 'x')"),
                List.of(altered, "UPDATE row_index SET ids = '' WHERE owner = " + FOURTH),
                List.of(
                        "Altered: the rules of record 1",
                        "UPDATE rule_files SET content = 'x' WHERE hash = (SELECT min(hash) FROM rule_files)"),
                List.of(
                        "Altered: record 2 (account.added ann)",
                        "UPDATE chain SET content = replace(lower(content), 'audit', 'administer') WHERE seq = 2"),
                List.of("Missing: record 4 (calculation ", "DELETE FROM chain WHERE seq = 4"),
                List.of("Missing: the calculation of record 4", "DELETE FROM calculations WHERE seq = 4"),
                List.of(
                        "Missing: record 5.",
                        "DELETE FROM chain WHERE seq = 5",
                        "DELETE FROM calculations WHERE seq = 5"),
                List.of(
                        "Added: record 6",
                        "INSERT INTO chain SELECT 6, at, actor, kind, 'bob', content, secret, hash FROM chain WHERE seq = 2"),
                List.of(
                        "Added: calculation forged",
                        "INSERT INTO calculations SELECT 'forged', 9, at, caller, base, as_of, pack, pack_version, rule_set, product, input, answer, row_counts, NULL, NULL FROM calculations WHERE seq = 4"));
        return Stream.of(Dbms.values())
                .flatMap(dbms -> cases.stream().map(one -> Arguments.of(dbms, one.get(0), one.subList(1, one.size()))));
    }

    @ParameterizedTest
    @MethodSource("alterations")
    void verifyNamesTheFirstRecordThatIsWrong(Dbms dbms, String named, List<String> statements) throws Exception {
        Location copy = Dbms.restoredCopy(RECORDS.get(dbms), temp);
        Dbms.change(copy, statements.toArray(String[]::new));

        Command verify = Dbms.command(copy, "audit", "verify");

        assertThat(verify.status()).isEqualTo(2);
        assertThat(verify.out()).startsWith(named);
    }

    @OnBoth
    void aKeptHeadShowsAChainThatWasNeatlyCutShort(Dbms dbms) throws Exception {
        Location copy = Dbms.restoredCopy(RECORDS.get(dbms), temp);
        String head = Dbms.value(copy, "SELECT hash FROM chain WHERE seq = 5");
        String earlier = Dbms.value(copy, "SELECT hash FROM chain WHERE seq = 3");
        Command intact = Dbms.command(copy, "audit", "verify", "--head", earlier);
        assertThat(intact.status()).isZero();
        assertThat(intact.out()).contains("5 records", "Head: " + head);

        Dbms.change(
                copy,
                "DELETE FROM chain WHERE seq = 5",
                "DELETE FROM calculations WHERE seq = 5",
                "UPDATE chain_head SET seq = 4, hash = (SELECT hash FROM chain WHERE seq = 4)");

        Command cut = Dbms.command(copy, "audit", "verify", "--head", head);
        assertThat(cut.status()).isEqualTo(2);
        assertThat(cut.out()).contains("No record has the hash " + head);
    }

    @OnBoth
    void aLaterFormatIsRefused(Dbms dbms) throws Exception {
        Location copy = Dbms.restoredCopy(RECORDS.get(dbms), temp);
        Dbms.change(
                copy,
                "INSERT INTO flyway_schema_history SELECT 99, '99', 'later', type, 'V99__later.sql', 1, installed_by, installed_on, 1, success FROM flyway_schema_history WHERE version = '1'");

        assertThatThrownBy(() -> Database.open(copy))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("format 99");
        assertThat(Dbms.command(copy, "audit", "verify").err()).contains("a later version of Basilisk");
    }
}
