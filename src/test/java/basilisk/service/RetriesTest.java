package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.book.Refusal;
import basilisk.store.Job;
import basilisk.testing.Await;
import basilisk.testing.Books;
import basilisk.testing.Dbms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

class RetriesTest {
    @TempDir
    Path temp;

    @OnBoth
    void aKeyGivesItsFirstAnswerToItsOwnCallerAndRequest(Dbms dbms) throws IOException {
        Desk desk = Desk.at(dbms);
        Answer first = desk.post(Desk.loans(1).json(), "key");
        Answer check = desk.check(first, Desk.loans(2).json(), "check");

        assertThat(Desk.text(desk.post(Desk.loans(1).json(), "key"))).isEqualTo(Desk.text(first));
        assertThat(desk.check(first, Desk.loans(2).json(), "check").stored()).isEqualTo(check.stored());
        assertThatThrownBy(() -> desk.post(Desk.loans(2).json(), "key")).hasMessageContaining("different request");
        assertThatThrownBy(() -> desk.check(first, Desk.loans(1).json(), "key"))
                .hasMessageContaining("different request");
        assertThat(Desk.at(dbms).post(Desk.loans(1).json(), "key").stored().id())
                .isNotEqualTo(first.stored().id());
        assertThat(desk.all()).hasSize(2);
    }

    @OnBoth
    void ofRivalRequestsWithOneKeyOneWinsAndOthersAreUnharmed(Dbms dbms) throws Exception {
        Desk desk = Desk.at(dbms);

        List<Boolean> answered = Await.together(16, n -> () -> {
            try {
                return desk.post(Desk.loans(n + 1).json(), n < 8 ? "contested" : null)
                                .bookRows()
                        == n + 1;
            } catch (Refusal refused) {
                return false;
            }
        });

        assertThat(answered.subList(0, 8)).containsOnlyOnce(true);
        assertThat(answered.subList(8, 16)).containsOnly(true);
        assertThat(desk.all()).hasSize(9);
        desk.assertIntact();
    }

    @OnBoth
    void twoInstancesShareKeysJobsAndOneChain(Dbms dbms) throws Exception {
        Desk one = Desk.at(dbms);
        try (Backend second = Desk.start(one.location(), Books.RULES)) {
            List<Desk> desks = List.of(one, new Desk(second, one.caller()));
            Path book = Files.write(
                    temp.resolve("book.json"), Desk.bytes(Desk.loans(3).json()));

            List<List<String>> answers = Await.together(8, n -> () -> {
                List<String> texts = new ArrayList<>();
                for (int key = 0; key < 10; key++) {
                    texts.add(Desk.text(desks.get(n % 2).post(Desk.loans(1).json(), "key" + key)));
                }
                return texts;
            });
            List<Job> jobs = Await.together(6, n -> () -> desks.get(n % 2).submit(book, "job" + n));

            assertThat(answers).containsOnly(answers.get(0));
            for (int n = 0; n < jobs.size(); n++) {
                Desk other = desks.get((n + 1) % 2);
                assertThat(other.submit(book, "job" + n).id())
                        .isEqualTo(jobs.get(n).id());
                assertThat(Desk.figure(other.done(jobs.get(n)), "credit_rwa")).isEqualTo(900);
                assertThat(other.now(jobs.get(n)).attempt()).isEqualTo(1);
            }
            assertThat(desks.get(1).all()).hasSize(16).isEqualTo(one.all());
            one.assertIntact();
        }
    }
}
