package basilisk.margin;

import static basilisk.margin.Desk.group;
import static basilisk.margin.Desk.set;
import static basilisk.margin.Desk.trade;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.result.ResultRow;
import basilisk.testing.Answer;
import basilisk.testing.Answer.Line;
import basilisk.testing.Books;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The EUR 50m that a group's sets share. */
class ThresholdTest {
    /** Two sets whose margin is 1% of their notionals: 90m and 30m. */
    private static Books two(String first, String second) {
        return trade(set(set(first), second), "notional=9000000000; netting_set_id=N2 notional=3000000000");
    }

    @Test // MGN 2(iii)
    void threeSetsOfAHundredMillionOweTwoHundredAndFifty() {
        Books book = set(set(set(""), ""), "");
        List.of("N1", "N2", "N3").forEach(id -> trade(book, "notional=10000000000 netting_set_id=" + id));
        group(book).has("im_collect", 250e6).has("im_post", 250e6).has("threshold", 50e6);
    }

    @ParameterizedTest // MGN 2.2
    @CsvSource(textBlock = """
            # Pro rata: 37.5m and 12.5m
            '', '', 52.5e6, 17.5e6, 50e6
            # What is not agreed goes to the other set
            im_threshold=40000000, '', 50e6, 20e6, 50e6
            im_threshold=0, '', 90e6, 0, 30e6
            im_threshold=10000000, im_threshold=5000000, 80e6, 25e6, 15e6
            im_threshold=20000000 currency=USD, im_threshold=0, 80e6, 30e6, 10e6
            # 100m agreed counts by half
            im_threshold=80000000, im_threshold=20000000, 50e6, 20e6, 50e6
            # Another group has its own threshold, and an exempt member uses none
            '', group_id=H, 40e6, 0, 50e6
            '', counterparty_type=corporate im_threshold=50000000, 40e6, 0, 50e6
            """)
    void theThresholdIsSharedOnce(String first, String second, double ofFirst, double ofSecond, double used) {
        Answer answer = two(first, second).run();
        for (String side : List.of("collect", "post")) {
            answer.row("margin_sets", "N1").has("im_" + side, ofFirst);
            answer.row("margin_sets", "N2").has("im_" + side, ofSecond);
            answer.row("margin_groups", "G").has("threshold_used_" + side, used);
        }
    }

    @Test // MGN 2.2, 5.1: gross is 100m; the ratios of 0.75 and 0 leave 85m and 40m
    void eachDirectionUsesItsOwnThreshold() {
        group(trade(set(""), "notional=5000000000 mtm=40; notional=5000000000 mtm=-10"))
                .has("im_collect", 35e6)
                .has("threshold_used_collect", 50e6)
                .has("im_post", 0)
                .has("threshold_used_post", 40e6);
    }

    @Test // MGN 2.2
    void theThresholdIsInEuros() {
        Books book = Books.book().with("currency", "USD").row("fx_rates", "currency=EUR rate=1.2");
        group(trade(set(book, ""), "notional=9000000000"))
                .has("threshold", 60e6)
                .has("im_collect", 30e6);
    }

    @Test
    void withoutARateForTheEuroThereIsAnErrorAndNoCall() {
        Answer answer =
                trade(set(Books.book().with("currency", "USD"), ""), "mtm=7").run();
        assertThat(answer.errors()).anyMatch(error -> error.message().contains("EUR"));
        assertThat(answer.row("margin_sets", "N1").number("margin_call")).isNaN();
    }

    @Test // MGN 2.2
    void aRejectedSetWithholdsItsGroupsCallsAndNoOthers() {
        Answer answer = trade(
                        set(two("", ""), "group_id=H"),
                        "netting_set_id=N2 notional=-1; netting_set_id=N3 notional=6000000000")
                .run();
        Line kept = answer.row("margin_sets", "N1").has("net_im_collect", 90e6);
        for (String column : List.of("im_collect", "im_post", "margin_call", "margin_to_post")) {
            assertThat(kept.number(column)).as(column).isNaN();
        }
        assertThat(answer.row("margin_groups", "G").number("im_collect")).isNaN();
        assertThat(answer.rows()).extracting(ResultRow::id).doesNotContain("N2");
        assertThat(answer.warnings()).anyMatch(warning -> warning.message().contains("threshold cannot be shared"));
        answer.row("margin_sets", "N3").has("margin_call", 10e6);
    }
}
