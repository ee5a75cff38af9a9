package basilisk.margin;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.result.ResultRow;
import basilisk.testing.Answer;
import basilisk.testing.Answer.Line;
import basilisk.testing.Books;
import basilisk.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for any valid book. */
class MarginPropertiesTest {
    private static final List<String> AMOUNTS = List.of(
            "gross_im_collect",
            "ngr_collect",
            "net_im_collect",
            "im_collect",
            "gross_im_post",
            "ngr_post",
            "net_im_post",
            "im_post",
            "im_held",
            "im_posted",
            "margin_call",
            "margin_to_post",
            "excess_to_return",
            "excess_to_recall");
    private static final int SETS = 8;

    static IntStream seeds() {
        return IntStream.range(0, 15);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOrderOfRowsChangesNoBit(int seed) {
        assertThat(values(book(seed, 1, 1))).isEqualTo(values(book(seed, 1, 2)));
    }

    @ParameterizedTest // MGN 5.1
    @MethodSource("seeds")
    void wePostWhatWeWouldCollectInTheirPlace(int seed) {
        Answer ours = book(seed, 1, 1);
        Answer theirs = book(seed, -1, 1);
        for (int i = 0; i < SETS; i++) {
            Line here = ours.row("margin_sets", "N" + i);
            Line there = theirs.row("margin_sets", "N" + i).has("vm_required", -here.number("vm_required"));
            for (String figure : List.of("gross_im_", "ngr_", "net_im_", "im_")) {
                there.has(figure + "collect", here.number(figure + "post"));
            }
        }
    }

    @ParameterizedTest // MGN 2.2
    @MethodSource("seeds")
    void noGroupIsLetOffMoreThanTheCap(int seed) {
        Answer answer = book(seed, 1, 1);
        for (String side : List.of("collect", "post")) {
            Map<String, Double> relief = new TreeMap<>();
            for (int i = 0; i < SETS; i++) {
                Line line = answer.row("margin_sets", "N" + i);
                relief.merge(
                        line.text("group_id"), line.number("net_im_" + side) - line.number("im_" + side), Double::sum);
            }
            relief.forEach((id, used) -> {
                assertThat(used).isBetween(0.0, 50e6 + 1e-4);
                answer.row("margin_groups", id).has("threshold_used_" + side, used, 1e-4);
            });
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noFigureIsNegativeOrAbsent(int seed) {
        Answer answer = book(seed, 1, 1);
        for (int i = 0; i < SETS; i++) {
            Line line = answer.row("margin_sets", "N" + i);
            AMOUNTS.forEach(column ->
                    assertThat(line.number(column)).as(column).isFinite().isGreaterThanOrEqualTo(0));
            assertThat(line.number("vm_required") + line.number("vm_held")).isFinite();
        }
    }

    private static Map<String, List<Value>> values(Answer answer) {
        return answer.rows().stream()
                .filter(row -> row.table().name().startsWith("margin_"))
                .collect(Collectors.toMap(row -> row.table().name() + " " + row.id(), ResultRow::values));
    }

    /** With a sign of -1, the trades are as the other side sees them. */
    private static Answer book(int seed, int sign, int order) {
        Random random = new Random(seed);
        List<Map.Entry<String, String>> rows = new ArrayList<>();
        for (int i = 0; i < SETS; i++) {
            String owner = "netting_set_id=N" + i;
            rows.add(Map.entry(
                    "netting_sets",
                    owner + " rating=A group_id=G" + random.nextInt(3)
                            + " counterparty_type=" + pick(random, "bank", "bank", "other_financial", "corporate")
                            + " netting_enforceable=" + (random.nextInt(5) > 0) + " mta=" + random.nextInt(800_000)
                            + pick(random, "", "", " im_threshold=" + random.nextInt(60_000_000))));
            for (int t = random.nextInt(6); t >= 0; t--) {
                rows.add(Map.entry(
                        "trades",
                        owner + " trade_id=T" + rows.size() + " underlying=EUR/USD asset_class="
                                + pick(random, "interest_rate", "inflation", "fx", "credit", "equity", "commodity")
                                + " notional=" + random.nextInt(2_000_000_000) + ".37 mtm="
                                + sign * (random.nextInt(2_000_000) - 1_000_000) / 7.0
                                + " residual_maturity_years=" + (1 + random.nextInt(8)) + " currency="
                                + pick(random, "EUR", "USD")
                                + " direction=" + (random.nextBoolean() == (sign > 0) ? "long " : "short ")
                                + pick(
                                        random,
                                        "",
                                        "",
                                        "physically_settled=true",
                                        "trade_date=2014-01-01",
                                        Desk.OPTION + "premium_paid=true")));
            }
            for (int c = random.nextInt(5); c > 0; c--) {
                rows.add(Map.entry(
                        "collateral",
                        owner + " collateral_id=C" + rows.size() + " value=" + random.nextInt(90_000_000)
                                + ".13 collateral_type=" + pick(random, "cash", "gold", "main_index_equity", "fund")
                                + " currency=" + pick(random, "EUR", "USD") + " purpose=" + pick(random, "im", "vm")
                                + " direction=" + pick(random, "received", "posted")));
            }
        }
        Collections.shuffle(rows, new Random(order));
        Books book = Books.book().row("fx_rates", "currency=USD rate=0.93");
        rows.forEach(row -> book.row(row.getKey(), row.getValue()));
        Answer answer = book.run();
        assertThat(answer.errors()).isEmpty();
        return answer;
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
