package basilisk.counterparty;

import static basilisk.counterparty.Sets.forward;
import static basilisk.counterparty.Sets.leg;
import static basilisk.counterparty.Sets.result;
import static basilisk.counterparty.Sets.set;
import static basilisk.counterparty.Sets.trade;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import basilisk.result.Figure;
import basilisk.testing.Answer;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The weight of a netting set under the standardised and IRB approaches. */
class SetWeightsTest {
    // IRB 53, for a PD of 1%
    private static double irbWeight(double lgd, double maturity) {
        NormalDistribution n = NormalDistribution.of(0, 1);
        double w = (1 - Math.exp(-0.5)) / (1 - Math.exp(-50));
        double r = 0.12 * w + 0.24 * (1 - w);
        double b = Math.pow(0.11852 - 0.05478 * Math.log(0.01), 2);
        double stressed = n.cumulativeProbability(
                (n.inverseCumulativeProbability(0.01) + Math.sqrt(r) * n.inverseCumulativeProbability(0.999))
                        / Math.sqrt(1 - r));
        return 12.5 * lgd * (stressed - 0.01) * (1 + (maturity - 2.5) * b) / (1 - 1.5 * b);
    }

    // SA 86: a long-term claim, however short the trade, and never a retail one. The exposure is 1.4 x 40 x 0.2.
    @ParameterizedTest
    @CsvSource(textBlock = """
            counterparty_type=sovereign rating=AA, 0
            counterparty_type=bank rating=BBB, 0.5
            rating=A, 0.5
            annual_sales=1000000, 0.85
            counterparty_type=individual, 1
            """)
    void aSetWeighsAsAClaimOnItsCounterparty(String party, double weight) {
        Answer answer = forward(party, "residual_maturity_years=0.04").run();
        answer.row("netting_sets", "N1").has("risk_weight", weight).has("rwa", 11.2 * weight);
        assertThat(answer.figure(Figure.CCR_RWA)).isCloseTo(11.2 * weight, within(1e-9));
    }

    // IRB 107, 109: (1,000 x 1 + 3,000 x 5) / 4,000 = 4 years. The exposure is 1.4 x 160.
    @ParameterizedTest
    @CsvSource(textBlock = """
            approach=firb, 0.4, 2.5
            approach=airb lgd=0.3, 0.3, 4
            approach=airb lgd=0.3 effective_maturity=2, 0.3, 2
            approach=airb lgd=0.3 effective_maturity=9, 0.3, 5
            approach=airb lgd=0.3 effective_maturity=0.01, 0.3, 1
            approach=airb lgd=0.3 effective_maturity=0.01 short_term_exempt=true, 0.3, 0.04
            """)
    void underIrbMaturityIsAveragedByNotional(String terms, double lgd, double maturity) {
        result(trade(forward("pd=0.01 " + terms, ""), Sets.FORWARD + " notional=3000 residual_maturity_years=5"))
                .has("rwa", 224 * irbWeight(lgd, maturity))
                .has("expected_loss", 224 * 0.01 * lgd)
                .has("sa_rwa", 224);
    }

    // IRB 107, 113
    @ParameterizedTest
    @CsvSource(textBlock = """
            approach=firb, 0.4, 0.5
            approach=firb margin_lending=true, 0.4, 2.5
            approach=airb lgd=0.3 effective_maturity=0.001 short_term_exempt=true, 0.3, 0.02
            """)
    void reposHaveShorterMaturities(String terms, double lgd, double maturity) {
        result(leg(set("pd=0.01 " + terms), "value=100", "value=60")).has("rwa", 40 * irbWeight(lgd, maturity));
    }
}
