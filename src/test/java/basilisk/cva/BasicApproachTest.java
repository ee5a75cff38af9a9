package basilisk.cva;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.result.Figure;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The basic approach, and the choice of method. A set has one FX trade of 1m, so its EAD is 1.4 x 4% x 1m. */
class BasicApproachTest {
    private static final String BANK = "counterparty_type=bank rating=A";
    private static final String FORWARD = "asset_class=fx underlying=EUR/USD mtm=0 notional=1000000 ";
    private static final String HEDGE = "notional=10000 residual_maturity_years=3 ";
    /** Weight x M x DF x EAD / alpha, for two years with a bank of investment grade. */
    private static final double SCVA = 0.05 * discounted(2) * 40_000;

    /** M x DF of CVA 13. */
    private static double discounted(double years) {
        return (1 - Math.exp(-0.05 * years)) / 0.05;
    }

    private static Books set(String cells) {
        return Books.book()
                .with("pack", "basel-2017")
                .row("netting_sets", cells)
                .row("trades", FORWARD + "netting_set_id=N1 residual_maturity_years=2");
    }

    private static Books hedged(String hedge) {
        return set("counterparty_id=B")
                .row("counterparties", "counterparty_id=B " + BANK)
                .option("cva_method", "ba_full")
                .row("cva_hedges", "hedge_id=H " + HEDGE + hedge);
    }

    private static Books repo(String cells) {
        return Books.book()
                .with("pack", "basel-2017")
                .row("netting_sets", BANK + " " + cells)
                .row("sft_legs", "netting_set_id=N1 direction=lent collateral_type=cash value=1000")
                .row("sft_legs", "netting_set_id=N1 direction=received collateral_type=cash value=860");
    }

    private static void assertCapital(Answer answer, double capital) {
        assertThat(answer.errors()).isEmpty();
        assertThat(answer.figure(Figure.CVA_CAPITAL)).isCloseTo(capital, within(1e-6));
        assertThat(answer.figure(Figure.CVA_RWA)).isCloseTo(12.5 * capital, within(1e-5));
    }

    /** CVA 18 and 19, for the one counterparty. */
    private static double full(double singleName, double index, double misalignment) {
        double left = SCVA - singleName;
        return 0.25 * SCVA + 0.75 * Math.sqrt(Math.pow(0.5 * left - index, 2) + 0.75 * left * left + misalignment);
    }

    @ParameterizedTest // CVA 14, MAR 50.14, 50.16
    @CsvSource(textBlock = """
            # sector; investment grade; other in 2017, and in 2023
            sovereign, 0.005, 0.03, 0.02
            local_government, 0.01, 0.04, 0.04
            financial, 0.05, 0.12, 0.12
            basic_materials, 0.03, 0.07, 0.07
            consumer, 0.03, 0.085, 0.085
            technology, 0.02, 0.055, 0.055
            health_utilities, 0.015, 0.05, 0.05
            other, 0.05, 0.12, 0.12
            """)
    void weightsGoBySectorAndQuality(String sector, double good, double poor2017, double poor2023) {
        String party = "counterparty_type=corporate cva_sector=" + sector;
        double unit = discounted(2) * 40_000;
        assertCapital(set(party + " rating=BBB-").run(), good * unit);
        assertCapital(set(party + " rating=BB+").run(), poor2017 * unit);
        assertCapital(set(party + " rating=BBB-").with("pack", "basel-2023").run(), 0.65 * good * unit);
        assertCapital(set(party).with("pack", "basel-2023").run(), 0.65 * poor2023 * unit);
    }

    @ParameterizedTest // CVA 14, unrated
    @CsvSource({"sovereign, 0.03", "central_bank, 0.03", "mdb, 0.03", "pse, 0.04", "bank, 0.12", "corporate, 0.12"})
    void aBlankSectorFollowsTheType(String type, double weight) {
        assertCapital(set("counterparty_type=" + type).run(), weight * discounted(2) * 40_000);
    }

    @Test // CVA 14
    void withoutExternalRatingsTheBanksAssessmentDecides() {
        assertCapital(
                set("counterparty_type=corporate investment_grade=true")
                        .option("external_ratings", false)
                        .run(),
                SCVA);
        assertCapital(
                set("counterparty_type=corporate rating=AA")
                        .option("external_ratings", false)
                        .run(),
                SCVA * 12 / 5);
    }

    @ParameterizedTest // CVA 3, MAR 50.5
    @CsvSource(textBlock = """
            counterparty_type=ccp qccp=true clearing=member, false
            counterparty_type=ccp clearing=member, true
            counterparty_type=bank clearing=client client_protection=full, false
            counterparty_type=bank clearing=client client_protection=partial, false
            counterparty_type=bank clearing=client, true
            counterparty_type=bank clearing=member_to_client, true
            """)
    void clearedSetsAreOutOfScopeIfTheCcpQualifies(String cells, boolean bearsCva) {
        Answer answer = set(cells).run();
        assertThat(answer.errors()).isEmpty();
        assertThat(answer.figure(Figure.CVA_RWA) > 0).isEqualTo(bearsCva);
    }

    @Test // CVA 3: the EAD is 1000 - 860, or 100 after alpha
    void financingCountsOnlyAtFairValue() {
        assertThat(repo("").run().figure(Figure.CVA_RWA)).isNaN();
        assertCapital(repo("fair_valued=true").run(), 0.05 * discounted(1) * 100);
        assertCapital(repo("fair_valued=true effective_maturity=3").run(), 0.05 * discounted(3) * 100);
    }

    @Test // CVA 13: (1m x 2 + 3m x 14) / 4m = 11 years
    void maturityIsWeightedByNotionalAndHasNoCap() {
        assertCapital(
                set(BANK)
                        .row("trades", FORWARD + "netting_set_id=N1 notional=3000000 residual_maturity_years=14")
                        .run(),
                0.05 * discounted(11) * 160_000);
    }

    @Test // CVA 12: two sets with one counterparty, and one with another
    void setsAddUpWithinACounterpartyAndDiversifyBetweenThem() {
        Answer answer = set("counterparty_id=B")
                .row("counterparties", "counterparty_id=B " + BANK)
                .row("netting_sets", "counterparty_id=B")
                .row("netting_sets", BANK)
                .row("trades", FORWARD + "netting_set_id=N2 residual_maturity_years=2")
                .row("trades", FORWARD + "netting_set_id=N3 residual_maturity_years=2")
                .run();
        answer.row("cva_counterparties", "B").has("stand_alone", 2 * SCVA);
        assertCapital(answer, SCVA * Math.sqrt(1.5 * 1.5 + 0.75 * (4 + 1)));
    }

    @ParameterizedTest // CVA 21, 23, 24, MAR 50.20
    @CsvSource(textBlock = """
            relation=direct, 1, 0.05
            relation=legally_related cva_sector=technology rating=BB, 0.8, 0.055
            relation=sector_region cva_sector=financial rating=AA, 0.5, 0.05
            """)
    void aSingleNameHedgeCountsAtItsCorrelation(String cells, double correlation, double weight) {
        double size = weight * discounted(3) * 10_000;
        double capital = full(correlation * size, 0, (1 - correlation * correlation) * size * size);
        Books book = hedged("hedge_type=single_name counterparty_id=B " + cells);
        assertCapital(book.run(), capital);
        assertCapital(book.with("pack", "basel-2023").run(), 0.65 * capital);
    }

    @Test // CVA 22
    void anIndexHedgeLowersOnlyTheSystematicTerm() {
        assertCapital(
                hedged("hedge_type=index cva_sector=consumer rating=A").run(),
                full(0, 0.7 * 0.03 * discounted(3) * 10_000, 0));
    }

    @Test // CVA 22: (75 x 5% + 25 x 8.5%) / 100 = 5.875%
    void aMixedIndexAveragesOverItsNames() {
        Answer answer = hedged("hedge_type=index")
                .row("cva_index_names", "hedge_id=H cva_sector=financial rating=A names=75")
                .row("cva_index_names", "hedge_id=H cva_sector=consumer rating=B names=25")
                .run();
        answer.row("cva_hedges", "H").has("risk_weight", 0.7 * 0.05875);
        assertCapital(answer, full(0, 0.7 * 0.05875 * discounted(3) * 10_000, 0));
    }

    @Test // CVA 18
    void aPerfectHedgeLeavesAQuarter() {
        assertCapital(
                hedged(
                                "hedge_type=single_name counterparty_id=B relation=direct notional=40000 residual_maturity_years=2")
                        .run(),
                SCVA / 4);
    }

    @Test // CVA 11
    void theReducedVersionLeavesHedgesOutAndSaysSo() {
        Answer answer =
                hedged("hedge_type=index").option("cva_method", "ba_reduced").run();
        assertCapital(answer, SCVA);
        assertThat(answer.warnings()).extracting(Problem::table).contains("cva_hedges");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            counterparty_id=B, relation
            relation=direct, counterparty_id
            relation=direct counterparty_id=nobody, counterparty_id
            relation=direct counterparty_id=B notional=-1, notional
            """)
    void aBadHedgeWithholdsTheTotal(String cells, String column) {
        Answer answer = hedged("hedge_type=single_name " + cells).run();
        assertThat(answer.errorPlaces()).containsExactly("cva_hedges H " + column);
        assertThat(answer.figure(Figure.CVA_RWA)).isNaN();
        assertThat(answer.figure(Figure.TOTAL_RWA)).isNaN();
    }

    @Test // CVA 6, 40, 60: 1.25 x 21% x 1000 = 262.5
    void aCarvedOutSetAddsItsBasicCapital() {
        String fx = "risk_class=fx measure=delta bucket=USD cva=1000";
        assertCapital(
                set(BANK + " cva_carved_out=true")
                        .option("cva_method", "sa")
                        .row("cva_sensitivities", fx)
                        .run(),
                SCVA + 262.5);
        assertCapital(
                set(BANK)
                        .option("cva_method", "sa")
                        .row("cva_sensitivities", fx)
                        .run(),
                262.5);
    }

    @Test
    void theStandardisedApproachIsRefusedWithoutSensitivities() {
        assertThatThrownBy(() -> set(BANK).option("cva_method", "sa").run())
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("cva_sensitivities");
    }

    @ParameterizedTest // CVA 7, MAR 50.9: 56,000 at 30%, with no discount scalar
    @ValueSource(strings = {"basel-2017", "basel-2023"})
    void aSmallBankMayRepeatItsChargeForCounterpartyRisk(String pack) {
        assertCapital(
                set(BANK).with("pack", pack).option("cva_method", "ccr_100").run(), 56_000 * 0.3 * 0.08);
    }

    @Test // CVA 7: with the first trade's 1m, exactly EUR 100bn
    void thatIsRefusedAboveTheThreshold() {
        String trade = FORWARD + "netting_set_id=N1 residual_maturity_years=2 notional=";
        Books book = set(BANK).option("cva_method", "ccr_100").row("trades", trade + "99999000000");
        assertThat(book.run().figure(Figure.CVA_RWA)).isCloseTo(1e11 * 0.056 * 0.3, within(0.01));
        book.row("trades", trade + "1000000");
        assertThatThrownBy(book::run).isInstanceOf(Refusal.class).hasMessageContaining("CVA 7");
    }

    @Test // CVA 10, IRB 53: at two years the adjustment is (1 - 0.5b) / (1 - 1.5b)
    void theMaturityCapIsForSetsThatBearCvaCapital() {
        double b = Math.pow(0.11852 - 0.05478 * Math.log(0.01), 2);
        Books book = set("counterparty_type=corporate approach=airb pd=0.01 lgd=0.4 annual_sales=100000000");
        double uncapped = book.run().figure(Figure.CCR_RWA);
        assertThat(book.option("cva_maturity_cap", true).run().figure(Figure.CCR_RWA))
                .isCloseTo(uncapped * (1 - 1.5 * b) / (1 - 0.5 * b), within(1e-6));
        assertThat(book.option("cva_method", "ccr_100").run().figure(Figure.CCR_RWA))
                .isEqualTo(uncapped);
    }
}
