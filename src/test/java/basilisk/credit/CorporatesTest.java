package basilisk.credit;

import static basilisk.testing.Books.exposure;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Corporates and specialised lending: SA 38 to 48. */
class CorporatesTest {
    private static final String FIRM = "counterparty_type=corporate drawn=2000000 ";

    // SA 39 and 40, table 10
    @ParameterizedTest
    @CsvSource({
        "AAA, 0.2",
        "AA-, 0.2",
        "A+, 0.5",
        "A-, 0.5",
        "BBB+, 0.75",
        "BBB-, 0.75",
        "BB+, 1",
        "BB-, 1",
        "B+, 1.5",
        "CCC, 1.5",
        "NR, 1"
    })
    void aCorporateGoesByRating(String rating, double weight) {
        exposure(FIRM + "rating=" + rating)
                .run()
                .exposure()
                .has("exposure_class", "corporate")
                .has("risk_weight", weight)
                .has("rwa", 2_000_000 * weight);
    }

    // SA 39, along the columns of table 10
    @ParameterizedTest
    @CsvSource({
        "AA, 1, 0.5",
        "AA, 2, 0.75",
        "AA, 3, 1",
        "AA, 4, 1.5",
        "A, 1, 0.75",
        "A, 2, 1",
        "A, 3, 1.5",
        "BBB, 1, 1",
        "BBB, 2, 1.5",
        "BB, 1, 1.5",
        "B, 1, 1.5",
        "NR, 1, 1"
    })
    void dueDiligenceMovesACorporateToAWorseColumn(String rating, int steps, double weight) {
        exposure(FIRM + "rating=" + rating + " due_diligence_steps=" + steps)
                .run()
                .exposure()
                .has("risk_weight", weight);
    }

    // SA 40 to 42
    @ParameterizedTest
    @CsvSource({
        "false, investment_grade=true, 0.65",
        "false, investment_grade=true annual_sales=1000000, 0.65",
        "false, investment_grade=false, 1",
        "true, investment_grade=true, 1"
    })
    void investmentGradeCountsOnlyWhereRatingsAreNotAllowed(boolean ratings, String cells, double weight) {
        exposure(FIRM + cells)
                .option("external_ratings", ratings)
                .run()
                .exposure()
                .has("exposure_class", "corporate")
                .has("risk_weight", weight);
    }

    // SA 43; the loan is too large to be retail
    @ParameterizedTest
    @CsvSource({
        "annual_sales=50000000, corporate_sme, 0.85",
        "annual_sales=50000001, corporate, 1",
        "annual_sales=0, corporate_sme, 0.85",
        "annual_sales=1000000 rating=A, corporate, 0.5",
        "annual_sales=1000000 rating=B, corporate, 1.5"
    })
    void anUnratedFirmWithSalesUpToFiftyMillionIsAnSme(String cells, String expected, double weight) {
        exposure(FIRM + cells).run().exposure().has("exposure_class", expected).has("risk_weight", weight);
    }

    // SA 43; EUR 50m at 1.25 is USD 62.5m
    @ParameterizedTest
    @CsvSource({"62500000, 0.85", "62500001, 1"})
    void theSalesLimitConvertsToTheReportingCurrency(String sales, double weight) {
        exposure(FIRM + "annual_sales=" + sales)
                .with("currency", "USD")
                .row("fx_rates", "currency=EUR rate=1.25")
                .run()
                .exposure()
                .has("risk_weight", weight);
    }

    // SA 47, 48
    @ParameterizedTest
    @CsvSource({
        "specialised_lending=object, 1",
        "specialised_lending=commodities, 1",
        "specialised_lending=project, 1.3",
        "specialised_lending=project project_phase=pre_operational, 1.3",
        "specialised_lending=project project_phase=operational, 1",
        "specialised_lending=project project_phase=high_quality, 0.8",
        "specialised_lending=object project_phase=high_quality, 1",
        "specialised_lending=object annual_sales=1000000 drawn=100, 1"
    })
    void unratedSpecialisedLendingGoesByKindAndPhase(String cells, double weight) {
        exposure(FIRM + cells)
                .run()
                .exposure()
                .has("exposure_class", "specialised_lending")
                .has("risk_weight", weight);
    }

    // SA 46, table 10
    @ParameterizedTest
    @CsvSource({
        "issue_rating=AA, 0.2",
        "issue_rating=BBB rating=AAA, 0.75",
        "issue_rating=B, 1.5",
        "rating=AAA, 1.3",
        "rating=CCC, 1.3"
    })
    void specialisedLendingUsesAnIssueRatingButNeverTheIssuers(String cells, double weight) {
        exposure(FIRM + "specialised_lending=project " + cells).run().exposure().has("risk_weight", weight);
    }
}
