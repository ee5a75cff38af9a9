package basilisk.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.testing.Await;
import basilisk.testing.Dbms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DatabaseTest {
    @TempDir
    Path temp;

    private static ChainEntry note(Database database) {
        return database.write(transaction -> transaction.append(Change.of("ann", "note", "", Map.of())));
    }

    @ParameterizedTest
    @EnumSource(Dbms.class)
    void aStatementThatFailsDoesNotFailThoseInTheSameCommit(Dbms dbms) throws Exception {
        try (Database database = Database.open(dbms.create(temp))) {
            List<Thread> threads = new CopyOnWriteArrayList<>();
            CompletableFuture<Boolean> held = new CompletableFuture<>();

            List<Boolean> written = Await.together(6, n -> () -> {
                if (n == 0) {
                    // Holds the writer until the others wait together.
                    return database.write(transaction -> {
                        held.complete(true);
                        while (threads.size() < 5
                                || threads.stream().anyMatch(other -> other.getState() != Thread.State.WAITING)) {
                            Thread.onSpinWait();
                        }
                        return true;
                    });
                }
                held.join();
                threads.add(Thread.currentThread());
                try {
                    return n == 3
                            ? database.write(transaction ->
                                            transaction.handle().execute("INSERT INTO chain_head VALUES (NULL, NULL)"))
                                    > 0
                            : note(database).seq() > 0;
                } catch (Unavailable e) {
                    return false;
                }
            });

            assertThat(written).containsExactly(true, true, true, false, true, true);
            assertThat(Verifier.verify(database, null)).matches(verdict -> verdict.intact() && verdict.records() == 4);
        }
    }

    @ParameterizedTest
    @EnumSource(Dbms.class)
    void nothingIsAddedToARecordThatWentBackUnderARunningService(Dbms dbms) throws Exception {
        try (Database database = Database.open(dbms.create(temp))) {
            String first = note(database).hash();
            note(database);

            Dbms.change(
                    database.location(),
                    "DELETE FROM chain WHERE seq = 2",
                    "UPDATE chain_head SET seq = 1, hash = '" + first + "'");

            assertThatThrownBy(() -> note(database))
                    .isInstanceOf(Unavailable.class)
                    .hasMessageContaining("restart");
            assertThatThrownBy(database::ping).isInstanceOf(Unavailable.class);
        }
    }

    @Test
    void aDeletedFileIsNeitherReadNorMadeAgain() throws IOException {
        Location location = Dbms.SQLITE.create(temp);
        try (Database database = Database.open(location);
                com.zaxxer.hikari.HikariDataSource pool = Pools.open(location);
                java.sql.Connection busy = pool.getConnection()) {
            Files.delete(location.file());

            assertThatThrownBy(() -> new Calculations(database).find("any")).isInstanceOf(Unavailable.class);
            assertThatThrownBy(() -> note(database)).isInstanceOf(Unavailable.class);
            assertThatThrownBy(() -> pool.getDataSource().getConnection().close())
                    .isInstanceOf(SQLException.class);
            assertThat(location.file()).doesNotExist();
            assertThat(busy.isClosed()).isFalse();
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }
}
