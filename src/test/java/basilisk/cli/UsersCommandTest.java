package basilisk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.access.Accounts;
import basilisk.store.Database;
import basilisk.store.Journal;
import basilisk.store.Location;
import basilisk.testing.Command;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsersCommandTest {
    @TempDir
    Path folder;

    private Command run(String words) {
        return Command.run(Stream.concat(Stream.of(words.split(" ")), Stream.of("--data", folder))
                .toArray());
    }

    private <T> T read(Function<Accounts, T> question) {
        try (Database database = Database.existing(new Location(folder, null))) {
            Journal journal = new Journal(database);
            Accounts accounts = new Accounts(journal);
            journal.catchUp();
            return question.apply(accounts);
        }
    }

    @Test
    void anAccountIsAddedChangedAndListedWithItsTokens() {
        assertThat(run("users add ann --roles audit,calculate").out()).contains("ann: calculate, audit; no password");
        String token = run("users token ann --label desk").out().strip();
        assertThat(read(accounts -> accounts.byToken(token)).orElseThrow().name())
                .isEqualTo("ann");
        String id = read(Accounts::tokens).get(0).id();
        assertThat(run("users revoke " + id).status()).isZero();
        assertThat(read(accounts -> accounts.byToken(token)).isPresent()).isFalse();
        assertThat(run("users change ann --roles edit --disable").status()).isZero();
        assertThat(run("users list").out().lines())
                .containsExactly("ann: edit; no password; disabled", "  token " + id + " desk (revoked)");
    }

    @Test
    void aPasswordIsReadFromStandardInput() {
        InputStream keyboard = System.in;
        System.setIn(new ByteArrayInputStream("ein Reiher überm Wehr\r\n".getBytes(StandardCharsets.UTF_8)));
        try {
            assertThat(run("users add ann --roles edit --password").status()).isZero();
        } finally {
            System.setIn(keyboard);
        }
        assertThat(read(accounts -> accounts.byPassword("ann", "ein Reiher überm Wehr"))
                        .isPresent())
                .isTrue();
        assertThat(read(accounts -> accounts.byPassword("ann", "ein Reiher uberm Wehr"))
                        .isPresent())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "users add ann --roles edit, already",
        "users add Bob --roles edit, small letters",
        "users add local --roles edit, other than local",
        "users add oidc:bob --roles edit, small letters",
        "users add bob --roles king, calculate",
        "users change ann, Say what to change",
        "users change ann --enable --disable, Say what to change",
        "users token anne, no account",
        "users revoke 0, no token"
    })
    void aMistakeIsRefusedAndChangesNothing(String words, String message) {
        run("users add ann --roles audit");
        Command refused = run(words);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
        assertThat(run("users list").out().lines()).containsExactly("ann: audit; no password");
    }

    /** The port cannot be bound, so nothing listens even if a check is lost. */
    @ParameterizedTest
    @CsvSource({
        "--host 0.0.0.0, this machine only",
        "--oidc-issuer http://issuer.invalid --oidc-client b, https://",
        "--tls-cert none.pem --tls-key none.pem, cannot be read",
        "--tls-cert pom.xml --tls-key pom.xml, PEM key without a passphrase"
    })
    void anUnsafeServiceIsRefusedBeforeItBinds(String options, String message) {
        Command refused = run("serve --port 70000 " + options);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
    }
}
