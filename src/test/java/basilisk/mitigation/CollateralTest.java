package basilisk.mitigation;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which collateral counts under the standardised approach, and for how much. */
class CollateralTest {
    // SA 123, 125, 128, 148, 159
    @ParameterizedTest
    @CsvSource(textBlock = """
            collateral_type=cash eligible=false, crm.ignored.not_attested, attest
            collateral_type=listed_equity issuer_id=FIRM, crm.ignored.own_group, lose its value with the borrower
            collateral_type=listed_equity issuer_id=SISTER, crm.ignored.own_group, lose its value with the borrower
            collateral_type=real_estate, crm.ignored.not_eligible, not eligible
            collateral_type=receivables, crm.ignored.not_eligible, not eligible
            collateral_type=other_physical, crm.ignored.not_eligible, not eligible
            issuer_type=sovereign rating=B+, crm.debt.ineligible, rated too low
            issuer_type=corporate rating=BB+, crm.debt.ineligible, rated too low
            issuer_type=securitisation rating=BB+, crm.debt.ineligible, rated too low
            issuer_type=corporate, crm.debt.ineligible, unrated
            issuer_type=sovereign, crm.debt.ineligible, unrated
            collateral_type=cash protection_years=0.5 protection_original_years=0.9, crm.mismatch.short_original, too short
            collateral_type=cash protection_years=0.2 protection_original_years=3, crm.mismatch.short_residual, too little
            """)
    void anIneligibleItemIsIgnoredAndTheTraceSaysWhy(String item, String rule, String reason) {
        Answer answer = Loans.secured("", "collateral_type=debt residual_maturity_years=2 " + item)
                .row("counterparties", "counterparty_id=SISTER counterparty_type=corporate group_id=OURS")
                .run();
        assertThat(answer.exposure().has("rwa", 1000).step(rule).text()).contains(reason);
        answer.row("collateral", "C1").has("eligible", "no").has("counted", 0).fired(rule);
    }

    // SA 148(d), 164
    @ParameterizedTest
    @CsvSource(textBlock = """
            counterparty_type=bank scra_grade=B, ''
            counterparty_type=corporate, rating=AAA
            counterparty_type=sovereign eca_score=7, ''
            counterparty_type=corporate, issuer_type=securitisation securitisation_weight=1
            """)
    void withoutExternalRatingsWeakIssuersAreIneligible(String issuer, String item) {
        Loans.secured("", "collateral_type=debt residual_maturity_years=2 issuer_id=I " + item)
                .row("counterparties", "counterparty_id=I " + issuer)
                .option("external_ratings", false)
                .run()
                .exposure()
                .has("rwa", 1000)
                .fired("crm.unrated_debt.ineligible");
    }

    // SA 126 to 129: (t - 0.25) / (T - 0.25), with both at most 5
    @ParameterizedTest
    @CsvSource(textBlock = """
            residual_maturity_years=4.25, protection_years=2.25, 2, 4
            residual_maturity_years=20, protection_years=2.25, 2, 4.75
            '', protection_years=2.25, 2, 4.75
            residual_maturity_years=20, protection_years=6, 4.75, 4.75
            residual_maturity_years=2.25, protection_years=0.75 protection_original_years=1, 0.5, 2
            residual_maturity_years=2.25, protection_years=0.25 protection_original_years=1, 0, 2
            residual_maturity_years=0.1, protection_years=0.1, 1, 1
            """)
    void aPledgeThatEndsEarlyCountsInPart(String loan, String term, double numerator, double denominator) {
        Loans.secured(loan, "collateral_type=cash " + term)
                .run()
                .exposure()
                .has("rwa", 1000 - 500 * numerator / denominator);
    }

    // SA 147, 154: 500 uncovered at 100%, and 500 at the item's weight; or 400 at 0% after the discount of 20%
    @ParameterizedTest
    @CsvSource(textBlock = """
            collateral_type=cash, 500
            collateral_type=cash currency=USD value=1000, 600
            collateral_type=gold, 600
            collateral_type=gold revaluation_days=120, 600
            issuer_type=sovereign rating=AA, 600
            issuer_type=sovereign rating=AA value=1250, 0
            issuer_type=sovereign rating=AA currency=USD value=2000, 200
            issuer_type=sovereign rating=BBB, 750
            issuer_type=bank rating=A, 650
            issuer_type=corporate rating=BBB, 875
            issuer_type=securitisation rating=AAA securitisation_weight=0.15, 600
            collateral_type=main_index_equity, 1000
            collateral_type=listed_equity, 1000
            collateral_type=gold revaluation_days=200, 1000
            collateral_type=cash protection_years=4, 1000
            """)
    void theSimpleApproachSubstitutesTheItemsWeight(String item, double rwa) {
        Loans.secured("", "collateral_type=debt residual_maturity_years=8 " + item)
                .option("collateral_method", "simple")
                .run()
                .exposure()
                .has("rwa", rwa);
    }

    // SA 124, 147
    @Test
    void theSimpleApproachTakesTheLightestItemFirst() {
        Answer answer = Loans.secured("", "collateral_type=gold")
                .row("collateral", "exposure_id=E1 collateral_type=cash value=800")
                .option("collateral_method", "simple")
                .run();
        answer.exposure().has("rwa", 200 * 0.2);
        answer.row("collateral", "C1").has("adjusted_value", 500).has("counted", 200);
    }

    // SA 190: no haircut but the 8% for currency, held for 10 days; the root of (31 + 10 - 1) / 10 is 2
    @ParameterizedTest
    @CsvSource(textBlock = """
            comprehensive, '', 500
            comprehensive, currency=USD value=1000, 540
            simple, currency=USD value=1000, 540
            comprehensive, currency=USD value=1000 revaluation_days=31, 580
            simple, protection_years=2.25, 750
            """)
    void aNettedDepositComesOffTheLoanUnderEitherMethod(String method, String deposit, double rwa) {
        Loans.secured("residual_maturity_years=4.25", "collateral_type=cash on_balance_netting=true " + deposit)
                .option("collateral_method", method)
                .run()
                .exposure()
                .has("rwa", rwa);
    }

    // SA 82, 124: the EAD is 1000 + 40% of 1000. Before the factor, 1500 of 2000 is uncovered: 1400 x 0.75.
    @ParameterizedTest
    @CsvSource({"false, 900", "true, 1050"})
    void protectionMeetsTheExposureBeforeOrAfterItsConversionFactor(boolean before, double rwa) {
        Loans.secured("undrawn=1000", "collateral_type=cash")
                .option("mitigation_before_ccf", before)
                .run()
                .exposure()
                .has("ead", 1400)
                .has("rwa", rwa);
    }

    // SA 160
    @Test
    void collateralCountsOnlyUpToTheExposureNetOfProvisions() {
        Answer answer =
                Loans.secured("specific_provisions=700", "collateral_type=cash").run();
        answer.exposure().has("ead", 300).has("risk_weight", 1).has("rwa", 0);
        answer.row("collateral", "C1")
                .has("exposure_id", "E1")
                .has("eligible", "yes")
                .has("haircut", 0)
                .has("adjusted_value", 500)
                .has("counted", 300);
    }
}
