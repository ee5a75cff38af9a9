package basilisk.sample;

import java.util.List;
import java.util.Random;

/** Seeded chance, the same on every machine. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        random = new Random(seed);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    int upTo(int most) {
        return 1 + random.nextInt(most);
    }

    double between(double low, double high) {
        return round(low + (high - low) * random.nextDouble(), 2);
    }

    /** An amount that is log-normal around its median, as loans are. */
    double around(double median, double spread) {
        return round(median * StrictMath.exp(spread * random.nextGaussian()), 2);
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    static double round(double number, int decimals) {
        double scale = StrictMath.pow(10, decimals);
        return Math.rint(number * scale) / scale;
    }
}
