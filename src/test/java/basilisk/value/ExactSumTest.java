package basilisk.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ExactSumTest {
    private static ExactSum of(double... terms) {
        ExactSum sum = new ExactSum();
        DoubleStream.of(terms).forEach(sum::add);
        return sum;
    }

    @Test
    void takingTermsOutLeavesTheSumOfTheRest() {
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            double kept = random.nextGaussian() * Math.pow(10, 3 + random.nextInt(25));
            double[] gone = {random.nextGaussian() * 1e9, 1e30 * random.nextDouble(), Double.NaN};
            ExactSum sum = of(gone[0], kept, gone[1], gone[2]);
            assertThat(sum.value()).isNaN();
            sum.add(of(gone), -1);
            assertThat(sum.value()).isEqualTo(kept);
        }
    }

    @Test
    void equalSumsOfOtherTermsAreEqual() {
        assertThat(of(1, -1 + 0x1p-53, 0x1p-60).value()).isEqualTo(0x1p-53 + 0x1p-60);
        assertThat(of(-0x1p40, 0x1p40 - 0.25).value()).isEqualTo(-0.25);
        assertThat(of(-0.5, 0.5).value()).isEqualTo(0.0);
    }
}
