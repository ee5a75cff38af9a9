package basilisk.irb;

import static basilisk.testing.Books.exposure;

import basilisk.testing.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pools of purchased receivables, with their risks of default and of dilution. */
class PurchasedReceivablesTest {
    // IRB 136: the PD is the expected loss of 0.5%, the LGD 100%, and the maturity here one year
    private static final String DILUTED = "pd=0.02 dilution_el=0.005 dilution_within_year=true";
    private static final double DILUTION = Formula.weight(0.005, 1, 1);

    // IRB 133: the exposure to default is net of the capital for dilution
    private static final double NET = 1 - DILUTION / 12.5;
    private static final double DEFAULT = NET * Formula.weight(0.02, 0.4, 2.5);

    // IRB 133, 134
    @ParameterizedTest
    @CsvSource(textBlock = """
            pool_senior=true, 0.03, 0.4
            pool_senior=false, 0.012, 1
            pd=0.02, 0.02, 0.4
            approach=airb lgd=0.6, 0.02, 0.6
            approach=airb pd=0.04, 0.04, 0.3
            """)
    void thePoolsExpectedLossIsSplitIntoPdAndLgd(String cells, double pd, double lgd) {
        pool("pool_el=0.012 " + cells)
                .run()
                .exposure()
                .has("pd", pd)
                .has("lgd", lgd)
                .has("rwa", 1000 * Formula.weight(pd, lgd, 2.5));
    }

    // IRB 133, 136
    @Test
    void dilutionIsAddedAndItsCapitalComesOffTheExposureToDefault() {
        pool(DILUTED)
                .run()
                .exposure()
                .has("rwa", 1000 * (DEFAULT + DILUTION))
                .has("expected_loss", 1000 * (NET * 0.02 * 0.4 + 0.005));
    }

    // IRB 136
    @Test
    void dilutionThatIsNotResolvedWithinAYearTakesThePoolsMaturity() {
        double dilution = Formula.weight(0.005, 1, 3);
        pool("approach=airb pd=0.02 lgd=0.4 effective_maturity=3 dilution_el=0.005")
                .run()
                .exposure()
                .has("risk_weight", dilution + (1 - dilution / 12.5) * Formula.weight(0.02, 0.4, 3));
    }

    // IRB 131, 137
    @Test
    void aRetailPoolTakesTheCorporateFunctionForDilutionOnly() {
        pool(DILUTED + " counterparty_type=individual lgd=0.5")
                .run()
                .exposure()
                .has("risk_weight", DILUTION + Formula.retail(0.02, 0.5, Formula.correlation(0.02, 0.03, 0.16, 35)));
    }

    // IRB 134, 135: 40% of the commitment, whatever the bank's own factor
    @ParameterizedTest
    @CsvSource({"'', 2", "unprotected_purchase_years=4, 4", "unprotected_purchase_years=9, 5"})
    void aCommitmentToBuyHasItsOwnMaturityUnlessProtected(String cells, double maturity) {
        pool("approach=airb pd=0.02 lgd=0.4 effective_maturity=2 product=revolving undrawn=500 ccf=0.9 " + cells)
                .run()
                .exposure()
                .has("ead", 1200)
                .has("rwa", 1000 * Formula.weight(0.02, 0.4, 2) + 200 * Formula.weight(0.02, 0.4, maturity));
    }

    // IRB 140: 600 is guaranteed by a bank at 20%
    @ParameterizedTest
    @CsvSource({"both, 0, 0", "default, 0, 1", "dilution, 1, 0"})
    void aGuaranteeReplacesOnlyTheRiskThatItCovers(String risk, int defaultStays, int dilutionStays) {
        pool(DILUTED)
                .row("counterparties", "counterparty_id=B counterparty_type=bank rating=AA")
                .row("guarantees", "exposure_id=E1 guarantor_id=B amount=600 covered_risk=" + risk)
                .run()
                .exposure()
                .has(
                        "rwa",
                        600 * (0.2 + defaultStays * DEFAULT + dilutionStays * DILUTION) + 400 * (DEFAULT + DILUTION));
    }

    private static Books pool(String cells) {
        return exposure("counterparty_type=corporate approach=firb drawn=1000 purchased_receivables=true dilution_el=0 "
                + cells);
    }
}
