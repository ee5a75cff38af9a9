package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.access.Caller;
import basilisk.book.Refusal;
import basilisk.store.Json;
import basilisk.store.Stored;
import basilisk.store.Window;
import basilisk.testing.Books;
import basilisk.testing.Dbms;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

class RecordTest {
    private static final Window ANY = Window.latest(100);

    @OnBoth
    void theStoredAnswerIsTheFirstAnswer(Dbms dbms) throws IOException {
        Desk desk = Desk.at(dbms);

        Answer first = desk.post(Desk.bank().put("explain", true));
        Answer stored = desk.open(first.stored().id());

        assertThat(Desk.text(stored)).isEqualTo(Desk.text(first));
        assertThat(stored.stored()).isEqualTo(first.stored());
        assertThat(stored.stored().sealed().caller()).isEqualTo(desk.caller().name());
        assertThat(Json.tree(Desk.text(stored)).path("exposures")).hasSize(300);
        assertThat(desk.replay(stored).differences()).isEmpty();
    }

    @OnBoth
    void aRefusedBookIsNotRecorded(Dbms dbms) throws IOException {
        Desk desk = Desk.at(dbms);

        assertThatThrownBy(() -> desk.post(Books.exposure("counterparty_type=bank rating=A drawn=much")
                        .json()))
                .isInstanceOf(Refusal.class);

        assertThat(desk.all()).isEmpty();
    }

    @OnBoth
    void searchesByDateAndCallerAPageAtATime(Dbms dbms) throws IOException {
        Desk desk = Desk.at(dbms);
        Stored june =
                desk.post(Desk.loans(1).with("as_of", "2026-06-30").json()).stored();
        Stored december = desk.post(Desk.loans(1).json()).stored();
        Desk other = Desk.at(dbms);
        String others = other.post(Desk.loans(1).json()).stored().id();
        LocalDate first = LocalDate.parse(june.at().substring(0, 10));
        LocalDate last = LocalDate.parse(december.at().substring(0, 10));

        assertThat(desk.search(new Window(null, first, last, null, 9), null, null, null))
                .containsExactly(december.id(), june.id());
        assertThat(desk.search(new Window(null, last.plusDays(1), null, null, 9), null, null, null))
                .isEmpty();
        assertThat(desk.search(new Window(null, null, first.minusDays(1), null, 9), null, null, null))
                .isEmpty();
        assertThat(desk.search(ANY, LocalDate.of(2026, 6, 30), null, null)).containsExactly(june.id());
        assertThat(desk.search(Window.latest(1), null, null, null)).containsExactly(december.id());
        assertThat(desk.search(new Window(null, null, null, december.seq(), 1), null, null, null))
                .containsExactly(june.id());
        assertThat(new Desk(desk.backend(), Caller.LOCAL)
                        .search(ANY.of(other.caller().name()), null, null, null))
                .containsExactly(others);
        assertThatThrownBy(() -> desk.open(others)).hasMessageContaining("role audit");
    }

    @OnBoth
    void findsAnyRowByItsExactId(Dbms dbms) throws IOException {
        Desk desk = Desk.at(dbms);
        List<String> ids = List.of("50%_x", "O'Neil; --", "a\\b\"c", "Zürich 貸付 😀", ":x ?", "Case");
        ObjectNode book = Desk.loans(ids.size()).json();
        for (int i = 0; i < ids.size(); i++) {
            ((ObjectNode) book.get("exposures").get(i)).put("exposure_id", ids.get(i));
        }
        Answer odd = desk.post(book);
        String bank = desk.post(Desk.bank()).stored().id();

        for (String id : ids) {
            assertThat(desk.search(ANY, null, id, null))
                    .as(id)
                    .containsExactly(odd.stored().id());
            assertThat(desk.backend()
                            .auditing()
                            .trace(odd, id)
                            .results()
                            .get(0)
                            .row()
                            .path("exposure_id")
                            .asText())
                    .isEqualTo(id);
        }
        for (String id : List.of("T2", "N1", "P12", "E300")) {
            assertThat(desk.search(ANY, null, id, null)).as(id).containsExactly(bank);
        }
        for (String id : List.of("%", "50%", "case", "E301", "", "\0")) {
            assertThat(desk.search(ANY, null, id, null)).as(id).isEmpty();
        }
    }

    @OnBoth
    void textThatPostgresCannotHoldIsSimplyNotFound(Dbms dbms) throws IOException {
        Desk auditor = new Desk(Desk.at(dbms).backend(), Caller.LOCAL);

        assertThat(auditor.search(ANY.of("a\0b"), null, null, null)).isEmpty();
        assertThatThrownBy(() -> auditor.open("a\0b")).hasMessageContaining("There is no calculation");
        assertThatThrownBy(() -> auditor.backend().jobs().open(Caller.LOCAL, "a\0b"))
                .hasMessageContaining("There is no job");
    }

    @OnBoth
    void pagesJoinUpAcrossTheirEdges(Dbms dbms) throws IOException {
        Desk desk = Desk.at(dbms);
        for (int count : new int[] {1000, 2001}) {
            Answer answer =
                    desk.open(desk.post(Desk.loans(count).json()).stored().id());
            List<String> ids =
                    IntStream.rangeClosed(1, count).mapToObj(n -> "E" + n).toList();

            assertThat(Json.tree(Desk.text(answer)).path("exposures").findValuesAsText("exposure_id"))
                    .isEqualTo(ids);
            for (int offset : new int[] {0, 999, 1000, 1001, 2000, 2001, Integer.MAX_VALUE}) {
                for (int limit : new int[] {1, 2, 1000, 1002}) {
                    assertThat(answer.rows(answer.table("exposures"), offset, limit).stream()
                                    .map(row ->
                                            Json.tree(row).path("exposure_id").asText())
                                    .toList())
                            .isEqualTo(ids.stream().skip(offset).limit(limit).toList());
                }
            }
        }
    }

    @OnBoth
    void aRowsTraceCanBeHadLater(Dbms dbms) throws IOException {
        Desk desk = Desk.at(dbms);
        JsonNode traced = Json.tree(Desk.text(desk.post(Desk.bank().put("explain", true))));
        Answer plain =
                desk.open(desk.post(Desk.bank().put("explain", false)).stored().id());
        Auditing auditing = desk.backend().auditing();

        for (Map.Entry<String, String> row :
                Map.of("exposures", "E1", "netting_sets", "N1").entrySet()) {
            RowTrace trace = auditing.trace(plain, row.getValue());
            JsonNode expected = traced.path(row.getKey()).path(0);
            assertThat(expected.path("trace")).isNotEmpty();
            assertThat(trace.differences()).isEmpty();
            assertThat(trace.results()).contains(new RowTrace.Result(row.getKey(), expected));
        }
        assertThat(auditing.trace(plain, "T2").given().get(0).cells()).containsEntry("notional", "249977");
        assertThatThrownBy(() -> auditing.trace(plain, "E301")).hasMessageContaining("has no row");
    }
}
