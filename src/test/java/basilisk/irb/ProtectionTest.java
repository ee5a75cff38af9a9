package basilisk.irb;

import basilisk.testing.Answer;
import basilisk.testing.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Collateral, netting and guarantees under IRB. */
class ProtectionTest {
    private static final double UNSECURED = Formula.weight(0.02, 0.4, 2.5);

    // IRB 73 to 76, 85, 86: the share secured, after a haircut of 40% on the last three, with its LGD and floor.
    // At 21 days between revaluations gold takes 40% and another currency 16% (SA 172).
    @ParameterizedTest
    @CsvSource(textBlock = """
            collateral_type=cash, 0.5, 0, 0
            collateral_type=gold revaluation_days=21, 0.3, 0, 0
            collateral_type=cash protection_years=2.25, 0.25, 0, 0
            collateral_type=receivables, 0.3, 0.2, 0.1
            collateral_type=receivables currency=USD value=1000 revaluation_days=21, 0.22, 0.2, 0.1
            collateral_type=real_estate, 0.3, 0.2, 0.1
            collateral_type=other_physical, 0.3, 0.25, 0.15
            collateral_type=other_physical value=9000, 1, 0.25, 0.15
            collateral_type=other_physical eligible=false, 0, 0, 0
            """)
    void collateralLowersTheFoundationLgdAndTheAdvancedFloors(String item, double share, double lgd, double floor) {
        secured("", item).has("ead", 1000).has("lgd", (1 - share) * 0.4 + share * lgd);
        secured("approach=airb lgd=0", item).has("lgd", (1 - share) * 0.25 + share * floor);
        secured("counterparty_type=individual lgd=0", item).has("lgd", (1 - share) * 0.3 + share * floor);
    }

    // IRB 87
    @ParameterizedTest
    @CsvSource({"false, 0.6", "true, 0.3"})
    void anOwnLgdIsLoweredOnlyIfItIsForAnUnsecuredLoan(boolean before, double lgd) {
        secured("approach=airb lgd=0.6 lgd_before_collateral=" + before, "collateral_type=cash")
                .has("lgd", lgd);
    }

    // IRB 83: cash secures 500, the receivables 300, and the machine the last 200 of its 600
    @Test
    void severalItemsCountFromTheLowestLgdUp() {
        Answer answer = Modelled.loan("")
                .row("collateral", "exposure_id=E1 collateral_type=other_physical value=1000")
                .row("collateral", "exposure_id=E1 collateral_type=receivables value=500")
                .row("collateral", "exposure_id=E1 collateral_type=cash value=500")
                .run();
        answer.exposure().has("lgd", 0.3 * 0.2 + 0.2 * 0.25);
        answer.row("collateral", "C1")
                .has("haircut", 0.4)
                .has("adjusted_value", 600)
                .has("counted", 200);
    }

    // IRB 72, 75: 60% of 1000, less senior liens
    @ParameterizedTest
    @CsvSource({"'', 0.6", "senior_liens=200, 0.4", "cash_flow_dependent=true, 0", "property_criteria_met=false, 0"})
    void thePropertyOnTheLoansOwnRowIsCollateral(String cells, double share) {
        Modelled.line("property_type=commercial property_value=1000 " + cells)
                .has("lgd", (1 - share) * 0.4 + share * 0.2);
    }

    // IRB 99
    @Test
    void aNettedDepositLowersTheAmountAndNotTheLgd() {
        secured("", "collateral_type=cash on_balance_netting=true")
                .has("lgd", 0.4)
                .has("rwa", 500 * UNSECURED)
                .has("expected_loss", 500 * 0.02 * 0.4);
    }

    // IRB 93, 94
    @Test
    void aGuarantorWithoutAPdGivesItsStandardisedWeight() {
        guaranteed("", "BANK20")
                .run()
                .exposure()
                .has("rwa", 600 * 0.2 + 400 * UNSECURED)
                .has("expected_loss", 400 * 0.02 * 0.4);
    }

    // IRB 66, 68, 92, 93: only a sovereign is free of the floor of 0.05%; an unrated firm counts by its internal rating
    @ParameterizedTest
    @CsvSource({"sovereign, 0.0001, 0.45", "bank, 0.0005, 0.45", "corporate, 0.0005, 0.4"})
    void aGuarantorWithAPdGivesTheWeightOfASeniorFoundationClaim(String type, double pd, double lgd) {
        guaranteed("product=subordinated_debt", "G")
                .row("counterparties", "counterparty_id=G pd=0.0001 counterparty_type=" + type)
                .run()
                .exposure()
                .has("rwa", 600 * Formula.weight(pd, lgd, 2.5) + 400 * Formula.weight(0.02, 0.75, 2.5))
                .has("expected_loss", 600 * pd * lgd + 400 * 0.02 * 0.75);
    }

    // IRB 91
    @Test
    void aGuarantorWhoWeighsMoreIsNotRecognised() {
        guaranteed("", "G")
                .row("counterparties", "counterparty_id=G counterparty_type=corporate pd=0.1")
                .run()
                .exposure()
                .has("rwa", 1000 * UNSECURED);
    }

    // IRB 74, 93: cash lowers the LGD to 32%. Under SA 124 the cash covers 200, the bank 600 at 30%, and 200 is left.
    @Test
    void aGuaranteeAppliesAfterCollateralUnderBothApproaches() {
        guaranteed("", "MODELLED")
                .row("collateral", "exposure_id=E1 collateral_type=cash value=200")
                .run()
                .exposure()
                .has("risk_weight", Formula.weight(0.02, 0.32, 2.5))
                .has("rwa", 600 * Formula.weight(0.001, 0.45, 2.5) + 400 * Formula.weight(0.02, 0.32, 2.5))
                .has("sa_rwa", 600 * 0.3 + 200);
    }

    // SA 148, 159
    @Test
    void theStandardisedFigureIsNetOfProvisionsAndIgnoresIrbCollateral() {
        secured("rating=BBB specific_provisions=200", "collateral_type=receivables")
                .has("sa_rwa", 800 * 0.75);
    }

    private static Answer.Line secured(String loan, String item) {
        return Modelled.loan("residual_maturity_years=4.25 " + loan)
                .row("collateral", "exposure_id=E1 value=500 " + item)
                .option("collateral_method", "simple")
                .run()
                .exposure();
    }

    private static Books guaranteed(String loan, String guarantor) {
        return Modelled.loan(loan).row("guarantees", "exposure_id=E1 amount=600 guarantor_id=" + guarantor);
    }
}
