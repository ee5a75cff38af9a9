package basilisk.credit;

import static basilisk.testing.Books.exposure;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.Problem;
import basilisk.testing.Answer;
import basilisk.value.Part;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loans on real estate: SA 59 to 75. */
class RealEstateTest {
    private static final String HOME = "counterparty_type=individual property_type=residential property_value=100000 ";
    private static final String OFFICE = "counterparty_type=corporate property_type=commercial property_value=100000 ";

    // SA 64 and 67, tables 11 and 12
    @ParameterizedTest
    @CsvSource({
        "50000, 0.2, 0.3",
        "50001, 0.25, 0.35",
        "60000, 0.25, 0.35",
        "60001, 0.3, 0.45",
        "80000, 0.3, 0.45",
        "80001, 0.4, 0.6",
        "90000, 0.4, 0.6",
        "90001, 0.5, 0.75",
        "100000, 0.5, 0.75",
        "100001, 0.7, 1.05"
    })
    void aHomeGoesByLoanToValue(int drawn, double general, double dependent) {
        Answer answer = exposure(HOME + "drawn=" + drawn)
                .row("exposures", HOME + "cash_flow_dependent=true drawn=" + drawn)
                .run();
        answer.exposure("E1").has("exposure_class", "residential_real_estate").has("risk_weight", general);
        answer.exposure("E2").has("exposure_class", "residential_real_estate").has("risk_weight", dependent);
    }

    // SA 62; 0.1 + 0.2 is a little above 0.3 in binary
    @Test
    void roundingDoesNotPushALoanOverAnEdge() {
        exposure(HOME + "drawn=0.1 undrawn=0.2 property_value=0.5")
                .run()
                .exposure()
                .has("risk_weight", 0.25);
    }

    // SA 62
    @ParameterizedTest
    @CsvSource({
        "drawn=50000 undrawn=35000, 64000, 0.4", // 85%; the exposure is 50,000 + 40% of 35,000
        "drawn=85000 specific_provisions=10000, 75000, 0.4",
    })
    void loanToValueCountsAllThatIsUndrawnAndIgnoresProvisions(String cells, double ead, double weight) {
        exposure(HOME + cells).run().exposure().has("ead", ead).has("risk_weight", weight);
    }

    // SA 62, footnote 38; together they are 85%
    @Test
    void ourLoansOnOnePropertyShareOneLoanToValue() {
        Answer answer = exposure(HOME + "property_id=P drawn=45000")
                .row("exposures", HOME + "property_id=P drawn=40000")
                .row("exposures", HOME + "property_id=Q drawn=40000")
                .run();
        answer.exposure("E1").has("risk_weight", 0.4);
        answer.exposure("E2").has("risk_weight", 0.4);
        answer.exposure("E3").has("risk_weight", 0.2);
    }

    // SA 62, footnote 39
    @ParameterizedTest
    @CsvSource({
        "drawn=30000 senior_liens=20000, 0.2", // the lowest band has no multiplier
        "drawn=30000 senior_liens=40000, 0.375", // 30% x 1.25
        "drawn=30000 pari_passu_liens=40000, 0.3",
        "drawn=30000 senior_liens=80000, 0.75", // 70% x 1.25, capped at a person's 75%
        "drawn=30000 senior_liens=20000 cash_flow_dependent=true, 0.3",
        "drawn=30000 senior_liens=80000 cash_flow_dependent=true, 1.3125", // 105% x 1.25
        "drawn=30000 senior_liens=40000 property_type=commercial, 0.75", // capped likewise
        "drawn=30000 senior_liens=30000 property_type=commercial cash_flow_dependent=true, 0.7",
        "drawn=30000 senior_liens=60000 property_type=commercial cash_flow_dependent=true, 1.375", // 110% x 1.25
    })
    void aJuniorLienWeighsAQuarterMoreUpToTheUnsecuredWeight(String cells, double weight) {
        exposure(HOME + cells).run().exposure().has("risk_weight", weight);
    }

    // SA 65; the first three are its printed examples
    @ParameterizedTest
    @CsvSource({
        "drawn=70000, 22250", // 55,000 x 20% + 15,000 x 75%
        "drawn=70000 senior_liens=10000, 27750", // 45,000 x 20% + 25,000 x 75%
        "drawn=70000 pari_passu_liens=10000, 26031.25", // 48,125 x 20% + 21,875 x 75%
        "drawn=55000, 11000",
        "drawn=40000 senior_liens=15000, 8000",
        "drawn=40000 pari_passu_liens=15000, 8000",
        "drawn=20000 senior_liens=60000, 15000",
        "drawn=70000 counterparty_type=corporate annual_sales=1000000, 23750", // 11,000 + 15,000 x 85%
        "drawn=70000 income_currency=PLN, 33375", // 22,250 x 1.5, by SA 76
        "drawn=70000 cash_flow_dependent=true, 31500", // not split: 45%, by SA 67
        "drawn=70000 property_criteria_met=false, 52500", // not split: 75%, by SA 66
    })
    void aSplitLoanWeighsTwentyPercentUpToFiftyFivePercentOfTheHome(String cells, double rwa) {
        exposure(HOME + cells)
                .option("real_estate_method", "loan_splitting")
                .run()
                .exposure()
                .has("rwa", rwa);
    }

    // SA 65, footnote 44
    @Test
    void aSplitLoanShowsItsParts() {
        Answer.Line loan = exposure(HOME + "drawn=70000")
                .option("real_estate_method", "loan_splitting")
                .run()
                .exposure();
        loan.has("risk_weight", 22_250.0 / 70_000);
        assertThat(loan.parts()).extracting(part -> Math.round(part.amount())).containsExactly(55_000L, 15_000L);
        assertThat(loan.parts()).extracting(Part::weight).containsExactly(0.2, 0.75);
    }

    // SA 65 and footnote 38: the 22,250 of one loan of 70,000, shared 6 to 4
    @Test
    void splitLoansOnOnePropertyShareItsCover() {
        Answer answer = exposure(HOME + "property_id=P drawn=42000")
                .row("exposures", HOME + "property_id=P drawn=28000")
                .option("real_estate_method", "loan_splitting")
                .run();
        answer.exposure("E1").has("rwa", 13_350);
        answer.exposure("E2").has("rwa", 8_900);
    }

    // SA 66, 67, 72, 73 and footnote 45
    @ParameterizedTest
    @CsvSource({
        "counterparty_type=individual, 0.75",
        "counterparty_type=individual drawn=2000000, 0.75",
        "counterparty_type=corporate annual_sales=1000000, 0.85",
        "counterparty_type=corporate, 1",
        "counterparty_type=corporate rating=A, 0.5",
        "counterparty_type=individual cash_flow_dependent=true, 1.5"
    })
    void aLoanThatFailsTheCriteriaGetsNoReliefFromTheProperty(String cells, double weight) {
        String failed = "property_criteria_met=false drawn=10000 " + cells;
        Answer answer =
                exposure(HOME + failed).row("exposures", OFFICE + failed).run();
        answer.exposure("E1").has("risk_weight", weight);
        answer.exposure("E2").has("risk_weight", weight);
    }

    // SA 60, 66
    @Test
    void aLoanWithoutAValuationFailsTheCriteriaWithAWarning() {
        Answer answer = exposure("counterparty_type=individual property_type=residential drawn=100")
                .run();
        answer.exposure().has("risk_weight", 0.75);
        assertThat(answer.warnings()).extracting(Problem::column).containsExactly("property_value");
    }

    // SA 68
    @Test
    void theBorrowersOwnHomeIsNeverCashFlowDependent() {
        exposure(HOME + "drawn=70000 cash_flow_dependent=true primary_residence=true")
                .run()
                .exposure()
                .has("risk_weight", 0.3);
    }

    // SA 70, table 13
    @ParameterizedTest
    @CsvSource({
        "rating=NR, 0.6, 1",
        "rating=A, 0.5, 0.5",
        "rating=B, 0.6, 1.5",
        "annual_sales=1000000, 0.6, 0.85",
        "counterparty_type=individual, 0.6, 0.75"
    })
    void commercialPropertyCapsTheBorrowersWeightUpToSixtyPercentOfItsValue(String cells, double upTo, double above) {
        Answer answer = exposure(OFFICE + "drawn=60000 " + cells)
                .row("exposures", OFFICE + "drawn=60001 " + cells)
                .run();
        answer.exposure("E1").has("exposure_class", "commercial_real_estate").has("risk_weight", upTo);
        answer.exposure("E2").has("exposure_class", "commercial_real_estate").has("risk_weight", above);
    }

    // SA 71, footnote 47
    @ParameterizedTest
    @CsvSource({
        "rating=NR, 48000", // 55,000 x 60% + 15,000
        "rating=A, 35000", // all at 50%
        "senior_liens=10000, 52000", // 45,000 x 60% + 25,000
        "pari_passu_liens=10000, 50750", // 48,125 x 60% + 21,875
    })
    void aSplitCommercialLoanWeighsAtMostSixtyPercentOnItsCoveredPart(String cells, double rwa) {
        exposure(OFFICE + "drawn=70000 " + cells)
                .option("real_estate_method", "loan_splitting")
                .run()
                .exposure()
                .has("rwa", rwa);
    }

    // SA 44 and 73, table 14
    @ParameterizedTest
    @CsvSource({"60000, 0.7", "60001, 0.9", "80000, 0.9", "80001, 1.1"})
    void commercialPropertyThatRepaysTheLoanGoesByLoanToValue(int drawn, double weight) {
        for (String cells : List.of("cash_flow_dependent=true", "specialised_lending=ipre")) {
            exposure(OFFICE + cells + " drawn=" + drawn)
                    .run()
                    .exposure()
                    .has("exposure_class", "commercial_real_estate")
                    .has("risk_weight", weight);
        }
    }

    // SA 74, 75
    @ParameterizedTest
    @CsvSource({
        "property_type=residential, 1.5",
        "property_type=residential adc_presold=true, 1",
        "property_type=residential adc_presold=true property_criteria_met=false, 1.5",
        "property_type=commercial adc_presold=true, 1.5",
        "adc_presold=true, 1.5"
    })
    void constructionWeighsOneHundredAndFiftyPercentUnlessItIsPresoldHousing(String cells, double weight) {
        exposure("counterparty_type=corporate drawn=100 adc=true " + cells)
                .run()
                .exposure()
                .has("exposure_class", "adc")
                .has("risk_weight", weight);
    }
}
