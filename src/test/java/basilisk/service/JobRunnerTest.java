package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.access.Caller;
import basilisk.store.Declined;
import basilisk.store.Job;
import basilisk.store.Json;
import basilisk.store.Location;
import basilisk.testing.Await;
import basilisk.testing.Books;
import basilisk.testing.Dbms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

class JobRunnerTest {
    @TempDir
    Path temp;

    private Path book() throws IOException {
        return Files.write(temp.resolve("book.json"), Desk.bytes(Desk.loans(3).json()));
    }

    /** Takes the memory that a job needs, so that it starts and then waits. */
    private static Headroom.Share crowd(Backend backend) {
        List<Headroom.Share> shares = new ArrayList<>();
        for (long bytes = 1L << 40; bytes >= 1 << 20; bytes /= 2) {
            backend.headroom().poll(bytes, Duration.ZERO).ifPresent(shares::add);
        }
        return () -> shares.forEach(Headroom.Share::close);
    }

    private Job waiting(Desk desk) throws Exception {
        Job job = desk.submit(
                Files.writeString(temp.resolve("padded.json"), Desk.loans(3).json() + " ".repeat(100_000)), null);
        Await.until("its progress shows", () -> desk.now(job).step().name().equals("Waiting for memory"));
        return job;
    }

    @OnBoth
    void aCancelledJobLeavesNothingAndTheNextOneRuns(Dbms dbms) throws Exception {
        Desk desk = Desk.at(dbms);
        Headroom.Share crowd = crowd(desk.backend());
        Job running;
        try {
            running = waiting(desk);
            Job queued = desk.submit(book(), null);
            assertThat(desk.now(running).state()).isEqualTo(Job.State.RUNNING);
            assertThat(queued.state()).isEqualTo(Job.State.QUEUED);
            for (Job job : List.of(queued, running)) {
                assertThat(desk.backend().jobs().cancel(desk.caller(), job.id()).state())
                        .isEqualTo(Job.State.CANCELLED);
            }
        } finally {
            crowd.close();
        }

        String next = desk.done(desk.submit(book(), null)).stored().id();

        assertThat(desk.all()).containsExactly(next);
        assertThat(desk.now(running).state()).isEqualTo(Job.State.CANCELLED);
        assertThat(Dbms.value(desk.location(), "SELECT count(*) FROM pieces WHERE owner = '" + running.id() + "'"))
                .isEqualTo("0");
        assertThatThrownBy(() -> desk.backend().jobs().cancel(desk.caller(), next))
                .hasMessageContaining("stays in the record");
    }

    @OnBoth
    void anUnreadableBookFailsWithItsProblems(Dbms dbms) throws Exception {
        Desk desk = Desk.at(dbms);

        for (String name : List.of("book.json", "book.zip", "book.xlsx")) {
            Job job = desk.ended(desk.submit(Files.writeString(temp.resolve(name), "{\"exposures\": [{"), null));

            assertThat(job.state()).as(name).isEqualTo(Job.State.FAILED);
            assertThat(job.problems()).isNotEmpty();
            assertThat(job.problems().toString()).doesNotContain("defect", "temporary", "/tmp");
        }
        assertThat(desk.all()).isEmpty();
    }

    @OnBoth
    void aStopHandsTheJobBackAndTheNextStartFinishesIt(Dbms dbms) throws Exception {
        Location location = dbms.create(temp);
        Job job;
        try (Backend backend = Desk.start(location, Books.RULES)) {
            crowd(backend);
            job = waiting(new Desk(backend, Caller.LOCAL));
        }
        assertThat(Dbms.value(location, "SELECT state || attempt FROM jobs")).isEqualTo("QUEUED0");

        Limits fiveRows = new Limits(1 << 20, 5, 1 << 20, 1 << 20, 5, 2);
        try (Backend backend = Backend.open(location, Books.CACHE, fiveRows)) {
            Desk desk = new Desk(backend, Caller.LOCAL);
            Job large = desk.submit(
                    Files.write(
                            temp.resolve("large.json"), Desk.bytes(Desk.loans(6).json())),
                    null);
            assertThatThrownBy(() -> desk.submit(book(), null))
                    .isInstanceOfSatisfying(
                            Declined.class, full -> assertThat(full.reason()).isEqualTo(Declined.Reason.BUSY));
            // As if it had been cut off after some of its results were stored.
            Dbms.change(
                    location,
                    "UPDATE jobs SET state = 'RUNNING', attempt = 1, worker = 'gone', beat = '2020' WHERE id = '"
                            + job.id() + "'",
                    "INSERT INTO pieces VALUES ('" + job.id() + "', 'result/exposures', 0, 0, 'half')");
            backend.jobs().start();

            Answer answer = desk.done(job);

            assertThat(Json.tree(Desk.text(answer)).path("exposures")).hasSize(3);
            assertThat(desk.now(job).attempt()).isEqualTo(2);
            assertThat(desk.ended(large).problems().toString()).contains("5 rows");
            desk.assertIntact();
        }
    }
}
