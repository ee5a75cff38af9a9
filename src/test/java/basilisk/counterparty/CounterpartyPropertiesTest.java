package basilisk.counterparty;

import static basilisk.counterparty.Sets.result;
import static basilisk.counterparty.Sets.set;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.result.Figure;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for any netting set, tried on seeded random ones. */
class CounterpartyPropertiesTest {
    private static final int SETS = 80;
    private static final String[] SECURITIES = {
        "collateral_type=cash",
        "collateral_type=cash currency=USD",
        "collateral_type=gold",
        "collateral_type=listed_equity currency=GBP",
        "collateral_type=other_physical",
        "collateral_type=debt issuer_type=sovereign rating=AAA residual_maturity_years=0",
        "collateral_type=debt issuer_type=corporate rating=A residual_maturity_years=7"
    };

    private record Entry(String table, String cells) {}

    private static String pick(Random random, String... choices) {
        return " " + choices[random.nextInt(choices.length)];
    }

    private static double amount(Random random) {
        return random.nextInt(6) == 0 ? 0 : Math.pow(10, 6 * random.nextDouble());
    }

    private static String derivative(Random random) {
        return " notional=" + amount(random) + " mtm=" + (random.nextBoolean() ? 1 : -1) * amount(random) / 20
                + pick(
                        random,
                        "asset_class=interest_rate",
                        "asset_class=interest_rate basis=3M/6M",
                        "asset_class=inflation",
                        "asset_class=fx underlying=USD/EUR",
                        "asset_class=credit underlying=X reference_rating=A",
                        "asset_class=equity underlying=Y",
                        "asset_class=equity underlying=Z volatility=true",
                        "asset_class=commodity commodity_group=electricity",
                        "asset_class=other")
                + pick(
                        random,
                        "",
                        "",
                        "product=option option_type=put strike=2 underlying_price=2",
                        "product=option option_type=call strike=2 underlying_price=3 premium_paid=true")
                + pick(random, "direction=long", "direction=short")
                + pick(random, "", "", "next_reset_years=0")
                + pick(
                        random,
                        "residual_maturity_years=0",
                        "residual_maturity_years=0.3",
                        "residual_maturity_years=5",
                        "residual_maturity_years=30");
    }

    /** The same seed gives the same sets, with the given terms on each. */
    private static List<Entry> entries(String terms, boolean cashOnly) {
        Random random = new Random(279);
        List<Entry> entries = new ArrayList<>();
        entries.add(new Entry("fx_rates", "currency=USD rate=0.9"));
        entries.add(new Entry("fx_rates", "currency=GBP rate=1.2"));
        for (int n = 0; n < SETS; n++) {
            String owner = " netting_set_id=N" + n;
            entries.add(new Entry(
                    "netting_sets",
                    owner + " counterparty_type=corporate pd=0.01 lgd=0.4"
                            + pick(random, "", "", "approach=firb", "approach=airb")
                            + pick(random, "", "", "", "netting_enforceable=false")
                            + pick(random, "", "margined=true")
                            + pick(random, "", "banking_book=true")
                            + pick(
                                    random,
                                    "",
                                    "illiquid=true disputes=true",
                                    "margin_frequency_days=5",
                                    "clearing=member_to_client")
                            + " threshold=" + amount(random) / 100 + " " + terms));
            int trades = random.nextInt(7);
            for (int i = 0; i < trades; i++) {
                entries.add(new Entry("trades", "trade_id=T" + entries.size() + owner + derivative(random)));
            }
            for (int i = trades == 0 ? 0 : random.nextInt(3); i > 0; i--) {
                entries.add(new Entry(
                        "collateral",
                        "collateral_id=C" + entries.size() + owner + " value=" + amount(random) / 20
                                + (cashOnly ? " collateral_type=cash" : pick(random, SECURITIES))
                                + pick(random, "", "direction=posted") + pick(random, "", "purpose=im")));
            }
            for (int i = n % 3 == 0 ? random.nextInt(5) : 0; i > 0; i--) {
                entries.add(new Entry(
                        "sft_legs",
                        "leg_id=L" + entries.size() + owner + " value=" + amount(random)
                                + pick(random, SECURITIES) + pick(random, "direction=lent", "direction=received")
                                + pick(random, "trade_id=A", "trade_id=B")));
            }
        }
        return entries;
    }

    private static Answer run(List<Entry> entries, String method, String collateral) {
        Books book = Books.book().option("ccr_method", method).option("collateral_method", collateral);
        entries.forEach(entry -> book.row(entry.table(), entry.cells()));
        Answer answer = book.run();
        assertThat(answer.errors()).isEmpty();
        return answer;
    }

    private static double figure(Answer answer, int n, String column) {
        return answer.row("netting_sets", "N" + n).number(column);
    }

    private static void assertNoHigher(Answer lower, Answer higher) {
        for (int n = 0; n < SETS; n++) {
            assertThat(figure(lower, n, "ead"))
                    .as("N%d", n)
                    .isLessThanOrEqualTo(figure(higher, n, "ead") * (1 + 1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sa_ccr", "cem"})
    void theOrderOfRowsDoesNotMatterToTheBit(String method) {
        List<Entry> entries = entries("", false);
        Answer before = run(entries, method, "simple");
        Collections.shuffle(entries, new Random(1));
        Answer after = run(entries, method, "simple");
        for (int n = 0; n < SETS; n++) {
            assertThat(after.row("netting_sets", "N" + n).row().values())
                    .isEqualTo(before.row("netting_sets", "N" + n).row().values());
        }
        assertThat(after.figure(Figure.CCR_RWA)).isEqualTo(before.figure(Figure.CCR_RWA));
    }

    // CCR 129. The collateral is cash, because a haircut's period itself depends on the agreement (CCR 132).
    @Test
    void aMarginAgreementNeverRaisesTheExposure() {
        assertNoHigher(
                run(entries("margined=true", true), "sa_ccr", "comprehensive"),
                run(entries("margined=false", true), "sa_ccr", "comprehensive"));
    }

    // CCR 147
    @ParameterizedTest
    @ValueSource(strings = {"sa_ccr", "cem"})
    void moreCollateralNeverRaisesTheExposure(String method) {
        List<Entry> entries = entries("", false);
        Answer before = run(entries, method, "comprehensive");
        Random random = new Random(147);
        for (int n = 0; n < SETS; n++) {
            String owner = " netting_set_id=N" + n + " ";
            if (entries.stream()
                    .anyMatch(entry ->
                            entry.table().equals("trades") && entry.cells().contains(owner))) {
                entries.add(new Entry(
                        "collateral",
                        "collateral_id=MORE" + n + owner + "value=" + amount(random) + pick(random, SECURITIES)
                                + pick(random, "", "purpose=im")));
            }
        }
        assertNoHigher(run(entries, method, "comprehensive"), before);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            sa_ccr, comprehensive
            sa_ccr, simple
            cem, comprehensive
            """)
    void everySetHasFiguresAndNoneIsNegative(String method, String collateral) {
        Answer answer = run(entries("", false), method, collateral);
        for (int n = 0; n < SETS; n++) {
            for (String column : List.of("ead", "risk_weight", "rwa", "sa_rwa")) {
                assertThat(figure(answer, n, column))
                        .as("%s of N%d", column, n)
                        .isFinite()
                        .isNotNegative();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sa_ccr", "cem"})
    void anEmptySetHasNoExposure(String method) {
        result(set("margined=true threshold=100").option("ccr_method", method))
                .has("ead", 0)
                .has("rwa", 0);
    }
}
