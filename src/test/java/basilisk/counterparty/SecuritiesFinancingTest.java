package basilisk.counterparty;

import static basilisk.counterparty.Sets.forward;
import static basilisk.counterparty.Sets.leg;
import static basilisk.counterparty.Sets.result;
import static basilisk.counterparty.Sets.set;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Answer.Line;
import basilisk.testing.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Repos and securities loans under the comprehensive approach. */
class SecuritiesFinancingTest {
    private static final String BANK = "counterparty_type=bank rating=A ";
    private static final String EQUITY = " collateral_type=main_index_equity ";
    private static final String STATE =
            " collateral_type=debt issuer_type=sovereign rating=AAA residual_maturity_years=3 ";

    /** From a ten-day haircut to that of a repo (SA 170, 172). */
    private static final double FIVE_DAYS = Math.sqrt(0.5);

    // SA 160, 165, 167: what is left unsecured, and the ten-day haircuts in money
    @ParameterizedTest
    @CsvSource(textBlock = """
            value=100, value=100 collateral_type=gold, 0, 20
            value=100 collateral_type=listed_equity, value=90, 10, 30
            value=100 collateral_type=gold, value=100 collateral_type=main_index_equity, 0, 40
            value=100, value=50 currency=GBP, 0, 8
            value=100 collateral_type=other_physical, value=100, 0, 30
            value=100, value=100 collateral_type=other_physical, 100, 0
            value=100, value=200 collateral_type=gold, 0, 0
            """)
    void aSingleTradeTakesHaircutsOnBothSides(String lent, String received, double unsecured, double haircuts) {
        result(leg(set(BANK + "netting_enforceable=false"), lent, received))
                .has("ead", unsecured + haircuts * FIVE_DAYS);
    }

    // SA 170 to 172
    @ParameterizedTest
    @CsvSource(textBlock = """
            margin_lending=false, 5
            margin_lending=true, 10
            illiquid=true, 20
            disputes=true, 10
            margin_frequency_days=3, 7
            """)
    void haircutsScaleWithTheHoldingPeriod(String terms, double days) {
        result(leg(set(BANK + terms), "value=100", "value=100" + EQUITY)).has("ead", 20 * Math.sqrt(days / 10));
    }

    // SA 175: 100 - 80, and nothing on the other trade; or 200 - 210
    @ParameterizedTest
    @CsvSource(textBlock = """
            false, 20
            true, 0
            """)
    void oneTradesExcessCoversAnotherOnlyUnderAMasterAgreement(boolean netted, double ead) {
        result(leg(
                        set(BANK + "netting_enforceable=" + netted),
                        "trade_id=A value=100; trade_id=B value=100",
                        "trade_id=A value=80; trade_id=B value=130"))
                .has("ead", ead);
    }

    // SA 178. Haircuts are +20 on the bond, -120 on X, whose legs net, and -10 on Y, which is too small to count in N.
    @Test
    void aMasterAgreementAddsNetGrossAndCurrencyTerms() {
        Books book = leg(
                set(BANK),
                "value=1000" + STATE + "; value=200 security_id=X" + EQUITY,
                "value=800 security_id=X" + EQUITY + "; value=50 security_id=Y" + EQUITY + "; value=300 currency=USD");
        result(book).has("ead", 1000 - 950 + (0.4 * 110 + 0.6 * 150 / Math.sqrt(2) + 0.08 * 300) * FIVE_DAYS);
    }

    // SA 150, 173: otherwise 2% of 1,000, over 5 or 6 days
    @ParameterizedTest
    @CsvSource(textBlock = """
            core_market_participant=true, 0
            core_market_participant=false, 5
            core_market_participant=true repo_conditions_met=false, 5
            core_market_participant=true margin_frequency_days=2, 6
            """)
    void aGovernmentRepoWithACoreParticipantHasNoHaircut(String terms, double days) {
        result(leg(set(BANK + terms), "value=1000", "value=1000" + STATE)).has("ead", 20 * Math.sqrt(days / 10));
    }

    // SA 150(a), (b)
    @Test
    void theExemptionNeedsGovernmentDebtAndOneCurrency() {
        String core = BANK + "core_market_participant=true";
        result(leg(set(core), "value=1000", "value=1000" + EQUITY)).has("ead", 200 * FIVE_DAYS);
        result(leg(set(core), "value=1000", "value=1000 currency=USD" + STATE)).has("ead", (20 + 80) * FIVE_DAYS);
    }

    // SA 184, 185
    @ParameterizedTest
    @CsvSource(textBlock = """
            issuer_type=corporate residual_maturity_years=1, 5
            issuer_type=corporate residual_maturity_years=12 floating_rate=true, 5
            issuer_type=corporate residual_maturity_years=5, 15
            issuer_type=bank residual_maturity_years=10, 30
            issuer_type=corporate residual_maturity_years=11, 40
            issuer_type=securitisation residual_maturity_years=1, 10
            issuer_type=securitisation residual_maturity_years=5, 40
            issuer_type=securitisation residual_maturity_years=10, 60
            issuer_type=securitisation residual_maturity_years=11, 70
            collateral_type=main_index_equity rating=, 60
            collateral_type=listed_equity rating=, 100
            """)
    void aLoanJustUnderItsHaircutFloorIsUnsecured(String security, double floor) {
        String cells = "collateral_type=debt rating=AAA " + security + " value=";
        result(leg(set(""), "value=1000", cells + (999.9 + floor))).has("ead", 1000);
        assertThat(result(leg(set(""), "value=1000", cells + (1000 + floor))).number("ead"))
                .isLessThan(200);
    }

    // SA 179 to 183
    @ParameterizedTest
    @ValueSource(
            strings = {
                BANK,
                "counterparty_type=central_bank",
                "counterparty_type=other_financial regulated=true",
                "clearing=member_to_client",
                "haircut_floor_exempt=true"
            })
    void someFinancingIsExemptFromTheFloors(String terms) {
        result(leg(set(terms), "value=100", "value=100" + EQUITY)).has("ead", 20 * FIVE_DAYS);
    }

    // SA 180
    @Test
    void governmentDebtHasNoFloor() {
        result(leg(set(""), "value=100", "value=90" + STATE)).has("ead", 10 + 1.8 * FIVE_DAYS);
    }

    // SA 187: 1% against 4%, and 1.96% against 2.91%
    @Test
    void bothPrintedSingleTradesBreachTheirFloors() {
        String bond = " collateral_type=debt issuer_type=corporate rating=AA residual_maturity_years=";
        result(leg(set(""), "value=100", "value=101" + bond + 12)).has("ead", 100);
        // The bond that we lent keeps its own haircut of 6% (SA 163).
        Line swap = result(leg(set(""), "value=102" + bond + 10, "value=104" + EQUITY));
        swap.has("ead", 102 * (1 + 0.06 * FIVE_DAYS));
        assertThat(swap.step("sft.floor_test").text()).contains("1.96", "2.91");
    }

    // SA 188: a haircut of 0 against a floor of -0.24%. Haircuts are +2, +75 and -80 on three issues.
    @Test
    void thePrintedPortfolioMeetsItsFloor() {
        Books book = leg(
                set(""),
                "value=50; value=100" + STATE + "; value=250 collateral_type=listed_equity",
                "value=400" + EQUITY);
        result(book).has("ead", (0.4 * 3 + 0.6 * 157 / Math.sqrt(3)) * FIVE_DAYS);
    }

    // SA 188: a haircut of 1% against a floor of 3.03%
    @Test
    void aBreachVoidsOnlyTheSecuritiesThatHaveAFloor() {
        result(leg(set(""), "value=200", "value=100" + STATE + "; value=102" + EQUITY))
                .has("ead", 100 + 2 * FIVE_DAYS);
    }

    // SA 86: 1.4 x 40 on the forward
    @Test
    void financingDoesNotNetWithDerivatives() {
        result(leg(forward("", ""), "value=100", "value=500")).has("ead", 56);
    }
}
