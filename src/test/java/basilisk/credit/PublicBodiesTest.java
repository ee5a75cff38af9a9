package basilisk.credit;

import static basilisk.testing.Books.exposure;

import basilisk.testing.Answer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sovereigns, public sector entities and development banks: SA 7 to 15. */
class PublicBodiesTest {
    // SA 7, table 1
    @ParameterizedTest
    @CsvSource({
        "AAA, 0",
        "AA-, 0",
        "A+, 0.2",
        "A-, 0.2",
        "BBB+, 0.5",
        "BBB-, 0.5",
        "BB+, 1",
        "BB-, 1",
        "B+, 1",
        "B-, 1",
        "CCC+, 1.5",
        "NR, 1"
    })
    void aSovereignAndItsCentralBankGoByRating(String rating, double weight) {
        Answer answer = exposure("counterparty_type=sovereign drawn=100 rating=" + rating)
                .row("exposures", "counterparty_type=central_bank drawn=100 rating=" + rating)
                .run();
        answer.exposure("E1")
                .has("exposure_class", "sovereign")
                .has("risk_weight", weight)
                .has("rwa", 100 * weight);
        answer.exposure("E2").has("exposure_class", "sovereign").has("risk_weight", weight);
    }

    // SA 9, table 2
    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "2, 0.2", "3, 0.5", "4, 1", "5, 1", "6, 1", "7, 1.5"})
    void anUnratedSovereignGoesByItsExportCreditScore(int score, double weight) {
        exposure("counterparty_type=sovereign drawn=100 eca_score=" + score)
                .run()
                .exposure()
                .has("risk_weight", weight);
    }

    // SA 8; otherwise BBB is 50% in table 1
    @ParameterizedTest
    @CsvSource({
        "counterparty_type=sovereign country=MX domestic_currency_funded=true, 0.1",
        "counterparty_type=central_bank country=MX domestic_currency_funded=true, 0.1",
        "counterparty_type=sovereign country=MX, 0.5",
        "counterparty_type=sovereign country=BR domestic_currency_funded=true, 0.5",
        "counterparty_type=bank country=MX domestic_currency_funded=true, 0.5",
    })
    void theNationalWeightIsForTheHomeSovereignFundedInItsCurrency(String cells, double weight) {
        exposure("drawn=100 rating=BBB " + cells)
                .with("currency", "MXN")
                .option("home_country", "MX")
                .option("domestic_sovereign_weight", 0.1)
                .run()
                .exposure()
                .has("risk_weight", weight);
    }

    // SA 10
    @ParameterizedTest
    @ValueSource(strings = {"BIS", "IMF", "ECB", "EU", "ESM", "EFSF"})
    void aListedInternationalBodyWeighsNothing(String code) {
        exposure("counterparty_type=international_org drawn=100 entity_code=" + code)
                .run()
                .exposure()
                .has("risk_weight", 0);
    }

    // SA 10, 38
    @ParameterizedTest
    @CsvSource({"counterparty_type=international_org entity_code=OPEC", "counterparty_type=corporate entity_code=IMF"})
    void anyOtherBodyIsACorporate(String cells) {
        exposure("drawn=100 " + cells)
                .run()
                .exposure()
                .has("exposure_class", "corporate")
                .has("risk_weight", 1);
    }

    // SA 11, table 3
    @ParameterizedTest
    @CsvSource({
        "AAA, 0.2",
        "AA-, 0.2",
        "A+, 0.5",
        "A-, 0.5",
        "BBB+, 1",
        "BBB-, 1",
        "BB+, 1",
        "B-, 1",
        "CCC+, 1.5",
        "NR, 1"
    })
    void underOptionOneAPublicEntityGoesByItsSovereignsRating(String rating, double weight) {
        exposure("counterparty_type=pse drawn=100 rating=AAA sovereign_rating=" + rating)
                .option("pse_option", 1)
                .run()
                .exposure()
                .has("exposure_class", "pse")
                .has("risk_weight", weight);
    }

    // SA 11, table 4
    @ParameterizedTest
    @CsvSource({
        "AAA, 0.2",
        "AA-, 0.2",
        "A+, 0.5",
        "A-, 0.5",
        "BBB+, 0.5",
        "BBB-, 0.5",
        "BB+, 1",
        "B-, 1",
        "CCC+, 1.5",
        "NR, 0.5"
    })
    void underOptionTwoAPublicEntityGoesByItsOwnRating(String rating, double weight) {
        exposure("counterparty_type=pse drawn=100 sovereign_rating=AAA rating=" + rating)
                .run()
                .exposure()
                .has("exposure_class", "pse")
                .has("risk_weight", weight);
    }

    // SA 12, table 1
    @ParameterizedTest
    @CsvSource({"AA, 0", "A, 0.2", "NR, 1"})
    void anEntityTreatedAsItsSovereignTakesTheSovereignsWeight(String rating, double weight) {
        exposure("counterparty_type=pse drawn=100 treated_as_sovereign=true rating=BBB sovereign_rating=" + rating)
                .run()
                .exposure()
                .has("exposure_class", "sovereign")
                .has("risk_weight", weight);
    }

    // SA 14, footnote 11
    @ParameterizedTest
    @ValueSource(
            strings = {
                "IBRD", "IFC", "MIGA", "IDA", "ADB", "AfDB", "EBRD", "IADB", "EIB", "EIF", "NIB", "CDB", "IDB", "CEDB",
                "IFFIm", "AIIB"
            })
    void aListedDevelopmentBankWeighsNothing(String code) {
        exposure("counterparty_type=mdb drawn=100 entity_code=" + code)
                .run()
                .exposure()
                .has("exposure_class", "mdb")
                .has("risk_weight", 0);
    }

    // SA 14, footnote 12
    @ParameterizedTest
    @CsvSource({"AAA, 0", "AA-, 0", "A+, 0.3", "BBB, 0.5"})
    void aListedDevelopmentBankLosesItsZeroBelowDoubleA(String rating, double weight) {
        exposure("counterparty_type=mdb drawn=100 entity_code=EIB rating=" + rating)
                .run()
                .exposure()
                .has("risk_weight", weight);
    }

    // SA 15, table 5
    @ParameterizedTest
    @CsvSource({
        "AAA, 0.2",
        "AA-, 0.2",
        "A+, 0.3",
        "A-, 0.3",
        "BBB+, 0.5",
        "BBB-, 0.5",
        "BB+, 1",
        "B-, 1",
        "CCC+, 1.5",
        "NR, 0.5"
    })
    void anotherDevelopmentBankGoesByRating(String rating, double weight) {
        exposure("counterparty_type=mdb drawn=100 rating=" + rating)
                .run()
                .exposure()
                .has("exposure_class", "mdb")
                .has("risk_weight", weight);
    }
}
