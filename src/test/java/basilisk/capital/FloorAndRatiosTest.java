package basilisk.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import basilisk.book.Problem;
import basilisk.result.Figure;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The output floor, the ratios and what may be paid out. */
class FloorAndRatiosTest {
    /** The example of FLOOR 7: 76 under the bank's approaches, and 140 standardised. */
    private static Books example(String pack, String date) {
        return Books.book()
                .with("pack", pack)
                .with("as_of", date)
                .row("other_rwa", "risk_type=credit rwa=62 sa_rwa=124")
                .row("other_rwa", "risk_type=market rwa=2 sa_rwa=4")
                .row("other_rwa", "risk_type=operational rwa=12");
    }

    /** Risk-weighted assets and an exposure measure of 100,000. */
    private static Books bank(String capital) {
        return Books.exposure("counterparty_type=corporate drawn=100000").row("capital", capital);
    }

    private static void assertFigure(Answer answer, Figure figure, double expected) {
        assertThat(answer.errors()).isEmpty();
        assertThat(answer.figure(figure)).as(figure.name()).isCloseTo(expected, within(1e-8));
    }

    @ParameterizedTest // FLOOR 9; a year later in basel-2023
    @CsvSource({"2022, 0.5", "2023, 0.55", "2024, 0.6", "2025, 0.65", "2026, 0.7", "2027, 0.725", "2040, 0.725"})
    void theFloorRisesEachJanuary(int year, double rate) {
        for (String day : List.of("-01-01", "-12-31")) {
            for (Books book : List.of(example("basel-2017", year + day), example("basel-2023", (year + 1) + day))) {
                Answer answer = book.run();
                assertFigure(answer, Figure.FLOOR_RATE, rate);
                assertFigure(answer, Figure.TOTAL_RWA, Math.max(76, rate * 140));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"basel-2017, 2021-12-31", "basel-2023, 2022-12-31", "chile-2018, 2030-01-01"})
    void noFloorAppliesBeforeItsFirstYearOrInChile(String pack, String date) {
        Answer answer = example(pack, date)
                .row("other_rwa", "risk_type=other rwa=0 sa_rwa=1000")
                .run();
        assertFigure(answer, Figure.TOTAL_RWA, 76);
        assertThat(answer.figure(Figure.FLOOR_RATE)).isNaN();
    }

    @ParameterizedTest // FLOOR 10: at most 1.25 x 76 = 95
    @CsvSource({
        "basel-2017, 2025-12-31, 91",
        "basel-2017, 2026-12-31, 95",
        "basel-2017, 2027-01-01, 101.5",
        "basel-2023, 2027-12-31, 95",
        "basel-2023, 2028-01-01, 101.5"
    })
    void theCapEndsWithThePhaseIn(String pack, String date, double total) {
        Answer answer = example(pack, date).option("output_floor_cap", true).run();
        assertFigure(answer, Figure.TOTAL_RWA, total);
        assertFigure(answer, Figure.FLOOR_ADJUSTMENT, total - 76);
    }

    @Test // FLOOR 2, 3, 8: buffers of 2.5% + 1% + 0.5%
    void ratiosAreGivenBeforeAndAfterTheFloorWithTheirHeadroom() {
        Answer answer = example("basel-2017", "2027-01-01")
                .row("capital", "cet1=9 at1=1 tier2=2")
                .option("gsib_surcharge", 0.01)
                .option("countercyclical_buffer", 0.005)
                .run();
        answer.row("ratios", "cet1_ratio")
                .has("value", 9 / 101.5)
                .has("pre_floor", 9 / 76.0)
                .has("headroom_over_minimum", 9 - 0.045 * 101.5)
                .has("headroom", 9 - 0.085 * 101.5)
                .has("pre_floor_headroom_over_minimum", 9 - 0.045 * 76)
                .has("pre_floor_headroom", 9 - 0.085 * 76);
        answer.row("ratios", "tier1_ratio")
                .has("value", 10 / 101.5)
                .has("minimum", 0.06)
                .has("headroom", 10 - 10.15);
        answer.row("ratios", "total_capital_ratio")
                .has("value", 12 / 101.5)
                .has("minimum", 0.08)
                .has("with_buffers", 0.12);
    }

    @ParameterizedTest // LEV 12: each edge of the table, and just above it
    @CsvSource({"5375, 3125, 1, 0.8", "6250, 3250, 0.8, 0.6", "7125, 3375, 0.6, 0.4", "8000, 3500, 0.4, 0"})
    void earningsAreRetainedByQuartersOfEitherBuffer(int cet1, int tier1, double atEdge, double above) {
        for (int extra = 0; extra <= 1; extra++) {
            double share = extra == 0 ? atEdge : above;
            assertFigure(
                    bank("at1=1500 tier2=2000 cet1=" + (cet1 + extra))
                            .option("gsib_surcharge", 0.01)
                            .run(),
                    Figure.EARNINGS_TO_RETAIN,
                    share);
            Books levered = Books.exposure("product=cash drawn=99000")
                    .row("exposures", "counterparty_type=corporate drawn=1000")
                    .row("capital", "cet1=" + (tier1 + extra))
                    .option("gsib_surcharge", 0.01);
            assertFigure(levered.run(), Figure.EARNINGS_TO_RETAIN, share);
        }
    }

    @ParameterizedTest // CET1 that fills a gap in the other tiers is not left for the buffer of 2.5%
    @CsvSource({
        "cet1=8000, 0, 1",
        "cet1=8000 tier2=9000, 0.02, 0.4",
        "cet1=8000 at1=1500, 0.015, 0.6",
        "cet1=8000 at1=3500, 0.035, 0",
        "cet1=-1000, -0.09, 1"
    })
    void theMinimumsComeBeforeTheBuffer(String capital, double available, double retained) {
        Answer answer = bank(capital).run();
        assertFigure(answer, Figure.CET1_AVAILABLE, available);
        assertFigure(answer, Figure.EARNINGS_TO_RETAIN, retained);
    }

    /** An expected loss of 1% x 40% x 100,000 = 400. */
    private static Answer provided(int provisions) {
        return Books.exposure("counterparty_type=corporate approach=firb pd=0.01 drawn=100000 specific_provisions="
                        + provisions)
                .row("capital", "cet1=9000 tier2=1000")
                .run();
    }

    @Test // IRB 151, LEV 22
    void aShortfallOfProvisionsComesOffCet1AndTheExposureMeasure() {
        Answer answer = provided(100);
        assertFigure(answer, Figure.CET1_CAPITAL, 8700);
        assertFigure(answer, Figure.TOTAL_CAPITAL, 9700);
        assertFigure(answer, Figure.LEVERAGE_RATIO, 8700.0 / (100_000 - 100 - 300));
    }

    @Test // IRB 151
    void anExcessAddsToTier2UpToItsCap() {
        assertFigure(provided(500), Figure.TOTAL_CAPITAL, 10_100);
        Answer answer = provided(5000);
        assertFigure(answer, Figure.CET1_CAPITAL, 9000);
        assertFigure(
                answer, Figure.TOTAL_CAPITAL, 10_000 + 0.006 * answer.exposure().number("rwa"));
    }

    /** A loan; a set of 1.4 x 4% x 1m at 100%; and an indicator of 1000. */
    private static Books wholeBank() {
        Books book = bank("cet1=20000")
                .row("netting_sets", "counterparty_type=corporate")
                .row(
                        "trades",
                        "netting_set_id=N1 asset_class=fx underlying=EUR/USD notional=1000000 mtm=0 residual_maturity_years=1");
        for (int year = 2023; year <= 2025; year++) {
            book.row("business_indicator", "fee_income=1000 year=" + year);
        }
        return book;
    }

    @Test // FLOOR 4, 6, CVA 13, OPR 11
    void everyAreaAddsToBothTotals() {
        double total = 100_000 + 56_000 + 12.5 * 0.12 * 40_000 * (1 - Math.exp(-0.05)) / 0.05 + 12.5 * 120;
        Answer answer = wholeBank().with("pack", "basel-2017").run();
        assertFigure(answer, Figure.SA_RWA, total);
        assertFigure(answer, Figure.TOTAL_RWA, total);
    }

    @Test
    void chileHasNoCvaOrOperationalRisk() {
        Answer answer = wholeBank()
                .with("pack", "chile-2018")
                .row("cva_sensitivities", "risk_class=fx measure=delta bucket=USD cva=1")
                .run();
        assertThat(answer.figure(Figure.CVA_RWA)).isNaN();
        assertThat(answer.figure(Figure.OPERATIONAL_RWA)).isNaN();
        assertFigure(answer, Figure.TOTAL_RWA, 100_000 + answer.figure(Figure.CCR_RWA));
        assertThat(answer.warnings()).extracting(Problem::table).contains("business_indicator", "cva_sensitivities");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            exposures, counterparty_type=corporate drawn=-1
            trades, netting_set_id=N1 notional=1
            other_rwa, risk_type=market
            leverage_items, item_type=asset
            loss_events, event_id=A
            """)
    void oneRejectedRowWithholdsTheTotalsAndRatios(String table, String cells) {
        Answer answer = wholeBank().row(table, cells).run();
        assertThat(answer.errors()).isNotEmpty();
        assertThat(answer.ids("ratios")).isEmpty();
        assertThat(answer.outcome().summary().figures())
                .contains(Figure.CREDIT_RWA)
                .doesNotContain(
                        Figure.TOTAL_RWA, Figure.CET1_RATIO, Figure.LEVERAGE_EXPOSURE, Figure.EARNINGS_TO_RETAIN);
    }

    @Test
    void ratiosWithoutOperationalRiskComeWithAWarning() {
        assertThat(bank("cet1=1").run().warnings())
                .anyMatch(warning -> warning.message().contains("operational risk"));
        assertThat(wholeBank().run().warnings())
                .noneMatch(warning -> warning.message().contains("operational risk"));
    }
}
