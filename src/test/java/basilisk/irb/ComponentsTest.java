package basilisk.irb;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PD, LGD, EAD and maturity, with their floors. */
class ComponentsTest {
    // IRB 19, 68, 85, 121
    @ParameterizedTest
    @CsvSource(textBlock = """
            counterparty_type=corporate, 0.0005, 0.25
            specialised_lending=project, 0.0005, 0.25
            counterparty_type=sovereign, 0.0001, 0.01
            counterparty_type=individual, 0.0005, 0.3
            counterparty_type=individual property_type=residential property_value=9000, 0.0005, 0.05
            counterparty_type=individual product=overdraft, 0.001, 0.5
            counterparty_type=individual product=overdraft transactor=true, 0.0005, 0.5
            """)
    void ownEstimatesAreFlooredExceptForSovereigns(String cells, double pd, double lgd) {
        Modelled.line("approach=airb pd=0.0001 lgd=0.01 " + cells)
                .has("pd", pd)
                .has("lgd", lgd)
                .has("expected_loss", 1000 * pd * lgd);
    }

    // IRB 70, 71
    @ParameterizedTest
    @CsvSource(textBlock = """
            counterparty_type=corporate, 0.4
            counterparty_type=sovereign, 0.45
            counterparty_type=bank rating=A, 0.45
            counterparty_type=other_financial, 0.45
            product=subordinated_debt, 0.75
            """)
    void theFoundationLgdIsTheSupervisors(String cells, double lgd) {
        Modelled.line("lgd=0.1 " + cells).has("lgd", lgd);
    }

    // IRB 98, 102, 105, 125: 1000 drawn, gross of provisions, and a factor on 1000 undrawn
    @ParameterizedTest
    @CsvSource(textBlock = """
            approach=firb product=revolving ccf=0.9, 0.4
            product=revolving, 0.4
            product=revolving ccf=0.9, 0.9
            product=revolving ccf=0.1, 0.2
            product=credit_card counterparty_type=individual off_balance_type=cancellable_commitment ccf=0, 0.05
            product=loan ccf=0.3, 0.4
            product=revolving off_balance_type=credit_substitute ccf=0.6, 1
            """)
    void anOwnConversionFactorCountsOnlyOnRevolvingCommitments(String cells, double ccf) {
        Modelled.line("approach=airb lgd=0.5 undrawn=1000 specific_provisions=300 " + cells)
                .has("ead", 1000 + 1000 * ccf);
    }

    // IRB 107 to 114; a day is 1 / 365
    @ParameterizedTest
    @CsvSource(textBlock = """
            approach=firb effective_maturity=4, 2.5
            '', 2.5
            residual_maturity_years=3, 3
            residual_maturity_years=3 effective_maturity=2, 2
            effective_maturity=0, 1
            effective_maturity=12, 5
            effective_maturity=0.3 trade_finance=true, 0.3
            effective_maturity=0 short_term_exempt=true, 0.002739726027
            """)
    void effectiveMaturityIsHeldBetweenItsBounds(String cells, double maturity) {
        Modelled.line("approach=airb lgd=0.4 " + cells)
                .has("maturity", maturity)
                .has("risk_weight", Formula.weight(0.02, 0.4, maturity));
    }

    // IRB 107, 108
    @ParameterizedTest
    @CsvSource(textBlock = """
            foundation_effective_maturity, approach=firb, 4
            fixed_maturity_small_firms, country=DE total_assets=499999999, 2.5
            fixed_maturity_small_firms, country=DE total_assets=500000000, 4
            fixed_maturity_small_firms, country=FR total_assets=1000000, 4
            """)
    void aSupervisorMayChooseWhoMeasuresMaturity(String option, String cells, double maturity) {
        Modelled.loan("approach=airb lgd=0.4 effective_maturity=4 annual_sales=90000000 " + cells)
                .option(option, true)
                .option("home_country", "DE")
                .run()
                .exposure()
                .has("maturity", maturity);
    }

    // IRB 109
    @Test
    void maturityIsTheTimeToFuturePaymentsAveragedByAmount() {
        Modelled.loan("approach=airb lgd=0.4 residual_maturity_years=4")
                .row("cash_flows", "exposure_id=E1 payment_date=2026-06-30 amount=900")
                .row("cash_flows", "exposure_id=E1 payment_years=0.5 amount=100")
                .row("cash_flows", "exposure_id=E1 payment_date=2028-12-31 amount=300")
                .row("cash_flows", "exposure_id=E1 payment_years=4 amount=700")
                .run()
                .exposure()
                .has("maturity", (0.5 * 100 + 2 * 300 + 4 * 700) / 1100);
    }
}
