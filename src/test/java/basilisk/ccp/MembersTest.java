package basilisk.ccp;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Answer;
import basilisk.testing.Answer.Line;
import basilisk.testing.Books;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** K_CCP from a fund's members and from their trades. */
class MembersTest {
    private static final String TRADE =
            "fund_id=D1 member_id=A asset_class=equity underlying=X notional=1000 residual_maturity_years=1 ";

    private static Books oneMember() {
        return Cleared.fund("2014", "").row("clearing_members", "fund_id=D1 member_id=A contribution=100");
    }

    // CCP 123: 600 + 0 + 400 + 0 is uncovered; at 20% and 8% that is 16. Survivors hold 200.
    @Test
    void theMembersGiveKCcpTheirTotalAndBeta() {
        Answer answer = Cleared.fund("2012_1", "")
                .row(
                        "clearing_members",
                        "fund_id=D1 member_id=A contribution=100 exposure=1000 initial_margin=300 net_addon=10")
                .row(
                        "clearing_members",
                        "fund_id=D1 member_id=B contribution=100 exposure=100 initial_margin=900 net_addon=40")
                .row("clearing_members", "fund_id=D1 member_id=C contribution=150 exposure=550 net_addon=20")
                .row("clearing_members", "fund_id=D1 member_id=D contribution=50 exposure=0 net_addon=30")
                .run();
        double membersCapital = 16 + 0.016 / Math.pow(200.0 / 16, 0.3) * (200 - 16);
        answer.row("default_funds", "D1")
                .has("k_ccp", 16)
                .has("members_total", 400)
                .has("member_count", 4)
                .has("beta", 0.7)
                .has("rwa", (1 + 0.7 * 4 / 2) * 0.25 * membersCapital / 0.08);
    }

    // CCP 123(1)(ii): gross add-ons of 120, and net-to-gross of 300 / 400
    @Test
    void aMembersTradesNetByFifteenAndEightyFivePerCent() {
        Cleared.total(oneMember().row("member_trades", TRADE + "mtm=400").row("member_trades", TRADE + "mtm=-100"))
                .has("k_ccp", (300 + 120 * (0.15 + 0.85 * 0.75) - 100) * 0.016);
    }

    // CCP 123(1)(iii). The supervisory delta of the put is -N(-1.2 / 2) = -0.274253 (CCR 159).
    @ParameterizedTest
    @CsvSource(textBlock = """
            delta=-0.25, 0.25
            strike=5 underlying_price=5, 0.274253
            """)
    void anOptionCountsByItsDeltaWithoutTheSign(String cells, double delta) {
        Cleared.total(oneMember().row("member_trades", TRADE + "mtm=100 product=option option_type=put " + cells))
                .has("k_ccp", 60 * delta * 0.016, 1e-6);
    }

    // CCP 124
    @Test
    void aPublishedFigureGoesFirst() {
        Cleared.total(Cleared.fund("2014", "k_ccp=7")
                        .row("clearing_members", "fund_id=D1 member_id=A contribution=100 exposure=9000"))
                .has("k_ccp", 7);
    }

    @Test
    void aMemberWithNeitherExposureNorTradesRejectsTheCcp() {
        Answer answer = oneMember().run();
        assertThat(answer.errors())
                .anyMatch(error -> "clearing_members".equals(error.table()) && "exposure".equals(error.column()));
        assertThat(answer.rows()).isEmpty();
    }

    @Test
    void aMembersBadTradeRejectsTheCcp() {
        Answer answer = oneMember()
                .row("member_trades", TRADE + "mtm=1 product=option option_type=put")
                .run();
        assertThat(answer.errorPlaces()).contains("member_trades M1 strike");
        assertThat(answer.rows()).isEmpty();
    }

    @Test
    void anyMembersInAnyOrderGiveTheSameFiguresAndNoneIsNegative() {
        Random random = new Random(227);
        for (int round = 0; round < 25; round++) {
            List<String> members = new ArrayList<>();
            for (int i = 3 + random.nextInt(4); i > 0; i--) {
                members.add("fund_id=D1 member_id=M" + i + " contribution=" + (i == 1 ? 100 : amount(random))
                        + " exposure=" + amount(random) + " initial_margin=" + amount(random) + " net_addon="
                        + amount(random));
            }
            Line before = totalOf(members);
            Collections.shuffle(members, random);
            assertThat(totalOf(members).row().values()).isEqualTo(before.row().values());
            for (String column : List.of("k_ccp", "rwa_2014", "rwa_2012_1", "rwa_2012_2")) {
                assertThat(before.number(column))
                        .as("%s of %s", column, members)
                        .isFinite()
                        .isNotNegative();
            }
        }
    }

    private static double amount(Random random) {
        return random.nextBoolean() ? 0 : 1e4 * random.nextDouble();
    }

    private static Line totalOf(List<String> members) {
        Books book = Cleared.fund("2012_1", "");
        members.forEach(member -> book.row("clearing_members", member));
        return Cleared.total(book);
    }
}
