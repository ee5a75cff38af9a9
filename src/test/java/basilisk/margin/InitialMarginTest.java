package basilisk.margin;

import static basilisk.margin.Desk.result;
import static basilisk.margin.Desk.set;
import static basilisk.margin.Desk.trade;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Initial margin before the threshold: the schedule, net-to-gross and models. */
class InitialMarginTest {
    @ParameterizedTest // MGN appendix A; inflation by footnote 16. Two and five years are in the longer band.
    @CsvSource(textBlock = """
            credit underlying=X, 1.99, 2
            credit underlying=X, 2, 5
            credit underlying=X, 4.99, 5
            credit underlying=X, 5, 10
            commodity underlying=TIN, 3, 15
            equity underlying=X, 3, 15
            fx underlying=EUR/USD, 9, 6
            interest_rate, 1.99, 1
            interest_rate, 2, 2
            interest_rate, 4.99, 2
            interest_rate, 5, 4
            inflation, 1, 1
            inflation, 30, 4
            other underlying=X, 3, 15
            """)
    void theScheduleIsAShareOfTheNotional(String assetClass, double years, double percent) {
        result(trade(set(""), "notional=100 asset_class=" + assetClass + " residual_maturity_years=" + years))
                .has("gross_im_collect", percent)
                .has("gross_im_post", percent);
    }

    @ParameterizedTest // MGN appendix A, from the end of 2026; USD 2,000 is EUR 1,000
    @CsvSource({"2028-12-30, 10", "2028-12-31, 20", "2031-12-30, 20", "2031-12-31, 40"})
    void datesMeetTheBandsOnTheirAnniversaries(String maturity, double gross) {
        result(trade(set(""), "notional=2000 currency=USD residual_maturity_years= maturity_date=" + maturity))
                .has("gross_im_collect", gross);
    }

    @ParameterizedTest // MGN 3.6, 5.1: gross is 20, so net is 8 + 12 x the ratio
    @CsvSource(textBlock = """
            true, 40, -10, 0.75, 17, 0, 8
            true, 10, -40, 0, 8, 0.75, 17
            true, 10, -10, 0, 8, 0, 8
            true, 10, 30, 1, 20, 1, 20
            true, 0, 0, 1, 20, 1, 20
            false, 40, -10, 1, 20, 1, 20
            """)
    void eachSideHasItsOwnNetToGross(
            boolean netted, double first, double second, double ours, double collect, double theirs, double post) {
        result(trade(set("netting_enforceable=" + netted), "mtm=" + first + "; mtm=" + second))
                .has("ngr_collect", ours)
                .has("net_im_collect", collect)
                .has("ngr_post", theirs)
                .has("net_im_post", post);
    }

    @ParameterizedTest // MGN 1.1, 3.7, 8.10
    @ValueSource(
            strings = {
                "trade_date=2014-01-01",
                "asset_class=fx underlying=EUR/USD physically_settled=true",
                Desk.OPTION + "direction=short premium_paid=true"
            })
    void aTradeThatIsLeftOutDoesNotNet(String cells) {
        result(trade(set(""), "mtm=40; mtm=-40 " + cells)).has("ngr_collect", 1).has("net_im_collect", 10);
    }

    @Test // MGN 3.4, 3.9: credit 11 and 13, commodities USD 40 and 60, and the swap's 10 by the schedule
    void modelMarginIsSummedByClassBesideTheSchedule() {
        result(trade(set(""), "asset_class=credit underlying=X; asset_class=commodity underlying=TIN; mtm=0")
                        .row("model_margins", "netting_set_id=N1 asset_class=credit im_collect=11 im_post=13")
                        .row(
                                "model_margins",
                                "netting_set_id=N1 asset_class=commodity currency=USD im_collect=40 im_post=60"))
                .has("gross_im_collect", 10)
                .has("net_im_collect", 11 + 20 + 10)
                .has("net_im_post", 13 + 30 + 10);
    }

    @ParameterizedTest // MGN 3.4, footnotes 15 and 16: by the schedule, rates are 10, inflation 10 and FX 60
    @CsvSource({"rates_fx, 0", "interest_rate, 60", "fx, 20"})
    void ratesAndFxMayBeModelledTogether(String modelled, double scheduled) {
        result(trade(set(""), "mtm=0; asset_class=inflation; asset_class=fx underlying=EUR/USD")
                        .row("model_margins", "netting_set_id=N1 im_collect=5 im_post=5 asset_class=" + modelled))
                .has("net_im_collect", scheduled + 5);
    }

    @Test // MGN 2.4
    void aModelsFigureIsNotOwedByAnExemptCounterparty() {
        result(trade(set("counterparty_type=sovereign"), "mtm=0")
                        .row("model_margins", "netting_set_id=N1 asset_class=rates_fx im_collect=5 im_post=5"))
                .has("net_im_collect", 0)
                .has("net_im_post", 0);
    }

    @ParameterizedTest // MGN 3.4: one figure for a class, under one enforceable agreement
    @CsvSource({"true, fx, asset_class", "false, credit, netting_set_id"})
    void aModelsFigureThatCannotStandRejectsItsSet(boolean netted, String second, String column) {
        Answer answer = trade(set("netting_enforceable=" + netted), "mtm=0")
                .row("model_margins", "netting_set_id=N1 asset_class=rates_fx im_collect=5 im_post=5")
                .row("model_margins", "netting_set_id=N1 im_collect=5 im_post=5 asset_class=" + second)
                .run();
        assertThat(answer.errors())
                .anyMatch(error -> "model_margins".equals(error.table()) && column.equals(error.column()));
        assertThat(answer.rows()).isEmpty();
    }
}
