package basilisk.ccp;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Answer;
import basilisk.testing.Answer.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A contribution of 100, beside trades of 1,400 that weigh 28. */
class DefaultFundsTest {
    /** Survivors hold 800, and our share is (1 + 0.4 x 10 / 8) x 100 / 1,000 = 0.15 (CCP 123(2), (3)). */
    private static final String PUBLISHED = "members_total=1000 member_count=10 beta=0.4 ccp_own_resources=200 ";

    // CHILE formula 9: 60 x 100 / 1,200 / 8% = 62.5, and at least 2% of 100
    @ParameterizedTest
    @CsvSource(textBlock = """
            60, 62.5
            1, 2
            0, 2
            """)
    void theMethodOf2014SharesOutKCcp(double kCcp, double rwa) {
        Cleared.total(Cleared.fund("2014", PUBLISHED + "k_ccp=" + kCcp))
                .has("default_fund_rwa", rwa)
                .has("rwa", 28 + rwa);
    }

    // CCP 126, 127: 1,400 + 12.5 x (100 + 20)
    @Test
    void theMethodOf2014CostsNoMoreThanIfTheCcpDidNotQualify() {
        Cleared.total(Cleared.fund("2014", PUBLISHED + "k_ccp=6000 unfunded_commitment=20"))
                .has("default_fund_rwa", 6250)
                .has("rwa", 2900);
    }

    // CCP 123(2), equations (i) to (iii), with 1,000 of resources
    @Test
    void method1FollowsItsThreeEquations() {
        checkMethod1(1500, 1.2 * 500 + 800);
        checkMethod1(1000, 800);
        checkMethod1(500, 300 + 0.016 / Math.pow(2, 0.3) * 500);
        checkMethod1(100, 0.016 / Math.pow(10, 0.3) * 800);
        checkMethod1(0.01, 0.0016 * 800);
        checkMethod1(0, 0.0016 * 800);
    }

    private static void checkMethod1(double kCcp, double membersCapital) {
        Cleared.total(Cleared.fund("2012_1", PUBLISHED + "k_ccp=" + kCcp))
                .has("rwa", 28 + 0.15 * membersCapital / 0.08);
    }

    // CCP 123(3): with nothing paid in, all members need 1.2 x 100
    @ParameterizedTest
    @CsvSource(textBlock = """
            unfunded_commitment=50 members_unfunded_total=200 initial_margin=1 members_margin_total=10, 0.25
            initial_margin=1 members_margin_total=10, 0.1
            """)
    void anUnfundedShareGoesByCommitmentsThenByMargin(String cells, double share) {
        Cleared.total(Cleared.fund(
                        "2012_1", "contribution=0 members_total=0 member_count=10 beta=0.4 k_ccp=100 " + cells))
                .has("default_fund_rwa", 1.5 * share * 120 / 0.08);
    }

    // CCP 125: the lesser of 28 + 12.5 x the contribution and 20% of 1,400
    @ParameterizedTest
    @CsvSource(textBlock = """
            10, 153
            100, 280
            """)
    void method2IsCappedByTheTradeExposure(double contribution, double rwa) {
        Cleared.total(Cleared.fund("2012_2", "contribution=" + contribution))
                .has("default_fund_rwa", 12.5 * contribution)
                .has("rwa", rwa);
    }

    // CCP 120, 125
    @Test
    void theCapCoversAllOfACcpsFunds() {
        Cleared.total(Cleared.fund("2012_2", "contribution=15")
                        .row("default_funds", "counterparty_id=CCP contribution=15"))
                .has("default_fund_rwa", 375)
                .has("rwa", 280);
    }

    // CCP 127
    @Test
    void whereTheCcpDoesNotQualifyCommitmentsWeigh1250PerCentToo() {
        Cleared.total(Cleared.ccp("")
                        .row("default_funds", "counterparty_id=CCP contribution=100 unfunded_commitment=20"))
                .has("trade_exposure", 0)
                .has("rwa", 1500);
    }

    // CHILE 2b, 4
    @ParameterizedTest
    @CsvSource(textBlock = """
            2014, rwa_2014
            2012_1, rwa_2012_1
            2012_2, rwa_2012_2
            composition, rwa_composition
            """)
    void everyMethodIsShownWhicheverApplies(String method, String column) {
        Line line = Cleared.total(Cleared.fund(method, PUBLISHED + "k_ccp=1000")
                .row("fund_assets", "fund_id=D1 asset_category=2 value=100"));
        line.has("rwa_2014", 28 + 1000.0 * 100 / 1200 / 0.08)
                .has("rwa_2012_1", 28 + 0.15 * 800 / 0.08)
                .has("rwa_2012_2", 280)
                .has("rwa_composition", 28 + 10)
                .has("rwa_non_qualifying", 1400 + 1250)
                .has("rwa", line.number(column));
    }

    @ParameterizedTest
    @ValueSource(strings = {"k_ccp", "rwa_2014", "rwa_2012_1", "rwa_composition"})
    void aMethodWithoutItsInputsIsAbsent(String column) {
        assertThat(Cleared.total(Cleared.fund("2012_2", "")).number(column)).isNaN();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            2014, members_total=1000, k_ccp
            2014, k_ccp=1, members_total
            2012_1, k_ccp=1 members_total=1000 beta=1 member_count=2, member_count
            2012_1, k_ccp=1 members_total=1000 member_count=3, beta
            2012_1, k_ccp=1 contribution=0 members_total=0 member_count=3 beta=1, members_total
            composition, k_ccp=1, fund_id
            """)
    void theMethodThatAppliesNamesWhatItLacks(String method, String cells, String column) {
        Answer answer = Cleared.fund(method, cells).run();
        assertThat(answer.errorPlaces()).contains("default_funds D1 " + column);
        assertThat(answer.rows()).isEmpty();
    }
}
