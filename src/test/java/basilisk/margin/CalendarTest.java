package basilisk.margin;

import static basilisk.margin.Desk.group;
import static basilisk.margin.Desk.notionals;
import static basilisk.margin.Desk.result;
import static basilisk.margin.Desk.set;
import static basilisk.margin.Desk.trade;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Answer;
import basilisk.testing.Books;
import basilisk.value.Value;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When each kind of margin comes in, and for whom. */
class CalendarTest {
    private static Books on(String calendar, Object date, String trades) {
        return trade(set(""), trades).option("margin_calendar", calendar).with("as_of", date.toString());
    }

    private static Books sized(Books book, String firstMonth, double ours, double theirs) {
        notionals(book, "own", firstMonth, ours, ours, ours);
        return notionals(book, "G", firstMonth, theirs, theirs, theirs);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # MGN2013 8.3 to 8.7
            2013, 2015-12-01, 2015-06, 3e12
            2013, 2016-12-01, 2016-06, 2.25e12
            2013, 2017-12-01, 2017-06, 1.5e12
            2013, 2018-12-01, 2018-06, 0.75e12
            2013, 2019-12-01, 2019-06, 8e9
            2013, 2024-12-01, 2024-06, 8e9
            # MGN 8.4 to 8.8
            2015, 2016-09-01, 2016-03, 3e12
            2015, 2017-09-01, 2017-03, 2.25e12
            2015, 2018-09-01, 2018-03, 1.5e12
            2015, 2019-09-01, 2019-03, 0.75e12
            2015, 2020-09-01, 2020-03, 8e9
            # The same, with the last phase deferred and split
            2020, 2016-09-01, 2016-03, 3e12
            2020, 2017-09-01, 2017-03, 2.25e12
            2020, 2018-09-01, 2018-03, 1.5e12
            2020, 2019-09-01, 2019-03, 0.75e12
            2020, 2020-09-01, 2019-03, 0.75e12
            2020, 2021-09-01, 2021-03, 50e9
            2020, 2022-09-01, 2022-03, 8e9
            """)
    void fromAPeriodsFirstDayToItsLastBothGroupsMustExceedItsThreshold(
            String calendar, LocalDate start, String month, double threshold) {
        double above = threshold + 1e6;
        for (LocalDate day : List.of(start, start.plusYears(1).minusDays(1))) {
            group(sized(on(calendar, day, "mtm=7"), month, above, above)).has("im_applies", "yes");
            group(sized(on(calendar, day, "mtm=7"), month, above, threshold)).has("im_applies", "no");
            group(sized(on(calendar, day, "mtm=7"), month, threshold, above)).has("im_applies", "no");
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # MGN2013 8.1
            2013, 2015-11-30, 2015-06, 4e12, no, no
            2013, 2015-12-01, 2015-06, 1e9, no, yes
            # MGN 8.1, 8.2
            2015, 2016-08-31, 2016-03, 4e12, no, no
            2015, 2016-09-01, 2016-03, 4e12, yes, yes
            2015, 2016-09-01, 2016-03, 3e12, no, no
            2015, 2017-02-28, 2016-03, 3e12, no, no
            2015, 2017-03-01, 2016-03, 1e9, no, yes
            2020, 2016-08-31, 2016-03, 4e12, no, no
            2020, 2017-02-28, 2016-03, 3e12, no, no
            2020, 2017-03-01, 2016-03, 1e9, no, yes
            """)
    void variationMarginHasItsOwnDates(
            String calendar, String day, String month, double size, String initial, String variation) {
        group(sized(on(calendar, day, "mtm=7"), month, size, size))
                .has("im_applies", initial)
                .has("vm_applies", variation);
    }

    @ParameterizedTest // 20bn in October 2021 is above MGN 8.8's 8bn, and below the 50bn of the later calendar
    @CsvSource({"basel-2017, yes", "basel-2023, no"})
    void eachPackHasItsCalendar(String pack, String applies) {
        group(sized(trade(set(""), "mtm=7").with("pack", pack).with("as_of", "2021-10-01"), "2021-03", 20e9, 20e9))
                .has("im_applies", applies);
    }

    @ParameterizedTest // MGN 8.8: (1 + 2 + 21) / 3 = 8; February and June do not count
    @CsvSource({"21e9, no", "22e9, yes"})
    void theThreeMonthsAreAveraged(double may, String applies) {
        group(notionals(trade(set(""), "mtm=7"), "G", "2026-02", 99e9, 1e9, 2e9, may, 99e9))
                .has("im_applies", applies);
    }

    @ParameterizedTest // MGN 8.9: March and April are 8bn, and May is 5bn and this trade
    @CsvSource({
        "notional=4000000000, yes",
        "notional=4000000000 cleared=true, no",
        "notional=6000000000 currency=USD, no",
        "notional=7000000000 currency=USD, yes"
    })
    void aMonthMayBeSummedFromItsUnclearedTrades(String cells, String applies) {
        group(notionals(trade(set(""), "mtm=7"), "G", "2026-03", 8e9, 8e9)
                        .row("month_end_trades", "group_id=G month=2026-05 notional=5000000000")
                        .row("month_end_trades", "group_id=G month=2026-05 " + cells))
                .has("im_applies", applies);
    }

    @Test
    void aGroupWithAMonthMissingCountsAsAboveWithAWarning() {
        Books book = notionals(trade(set(""), "mtm=7"), "own", "2026-03", 9e9, 9e9, 9e9);
        Answer answer = notionals(book, "G", "2026-03", 1, 1).run();
        answer.row("margin_groups", "G").has("im_applies", "yes");
        assertThat(answer.warnings()).anyMatch(warning -> warning.message().contains("aggregate_notionals"));
    }

    @Test
    void aMonthGivenTwiceIsAnError() {
        Books book = notionals(trade(set(""), "mtm=7"), "G", "2026-03", 1)
                .row("month_end_trades", "group_id=G month=2026-03 notional=1");
        assertThat(book.run().errors()).anyMatch(error -> "month".equals(error.column()));
    }

    @ParameterizedTest // MGN 8.2, 8.10: the groups have 1tn in 2016 and 2018, and so come in with the fourth phase
    @CsvSource({
        "2016-08-31, 0, 0",
        "2017-02-28, 0, 0",
        "2017-03-02, 0, 7",
        "2019-08-31, 0, 7",
        "2019-09-01, 10, 7",
        "'', 10, 7"
    })
    void aTradeFromBeforeTheRequirementStaysOut(String made, double gross, double variation) {
        Books book = on("2015", "2020-01-15", "mtm=7 trade_date=" + made);
        List.of("2016-03", "2018-03", "2019-03").forEach(month -> sized(book, month, 1e12, 1e12));
        result(book).has("gross_im_collect", gross).has("gross_im_post", gross).has("vm_required", variation);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # MGN 8.6, 8.7: 1tn is first above the threshold in the fourth phase; 20bn only in the last
            2015, 2017-10-01, 2017-03, 1e12, 2018-09-01, 2019-09-01
            2015, 2017-10-01, 2017-03, 20e9, 2018-09-01, 2020-09-01
            2020, 2017-10-01, 2017-03, 60e9, 2018-09-01, 2021-09-01
            2020, 2017-10-01, 2017-03, 20e9, 2018-09-01, 2022-09-01
            # MGN2013 8.7
            2013, 2017-10-01, 2016-06, 20e9, 2017-12-01, 2019-12-01
            """)
    void aGroupIsToldWhenItWillComeIn(
            String calendar, String day, String month, double size, String review, String change) {
        group(sized(on(calendar, day, "mtm=7"), month, size, size))
                .has("im_applies", "no")
                .has("next_review", review)
                .has("im_changes_on", change);
    }

    @Test // MGN 8.8
    void aGroupThatHasShrunkFallsOutNextSeptember() {
        Books book = sized(on("2020", "2026-06-30", "mtm=7"), "2025-03", 9e9, 9e9);
        group(sized(book, "2026-03", 9e9, 7e9)).has("im_applies", "yes").has("im_changes_on", "2026-09-01");
    }

    @ParameterizedTest // MGN 8.8
    @ValueSource(doubles = {7e9, 9e9})
    void aSteadyGroupHasNoChangeAhead(double size) {
        assertThat(group(sized(trade(set(""), "mtm=7"), "2026-03", size, size))
                        .row()
                        .get("im_changes_on"))
                .isInstanceOf(Value.Blank.class);
    }
}
