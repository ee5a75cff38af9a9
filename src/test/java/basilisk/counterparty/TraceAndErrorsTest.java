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
import basilisk.testing.Answer.Line;
import basilisk.testing.Books;
import basilisk.trace.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a netting set says of its trades, whether they are good or bad. */
class TraceAndErrorsTest {
    @Test
    void theTraceReachesEachHedgingSetAndTrade() {
        Line line = result(
                trade(forward("", ""), "asset_class=interest_rate currency=USD; asset_class=equity underlying=X"));
        for (String owner : new String[] {"fx EUR/USD, trade T1", "interest_rate USD, trade T2", "equity, trade T3"}) {
            assertThat(line.steps().stream()
                            .filter(step -> owner.equals(step.subject()))
                            .flatMap(step -> step.outputs().keySet().stream()))
                    .as(owner)
                    .contains("adjusted_notional", "delta", "maturity_factor", "addon");
        }
        assertThat(line.steps())
                .filteredOn(step -> step.rule().id().startsWith("ccr.hedging_set."))
                .extracting(Step::subject)
                .containsExactlyInAnyOrder("fx EUR/USD", "interest_rate USD", "equity");
    }

    @Test
    void theCurrentExposureMethodTracesEachTradeToo() {
        assertThat(result(forward("", "").option("ccr_method", "cem"))
                        .step("cem.addon")
                        .subject())
                .endsWith("trade T1");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            asset_class=fx, underlying
            asset_class=equity, underlying
            asset_class=credit underlying=X product=tranche, attachment
            asset_class=credit underlying=X product=tranche attachment=0.07 detachment=0.03, detachment
            asset_class=interest_rate product=option strike=1 underlying_price=1, option_type
            asset_class=interest_rate product=option option_type=call underlying_price=1, strike
            asset_class=interest_rate option_type=call, product
            asset_class=interest_rate start_years=2, start_years
            asset_class=interest_rate residual_maturity_years=, residual_maturity_years
            asset_class=interest_rate notional=-1, notional
            asset_class=interest_rate currency=JPY, currency
            """)
    void aBadTradeRejectsItsSetByNameAndTheRestGoesOn(String cells, String column) {
        Books book = forward("", "").row("netting_sets", "counterparty_type=corporate");
        Answer answer =
                trade(book, cells + "; netting_set_id=N2 " + Sets.FORWARD).run();
        assertThat(answer.errorPlaces()).contains("trades T2 " + column);
        assertThat(answer.errors())
                .anyMatch(error -> "N1".equals(error.id()) && error.message().contains("T2"));
        assertThat(answer.ids("netting_sets")).containsExactly("N2");
        assertThat(answer.figure(Figure.CCR_RWA)).isCloseTo(1.4 * 40, within(1e-9));
    }

    @Test
    void oneSecurityDescribedInTwoWaysRejectsItsSet() {
        Answer answer = leg(
                        set(""),
                        "security_id=X value=1 collateral_type=fund",
                        "security_id=X value=1 collateral_type=listed_equity")
                .run();
        assertThat(answer.errorPlaces()).contains("sft_legs S2 collateral_type");
        assertThat(answer.rows()).isEmpty();
    }
}
