package basilisk.leverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import basilisk.book.Refusal;
import basilisk.result.Figure;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each kind of row adds to the exposure measure. */
class ExposureMeasureTest {
    private static final String BANK = "counterparty_type=bank rating=A ";
    private static final String CDS =
            "asset_class=credit underlying=ACME reference_rating=A residual_maturity_years=3 mtm=0 ";

    /** An FX trade worth 100, whose add-on is 4% of 1000, or 12 at the margined factor of 1.5 x root of 10/250. */
    private static Books derivative(String set) {
        return Books.book()
                .row("netting_sets", BANK + set)
                .row("fx_rates", "currency=USD rate=1")
                .row(
                        "trades",
                        "netting_set_id=N1 asset_class=fx underlying=EUR/USD notional=1000 mtm=100 residual_maturity_years=2");
    }

    private static Books sold(String set, String trade) {
        return Books.book()
                .row("netting_sets", BANK + set)
                .row("trades", CDS + "netting_set_id=N1 direction=short notional=1000 " + trade);
    }

    /** A reverse repo of 100 against 90, and a repo of 70 against 75. */
    private static Books repos(String set, String payable) {
        String leg = "netting_set_id=N1 collateral_type=";
        return Books.book()
                .row("netting_sets", BANK + set)
                .row("fx_rates", "currency=USD rate=1")
                .row("sft_legs", leg + "cash trade_id=A direction=lent value=100 settlement_date=2027-01-15")
                .row("sft_legs", leg + "main_index_equity trade_id=A direction=received value=90")
                .row("sft_legs", leg + "cash trade_id=B direction=received value=75 " + payable)
                .row("sft_legs", leg + "main_index_equity trade_id=B direction=lent value=70");
    }

    private static void assertLine(Answer answer, Figure line, double expected) {
        assertThat(answer.errors()).isEmpty();
        assertThat(answer.outcome().summary().orZero(line)).as(line.name()).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest // LEV 29, 59, annex 9 to 14
    @CsvSource(textBlock = """
            drawn=100 specific_provisions=10, 90
            undrawn=100 off_balance_type=commitment, 40
            undrawn=100 off_balance_type=cancellable_commitment, 10
            undrawn=100 off_balance_type=nif_ruf, 50
            undrawn=100 off_balance_type=credit_substitute, 100
            drawn=10 undrawn=100 off_balance_type=commitment specific_provisions=25, 25
            drawn=10 undrawn=100 off_balance_type=commitment specific_provisions=80, 0
            undrawn=100 off_balance_type=commitment approach=airb pd=0.01 lgd=0.4 ccf=0.9 annual_sales=100000000 product=revolving, 40
            """)
    void anExposureCountsAfterStandardisedConversionAndProvisions(String cells, double expected) {
        Books.exposure("counterparty_type=corporate " + cells).run().exposure().has("leverage_exposure", expected);
    }

    @Test // LEV 21, 22
    void collateralDoesNotLowerItAndDeductionsDo() {
        Books book = Books.exposure("counterparty_type=corporate drawn=100")
                .row("collateral", "exposure_id=E1 collateral_type=cash value=100");
        assertLine(book.run(), Figure.LEVERAGE_EXPOSURE, 100);
        assertLine(book.row("capital", "cet1=5 tier1_asset_deductions=8").run(), Figure.LEVERAGE_EXPOSURE, 92);
    }

    @Test // LEV 26
    void exemptReservesCallForBothRatiosAndAHigherMinimum() {
        Books book = Books.exposure("counterparty_type=corporate drawn=800")
                .row("exposures", "counterparty_type=central_bank rating=AAA drawn=200 central_bank_reserves=true")
                .row("capital", "cet1=40");
        assertLine(book.run(), Figure.LEVERAGE_RATIO, 0.04);
        Answer exempt = book.option("exempt_reserves", true).run();
        assertLine(exempt, Figure.LEVERAGE_RATIO, 0.05);
        assertLine(exempt, Figure.LEVERAGE_RATIO_WITH_RESERVES, 0.04);
        assertThat(exempt.warnings()).anyMatch(warning -> warning.message().contains("LEV 26"));
        Answer raised = book.option("leverage_minimum", 0.0375).run();
        raised.row("ratios", "leverage_ratio").has("headroom", 40 - 30);
        assertThat(raised.warnings()).noneMatch(warning -> warning.message().contains("LEV 26"));
    }

    @ParameterizedTest // LEV 37, 39, annex 2
    @CsvSource(textBlock = """
            # set, collateral of 60; replacement cost
            margined=true, collateral_type=cash, 40
            margined=true, collateral_type=cash value=150, 0
            margined=true, collateral_type=cash direction=posted, 160
            margined=false, collateral_type=cash, 100
            margined=true netting_enforceable=false, collateral_type=cash, 100
            margined=true margin_frequency_days=2, collateral_type=cash, 100
            margined=true, collateral_type=cash currency=USD, 100
            margined=true currency=USD, collateral_type=cash currency=USD, 40
            margined=true, collateral_type=cash segregated=true, 100
            margined=true counterparty_type=ccp qccp=true clearing=member, collateral_type=cash segregated=true, 40
            margined=true, collateral_type=cash eligible=false, 100
            margined=true, collateral_type=cash purpose=im, 100
            margined=true, collateral_type=gold, 100
            """)
    void onlyDailyCashVariationMarginLowersReplacementCost(String set, String item, double cost) {
        assertLine(
                derivative(set)
                        .row("collateral", "netting_set_id=N1 value=60 " + item)
                        .run(),
                Figure.LEVERAGE_REPLACEMENT_COST,
                1.4 * cost);
    }

    @ParameterizedTest // LEV annex 3
    @CsvSource({
        "margined=false, sa_ccr, 40",
        "margined=true, sa_ccr, 12",
        "margined=false, cem, 40",
        "margined=true, cem, 12"
    })
    void theAddOnIsSaCcrsWithNoMultiplier(String set, String method, double addon) {
        Answer answer = derivative(set)
                .option("ccr_method", method)
                .row("collateral", "netting_set_id=N1 collateral_type=cash purpose=im value=900")
                .run();
        assertLine(answer, Figure.LEVERAGE_EXPOSURE, 1.4 * (100 + addon));
    }

    @ParameterizedTest // LEV 34, 35: a second trade, opposite and worth -30
    @CsvSource({"true, 70, 0", "false, 100, 80"})
    void tradesNetOnlyUnderAnEnforceableAgreement(boolean enforceable, double cost, double addon) {
        Answer answer = derivative("netting_enforceable=" + enforceable)
                .row(
                        "trades",
                        "netting_set_id=N1 asset_class=fx underlying=EUR/USD notional=1000 mtm=-30 direction=short residual_maturity_years=2")
                .run();
        assertLine(answer, Figure.LEVERAGE_EXPOSURE, 1.4 * (cost + addon));
    }

    @ParameterizedTest // LEV 41, 42: 1.4 x (100 + 40)
    @CsvSource(textBlock = """
            counterparty_type=ccp qccp=true clearing=member client_leg_exempt=true, 0
            counterparty_type=ccp qccp=true clearing=member, 196
            counterparty_type=ccp clearing=member client_leg_exempt=true, 196
            clearing=client client_protection=full client_leg_exempt=true, 0
            clearing=client client_protection=partial client_leg_exempt=true, 196
            clearing=member_to_client client_leg_exempt=true, 196
            """)
    void aClientLegIsExemptTowardAQualifyingCcp(String set, double expected) {
        Answer answer = derivative(set).run();
        answer.row("netting_sets", "N1").has("leverage_exposure", expected);
        assertLine(answer, Figure.LEVERAGE_EXPOSURE, expected);
    }

    @ParameterizedTest // LEV 45 and its footnote 23
    @CsvSource(textBlock = """
            margined=false, mtm=5, 1000
            margined=false, mtm=-10, 990
            counterparty_type=ccp qccp=true clearing=member client_leg_exempt=true, mtm=0, 0
            """)
    void protectionSoldAddsItsNotionalLessLosses(String set, String trade, double expected) {
        assertLine(sold(set, trade).run(), Figure.LEVERAGE_SOLD_PROTECTION, expected);
    }

    @ParameterizedTest // LEV 45, 47
    @CsvSource(textBlock = """
            # sold; the other set, and the 600 bought in it; offset
            mtm=0, margined=false, mtm=0, 600
            mtm=0, margined=false, notional=5000, 1000
            mtm=0, margined=false, mtm=20, 600
            mtm=-10, margined=false, mtm=20, 580
            mtm=-10, margined=false, notional=5000, 990
            mtm=0, margined=false, residual_maturity_years=4, 600
            mtm=0, margined=false, residual_maturity_years=2.9, 0
            mtm=0, margined=false, underlying=OTHER, 0
            mtm=0, margined=false, direction=short, 0
            mtm=0, counterparty_type=ccp qccp=true clearing=member client_leg_exempt=true, mtm=0, 0
            """)
    void protectionBoughtOffsetsOnTheSameOrBetterTerms(String trade, String set, String bought, double offset) {
        Answer answer = sold("", trade)
                .row("netting_sets", BANK + set)
                .row("trades", CDS + "netting_set_id=N2 notional=600 offsets_trade_id=T1 " + bought)
                .run();
        assertLine(answer, Figure.LEVERAGE_PROTECTION_OFFSETS, -offset);
    }

    @ParameterizedTest // LEV 51 to 55: 170 is lent and 165 received; alone, the first repo is short by 10
    @CsvSource(textBlock = """
            cash_netting=false, settlement_date=2027-01-15, 105
            cash_netting=true, settlement_date=2027-01-15, 30
            cash_netting=true, settlement_date=2027-01-16, 105
            cash_netting=true, settlement_date=2027-01-15 currency=USD, 105
            cash_netting=true, currency=EUR, 105
            netting_enforceable=false, currency=EUR, 110
            sft_role=agent_guarantor, currency=EUR, 5
            sft_role=agent_exposed, currency=EUR, 175
            """)
    void financingCountsAsItsCashAssetAndItsShortfall(String set, String payable, double expected) {
        assertLine(repos(set, payable).run(), Figure.LEVERAGE_EXPOSURE, expected);
    }

    @ParameterizedTest // LEV 24, 28 to 31, 38, 40, 51, 59, annex 9
    @CsvSource(textBlock = """
            asset, 100
            asset currency=USD, 50
            off_balance, 100
            collateral_gross_up, 100
            unsettled_sales offset=30, 100
            unsettled_sales offset=30 offset_conditions_met=true, 70
            unsettled_purchases offset=30, 100
            unsettled_purchases offset=130 offset_conditions_met=true, 0
            cash_pool offset=30, 0
            cash_pool offset=30 offset_conditions_met=true, -30
            cash_pool offset=130 offset_conditions_met=true, -100
            vm_receivable, -100
            securities_received, -100
            general_provisions, -100
            off_balance_provisions, -100
            derecognised, -100
            """)
    void anItemIsAddedOrTakenOff(String item, double change) {
        Answer answer = Books.exposure("counterparty_type=corporate drawn=1000 undrawn=500 off_balance_type=commitment")
                .row("fx_rates", "currency=USD rate=0.5")
                .row("leverage_items", "amount=100 item_type=" + item)
                .run();
        assertLine(answer, Figure.LEVERAGE_EXPOSURE, 1200 + change);
    }

    @Test // LEV 59
    void provisionsCannotTakeOffBalanceItemsBelowZero() {
        Books book = Books.exposure("counterparty_type=corporate drawn=1000")
                .row("leverage_items", "amount=1 item_type=off_balance_provisions");
        assertThatThrownBy(book::run).isInstanceOf(Refusal.class).hasMessageContaining("LEV 59");
    }
}
