package basilisk.disclosure;

import static basilisk.disclosure.Disclosed.BLANK;

import basilisk.testing.Books;
import org.junit.jupiter.api.Test;

/** CCR1 and CCR8. */
class CounterpartyTemplatesTest {
    /** Its SA-CCR exposure is 1.4 x (960 + 4% of 1,000) = 1,400. */
    private static final String TRADE =
            "netting_set_id=N1 asset_class=fx underlying=EUR/USD notional=1000 mtm=960 residual_maturity_years=1";

    private static Books set(String cells) {
        return Books.book().row("netting_sets", cells).row("trades", TRADE);
    }

    private static Books member(String ccp, String cells) {
        return set("counterparty_id=CCP clearing=member " + cells)
                .row("counterparties", "counterparty_id=CCP counterparty_type=ccp " + ccp);
    }

    @Test
    void derivativesAndFinancingInOneSetHaveARowEach() {
        // The loan of 500 against 400 of cash leaves 100. A firm rated A weighs 50%.
        Disclosed.of(set("counterparty_type=corporate rating=A")
                        .row("sft_legs", "netting_set_id=N1 collateral_type=cash direction=lent value=500")
                        .row("sft_legs", "netting_set_id=N1 collateral_type=cash direction=received value=400"))
                .has("CCR1", "1", 960, 40, BLANK, 1.4, 1400, 700)
                .has("CCR1", "2", BLANK, BLANK, BLANK, BLANK, BLANK, BLANK)
                .has("CCR1", "4", BLANK, BLANK, BLANK, BLANK, 100, 50)
                .has("CCR1", "6", BLANK, BLANK, BLANK, BLANK, 1500, 750)
                .has("CCR8", "2", BLANK, BLANK)
                .has("OV1", "7", 700)
                .has("OV1", "9", 50);
    }

    @Test
    void currentExposureIsNotShownAsSaCcr() {
        // Its add-on is 1% of 1,000.
        Disclosed.of(set("counterparty_type=corporate").option("ccr_method", "cem"))
                .has("CCR1", "1", 0, 0, BLANK, BLANK, 0, 0)
                .has("CCR1", "Current exposure method (for derivatives)", 960, 10, BLANK, BLANK, 970, 970)
                .has("OV1", "7", 0)
                .has("OV1", "9", 970);
    }

    @Test
    void aQualifyingCcp() {
        // Trades weigh 2%. The fund weighs 12.5 x 40 x 100 / 1,000 = 50.
        Disclosed.of(
                        member("qccp=true", "exchange_traded=true")
                                .option("default_fund_method", "2014")
                                .row(
                                        "collateral",
                                        "netting_set_id=N1 collateral_type=cash value=70 purpose=im direction=posted segregated=true")
                                .row(
                                        "default_funds",
                                        "counterparty_id=CCP contribution=100 unfunded_commitment=30 k_ccp=40 members_total=1000"))
                .has("CCR8", "1", BLANK, 78)
                .has("CCR8", "2", 1400, 28)
                .has("CCR8", "3", 0, 0)
                .has("CCR8", "4", 1400, 28)
                .has("CCR8", "7", 70, BLANK)
                .has("CCR8", "9", 100, 50)
                .has("CCR8", "10", 30, 0)
                .has("CCR8", "11", BLANK, 0);
    }

    @Test
    void theCapOnACcpHasARow() {
        // 28 + 12.5 x 100 is capped at 20% of 1,400.
        Disclosed.of(member("qccp=true", "")
                        .option("default_fund_method", "2012_2")
                        .row("default_funds", "counterparty_id=CCP contribution=100"))
                .has("CCR8", "1", BLANK, 280)
                .has("CCR8", "9", 100, 1250)
                .has("CCR8", "(Reduction by the cap on a CCP's total RWA)", BLANK, 280 - 1278);
    }

    @Test
    void aCcpThatDoesNotQualify() {
        // Trades weigh 100%, and both kinds of contribution 1,250%.
        Disclosed.of(member("qccp=false", "")
                        .row("default_funds", "counterparty_id=CCP contribution=100 unfunded_commitment=20"))
                .has("CCR8", "11", BLANK, 1400 + 1250 + 250)
                .has("CCR8", "13", 1400, 1400)
                .has("CCR8", "19", 100, 1250)
                .has("CCR8", "20", 20, 250);
    }

    @Test
    void aClientIsInCcr8OnlyIfProtected() {
        String client = "counterparty_type=bank rating=AA clearing=client client_protection=";
        Disclosed.of(set(client + "partial"))
                .has("CCR8", "3", 1400, 1400 * 0.04)
                .has("CCR1", "1", BLANK);
        Disclosed.of(set(client + "none")).has("CCR8", "3", BLANK).has("CCR1", "1", 960, 40, BLANK, 1.4, 1400, 280);
    }
}
