package basilisk.credit;

import static basilisk.testing.Books.exposure;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.Problem;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Retail exposures and currency mismatch: SA 54 to 58, 76 and 77. */
class RetailTest {
    private static final String PERSON = "counterparty_type=individual drawn=1000 ";
    private static final String SME = "counterparty_type=corporate annual_sales=5000000 drawn=1000 ";

    // SA 55
    @ParameterizedTest
    @ValueSource(strings = {"loan", "revolving", "credit_card", "overdraft", "lease"})
    void aRetailProductToAPersonOrSmeWeighsSeventyFivePercent(String product) {
        Answer answer = exposure(PERSON + "product=" + product)
                .row("exposures", SME + "product=" + product)
                .run();
        answer.exposure("E1").has("exposure_class", "regulatory_retail").has("risk_weight", 0.75);
        answer.exposure("E2").has("exposure_class", "regulatory_retail").has("risk_weight", 0.75);
    }

    // SA 55, 57, 58
    @ParameterizedTest
    @CsvSource({"product=bond", "drawn=1000000.01"})
    void failingATestLeavesAPersonInOtherRetailAndAnSmeAmongCorporates(String cells) {
        Answer answer = exposure(PERSON + cells).row("exposures", SME + cells).run();
        answer.exposure("E1").has("exposure_class", "other_retail").has("risk_weight", 1);
        answer.exposure("E2").has("exposure_class", "corporate_sme").has("risk_weight", 0.85);
    }

    // SA 55, footnote 32
    @ParameterizedTest
    @CsvSource({
        "drawn=1000000, 0.75",
        "drawn=600000 undrawn=1000000, 0.75", // 600,000 + 40% of 1m
        "drawn=600001 undrawn=1000000, 1",
        "drawn=1000001 specific_provisions=500, 1",
    })
    void theMillionIsAfterConversionAndBeforeProvisions(String cells, double weight) {
        exposure(PERSON + cells).run().exposure().has("risk_weight", weight);
    }

    // SA 55, footnote 32; the first loan is 600,000
    @ParameterizedTest
    @CsvSource({
        "group_id=G drawn=400000, 0.75",
        "group_id=G drawn=400001, 1",
        "group_id=H drawn=400001, 0.75",
        "group_id=G drawn=900000 property_type=residential property_value=2000000, 0.75",
        "group_id=G drawn=900000 property_type=commercial property_value=2000000, 1"
    })
    void theMillionCoversTheGroupExceptLoansOnHomes(String other, double weight) {
        exposure(PERSON + "group_id=G drawn=600000")
                .row("exposures", PERSON + other)
                .run()
                .exposure()
                .has("risk_weight", weight);
    }

    // SA 55; EUR 1m at 1.25 is USD 1.25m
    @ParameterizedTest
    @CsvSource({"1250000, 0.75", "1250001, 1"})
    void theMillionConvertsToTheReportingCurrency(int drawn, double weight) {
        exposure(PERSON + "drawn=" + drawn)
                .with("currency", "USD")
                .row("fx_rates", "currency=EUR rate=1.25")
                .run()
                .exposure()
                .has("risk_weight", weight);
    }

    // SA 55; 999 others owe 998,000 in all, so 2,000 is 0.2% of 1m
    @ParameterizedTest
    @CsvSource({"2000, 0.75", "2001, 1"})
    void aBookOfAThousandGroupsIsTestedForGranularity(int drawn, double weight) {
        Answer answer = portfolio(drawn, 997)
                .row("exposures", PERSON + "drawn=500")
                .row("exposures", PERSON + "drawn=500")
                .run();
        answer.exposure("E1").has("risk_weight", weight);
        answer.exposure("E2").has("risk_weight", 0.75);
        assertThat(answer.warnings()).isEmpty();
    }

    // SA 55, footnote 33; 2,100 is 0.21% of 1,002,100, and would pass if the last row counted
    @ParameterizedTest
    @ValueSource(
            strings = {
                "days_past_due=91",
                "drawn=1000001",
                "product=bond",
                "property_type=residential property_value=900000"
            })
    void thePortfolioHoldsOnlyPerformingLoansThatPassTheOtherTests(String cells) {
        portfolio(2100, 1000)
                .row("exposures", PERSON + "drawn=500000 " + cells)
                .run()
                .exposure()
                .has("risk_weight", 1);
    }

    // SA 55, footnote 33; 2,500 is 0.13% of 2,002,500, and would be 0.25% if the failed 1m were taken out
    @Test
    void granularityIsTestedOnlyOnce() {
        Answer answer =
                portfolio(2500, 1000).row("exposures", PERSON + "drawn=1000000").run();
        answer.exposure("E1").has("risk_weight", 0.75);
        answer.exposure("E1002").has("risk_weight", 1);
    }

    // SA 55
    @Test
    void inASmallerBookGranularityCountsAsMetAndAWarningSaysSo() {
        Answer answer = portfolio(500_000, 998).run();
        answer.exposure().has("risk_weight", 0.75);
        assertThat(answer.warnings()).extracting(Problem::message).anyMatch(text -> text.contains("granularity"));
    }

    // SA 55; 1,000 is 0.2% of 500,000
    @ParameterizedTest
    @CsvSource({"assumed, 0.75", "book, 1", "500000, 0.75", "499999, 1"})
    void theCallerMaySayWhatThePortfolioIs(String portfolio, double weight) {
        Answer answer = exposure(PERSON).option("retail_granularity", portfolio).run();
        answer.exposure().has("risk_weight", weight);
        assertThat(answer.warnings()).isEmpty();
    }

    // SA 56
    @ParameterizedTest
    @CsvSource({
        "product=credit_card, 0.45",
        "product=overdraft, 0.45",
        "product=loan, 0.75",
        "product=credit_card drawn=1000001, 1"
    })
    void aTransactorInRegulatoryRetailWeighsFortyFivePercent(String cells, double weight) {
        exposure(PERSON + "transactor=true " + cells).run().exposure().has("risk_weight", weight);
    }

    // SA 76, 77; the loan is in EUR
    @ParameterizedTest
    @CsvSource({
        "product=loan, 1.125", // 75% x 1.5
        "product=credit_card transactor=true, 0.675", // 45% x 1.5
        "drawn=2000000, 1.5", // 100% x 1.5
        "property_type=residential property_value=2000, 0.3", // 20% x 1.5
        "property_type=residential property_value=900 cash_flow_dependent=true, 1.5", // 105% x 1.5, capped
        "property_type=commercial property_value=2000, 0.6",
        "days_past_due=91 specific_provisions=200, 1",
        "currency_hedged=true, 0.75",
        "income_currency=EUR, 0.75",
    })
    void unhedgedIncomeInAnotherCurrencyRaisesTheWeightByHalf(String cells, double weight) {
        exposure(PERSON + "income_currency=PLN " + cells).run().exposure().has("risk_weight", weight);
    }

    /** A loan, E1, and so many other people who owe 1,000 each. */
    private static Books portfolio(int drawn, int others) {
        Books book = exposure(PERSON + "drawn=" + drawn);
        for (int i = 0; i < others; i++) {
            book.row("exposures", PERSON + "counterparty_id=P" + i);
        }
        return book;
    }
}
