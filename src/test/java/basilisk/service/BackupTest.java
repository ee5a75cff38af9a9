package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.store.Location;
import basilisk.testing.Await;
import basilisk.testing.Books;
import basilisk.testing.Command;
import basilisk.testing.Dbms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @TempDir
    Path temp;

    @OnBoth
    void aBackupTakenWhileWritingRestoresAllThatWasAnsweredBefore(Dbms dbms) throws Exception {
        Desk desk = Desk.at(dbms);
        Answer before = desk.post(Desk.loans(2).json(), "before");
        AtomicBoolean copying = new AtomicBoolean(true);
        ExecutorService thread = Executors.newSingleThreadExecutor();
        Future<?> writer = thread.submit(() -> {
            while (copying.get()) {
                desk.post(Desk.loans(1).json());
            }
            return null;
        });
        Location restored;
        try {
            Await.until("the writer is at work", () -> desk.all().size() > 2);
            restored = Dbms.restoredCopy(desk.location(), temp);
        } finally {
            copying.set(false);
            thread.shutdown();
        }
        writer.get();

        try (Backend backend = Desk.start(restored, Books.RULES)) {
            Desk again = new Desk(backend, desk.caller());
            assertThat(Desk.text(again.post(Desk.loans(2).json(), "before"))).isEqualTo(Desk.text(before));
            assertThat(again.replay(before).identical()).isTrue();
            assertThat(Desk.figure(again.post(Desk.loans(3).json()), "credit_rwa"))
                    .isEqualTo(900);
        }
        Command verify = Dbms.command(
                restored, "audit", "verify", "--head", desk.backend().archive().hash(before.stored()));
        assertThat(verify.status()).as(verify.out()).isZero();
    }

    @Test
    void backupOverwritesNothingAndInventsNothing() throws IOException {
        Path kept = Files.writeString(temp.resolve("kept.txt"), "mine");
        Location absent = Dbms.SQLITE.create(temp);

        assertThat(Dbms.command(Desk.at(Dbms.SQLITE).location(), "backup", "--out", temp)
                        .status())
                .isEqualTo(2);
        assertThat(Dbms.command(absent, "backup", "--out", temp.resolve("copy")).err())
                .contains("There is no record");
        assertThat(Dbms.command(Desk.at(Dbms.POSTGRES).location(), "backup", "--out", temp.resolve("copy"))
                        .err())
                .contains("pg_dump");
        assertThat(temp.toFile().list()).containsExactly("kept.txt");
        assertThat(kept).hasContent("mine");
    }
}
