package basilisk.credit;

import static basilisk.testing.Books.exposure;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.Problem;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Equity and subordinated debt: SA 49 to 53. */
class EquityTest {
    private static final String SHARES = "counterparty_type=corporate product=equity drawn=100 ";
    private static final String PROGRAMME = SHARES + "equity_type=legislated_programme ";

    // SA 50, footnote 29: from 100%, by 30 and 60 points a year
    @ParameterizedTest
    @CsvSource({
        "2021, 1, 1",
        "2022, 1, 1",
        "2023, 1.3, 1.6",
        "2024, 1.6, 2.2",
        "2025, 1.9, 2.8",
        "2026, 2.2, 3.4",
        "2027, 2.5, 4",
        "2040, 2.5, 4"
    })
    void weightsStepUpEachJanuaryAndAYearLaterInTheDeferredPack(int year, double general, double speculative) {
        holdsAllYear("basel-2017", year, general, speculative);
        holdsAllYear("basel-2023", year + 1, general, speculative);
    }

    // SA 50
    @ParameterizedTest
    @ValueSource(strings = {"basel-2017", "basel-2023"})
    void withoutThePhaseInTheFullWeightsApplyAtOnce(String pack) {
        Answer answer =
                holdings(pack, "2023-06-30").option("equity_phase_in", false).run();
        answer.exposure("E1").has("exposure_class", "equity").has("risk_weight", 2.5);
        answer.exposure("E2").has("exposure_class", "equity").has("risk_weight", 4);
    }

    // SA 52; the cap is 10% of 700 + 100 + 200
    @ParameterizedTest
    @CsvSource({
        "50, 50",
        "100, 100",
        "101, 102.5", // 100 + 1 x 250%
        "400, 850", // 100 + 300 x 250%
    })
    void aLegislatedProgrammeWeighsOneHundredPercentUpToATenthOfCapital(int held, double rwa) {
        exposure(PROGRAMME + "drawn=" + held)
                .row("capital", "cet1=700 at1=100 tier2=200")
                .option("equity_phase_in", false)
                .run()
                .exposure()
                .has("rwa", rwa);
    }

    // SA 52; 100 of the 400 is within the cap, and the rest takes the 190% of the fourth year
    @Test
    void programmeHoldingsShareTheCapAndOtherEquityDoesNotUseIt() {
        Answer answer = exposure(PROGRAMME)
                .row("exposures", PROGRAMME + "drawn=300")
                .row("exposures", SHARES)
                .row("capital", "cet1=1000")
                .run();
        answer.exposure("E1").has("rwa", 25 + 75 * 1.9);
        answer.exposure("E2").has("rwa", 75 + 225 * 1.9);
        answer.exposure("E3").has("rwa", 190);
    }

    // SA 52
    @Test
    void negativeCapitalLeavesNoRoomUnderTheCap() {
        exposure(PROGRAMME)
                .row("capital", "cet1=-50")
                .option("equity_phase_in", false)
                .run()
                .exposure()
                .has("rwa", 250);
    }

    // SA 52
    @Test
    void withoutCapitalTheCapIsNotTestedAndAWarningSaysSo() {
        Answer answer = exposure(PROGRAMME).run();
        answer.exposure().has("risk_weight", 1);
        assertThat(answer.warnings()).extracting(Problem::column).containsExactly("equity_type");
    }

    // SA 53
    @ParameterizedTest
    @CsvSource({
        "counterparty_type=bank rating=AAA",
        "counterparty_type=corporate issue_rating=AAA",
        "counterparty_type=corporate annual_sales=1000000"
    })
    void subordinatedDebtWeighsOneHundredAndFiftyPercentWhoeverIssuesIt(String cells) {
        exposure("product=subordinated_debt drawn=100 " + cells)
                .run()
                .exposure()
                .has("exposure_class", "subordinated_debt")
                .has("risk_weight", 1.5);
    }

    private static void holdsAllYear(String pack, int year, double general, double speculative) {
        for (String day : List.of("-01-01", "-12-31")) {
            Answer answer = holdings(pack, year + day).run();
            answer.exposure("E1").has("risk_weight", general);
            answer.exposure("E2").has("risk_weight", speculative);
        }
    }

    private static Books holdings(String pack, String asOf) {
        return exposure(SHARES)
                .row("exposures", SHARES + "equity_type=speculative_unlisted")
                .with("pack", pack)
                .with("as_of", asOf);
    }
}
