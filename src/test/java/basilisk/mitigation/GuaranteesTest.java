package basilisk.mitigation;

import static basilisk.testing.Books.exposure;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Answer;
import basilisk.testing.Books;
import basilisk.value.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Guarantees and credit derivatives under the standardised approach, bought and sold. */
class GuaranteesTest {
    // SA 197, 200: 500 at 100%, and 500 at the guarantor's weight
    @ParameterizedTest
    @CsvSource(textBlock = """
            true, counterparty_type=sovereign rating=A, 0.2
            true, counterparty_type=mdb entity_code=EIB, 0
            true, counterparty_type=bank scra_grade=A, 0.4
            true, counterparty_type=corporate rating=A, 0.5
            true, counterparty_type=corporate rating=BBB group_id=OURS, 0.75
            false, counterparty_type=corporate investment_grade=true, 0.65
            false, counterparty_type=corporate annual_sales=1000000 group_id=OURS, 0.85
            """)
    void theCoveredPartTakesTheGuarantorsWeight(boolean ratings, String guarantor, double weight) {
        Loans.guaranteed("", "guarantor_id=G")
                .row("counterparties", "counterparty_id=G " + guarantor)
                .option("external_ratings", ratings)
                .run()
                .exposure()
                .has("risk_weight", 1)
                .has("rwa", 500 + 500 * weight);
    }

    // SA 119, 125, 197, 199
    @ParameterizedTest
    @CsvSource(textBlock = """
            counterparty_type=bank rating=AA, eligible=false, crm.guarantee.not_attested, attest
            counterparty_type=bank rating=AA, guarantee_type=nth_to_default, crm.guarantee.basket, basket
            counterparty_type=bank rating=AA defaulted=true, '', crm.guarantee.defaulted, in default
            counterparty_type=bank, guarantor_id=FIRM, crm.guarantee.self, itself
            counterparty_type=individual, '', crm.guarantee.person, person
            counterparty_type=corporate annual_sales=1000000, '', crm.guarantor.ineligible, nor rated
            counterparty_type=bank rating=CCC, '', crm.counted.no_relief, not below
            """)
    void protectionThatGivesNoReliefIsIgnoredAndTheTraceSaysWhy(
            String guarantor, String terms, String rule, String reason) {
        Answer.Line line = Loans.guaranteed("", "guarantor_id=G " + terms)
                .row("counterparties", "counterparty_id=G " + guarantor)
                .run()
                .exposure();
        assertThat(line.has("rwa", 1000).step(rule).text()).contains(reason);
    }

    // SA 196: 60% of 500, or of the loan. SA 204: 8%, doubled at 31 days. SA 129: 2 / 4. All three: 300 x 0.92 / 2.
    @ParameterizedTest
    @CsvSource(textBlock = """
            covers_restructuring=false, 300
            covers_restructuring=false amount=5000, 600
            currency=USD amount=1000, 460
            currency=USD amount=1000 revaluation_days=31, 420
            currency=USD amount=4000, 1000
            protection_years=2.25, 250
            covers_restructuring=false currency=USD amount=1000 protection_years=2.25, 138
            """)
    void restructuringCurrencyAndMaturityCutWhatIsCovered(String terms, double covered) {
        Loans.guaranteed("residual_maturity_years=4.25", "guarantor_id=BANK20 guarantee_type=cds " + terms)
                .run()
                .exposure()
                .has("rwa", covered * 0.2 + 1000 - covered);
    }

    // SA 124, 202
    @Test
    void collateralComesFirstAndThenGuaranteesFromTheLightestUp() {
        Answer.Line line = Loans.guaranteed("", "guarantor_id=BANK50")
                .row("guarantees", "exposure_id=E1 guarantor_id=BANK20 amount=600")
                .row("collateral", "exposure_id=E1 collateral_type=cash value=100")
                .run()
                .exposure()
                .has("rwa", 600 * 0.2 + 300 * 0.5);
        assertThat(line.parts())
                .containsExactly(
                        new Part(100, 0, "collateral C1"),
                        new Part(600, 0.2, "guarantee G2"),
                        new Part(300, 0.5, "guarantee G1"));
    }

    // SA 201: 10 x 12.5 + 500 x 0.2 + 490; 10 x 12.5 + 990 x 0.2. SA 119: 50 x 12.5 + 100 + 450 is worse than no cover.
    @ParameterizedTest
    @CsvSource({"10, 500, 715", "10, 1000, 323", "50, 500, 1000", "2000, 1000, 1000"})
    void aMaterialityThresholdIsAFirstLossAt1250Percent(double threshold, double amount, double rwa) {
        Loans.guaranteed("", "guarantor_id=BANK20 materiality_threshold=" + threshold + " amount=" + amount)
                .run()
                .exposure()
                .has("rwa", rwa);
    }

    // SA 205
    @ParameterizedTest
    @CsvSource({"BANK50, STATE, 0", "BANK50, BANK20, 0.5", "BANK20, WEAK, 0.2", "FAILED, WEAK, 0.5"})
    void onlyASovereignCounterGuaranteeCountsAndOnlyIfItHelps(String guarantor, String counter, double weight) {
        Loans.guaranteed("", "guarantor_id=" + guarantor + " counter_guarantor_id=" + counter)
                .row("counterparties", "counterparty_id=WEAK counterparty_type=sovereign rating=BBB")
                .row("counterparties", "counterparty_id=FAILED counterparty_type=bank rating=AA defaulted=true")
                .run()
                .exposure()
                .has("rwa", 500 + 500 * weight);
    }

    // SA 205, 8: 500 at 0% or at 50%; in dollars, 460 at 50% and 540 at 100%
    @ParameterizedTest
    @CsvSource({"true, '', 500", "false, '', 750", "true, currency=USD amount=1000, 770"})
    void theHomeSovereignsWeightNeedsGuaranteeAndFundingInItsCurrency(boolean funded, String terms, double rwa) {
        Loans.guaranteed("domestic_currency_funded=" + funded, "guarantor_id=HOME " + terms)
                .row("counterparties", "counterparty_id=HOME counterparty_type=sovereign rating=BBB country=IT")
                .option("home_country", "IT")
                .option("domestic_sovereign_weight", 0)
                .run()
                .exposure()
                .has("rwa", rwa);
    }

    // SA 89: names at 20%, 50% and 150%; three times three of 150% is 1350%
    @ParameterizedTest
    @CsvSource({"1, CCC AA A, 2.2", "2, CCC AA A, 2", "3, CCC AA A, 1.5", "1, C C C C C C C C C, 12.5"})
    void protectionSoldOnABasketAddsUpItsNamesWithoutTheLightest(int nth, String ratings, double weight) {
        Books book = exposure("product=basket_protection undrawn=1000 nth_to_default=" + nth);
        for (String rating : ratings.split(" ", -1)) {
            book.row("basket_names", "exposure_id=E1 counterparty_type=corporate rating=" + rating);
        }
        book.run().exposure().has("ead", 1000).has("rwa", 1000 * weight);
    }
}
