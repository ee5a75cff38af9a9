package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import basilisk.store.Json;
import basilisk.store.Window;
import basilisk.testing.Await;
import basilisk.testing.Books;
import basilisk.testing.Dbms;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;

class RecordedChecksTest {
    private static final String DEAL = """
            {"exposures": [{"exposure_id": "NEW", "counterparty_id": "P12", "drawn": 50000}],
             "trades": [{"trade_id": "SWAP", "netting_set_id": "N1", "asset_class": "interest_rate", "product": "swap",
               "direction": "long", "notional": 9000000, "mtm": 40000, "residual_maturity_years": 7}]}""";

    @OnBoth
    void aCheckEqualsAFullRunAndIsRecordedAndReplayed(Dbms dbms) throws IOException {
        Desk desk = Desk.at(dbms);
        Answer base = desk.post(Desk.bank());
        ObjectNode whole = Desk.bank();
        Json.tree(DEAL)
                .properties()
                .forEach(table -> whole.withArrayProperty(table.getKey()).addAll((ArrayNode) table.getValue()));
        Answer full = Desk.at(dbms).post(whole);

        Answer check = desk.check(base, DEAL, null);

        for (String name : List.of(
                "credit_ead", "credit_rwa", "ccr_ead", "cva_capital", "net_im_collect", "total_rwa", "cet1_ratio")) {
            double after = Desk.figure(full, name);
            assertThat(Desk.figure(check, name)).as(name).isCloseTo(after, within(after * 1e-12));
            assertThat(check.head().at("/changes/" + name + "/change").doubleValue())
                    .as(name)
                    .isCloseTo(after - Desk.figure(base, name), within(after * 1e-12));
        }
        assertThat(Desk.figure(check, "ccr_ead")).isGreaterThan(Desk.figure(base, "ccr_ead"));
        String id = check.stored().id();
        assertThat(Desk.text(desk.open(id))).isEqualTo(Desk.text(check));
        assertThat(desk.replay(check).differences()).isEmpty();
        assertThat(desk.search(Window.latest(9), null, "SWAP", true)).containsExactly(id);
        assertThat(desk.search(Window.latest(9), null, null, false))
                .containsExactly(base.stored().id());
        assertThat(desk.backend()
                        .auditing()
                        .trace(desk.open(id), "NEW")
                        .results()
                        .get(0)
                        .row()
                        .path("trace"))
                .isNotEmpty();
    }

    @OnBoth
    void checksAtOnceDoNotSeeEachOther(Dbms dbms) throws Exception {
        Desk desk = Desk.at(dbms);
        Answer base = desk.post(Desk.loans(2).json());

        List<Double> changes = Await.together(
                8,
                n -> () -> desk.check(
                                base,
                                Books.exposure("exposure_id=NEW counterparty_type=bank rating=A drawn="
                                                + (n + 1) * 1000)
                                        .json(),
                                null)
                        .head()
                        .at("/changes/credit_rwa/change")
                        .doubleValue());

        assertThat(changes).containsExactly(300d, 600d, 900d, 1200d, 1500d, 1800d, 2100d, 2400d);
    }

    @OnBoth
    void aPostedRowIsFoundEvenIfItMovesNothing(Dbms dbms) throws IOException {
        Desk desk = Desk.at(dbms);

        Answer check = desk.check(desk.post(Desk.loans(2).json()), Desk.loans(1).json(), null);

        assertThat(desk.search(Window.latest(9), null, "E1", true))
                .containsExactly(check.stored().id());
    }

    @OnBoth
    void aRowThatANewRateMovesHasItsTrace(Dbms dbms) throws IOException {
        Desk desk = Desk.at(dbms);
        Answer base = desk.post(Books.exposure("counterparty_type=bank rating=A drawn=1000 currency=USD")
                .with("currency", "EUR")
                .row("fx_rates", "currency=USD rate=1")
                .json());

        Answer check = desk.check(
                base, Books.book().row("fx_rates", "currency=USD rate=2").json(), null);

        JsonNode row =
                desk.backend().auditing().trace(check, "E1").results().get(0).row();
        assertThat(row.path("rwa").doubleValue()).isEqualTo(1000 * 2 * 0.3);
        assertThat(row.path("trace")).isNotEmpty();
    }

    @OnBoth
    void refusesAnotherDateAndACheckOnACheck(Dbms dbms) throws IOException {
        Desk desk = Desk.at(dbms);
        Answer base = desk.post(Desk.loans(1).json());
        Answer check = desk.check(base, Desk.loans(2).json(), null);

        assertThatThrownBy(() -> desk.check(
                        base, Desk.loans(2).with("as_of", "2027-01-01").json(), null))
                .hasMessageContaining("Leave it out");
        assertThatThrownBy(() -> desk.check(check, Desk.loans(3).json(), null))
                .hasMessageContaining(base.stored().id());
        assertThat(desk.all()).hasSize(2);
    }
}
