package basilisk.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @Test
    void binaryNoiseDoesNotCrossAnEdge() {
        assertThat(Numbers.upTo(0.1 + 0.2, 0.3)).isTrue();
        assertThat(Numbers.above(0.8000000002, 0.8)).isTrue();
        assertThat(Numbers.below(1_100_000 / 1.1, 1_000_000)).isFalse();
        assertThat(Numbers.above(1_000_000.01, 1_000_000)).isTrue();
    }

    @Test
    void anUnknownFigureFailsEveryComparison() {
        assertThat(List.of(
                        Numbers.above(Double.NaN, 0),
                        Numbers.below(Double.NaN, 0),
                        Numbers.upTo(Double.NaN, 0),
                        Numbers.atLeast(Double.NaN, 0)))
                .containsOnly(false);
    }

    @Test
    void plainNumbersHaveNoExponentAndReadBack() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double number = random.nextGaussian() * Math.pow(10, random.nextInt(30) - 12);
            assertThat(Numbers.plain(number)).doesNotContain("E");
            assertThat(Double.parseDouble(Numbers.plain(number))).isEqualTo(number);
        }
    }

    @Test
    void aSumIsRightToTheCentAndTheSameInAnyOrder() {
        Random random = new Random(2);
        List<Double> terms =
                new ArrayList<>(random.doubles(100_000, -1e6, 1e7).boxed().toList());
        double exact = terms.stream()
                .map(BigDecimal::new)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
        double sum = ExactSum.of(terms, term -> term);
        Collections.shuffle(terms, random);
        assertThat(ExactSum.of(terms, term -> term)).isEqualTo(sum).isCloseTo(exact, within(0.0002));
    }

    @ParameterizedTest
    @CsvSource({"2026-12-31, 2031-12-31, 5", "2024-02-29, 2025-02-28, 1", "2027-12-31, 2028-07-01, 0.5"})
    void yearsAreAnniversariesPlusAShareOfTheNext(LocalDate from, LocalDate to, double years) {
        // 2028 is a leap year: 183 of its 366 days.
        assertThat(Spans.years(from, to)).isEqualTo(years);
    }

    @Test
    void threeCalendarMonthsAreThreeHoweverManyDaysTheyHave() {
        assertThat(Spans.months(LocalDate.of(2026, 6, 15), LocalDate.of(2026, 9, 15)))
                .isEqualTo(3);
        assertThat(Spans.months(LocalDate.of(2026, 11, 30), LocalDate.of(2027, 2, 28)))
                .isEqualTo(3);
    }
}
