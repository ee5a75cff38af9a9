package basilisk.cva;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import basilisk.book.Problem;
import basilisk.result.Figure;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The standardised approach, against the tables and formulas of CVA 49 to 76 and MAR 50.51 to 50.77. */
class StandardisedApproachTest {
    private static final String OLD = "basel-2017";
    private static final String NEW = "basel-2023";

    /** Percentages above the diagonal, row by row. CVA 55, MAR 50.56. */
    private static final int[][] RATES = {{91, 72, 55, 31, 40}, {87, 72, 45, 40}, {91, 68, 40}, {83, 40}, {40}};
    /** CVA 63, MAR 50.64. */
    private static final int[][] COUNTERPARTIES = {
        {10, 20, 25, 20, 15, 0, 45}, {5, 15, 20, 5, 0, 45}, {20, 25, 5, 0, 45}, {25, 5, 0, 45}, {5, 0, 45}, {0, 45}, {0}
    };
    /** CVA 66, MAR 50.67. */
    private static final int[][] REFERENCES = {
        {75, 10, 20, 25, 20, 15}, {5, 15, 20, 15, 10}, {5, 15, 20, 5}, {20, 25, 5}, {25, 5}, {5}
    };

    /** One risk factor, with its weighted sensitivities. */
    private record Factor(int bucket, int tenor, int name, int family, boolean good, double net, double hedge) {}

    private interface Correlation<T> {
        double of(T one, T other);
    }

    /** A book and, beside it, its factors for the plain calculation. */
    private static final class Portfolio {
        final Books book;
        final Random random;
        final boolean old;
        final String risk;
        final String measure;
        final List<Factor> factors = new ArrayList<>();

        Portfolio(String pack, String risk, String measure, long seed) {
            book = book(pack);
            random = new Random(seed);
            old = pack.equals(OLD);
            this.risk = risk;
            this.measure = measure;
        }

        void add(String cells, int bucket, int tenor, double percent) {
            add(cells, new Factor(bucket, tenor, 0, 0, true, 0, 0), percent);
        }

        /** Gives the factor two rows, which the product has to sum. */
        void add(String cells, Factor place, double percent) {
            int cva = 0;
            int hedge = 0;
            for (int part = 0; part < 2; part++) {
                int own = random.nextInt(20_000) - 7000;
                int bought = random.nextInt(8000) - 2000;
                book.row(
                        "cva_sensitivities",
                        "risk_class=" + risk + " measure=" + measure + " " + cells + " cva=" + own + " hedge="
                                + bought);
                cva += own;
                hedge += bought;
            }
            factors.add(new Factor(
                    place.bucket(),
                    place.tenor(),
                    place.name(),
                    place.family(),
                    place.good(),
                    percent / 100 * (cva - hedge),
                    percent / 100 * hedge));
        }

        /** CVA 51 and 52, or MAR 50.53, pair by pair. */
        void check(Correlation<Factor> rho, Correlation<Integer> gamma) {
            int size = factors.stream().mapToInt(Factor::bucket).max().orElseThrow() + 1;
            double[] squares = new double[size];
            double[] sums = new double[size];
            for (Factor one : factors) {
                sums[one.bucket()] += one.net();
                squares[one.bucket()] += 0.01 * one.hedge() * one.hedge();
                for (Factor other : factors) {
                    if (one.bucket() == other.bucket()) {
                        squares[one.bucket()] += (one.equals(other) ? 1 : rho.of(one, other)) * one.net() * other.net();
                    }
                }
            }
            double[] positions = new double[size];
            double total = 0;
            for (int b = 1; b < size; b++) {
                double capital = Math.sqrt(squares[b]);
                positions[b] = old ? capital : Math.max(-capital, Math.min(sums[b], capital));
                total += squares[b];
                for (int c = 1; c < b; c++) {
                    total += 2 * gamma.of(c, b) * positions[c] * positions[b];
                }
            }
            Answer answer = book.run();
            assertThat(answer.errors()).isEmpty();
            answer.row("cva_risk_classes", risk + "_" + measure).has("capital", (old ? 1.25 : 1) * Math.sqrt(total));
        }
    }

    private static Books book(String pack) {
        return Books.book().with("pack", pack).option("cva_method", "sa");
    }

    private static double cell(int[][] table, int one, int other) {
        return one == other ? 1 : table[Math.min(one, other)][Math.abs(one - other) - 1] / 100.0;
    }

    @ParameterizedTest // CVA 53 to 56, MAR 50.54 to 50.57
    @ValueSource(strings = {OLD, NEW})
    void rateDeltaHasTenorsInTheMajorAndReportingCurrencies(String pack) {
        Portfolio rates = new Portfolio(pack, "interest_rate", "delta", 1);
        rates.book.with("currency", "CHF");
        double[] weights = rates.old
                ? new double[] {1.59, 1.33, 1.06, 1.06, 1.06, 1.59}
                : new double[] {1.11, 0.93, 0.74, 0.74, 0.74, 1.11};
        List<String> tenors = List.of("1y", "2y", "5y", "10y", "30y", "inflation");
        int bucket = 1;
        for (String currency : List.of("CHF", "USD", "EUR", "GBP", "AUD", "CAD", "SEK", "jpy")) {
            for (int tenor = 0; tenor < tenors.size(); tenor++) {
                rates.add("bucket=" + currency + " factor=" + tenors.get(tenor), bucket, tenor, weights[tenor]);
            }
            bucket++;
        }
        rates.add("bucket=MXN factor=curve", bucket, 0, rates.old ? 2.25 : 1.58);
        rates.add("bucket=MXN factor=inflation", bucket, 5, rates.old ? 2.25 : 1.58);
        rates.check((one, other) -> cell(RATES, one.tenor(), other.tenor()), (b, c) -> 0.5);
    }

    @ParameterizedTest // CVA 57, MAR 50.58
    @ValueSource(strings = {OLD, NEW})
    void rateVegaHasTwoFactors(String pack) {
        Portfolio rates = new Portfolio(pack, "interest_rate", "vega", 2);
        double weight = rates.old ? 55 * Math.sqrt(6) : 100;
        rates.add("bucket=EUR factor=curve", 1, 0, weight);
        rates.add("bucket=EUR factor=inflation", 1, 1, weight);
        rates.add("bucket=MXN factor=curve", 2, 0, weight);
        rates.check((one, other) -> 0.4, (b, c) -> 0.5);
    }

    @ParameterizedTest // CVA 58 to 61, MAR 50.59 to 50.62
    @CsvSource({"basel-2017, delta, 21", "basel-2017, vega, 110", "basel-2023, delta, 11", "basel-2023, vega, 100"})
    void foreignExchange(String pack, String measure, double weight) {
        Portfolio fx = new Portfolio(pack, "fx", measure, 3);
        fx.add("bucket=USD", 1, 0, weight);
        fx.add("bucket=GBP", 2, 0, weight);
        fx.add("bucket=MXN", 3, 0, weight);
        fx.check((one, other) -> 1, (b, c) -> 0.6);
    }

    @ParameterizedTest // CVA 62 to 64, MAR 50.63 to 50.65
    @CsvSource({"basel-2017, 1", "basel-2017, 2", "basel-2017, 3", "basel-2023, 4", "basel-2023, 5", "basel-2023, 6"})
    void counterpartySpreadsAgreeWithALoopOverPairs(String pack, long seed) {
        Portfolio spreads = new Portfolio(pack, "counterparty_spread", "delta", seed);
        List<String> buckets = List.of("1a", "1b", "2", "3", "4", "5", "6", "7", "8");
        List<String> tenors = List.of("0.5y", "1y", "3y", "5y", "10y");
        double[] good = {0.5, 1, 5, 3, 3, 2, 1.5, 5, 1.5};
        double[] poor = {spreads.old ? 3 : 2, 4, 12, 7, 8.5, 5.5, 5, 12, 5};
        int count = spreads.old ? 8 : 9;
        for (int name = 0; name < 6 * count; name++) {
            int column = name % count;
            int quality = name / count % 3;
            int group = spreads.random.nextInt(3);
            String cells =
                    "bucket=" + buckets.get(column) + " name=X" + name + (group == 0 ? "" : " group_id=G" + group)
                            + List.of(" rating=BBB-", " rating=BB+", "").get(quality);
            for (int tenor = 0; tenor < tenors.size(); tenor++) {
                if (spreads.random.nextBoolean()) {
                    spreads.add(
                            cells + " factor=" + tenors.get(tenor),
                            new Factor(
                                    Math.max(column, 1), tenor, name, group == 0 ? name : -group, quality == 0, 0, 0),
                            quality == 0 ? good[column] : poor[column]);
                }
            }
        }
        spreads.check(
                (one, other) -> {
                    boolean related = one.family() == other.family();
                    double strangers = one.bucket() == 8 ? 0.8 : 0.5;
                    double name = one.name() == other.name() ? 1 : related ? 0.9 : strangers;
                    // The 2017 text has one correlation for related names, whatever their quality.
                    double quality = one.good() == other.good() || (related && spreads.old) ? 1 : 0.8;
                    return name * quality * (one.tenor() == other.tenor() ? 1 : 0.9);
                },
                (b, c) -> cell(COUNTERPARTIES, b - 1, c - 1));
    }

    @ParameterizedTest // CVA 65 to 68, MAR 50.66 to 50.69
    @CsvSource({"basel-2017, delta", "basel-2017, vega", "basel-2023, delta", "basel-2023, vega"})
    void referenceSpreads(String pack, String measure) {
        Portfolio spreads = new Portfolio(pack, "reference_spread", measure, 7);
        double[] delta = {0.5, 1, 5, 3, 3, 2, 1.5, spreads.old ? 3 : 2, 4, 12, 7, 8.5, 5.5, 5, 12, 1.5, 5};
        double vega = spreads.old ? 55 * Math.sqrt(12) : 100;
        for (int b = 1; b <= (spreads.old ? 15 : 17); b++) {
            spreads.add("bucket=" + b, b, 0, measure.equals("delta") ? delta[b - 1] : vega);
        }
        spreads.check((one, other) -> 1, (b, c) -> {
            if (b == 15 || c == 15) {
                return 0;
            } else if (c > 15) {
                return b == 16 ? 0.75 : 0.45;
            }
            return cell(REFERENCES, (b - 1) % 7, (c - 1) % 7) / (b <= 7 && c > 7 ? 2 : 1);
        });
    }

    @ParameterizedTest // CVA 69 to 72, MAR 50.70 to 50.73
    @CsvSource({"basel-2017, delta", "basel-2017, vega", "basel-2023, delta", "basel-2023, vega"})
    void equities(String pack, String measure) {
        Portfolio equities = new Portfolio(pack, "equity", measure, 8);
        double[] delta = {55, 60, 45, 55, 30, 35, 40, 50, 70, 50, 70, 15, 25};
        double large = equities.old ? 55 * Math.sqrt(2) : 78;
        double small = equities.old ? 55 * Math.sqrt(6) : 100;
        for (int b = 1; b <= (equities.old ? 11 : 13); b++) {
            double vega = b <= 8 || b == 12 ? large : small;
            equities.add("bucket=" + b, b, 0, measure.equals("delta") ? delta[b - 1] : vega);
        }
        equities.check((one, other) -> 1, (b, c) -> b == 11 || c == 11 ? 0 : b == 12 ? 0.75 : c > 11 ? 0.45 : 0.15);
    }

    @ParameterizedTest // CVA 73 to 76, MAR 50.74 to 50.77
    @CsvSource({"basel-2017, delta", "basel-2017, vega", "basel-2023, delta", "basel-2023, vega"})
    void commodities(String pack, String measure) {
        Portfolio goods = new Portfolio(pack, "commodity", measure, 9);
        double[] delta = {30, 35, 60, 80, 40, 45, 20, 35, 25, 35, 50};
        double vega = goods.old ? 55 * Math.sqrt(12) : 100;
        for (int b = 1; b <= 11; b++) {
            goods.add("bucket=" + b, b, 0, measure.equals("delta") ? delta[b - 1] : vega);
        }
        goods.check((one, other) -> 1, (b, c) -> c == 11 ? 0 : 0.2);
    }

    @Test // MAR 50.42, 50.53: 110 + 1000, and the root of 1% of a perfect hedge of 300 squared
    void classesAndMeasuresAddUp() {
        Answer answer = book(NEW)
                .row("cva_sensitivities", "risk_class=fx measure=delta bucket=USD cva=1000")
                .row("cva_sensitivities", "risk_class=fx measure=vega bucket=USD cva=-1000")
                .row("cva_sensitivities", "risk_class=commodity measure=delta bucket=1 cva=1000 hedge=1000")
                .run();
        assertThat(answer.figure(Figure.CVA_RWA)).isCloseTo(12.5 * (110 + 1000 + 30), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            risk_class=fx bucket=USD, cva
            risk_class=fx bucket=EUR cva=1, bucket
            risk_class=fx bucket=eur cva=1, bucket
            risk_class=fx bucket=dollars cva=1, bucket
            risk_class=interest_rate bucket=USD factor=curve cva=1, factor
            risk_class=interest_rate bucket=USD cva=1, factor
            risk_class=interest_rate bucket=MXN factor=5y cva=1, factor
            risk_class=interest_rate measure=vega bucket=USD factor=5y cva=1, factor
            risk_class=counterparty_spread bucket=2 factor=5y cva=1, name
            risk_class=counterparty_spread measure=vega bucket=2 factor=5y name=B cva=1, measure
            risk_class=counterparty_spread bucket=1 factor=5y name=B cva=1, bucket
            risk_class=counterparty_spread bucket=3 factor=5y name=A cva=1, bucket
            risk_class=counterparty_spread bucket=2 factor=5y name=A rating=AA cva=1, rating
            risk_class=commodity bucket=12 cva=1, bucket
            # The 2017 text has no buckets for indices
            risk_class=counterparty_spread bucket=8 factor=5y name=B cva=1, bucket
            risk_class=reference_spread bucket=16 cva=1, bucket
            risk_class=equity bucket=12 cva=1, bucket
            """)
    void aBadRowWithholdsTheWholeCharge(String cells, String column) {
        Answer answer = book(OLD)
                .row(
                        "cva_sensitivities",
                        "risk_class=counterparty_spread measure=delta bucket=2 factor=1y name=A cva=1")
                .row("cva_sensitivities", "measure=delta " + cells)
                .run();
        assertThat(answer.errors()).extracting(Problem::row, Problem::column).containsExactly(tuple(2, column));
        assertThat(answer.ids("cva_risk_classes")).isEmpty();
        assertThat(answer.figure(Figure.CVA_RWA)).isNaN();
    }
}
