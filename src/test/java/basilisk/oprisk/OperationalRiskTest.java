package basilisk.oprisk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import basilisk.book.Problem;
import basilisk.result.Figure;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The business indicator and the loss multiplier. */
class OperationalRiskTest {
    /** Of an indicator of 2bn: 12% x 1bn + 15% x 1bn. */
    private static final double BIC = 270e6;

    private static Books bank(long indicator) {
        Books book = Books.book();
        for (int year = 2023; year <= 2025; year++) {
            book.row("business_indicator", "year=" + year + " fee_income=" + indicator);
        }
        return book;
    }

    private static Books large() {
        return bank(2_000_000_000L);
    }

    private static Books loss(Books book, String cells) {
        return book.row("loss_events", "event_id=A accounting_date=2025-06-30 " + cells);
    }

    /** OPR 9. */
    private static double multiplier(double losses, int years, double bic) {
        return Math.log(Math.E - 1 + Math.pow(15 * losses / years / bic, 0.8));
    }

    private static void assertFigure(Answer answer, Figure figure, double expected) {
        assertThat(answer.errors()).isEmpty();
        assertThat(answer.figure(figure)).as(figure.name()).isCloseTo(expected, within(1e-9 * Math.max(expected, 1)));
    }

    @ParameterizedTest // OPR 8, whose example is the last
    @CsvSource({
        "500000000, 60e6",
        "1000000000, 120e6",
        "2000000000, 270e6",
        "30000000000, 4470e6",
        "35000000000, 5370e6"
    })
    void coefficientsAreMarginal(long indicator, double bic) {
        Answer answer = bank(indicator).run();
        assertFigure(answer, Figure.BIC, bic);
        assertFigure(answer, Figure.OPERATIONAL_RWA, 12.5 * bic);
    }

    @ParameterizedTest // OPR 6 and its footnote: net interest is (60 + 30 + 0) / 3, up to 2.25% of assets, plus 2
    @CsvSource({"10000, 32", "1000, 24.5"})
    void signsGoYearByYearAndMaximaAfterAveraging(int assets, double interest) {
        String year = "interest_earning_assets=" + assets + " year=";
        Answer answer = Books.book()
                .row("business_indicator", year + "2022 fee_income=9999")
                .row(
                        "business_indicator",
                        year + "2023 interest_income=100 interest_expense=40 fee_income=90 trading_book_pnl=30")
                .row(
                        "business_indicator",
                        year
                                + "2024 interest_income=10 interest_expense=40 fee_expense=60 trading_book_pnl=-30 other_operating_income=9")
                .row(
                        "business_indicator",
                        year + "2025 dividend_income=6 other_operating_expense=15 banking_book_pnl=-12")
                .run();
        assertFigure(answer, Figure.INTEREST_COMPONENT, interest);
        assertFigure(answer, Figure.SERVICES_COMPONENT, 30 + 5);
        assertFigure(answer, Figure.FINANCIAL_COMPONENT, 20 + 4);
        assertFigure(answer, Figure.BUSINESS_INDICATOR, interest + 35 + 24);
    }

    @Test // OPR 8, 19: at 2 to the euro, the first bucket ends at 2bn and the threshold is 40,000
    void limitsAreInEuros() {
        Answer answer = loss(bank(3_000_000_000L), "gross_loss=39999")
                .with("currency", "USD")
                .row("fx_rates", "currency=EUR rate=2")
                .run();
        assertFigure(answer, Figure.BIC, 240e6 + 150e6);
        answer.row("loss_events", "A").has("counted", 0);
    }

    @Test // OPR 9: 15 x 180m / 10 is the BIC
    void theMultiplierIsOneWhereTheComponentsAreEqual() {
        assertFigure(loss(large(), "gross_loss=180000000").run(), Figure.ILM, 1);
        assertFigure(
                loss(large(), "gross_loss=360000000").run(),
                Figure.OPERATIONAL_CAPITAL,
                BIC * Math.log(Math.E - 1 + Math.pow(2, 0.8)));
    }

    @ParameterizedTest // OPR 10
    @CsvSource(textBlock = """
            # years of data, short_loss_history, loss; years averaged over, or 0 for a multiplier of 1
            12, false, 900000000, 10
            5, false, 900000000, 5
            5, true, 1000000, 5
            4, false, 900000000, 0
            4, true, 900000000, 4
            4, true, 1000000, 0
            0, true, 900000000, 0
            """)
    void aShortHistoryCanOnlyRaiseCapital(int years, boolean required, long amount, int averaged) {
        Answer answer = loss(large(), "gross_loss=" + amount)
                .option("loss_data_years", years)
                .option("short_loss_history", required)
                .run();
        assertFigure(answer, Figure.ILM, averaged == 0 ? 1 : multiplier((double) amount, averaged, BIC));
    }

    @Test // OPR 11, 12
    void theFirstBucketUsesLossesOnlyByNationalChoice() {
        Books book = loss(bank(1_000_000_000L), "gross_loss=900000000");
        assertFigure(book.run(), Figure.ILM, 1);
        assertFigure(book.option("small_bank_losses", true).run(), Figure.ILM, multiplier(9e8, 10, 120e6));
    }

    @Test // OPR 12, 32
    void aMultiplierOfOneStillLeavesLossesToDisclose() {
        Answer answer =
                loss(large(), "gross_loss=900000000").option("ilm_is_one", true).run();
        assertFigure(answer, Figure.ILM, 1);
        assertThat(answer.ids("loss_years")).hasSize(10).startsWith("2016").endsWith("2025");
    }

    @Test // OPR 17, 18
    void aLargeBankWithoutLossesIsWarnedAndMayBeGivenAMultiplier() {
        assertThat(large().run().warnings())
                .anyMatch(warning -> warning.message().contains("OPR 17"));
        assertFigure(large().option("ilm_minimum", 1.2).run(), Figure.OPERATIONAL_CAPITAL, 1.2 * BIC);
        assertFigure(
                loss(large(), "gross_loss=900000000").option("ilm_minimum", 1.2).run(),
                Figure.ILM,
                multiplier(9e8, 10, BIC));
    }

    @ParameterizedTest // OPR 19(d), 19(f), 22, 27
    @CsvSource(textBlock = """
            gross_loss=20000, 20000, 20000
            gross_loss=19999, 20000, 0
            gross_loss=99999, 100000, 0
            gross_loss=100000, 100000, 100000
            gross_loss=50000 recoveries=10000, 20000, 40000
            gross_loss=50000 recoveries=40000, 20000, 0
            recoveries=40000, 20000, 0
            gross_loss=50000 excluded=true, 20000, 0
            gross_loss=50000 in_credit_rwa=true, 20000, 0
            gross_loss=50000 excluded=true in_credit_rwa=true, 20000, 0
            """)
    void anEventCountsNetFromTheThresholdUp(String cells, int threshold, double counted) {
        Answer answer = loss(large(), cells).option("loss_threshold", threshold).run();
        answer.row("loss_events", "A").has("counted", counted);
        assertFigure(answer, Figure.LOSS_COMPONENT, 1.5 * counted);
    }

    @Test // OPR 25, 26: the window is 2016 to 2025
    void bookingsInsideTheWindowAreOneEvent() {
        Books book = large();
        loss(book, "accounting_date=2015-12-31 gross_loss=500000");
        loss(book, "accounting_date=2016-01-01 gross_loss=15000");
        loss(book, "accounting_date=2025-12-31 gross_loss=12000 recoveries=2000");
        loss(book, "accounting_date=2026-01-01 gross_loss=700000");
        loss(book, "event_id=B gross_loss=80000 excluded=true");
        Answer answer = book.run();
        assertFigure(answer, Figure.LOSS_COMPONENT, 1.5 * 25_000);
        answer.row("loss_years", "2016").has("counted", 15_000);
        answer.row("loss_years", "2025")
                .has("gross_loss", 92_000)
                .has("net_loss", 90_000)
                .has("counted", 10_000);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            business_indicator, year=2025, year
            business_indicator, year=2027, year
            business_indicator, year=2026 interest_income=5, interest_earning_assets
            business_indicator, year=2026 fee_expense=-5, fee_expense
            loss_events, event_id=A accounting_date=2025-01-01, gross_loss
            loss_events, event_id=A gross_loss=50000, accounting_date
            """)
    void aBadRowWithholdsTheCharge(String table, String cells, String column) {
        Answer answer = large().row(table, cells).run();
        assertThat(answer.errors()).extracting(Problem::table, Problem::column).containsOnly(tuple(table, column));
        assertThat(answer.figure(Figure.OPERATIONAL_RWA)).isNaN();
    }

    @Test // OPR 6
    void aMissingYearIsNamed() {
        Answer answer = Books.book()
                .row("business_indicator", "year=2025 fee_income=1")
                .row("business_indicator", "year=2023 fee_income=1")
                .run();
        assertThat(answer.errors()).anyMatch(error -> error.message().contains("2024"));
        assertThat(answer.figure(Figure.OPERATIONAL_RWA)).isNaN();
    }

    @Test // OPR 19(d)
    void theThresholdHasACeiling() {
        Answer answer = large().option("loss_threshold", 100_001).run();
        assertThat(answer.errors()).anyMatch(error -> error.message().contains("loss_threshold"));
        assertThat(answer.figure(Figure.OPERATIONAL_RWA)).isNaN();
    }
}
