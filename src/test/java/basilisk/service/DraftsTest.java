package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.access.Caller;
import basilisk.access.Role;
import basilisk.authoring.PackTables;
import basilisk.book.Refusal;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.table.TableCells;
import basilisk.store.Declined;
import basilisk.store.Json;
import basilisk.store.Location;
import basilisk.store.Verifier;
import basilisk.store.Window;
import basilisk.testing.Await;
import basilisk.testing.Command;
import basilisk.testing.Dbms;
import basilisk.testing.RulesCopy;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The weight of a bank rated A is 30%, and of one rated BBB 50% (SA 18). Each book is one loan of 1,000. */
class DraftsTest {
    private static final String PACK = "basel-2023";
    private static final String BANKS = "credit/counterparty/50-rated-banks.drl.csv";
    private static final String CASES = "cases/own.csv";
    private static final Caller EVA = new Caller("eva", Set.of(Role.EDIT, Role.APPROVE));
    private static final Caller OLE = new Caller("ole", Set.of(Role.EDIT, Role.APPROVE));
    private static final Caller AMA = new Caller("ama", Set.of(Role.APPROVE));

    @TempDir
    Path temp;

    private RulesCopy rules;
    private Location location;
    private Backend backend;

    private void start(Dbms dbms) throws IOException {
        rules = RulesCopy.in(temp).withoutCases().write(PACK + "/" + CASES, """
                        Case,Table,Given,Expect,Date,Options,Why
                        A bank rated AA weighs 20%,exposures,counterparty_type=bank; rating=AA; drawn=100,risk_weight=20%,,,SA 18
                        """);
        location = dbms.create(temp);
        backend = Desk.start(location, rules.folder());
    }

    private void restart() {
        backend.close();
        backend = Desk.start(location, rules.folder());
    }

    @org.junit.jupiter.api.AfterEach
    void stop() {
        assertThat(Verifier.verify(backend.database(), null).fault()).isNull();
        backend.close();
    }

    private Drafts drafts() {
        return backend.desk().drafts();
    }

    private Approvals approvals() {
        return backend.desk().approvals();
    }

    private void set(Caller editor, String draft, String path, String id, int column, String cell) {
        TableCells table = PackTables.find(drafts().files(editor, draft).source(PACK), path);
        List<List<String>> rows = new ArrayList<>();
        for (TableCells.Line line : table.rows()) {
            rows.add(new ArrayList<>(line.cells()));
            if (table.id(line).equals(id)) {
                rows.get(rows.size() - 1).set(column, cell);
            }
        }
        drafts().editTable(editor, draft, PACK, path, table.version(), rows);
    }

    private String weighing(Caller editor, String grade, String weight) {
        String id = drafts().start(editor, "A circular", null).id();
        set(editor, id, BANKS, "sa.bank.rated." + grade, 3, weight);
        return id;
    }

    private Draft release(String id, String from) {
        approvals().submit(EVA, id);
        return approvals().approve(AMA, id, drafts().review(id).content(), from);
    }

    private static double rwa(Backend at) throws IOException {
        at.journal().catchUp();
        return Desk.figure(Desk.at(at).post(Desk.loans(1).json()), "credit_rwa");
    }

    private static void declined(org.assertj.core.api.ThrowableAssert.ThrowingCallable call, Declined.Reason reason) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        Declined.class,
                        declined -> assertThat(declined.reason()).isEqualTo(reason));
    }

    @OnBoth
    void anApprovedDraftGoesLiveOnEveryInstanceAndCanBeUndone(Dbms dbms) throws IOException {
        start(dbms);
        try (Backend other = Desk.start(location, rules.folder())) {
            String first = backend.rules().current().hash();
            String id = weighing(EVA, "a", "35%");
            assertThat(rwa(other)).isEqualTo(300);

            release(id, null);
            assertThat(rwa(other)).isEqualTo(350);
            // The parent keeps its own table.
            assertThat(drafts().review(id).packs())
                    .extracting(Review.PackChange::pack)
                    .containsExactly(PACK);

            release(
                    drafts().start(EVA, "The circular is repealed", first.substring(0, 12))
                            .id(),
                    null);
            assertThat(rwa(other)).isEqualTo(300);
            assertThat(other.rules().current().hash()).isEqualTo(first);
        }
        assertThat(backend.journal().search("draft.", "1", Window.latest(10)))
                .extracting(
                        entry -> entry.change().kind() + " " + entry.change().actor())
                .containsExactly("draft.approved ama", "draft.submitted eva", "draft.edited eva", "draft.created eva");
    }

    @Test
    void somebodyElseApprovesWhatTheySaw() throws IOException {
        start(Dbms.SQLITE);
        String id = weighing(EVA, "a", "35%");
        String seen = drafts().review(id).content();
        declined(() -> approvals().approve(AMA, id, seen, null), Declined.Reason.CONFLICT);

        set(OLE, id, BANKS, "sa.bank.rated.a", 3, "40%");
        approvals().submit(EVA, id);
        String content = drafts().review(id).content();

        declined(() -> approvals().approve(EVA, id, content, null), Declined.Reason.FORBIDDEN);
        declined(() -> approvals().approve(OLE, id, content, null), Declined.Reason.FORBIDDEN);
        declined(() -> approvals().approve(AMA, id, seen, null), Declined.Reason.CONFLICT);
        declined(() -> approvals().approve(AMA, id, "", null), Declined.Reason.CONFLICT);
        assertThat(approvals().reject(AMA, id, "It says 35%").state()).isEqualTo(Draft.State.REJECTED);
        assertThat(rwa(backend)).isEqualTo(300);
    }

    @Test
    void aDraftHasToPassItsChecksAndCasesWhichItMayUpdate() throws IOException {
        start(Dbms.SQLITE);
        String id = weighing(EVA, "aa", "25");
        assertThatThrownBy(() -> approvals().submit(EVA, id)).hasMessageContaining("Risk weight");

        set(EVA, id, BANKS, "sa.bank.rated.aa", 3, "25%");
        assertThatThrownBy(() -> approvals().submit(EVA, id)).hasMessageContaining(CASES);

        set(EVA, id, CASES, "A bank rated AA weighs 20%", 3, "risk_weight=25%");
        assertThat(release(id, null).state()).isEqualTo(Draft.State.LIVE);
        declined(() -> set(EVA, id, BANKS, "sa.bank.rated.aa", 3, "20%"), Declined.Reason.CONFLICT);
    }

    @Test
    void twoDraftsOfOneTableDoNotOverwriteEachOther() throws IOException {
        start(Dbms.SQLITE);
        String first = weighing(EVA, "a", "35%");
        String second = weighing(OLE, "bbb", "55%");
        assertThat(drafts().review(second).overlaps()).containsExactly(first);
        declined(() -> drafts().editTable(OLE, second, PACK, BANKS, "stale", List.of()), Declined.Reason.CONFLICT);

        release(first, null);
        assertThat(drafts().review(second).conflicts()).containsExactly(PACK + "/" + BANKS);
        declined(() -> approvals().submit(OLE, second), Declined.Reason.CONFLICT);

        drafts().discard(OLE, second, PACK + "/" + BANKS);
        set(OLE, second, BANKS, "sa.bank.rated.bbb", 3, "55%");
        release(second, null);
        assertThat(rwa(backend)).isEqualTo(350);
    }

    @Test
    void aScheduledDraftWaitsForItsTimeAndKeepsWhatWentLiveMeanwhile() throws Exception {
        start(Dbms.SQLITE);
        String never = weighing(EVA, "a", "45%");
        assertThat(release(never, "2099-01-01").state()).isEqualTo(Draft.State.SCHEDULED);
        assertThat(rwa(backend)).isEqualTo(300);
        String id = weighing(EVA, "a", "35%");
        declined(() -> release(id, null), Declined.Reason.CONFLICT);
        declined(() -> approvals().withdraw(new Caller("eva", Set.of(Role.EDIT)), never), Declined.Reason.FORBIDDEN);
        approvals().withdraw(AMA, never);

        String jurisdiction = drafts().start(EVA, "A new country", null).id();
        drafts().addPack(EVA, jurisdiction, "ruritania", PACK, "It's: \"ours\"\nextends: nothing");
        approvals()
                .approve(
                        AMA,
                        id,
                        drafts().review(id).content(),
                        Instant.now().plusSeconds(4).toString());
        try {
            release(jurisdiction, null);
        } catch (Declined theTimeCameDuringTheReview) {
            assertThat(drafts().get(id).state()).isEqualTo(Draft.State.LIVE);
            approvals().approve(AMA, jurisdiction, drafts().review(jurisdiction).content(), null);
        }

        Await.until(
                "it is live",
                () -> drafts().get(id).state() == Draft.State.LIVE
                        && drafts().get(jurisdiction).state() == Draft.State.LIVE);
        assertThat(rwa(backend)).isEqualTo(350);
        assertThat(backend.rules().current().files().source("ruritania").parent())
                .isEqualTo(PACK);
    }

    @Test
    void anUpgradeWaitsForApprovalAndNamesThePacksThatOverrideWhatItChanges() throws IOException {
        start(Dbms.SQLITE);
        release(weighing(EVA, "bbb", "55%"), null);
        rules.replace(RulesCopy.RATED_BANKS, "false,0.3,", "false,0.4,");

        restart();
        restart();

        assertThat(drafts().all()).hasSize(2);
        Review upgrade = drafts().review("2");
        assertThat(upgrade.problems().toString()).contains(PACK + " overrides " + RulesCopy.RATED_BANKS);
        JsonNode parents = Desk.loans(1).with("pack", "basel-2017").json();
        assertThat(Desk.figure(Desk.at(backend).post(parents), "credit_rwa")).isEqualTo(300);

        approvals().approve(AMA, "2", upgrade.content(), null);
        assertThat(Desk.figure(Desk.at(backend).post(parents), "credit_rwa")).isEqualTo(400);
        assertThat(rwa(backend)).isEqualTo(300);
        restart();
        assertThat(drafts().all()).hasSize(2);
    }

    @Test
    void noCodeCanBeSent() throws IOException {
        start(Dbms.SQLITE);
        String id = drafts().start(EVA, "A try", null).id();
        PackFile drl = backend.rules().current().files().source(PACK).rules().values().stream()
                .filter(file -> file.path().endsWith(".drl"))
                .findFirst()
                .orElseThrow();
        for (String path : List.of(
                drl.path(),
                drl.path() + ".csv",
                "pack.yaml",
                "../basel-2017/" + BANKS,
                "credit/weight/99-new.drl.csv")) {
            assertThatThrownBy(() -> drafts().editTable(EVA, id, PACK, path, drl.hash(), List.of(List.of("x"))))
                    .isInstanceOf(Refusal.class);
        }
        set(EVA, id, BANKS, "sa.bank.rated.a", 3, "0.2); System.exit(1");
        assertThat(drafts().review(id).passes()).isFalse();

        String text = "SA 18\") end rule \"x\" then System.exit(1); end //";
        set(EVA, id, BANKS, "sa.bank.rated.a", 3, "0.3");
        set(EVA, id, BANKS, "sa.bank.rated.a", 4, text);
        release(id, null);
        Answer answer =
                Desk.at(backend).post(Desk.loans(1).with("explain", "true").json());
        assertThat(Json.tree(Desk.text(answer)).findValuesAsText("citation")).contains(text);
    }

    @Test
    void theCommandsTakeADraftFromNewToLive() throws IOException {
        start(Dbms.SQLITE);
        String calculation =
                Desk.at(backend).post(Desk.loans(1).json()).stored().id();
        Path workbook = temp.resolve("rules.xlsx");
        String id = command("new", "--reason", "A circular").strip();
        command("export", id, "--out", workbook);
        Files.write(workbook, RuleChangeIT.edited(Files.readAllBytes(workbook), "sa.bank.rated.a", 0.35));
        assertThat(command("import", id, workbook)).contains("30%", "35%");

        String shown = command("show", id, "--calculation", calculation);
        assertThat(shown).contains("350");
        command("approve", id, "--content", shown.replaceFirst("(?s).*Its content is (\\w+).*", "$1"));

        assertThat(rwa(backend)).isEqualTo(350);
        assertThat(command("list")).contains("Draft 1 by local is live");

        backend.accounts().add("test", "eva", Set.of(Role.EDIT), null);
        assertThat(Command.run("drafts", "list", "--data", location.folder()).err())
                .contains("BASILISK_TOKEN");
    }

    private String command(Object... words) {
        Command command =
                Command.run(Stream.of(Stream.of("drafts"), Stream.of(words), Stream.of("--data", location.folder()))
                        .flatMap(part -> part)
                        .toArray());
        assertThat(command.status()).as(command.out() + command.err()).isZero();
        return command.out();
    }
}
