package basilisk.irb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import basilisk.testing.Answer;
import basilisk.testing.Books;
import basilisk.value.Value;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The risk-weight functions, default, slotting and leases. */
class WeightsTest {
    // IRB 53, 143
    @ParameterizedTest
    @CsvSource({"0.0007, 0.3, 1", "0.013, 0.55, 3.7", "0.35, 1, 5"})
    void aFirmTakesTheCorporateFunction(double pd, double lgd, double maturity) {
        Modelled.line("approach=airb pd=" + pd + " lgd=" + lgd + " effective_maturity=" + maturity)
                .has("rwa", 1000 * Formula.weight(pd, lgd, maturity))
                .has("expected_loss", 1000 * pd * lgd);
    }

    // IRB 54, 55: 0.04 x (1 - (S - 5) / 45)
    @ParameterizedTest
    @CsvSource(textBlock = """
            annual_sales=1000000, false, 0.04
            annual_sales=27500000, false, 0.02
            annual_sales=50000000, false, 0
            annual_sales=1000000 specialised_lending=project, false, 0
            total_assets=27500000, false, 0
            total_assets=27500000, true, 0.02
            """)
    void aSmallFirmHasALowerCorrelation(String cells, boolean byAssets, double less) {
        Modelled.loan(cells)
                .option("size_by_assets", byAssets)
                .run()
                .exposure()
                .has("risk_weight", Formula.weight(0.02, 0.4, 2.5, Formula.correlation(0.02) - less));
    }

    // IRB 53: at half a euro to the dollar, USD 100bn is EUR 50bn
    @ParameterizedTest
    @CsvSource(textBlock = """
            counterparty_type=bank total_assets=50000000000, 1.25
            counterparty_type=bank total_assets=49999999000, 1
            counterparty_type=bank, 1
            counterparty_type=other_financial regulated=true, 1
            counterparty_type=other_financial regulated=true total_assets=50000000000, 1.25
            counterparty_type=other_financial total_assets=1000, 1.25
            counterparty_type=sovereign total_assets=50000000000, 1
            """)
    void largeOrUnregulatedFinancialFirmsHaveAHigherCorrelation(String cells, double multiplier) {
        Modelled.line(cells)
                .has("risk_weight", Formula.weight(0.02, 0.45, 2.5, multiplier * Formula.correlation(0.02)));
    }

    // IRB 64
    @Test
    void highVolatilityRealEstateHasItsOwnCorrelation() {
        Modelled.line("specialised_lending=hvcre")
                .has("risk_weight", Formula.weight(0.02, 0.4, 2.5, Formula.correlation(0.02, 0.12, 0.3, 50)));
    }

    // IRB 117 to 120
    @ParameterizedTest
    @CsvSource(textBlock = """
            property_type=residential property_value=2000, 0.15, 0.15
            product=revolving, 0.04, 0.04
            product=loan, 0.03, 0.16
            """)
    void retailHasThreeFunctionsAndNoMaturity(String cells, double low, double high) {
        Answer.Line line = Modelled.line("counterparty_type=individual lgd=0.6 effective_maturity=5 " + cells)
                .has("risk_weight", Formula.retail(0.02, 0.6, Formula.correlation(0.02, low, high, 35)));
        assertThat(line.number("maturity")).isNaN();
    }

    // IRB 53 footnote 13
    @ParameterizedTest
    @ValueSource(strings = {"0", "0.000001"})
    void aSovereignsChargeIsNeverNegative(String pd) {
        Modelled.line("counterparty_type=sovereign pd=" + pd).has("rwa", 0);
    }

    // IRB 53, 67, 143: 12.5 x (LGD - expected loss) x 1000
    @ParameterizedTest
    @CsvSource(textBlock = """
            defaulted=true, 0, 400
            pd=1, 0, 400
            approach=airb lgd=0.5 el_best_estimate=0.42 days_past_due=91, 1000, 420
            approach=airb lgd=0.5 el_best_estimate=0.6 defaulted=true, 0, 600
            approach=airb lgd=0.5 specific_provisions=300 defaulted=true, 2500, 300
            counterparty_type=individual lgd=0.5 el_best_estimate=0.46 defaulted=true, 500, 460
            """)
    void inDefaultCapitalIsWhatLgdExceedsExpectedLossBy(String cells, double rwa, double loss) {
        Modelled.line(cells).has("pd", 1).has("rwa", rwa).has("expected_loss", loss);
    }

    // IRB 56, 58, 61, 63, 144 to 146
    @ParameterizedTest
    @CsvSource(textBlock = """
            project, strong, 0.7, 0.05, 0.5, 0
            object, good, 0.9, 0.1, 0.7, 0.05
            commodities, satisfactory, 1.15, 0.35, 1.15, 0.35
            ipre, weak, 2.5, 1, 2.5, 1
            project, default, 0, 6.25, 0, 6.25
            hvcre, strong, 0.95, 0.05, 0.7, 0.05
            hvcre, good, 1.2, 0.05, 0.95, 0.05
            hvcre, satisfactory, 1.4, 0.35, 1.4, 0.35
            hvcre, weak, 2.5, 1, 2.5, 1
            hvcre, default, 0, 6.25, 0, 6.25
            """)
    void slottingGoesByCategoryAndMayPreferShortLoans(
            String kind, String category, double weight, double loss, double preferred, double preferredLoss) {
        Books book = Modelled.loan("approach=slotting residual_maturity_years=2 specialised_lending=" + kind
                + " slotting_category=" + category);
        book.run().exposure().has("rwa", 1000 * weight).has("expected_loss", 1000 * 0.08 * loss);
        book.option("slotting_preferential", true)
                .run()
                .exposure()
                .has("rwa", 1000 * preferred)
                .has("expected_loss", 1000 * 0.08 * preferredLoss);
    }

    // IRB 56, 58
    @ParameterizedTest
    @CsvSource({"residual_maturity_years=2.5, 0.7", "'', 0.7", "strong_underwriting=true, 0.5", "defaulted=true, 0"})
    void aLongerLoanIsPreferredOnlyForItsUnderwriting(String cells, double weight) {
        Modelled.loan("approach=slotting specialised_lending=project slotting_category=strong " + cells)
                .option("slotting_preferential", true)
                .run()
                .exposure()
                .has("risk_weight", weight);
    }

    // IRB 299; the lessee weighs 50% under SA 39
    @Test
    void aLeasesResidualValueWeighsAHundredPercent() {
        Modelled.line("product=lease rating=A residual_value=300")
                .has("ead", 1300)
                .has("rwa", 1000 * Formula.weight(0.02, 0.4, 2.5) + 300)
                .has("sa_rwa", 500 + 300)
                .has("expected_loss", 1000 * 0.02 * 0.4);
    }

    // IRB 53, 68, 85
    @Test
    void theTraceHasWhatIsNeededToRedoTheWeight() {
        Answer.Line line = Modelled.line("approach=airb pd=0.0002 lgd=0.1 effective_maturity=4");
        shows(line.step("irb.pd.floored").inputs(), "pd", 0.0002);
        shows(line.step("irb.pd.floored").outputs(), "pd", 0.0005);
        shows(line.step("irb.lgd.floored").inputs(), "lgd", 0.1);
        shows(line.step("irb.lgd.floored").outputs(), "lgd", 0.25);
        shows(line.step("irb.correlation").outputs(), "correlation", Formula.correlation(0.0005));
        shows(line.step("irb.maturity_adjustment").inputs(), "maturity", 4);
        shows(
                line.step("irb.maturity_adjustment").outputs(),
                "maturity_adjustment",
                Formula.maturityAdjustment(0.0005, 4));
        shows(line.step("irb.capital").outputs(), "k", Formula.weight(0.0005, 0.25, 4) / 12.5);
    }

    private static void shows(Map<String, Value> values, String name, double expected) {
        assertThat(values).containsKey(name);
        assertThat(((Value.Quantity) values.get(name)).number()).as(name).isCloseTo(expected, within(1e-12));
    }
}
