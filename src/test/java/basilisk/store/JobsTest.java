package basilisk.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.testing.Dbms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JobsTest {
    private static final Duration HELD = Duration.ofHours(1);
    private static final Duration RUN_OUT = Duration.ofHours(-1);
    private static final Retry KEY = new Retry("key", "book");

    @TempDir
    Path temp;

    @ParameterizedTest
    @EnumSource(Dbms.class)
    void aSilentWorkerLosesItsJobAndThreeCutsFailIt(Dbms dbms) throws IOException {
        try (Database database = Database.open(dbms.create(temp))) {
            Jobs jobs = new Jobs(database);
            jobs.submit("ann", "{}", 0, null, 1, deposit -> {});
            Job first = jobs.take(HELD).orElseThrow();
            jobs.beat(first, new Job.Step("Counting", 3, 10));
            assertThat(jobs.find(first.id()).orElseThrow().step()).isEqualTo(new Job.Step("Counting", 3, 10));
            assertThat(jobs.take(HELD)).isEmpty();

            assertThat(jobs.take(RUN_OUT).orElseThrow().attempt()).isEqualTo(2);
            assertThatThrownBy(() -> jobs.deposit(first).flush()).isInstanceOf(Jobs.Lost.class);
            assertThat(jobs.take(RUN_OUT).orElseThrow().attempt()).isEqualTo(3);
            assertThat(jobs.take(RUN_OUT)).isEmpty();

            Job failed = jobs.find(first.id()).orElseThrow();
            assertThat(failed.state()).isEqualTo(Job.State.FAILED);
            assertThat(failed.problems().toString()).contains("cut off 3 times");
        }
    }

    @ParameterizedTest
    @EnumSource(Dbms.class)
    void aBookThatWasNotStoredFreesItsKeyAndItsPlaceAtOnce(Dbms dbms) throws IOException {
        try (Database database = Database.open(dbms.create(temp))) {
            Jobs jobs = new Jobs(database);

            assertThatThrownBy(() -> jobs.submit("ann", "{}", 0, KEY, 1, deposit -> {
                        throw new UncheckedIOException(new IOException("unreadable"));
                    }))
                    .hasMessageContaining("unreadable");
            assertThatThrownBy(() -> jobs.submit(
                            "ann",
                            "{}",
                            0,
                            KEY,
                            1,
                            deposit -> jobs.cancel(jobs.find(deposit.id()).orElseThrow())))
                    .isInstanceOf(Declined.class);

            assertThat(jobs.submit("ann", "{}", 0, KEY, 1, deposit -> {}).state())
                    .isEqualTo(Job.State.QUEUED);
            assertThatThrownBy(() -> jobs.submit("ann", "{}", 0, new Retry("key", "another"), 1, deposit -> {}))
                    .hasMessageContaining("different request");
        }
    }
}
