package basilisk.margin;

import static basilisk.margin.Desk.margin;
import static basilisk.margin.Desk.result;
import static basilisk.margin.Desk.set;
import static basilisk.margin.Desk.trade;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Answer;
import basilisk.testing.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which products and which counterparties the rules are about. */
class ScopeTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # MGN 1.1: only forwards and swaps that are delivered are exempt; the others take 6%
            product=forward physically_settled=true, false, 0, 0
            product=swap physically_settled=true, false, 0, 0
            product=forward physically_settled=true, true, 0, 7
            product=forward, false, 60, 7
            product=option option_type=call strike=1 underlying_price=1 physically_settled=true, false, 60, 7
            # MGN 1.2: the rate for interest rates, 1%, and variation margin on the whole
            product=cross_currency_swap physically_settled=true, false, 10, 7
            """)
    void deliverableFxAndExchangesOfPrincipalAreExempt(String cells, boolean option, double gross, double variation) {
        result(trade(set(""), "asset_class=fx underlying=EUR/USD mtm=7 " + cells)
                        .option("fx_variation_margin", option))
                .has("gross_im_collect", gross)
                .has("gross_im_post", gross)
                .has("vm_required", variation);
    }

    @Test // MGN 1.1
    void deliveryExemptsNothingButFx() {
        result(trade(set(""), "asset_class=commodity underlying=TIN product=forward physically_settled=true"))
                .has("gross_im_collect", 150);
    }

    @ParameterizedTest // MGN 3.7, 3(iv)
    @CsvSource({
        "short, true, -9, 0, 150",
        "long, true, 9, 150, 0",
        "short, false, -9, 150, 150",
        "long, false, 9, 150, 150"
    })
    void theSellerOfAPaidUpOptionCollectsNothing(
            String direction, boolean paid, double value, double collect, double post) {
        result(trade(
                        set(""),
                        Desk.OPTION + "asset_class=equity underlying=X direction=" + direction + " premium_paid=" + paid
                                + " mtm=" + value))
                .has("gross_im_collect", collect)
                .has("gross_im_post", post)
                .has("vm_required", value);
    }

    @ParameterizedTest // MGN 2.4 with footnote 12
    @CsvSource(textBlock = """
            bank, true
            securities_firm, true
            other_financial, true
            corporate systemic=true, true
            mdb, true
            mdb entity_code=IBRD rating=AAA, false
            corporate, false
            sovereign, false
            sovereign systemic=true, false
            central_bank, false
            international_org entity_code=BIS, false
            pse, false
            individual rating=, false
            """)
    void financialAndSystemicFirmsAreCovered(String party, boolean covered) {
        result(margin(trade(set("counterparty_type=" + party), "mtm=7"), "value=3"))
                .has("covered", covered ? "yes" : "no")
                .has("gross_im_collect", covered ? 10 : 0)
                .has("vm_required", covered ? 7 : 0)
                .has("vm_held", 3);
    }

    @ParameterizedTest // MGN 6.1
    @CsvSource({"own, full, 10, 7", "own, vm_only, 0, 7", "own, none, 0, 0", "G, none, 10, 7"})
    void affiliatesFollowTheOption(String groupId, String option, double gross, double variation) {
        result(trade(set("group_id=" + groupId), "mtm=7").option("affiliate_margin", option))
                .has("gross_im_collect", gross)
                .has("gross_im_post", gross)
                .has("vm_required", variation);
    }

    @Test // MGN 1.1, footnote
    void clearedTradesAndSecuritiesFinancingAreNotMargined() {
        Books book = trade(set(set("counterparty_type=ccp qccp=true clearing=member"), ""), "mtm=7")
                .row("sft_legs", "netting_set_id=N2 direction=lent collateral_type=cash value=5");
        Answer answer = book.run();
        assertThat(answer.errors()).isEmpty();
        assertThat(answer.rows())
                .isNotEmpty()
                .noneMatch(row -> row.table().name().startsWith("margin_"));
    }
}
