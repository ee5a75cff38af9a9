package basilisk.margin;

import static basilisk.margin.Desk.margin;
import static basilisk.margin.Desk.owing;
import static basilisk.margin.Desk.result;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What must move today. Initial margin is 100 each way. */
class CallsTest {
    @ParameterizedTest // MGN 2.1, 3.10, 3.13, 5.1
    @CsvSource(textBlock = """
            # value, initial held and posted, variation held and posted; call, post, return, recall
            30, 0, 0, 0, 0, 130, 100, 0, 0
            -30, 0, 0, 0, 0, 100, 130, 0, 0
            30, 100, 100, 30, 0, 0, 0, 0, 0
            -30, 100, 100, 0, 30, 0, 0, 0, 0
            30, 60, 75, 10, 0, 60, 25, 0, 0
            # Too much of one kind does not make up for too little of the other
            30, 150, 100, 0, 0, 30, 0, 50, 0
            30, 60, 100, 45, 0, 40, 0, 15, 0
            # The value has changed sides
            -30, 100, 100, 20, 0, 0, 30, 20, 0
            30, 100, 100, 0, 20, 50, 0, 0, 0
            0, 100, 140, 0, 0, 0, 0, 0, 40
            """)
    void eachDirectionIsSettledOnItsOwn(
            double value,
            double imHeld,
            double imPosted,
            double vmHeld,
            double vmPosted,
            double call,
            double post,
            double giveBack,
            double recall) {
        result(margin(
                        owing("", value),
                        "purpose=im value=" + imHeld + "; purpose=im direction=posted value=" + imPosted + "; value="
                                + vmHeld + "; direction=posted value=" + vmPosted))
                .has("im_held", imHeld)
                .has("im_posted", imPosted)
                .has("vm_held", vmHeld - vmPosted)
                .has("margin_call", call)
                .has("margin_to_post", post)
                .has("excess_to_return", giveBack)
                .has("excess_to_recall", recall);
    }

    @ParameterizedTest // MGN 2.3
    @CsvSource(textBlock = """
            mta=130, 30, 0, 0
            mta=129, 30, 130, 0
            mta=130, -30, 0, 0
            mta=129, -30, 0, 130
            mta=258 currency=USD, 30, 130, 0
            # Capped at 500,000
            mta=900000, 499900, 0, 0
            mta=900000, 499901, 500001, 0
            """)
    void bothKindsTogetherMoveInFullOnceAboveTheMinimum(String terms, double value, double call, double post) {
        result(owing(terms, value)).has("margin_call", call).has("margin_to_post", post);
    }

    @ParameterizedTest // MGN 2.3
    @CsvSource({"120, 0", "121, 21"})
    void aSmallExcessStays(double held, double giveBack) {
        result(margin(owing("mta=20", 0), "purpose=im direction=posted value=100; purpose=im value=" + held))
                .has("excess_to_return", giveBack);
    }

    @Test // MGN 8.1: the trade of 2014 is worth 100, so only 130 - 100 of the margin is spare
    void marginOnAnOlderTradeIsNotReturned() {
        result(margin(Desk.trade(Desk.set(""), "trade_date=2014-01-02 mtm=100"), "value=130"))
                .has("vm_required", 0)
                .has("excess_to_return", 30);
    }

    @Test // MGN 3.13: we owe 100 and have posted 150
    void postingTooMuchIsACallAndNoBreach() {
        Answer answer = margin(Desk.trade(Desk.set(""), "mtm=-100"), "direction=posted value=150")
                .run();
        answer.row("margin_sets", "N1").has("margin_call", 50);
        assertThat(Desk.findings(answer)).isEmpty();
    }

    @Test // MGN 2.1
    void variationMarginHasNoThreshold() {
        result(owing("margined=true threshold=1000", 30)).has("vm_required", 30).has("margin_call", 130);
    }

    @Test // MGN appendix B: gold of 100 counts as 85
    void collateralMeetsTheCallAfterItsHaircut() {
        result(margin(owing("", 0), "purpose=im collateral_type=gold value=100"))
                .has("im_held", 85)
                .has("margin_call", 15);
    }
}
