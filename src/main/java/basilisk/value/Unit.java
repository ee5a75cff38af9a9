package basilisk.value;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** What a number measures. The unit decides which values are accepted and how a person sees them. */
public enum Unit {
    AMOUNT("an amount", 1e18),
    /** A share of a whole, such as a probability or a haircut. */
    RATE("a rate", 1),
    /** The bound catches a weight of 30 typed for 30%. */
    WEIGHT("a risk weight", 12.5),
    /** A quotient that may exceed one, such as loan to value. */
    RATIO("a ratio", 1e6),
    NUMBER("a number", 1e18),
    YEARS("a number of years", 1000),
    MONTHS("a number of months", 12_000),
    DAYS("a number of days", 1e6);

    private final String noun;
    private final double limit;

    Unit(String noun, double limit) {
        this.noun = noun;
        this.limit = limit;
    }

    @JsonValue
    public String code() {
        return Codes.of(this);
    }

    public String noun() {
        return noun;
    }

    /** The largest magnitude that is accepted as input. */
    public double limit() {
        return limit;
    }

    public boolean isPercentage() {
        return this == RATE || this == WEIGHT || this == RATIO;
    }

    /** The number as it stands in a sentence, rounded for reading. */
    public String show(double number) {
        if (!Double.isFinite(number)) {
            return "not given";
        }
        return switch (this) {
            case RATE, WEIGHT, RATIO -> trimmed(number * 100, 4) + "%";
            case AMOUNT -> String.format(Locale.ROOT, "%,.2f", number + 0.0);
            case NUMBER -> trimmed(number, 6);
            case YEARS -> counted(number, "year");
            case MONTHS -> counted(number, "month");
            case DAYS -> counted(number, "day");
        };
    }

    private static String counted(double number, String noun) {
        return trimmed(number, 4) + " " + noun + (number == 1 ? "" : "s");
    }

    private static String trimmed(double number, int decimals) {
        BigDecimal exact = BigDecimal.valueOf(number);
        // A tiny figure, such as a sovereign's PD, keeps four digits.
        int scale = Math.min(Math.max(decimals, exact.scale() - exact.precision() + 4), 12);
        return exact.setScale(scale, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
    }
}
