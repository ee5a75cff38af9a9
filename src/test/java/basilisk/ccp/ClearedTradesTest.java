package basilisk.ccp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import basilisk.result.Figure;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trade exposures of 1,400, in each role. */
class ClearedTradesTest {
    // CCP 109, 110, 126, at the end of 2026
    @ParameterizedTest
    @CsvSource(textBlock = """
            qccp=true, 0.02
            qccp=false, 1
            qccp=false rating=A, 0.5
            qccp_until=2027-06-30, 0.02
            qccp_until=2026-10-01, 0.02
            qccp_until=2026-09-29, 1
            qccp=true qccp_until=2026-06-30, 1
            """)
    void aMemberWeighsTwoPerCentUntilThreeMonthsAfterTheCcpQualified(String ccp, double weight) {
        Answer answer = Cleared.member(ccp).run();
        answer.row("netting_sets", "N1").has("risk_weight", weight);
        answer.row("ccps", "CCP").has("trade_exposure", 1400).has("rwa", 1400 * weight);
        assertThat(answer.figure(Figure.CCP_RWA)).isCloseTo(1400 * weight, within(1e-9));
    }

    // CCP 113 to 116, facing a bank that weighs 30%
    @ParameterizedTest
    @CsvSource(textBlock = """
            clearing=client client_protection=full, 0.02
            clearing=client client_protection=partial, 0.04
            clearing=client client_protection=full approach=firb pd=0.01, 0.02
            clearing=client, 0.3
            clearing=member_to_client client_protection=full, 0.3
            """)
    void aClientsWeightGoesByItsProtection(String terms, double weight) {
        Answer answer = Books.book()
                .row("netting_sets", "counterparty_type=bank rating=A " + terms)
                .row("trades", Cleared.TRADE)
                .run();
        answer.row("netting_sets", "N1").has("risk_weight", weight);
        assertThat(answer.figure(Figure.CCR_RWA)).isCloseTo(1400 * weight, within(1e-9));
    }

    // CCP 126
    @Test
    void aCcpThatDoesNotQualifyIsNeverModelled() {
        Cleared.total(Cleared.ccp("pd=0.001")
                        .row("netting_sets", "counterparty_id=CCP clearing=member approach=firb")
                        .row("trades", Cleared.TRADE))
                .has("rwa", 1400);
    }

    // CCP 117, 118: 1.4 x 500 more
    @ParameterizedTest
    @CsvSource(textBlock = """
            false, 2100
            true, 1400
            """)
    void postedMarginIsAtRiskUnlessSegregated(boolean segregated, double exposure) {
        Cleared.total(Cleared.member("qccp=true")
                        .row(
                                "collateral",
                                "netting_set_id=N1 collateral_type=cash value=500 purpose=im direction=posted segregated="
                                        + segregated))
                .has("trade_exposure", exposure)
                .has("rwa", 0.02 * exposure);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            trades, netting_set_id=N1 asset_class=fx notional=1 mtm=0 residual_maturity_years=1, trades T2 underlying
            trades, netting_set_id=N1 asset_class=other notional=-1 mtm=0 residual_maturity_years=1, trades T2 notional
            default_funds, counterparty_id=CCP contribution=1, default_funds D2 k_ccp
            default_funds, counterparty_id=CCP contribution=-1, default_funds D2 contribution
            """)
    void aCcpsRowsFallTogetherAndTheRestGoesOn(String table, String cells, String place) {
        Answer answer = Cleared.fund("2014", "k_ccp=1 members_total=1000")
                .row(table, cells)
                .row("netting_sets", "counterparty_type=corporate")
                .run();
        assertThat(answer.errorPlaces())
                .contains(place)
                .anyMatch(other -> other.startsWith("netting_sets N1"))
                .anyMatch(other -> other.startsWith("default_funds D1"));
        assertThat(answer.ids("netting_sets", "ccps", "default_funds")).containsExactly("N2");
    }
}
