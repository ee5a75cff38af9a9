package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.access.Caller;
import basilisk.service.Differences.Difference;
import basilisk.store.Location;
import basilisk.testing.Books;
import basilisk.testing.Dbms;
import basilisk.testing.RulesCopy;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
    @TempDir
    Path temp;

    @OnBoth
    void usesTheStoredRulesAfterTheFolderHasChanged(Dbms dbms) throws IOException {
        Location location = dbms.create(temp);
        RulesCopy rules = RulesCopy.in(temp);
        Answer old;
        try (Backend backend = Desk.start(location, rules.folder())) {
            old = new Desk(backend, Caller.LOCAL).post(Desk.loans(1).json());
        }
        rules.withoutCases().replace(RulesCopy.RATED_BANKS, "false,0.3,", "false,0.9,");

        try (Backend backend = Desk.start(location, rules.folder())) {
            Desk desk = new Desk(backend, Caller.LOCAL);
            backend.desk()
                    .approvals()
                    .approve(
                            Caller.LOCAL,
                            "1",
                            backend.desk().drafts().review("1").content(),
                            null);

            assertThat(Desk.figure(desk.post(Desk.loans(1).json()), "credit_rwa"))
                    .isEqualTo(900);
            assertThat(Desk.figure(desk.open(old.stored().id()), "credit_rwa")).isEqualTo(300);
            assertThat(desk.replay(old).identical()).isTrue();
            assertThat(Desk.figure(desk.check(old, Desk.loans(2).json(), null), "credit_rwa"))
                    .isEqualTo(600);
            desk.assertIntact();
        }
    }

    @OnBoth
    void reportsEachStoredFigureThatDiffers(Dbms dbms) throws Exception {
        try (Backend backend = Desk.start(dbms.create(temp), Books.RULES)) {
            Desk desk = Desk.at(backend);
            Answer answer = desk.post(Desk.loans(1).with("explain", "false").json());
            String id = answer.stored().id();
            Dbms.change(
                    desk.location(),
                    "UPDATE calculations SET answer = replace(answer, '\"credit_rwa\":300', '\"credit_rwa\":200')",
                    dbms.replaceInPiece(id, "result/exposures", "\"rwa\":300", "\"rwa\":200"));

            Replay replay = desk.replay(answer);

            Difference row = new Difference("exposures", "E1", "rwa", "200", "300");
            Difference part = new Difference("exposures", "E1", "parts[0].rwa", "200", "300");
            assertThat(replay.identical()).isFalse();
            assertThat(replay.differences())
                    .containsExactlyInAnyOrder(
                            row, part, new Difference(null, null, "summary.credit_rwa", "200", "300"));
            assertThat(backend.auditing().trace(desk.open(id), "E1").differences())
                    .containsExactly(row, part);
            assertThatThrownBy(() -> desk.check(answer, Desk.loans(2).json(), null))
                    .hasMessageContaining("credit_rwa no longer comes out as it is stored");

            Dbms.change(desk.location(), dbms.replaceInPiece(id, "result/exposures", "\"E1\"", "\"E9\""));
            assertThat(desk.replay(answer).differences())
                    .anyMatch(found -> "E9".equals(found.row()) && found.replayed() == null)
                    .anyMatch(found -> "E1".equals(found.row()) && found.stored() == null);
        }
    }
}
