package basilisk.counterparty;

import static basilisk.counterparty.Sets.forward;
import static basilisk.counterparty.Sets.result;
import static basilisk.counterparty.Sets.set;
import static basilisk.counterparty.Sets.trade;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Books;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** SA-CCR add-ons of unmargined sets. A trade is 1,000 for one year unless it says otherwise. */
class AddOnsTest {
    // CCR 157
    private static double duration(double start, double end) {
        return (Math.exp(-0.05 * start) - Math.exp(-0.05 * end)) / 0.05;
    }

    private static void check(String trades, double addon) {
        result(trade(set(""), trades)).has("addon", addon);
    }

    // CCR 183
    @ParameterizedTest
    @CsvSource(textBlock = """
            asset_class=fx underlying=EUR/USD, 0.04
            asset_class=equity underlying=X, 0.32
            asset_class=equity underlying=X index=true, 0.2
            asset_class=commodity commodity_group=electricity, 0.4
            asset_class=commodity commodity_group=oil_gas, 0.18
            asset_class=commodity commodity_group=gold, 0.18
            asset_class=commodity commodity_group=agricultural, 0.18
            asset_class=other, 0.18
            """)
    void theAddOnIsTheNotionalTimesTheSupervisoryFactor(String cells, double factor) {
        check(cells, 1000 * factor);
    }

    // CCR 157, 183
    @ParameterizedTest
    @CsvSource(textBlock = """
            reference_rating=AAA, 0.0038
            reference_rating=A-, 0.0042
            reference_rating=BBB-, 0.0054
            reference_rating=NR, 0.0054
            reference_rating=BB+, 0.0106
            reference_rating=B-, 0.016
            reference_rating=CCC, 0.06
            index=true reference_rating=BBB-, 0.0038
            index=true reference_rating=BB+, 0.0106
            index=true, 0.0106
            """)
    void creditGoesByRatingAndDuration(String cells, double factor) {
        check("asset_class=credit underlying=X " + cells, 1000 * duration(0, 1) * factor);
    }

    // CCR 156, 157, 164
    @ParameterizedTest
    @CsvSource(textBlock = """
            15, 5, 15
            1, 0.5, 1
            0.5, 0.5, 5.5
            2, 2, 22
            """)
    void maturityStartAndEndEachPlayTheirPart(double maturity, double start, double end) {
        check(
                "asset_class=interest_rate residual_maturity_years=" + maturity + " start_years=" + start
                        + " end_years=" + end,
                5 * duration(start, end) * Math.sqrt(Math.min(maturity, 1)));
    }

    // CCR 157, 164: 10 / 250 = 0.04 years, whose root is 0.2
    @Test
    void durationAndMaturityAreAtLeastTenDays() {
        check("asset_class=interest_rate residual_maturity_years=0", 5 * 0.04 * 0.2);
    }

    // CCR 166, 169: the cross term is 2 within a bucket, 1.4 between neighbours and 0.6 otherwise
    @ParameterizedTest
    @CsvSource(textBlock = """
            1, 5, 2
            0.99, 1, 1.4
            5, 5.01, 1.4
            0.5, 10, 0.6
            """)
    void ratesOffsetByMaturityBucket(double first, double second, double cross) {
        double a = 5 * duration(0, first);
        double b = -5 * duration(0, second);
        check(
                "asset_class=interest_rate end_years=" + first
                        + "; asset_class=interest_rate direction=short end_years=" + second,
                Math.sqrt(a * a + b * b + cross * a * b));
    }

    // CCR 161 to 163: a long and a short trade, and how many single add-ons they come to
    @ParameterizedTest
    @CsvSource(textBlock = """
            asset_class=interest_rate, asset_class=interest_rate, 0
            asset_class=interest_rate, asset_class=interest_rate currency=USD, 2
            asset_class=interest_rate, asset_class=inflation, 2
            asset_class=interest_rate, asset_class=interest_rate basis=3M/6M, 1.5
            asset_class=interest_rate basis=3M/6M, asset_class=interest_rate basis=3M/6M, 0
            asset_class=interest_rate basis=3M/6M, asset_class=interest_rate basis=6M/3M, 1
            asset_class=interest_rate basis=3M/6M, asset_class=interest_rate basis=1M/OIS, 1
            asset_class=interest_rate, asset_class=interest_rate volatility=true, 6
            """)
    void ratesOffsetOnlyWithinAHedgingSet(String bought, String sold, double times) {
        check(bought + "; direction=short " + sold, times * 5 * duration(0, 1));
    }

    // CCR 161 to 163, 170, 178: FX is 40 a trade, commodities 180 and equities 320; basis halves, volatility is
    // fivefold
    @ParameterizedTest
    @CsvSource(textBlock = """
            fx, underlying=EUR/USD, underlying=EUR/USD, 0
            fx, underlying=EUR/USD, underlying=USD/EUR, 80
            fx, underlying=EUR/USD, underlying=EUR/GBP, 80
            fx, underlying=EUR/USD, underlying=EUR/USD basis=3M/6M, 0
            fx, underlying=EUR/USD volatility=true, underlying=USD/EUR volatility=true, 0
            equity, underlying=X, underlying=X, 0
            equity, underlying=X, underlying=X volatility=true, 1920
            commodity, commodity_group=oil_gas, commodity_group=agricultural, 360
            commodity, commodity_group=oil_gas, commodity_group=oil_gas basis=BRENT/GAS, 270
            """)
    void otherClassesOffsetOnlyWithinAHedgingSet(String assetClass, String bought, String sold, double addon) {
        check(
                "asset_class=" + assetClass + " " + bought + "; direction=short asset_class=" + assetClass + " " + sold,
                addon);
    }

    // CCR 177, 179: each trade's signed add-on and correlation
    @ParameterizedTest
    @CsvSource(textBlock = """
            asset_class=equity underlying=X, 320, 0.5, asset_class=equity underlying=Y, -320, 0.5
            asset_class=equity underlying=X, 320, 0.5, asset_class=equity underlying=Y index=true, -200, 0.8
            asset_class=commodity commodity_group=electricity, 400, 0.4, asset_class=commodity commodity_group=oil_gas, -180, 0.4
            asset_class=commodity commodity_group=gold, 180, 0.4, asset_class=commodity commodity_group=metals, -180, 0.4
            """)
    void differentUnderlyingsOffsetInTheirSystematicPart(
            String bought, double a, double ra, String sold, double b, double rb) {
        check(
                bought + "; direction=short " + sold,
                Math.sqrt(Math.pow(ra * a + rb * b, 2) + (1 - ra * ra) * a * a + (1 - rb * rb) * b * b));
    }

    // CCR 159. At the money d = 0.15 / 2, and N(0.075) = 0.529893. A long forward beside the option shows the sign.
    @ParameterizedTest
    @CsvSource(textBlock = """
            call, long, 0.529893
            call, short, -0.529893
            put, long, -0.470107
            put, short, 0.470107
            """)
    void anOptionCountsByItsSignedDelta(String type, String direction, double delta) {
        String option =
                " product=option underlying_price=1.1 strike=1.1 option_type=" + type + " direction=" + direction;
        result(trade(forward("", ""), Sets.FORWARD + option)).has("addon", 40 * (1 + delta), 1e-4);
    }

    // CCR 159, 183
    @ParameterizedTest
    @CsvSource(textBlock = """
            asset_class=equity underlying=X, 320, 1.2
            asset_class=equity underlying=X index=true, 200, 0.75
            asset_class=commodity commodity_group=electricity, 400, 1.5
            asset_class=commodity commodity_group=metals, 180, 0.7
            """)
    void deltaUsesTheSupervisoryVolatilityAndTheTimeToExercise(String cells, double linear, double volatility) {
        double d = (Math.log(100.0 / 120) + 0.5 * volatility * volatility * 0.25) / (volatility * 0.5);
        check(
                cells + " product=option option_type=call underlying_price=100 strike=120 exercise_years=0.25",
                linear * NormalDistribution.of(0, 1).cumulativeProbability(d));
    }

    // CCR 159: -0.2% and 0.1% become 0.8% and 1.1%
    @Test
    void aShiftLetsOptionsOnNegativeRatesHaveADelta() {
        Books book = trade(
                set(""),
                "asset_class=interest_rate product=option option_type=call underlying_price=-0.002 strike=0.001");
        assertThat(book.run().errorPlaces()).contains("trades T1 underlying_price");
        double delta = NormalDistribution.of(0, 1).cumulativeProbability((Math.log(0.8 / 1.1) + 0.125) / 0.5);
        result(book.option("rate_shift", 0.01)).has("addon", 5 * duration(0, 1) * delta);
    }

    // CCR 159, beside bought protection on the whole index
    @ParameterizedTest
    @CsvSource(textBlock = """
            long, 1
            short, -1
            """)
    void aTrancheCountsByItsAttachmentAndDetachment(String direction, double sign) {
        String index = "asset_class=credit underlying=CDX index=true reference_rating=A";
        double delta = sign * 15 / ((1 + 14 * 0.03) * (1 + 14 * 0.07));
        check(
                index + ";" + index + " product=tranche attachment=0.03 detachment=0.07 direction=" + direction,
                3.8 * duration(0, 1) * Math.abs(1 + delta));
    }

    // CCR 158: the root of a quarter is a half, and the duration stays
    @Test
    void aTradeThatResetsMaturesAtItsNextReset() {
        check("asset_class=interest_rate residual_maturity_years=10 next_reset_years=0.25", 5 * duration(0, 10) * 0.5);
    }

    // CCR 157
    @Test
    void aForeignNotionalIsConverted() {
        check(Sets.FORWARD + " currency=GBP", 2 * 40);
    }

    // CHILE 4
    @Test
    void inflationMayCountAsACurrency() {
        result(trade(set(""), "asset_class=inflation").option("inflation_as", "fx"))
                .has("addon", 40);
    }
}
