package basilisk.disclosure;

import basilisk.result.Figure;
import basilisk.result.Summary;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** One cell of a template. Its value is unknown where it does not apply or the book cannot give it.
 *
 * @param figure the summary figure that it is, if it is one
 */
public record Entry(double value, Format format, @Nullable Figure figure) {
    public static final Entry NONE = amount(Numbers.UNKNOWN);

    /** How a value is shown. */
    public enum Format {
        AMOUNT,
        PERCENT,
        COUNT,
        DECIMAL,
        MULTIPLIER
    }

    public Entry(double value, Format format) {
        this(value, format, null);
    }

    static Entry amount(double value) {
        return new Entry(value, Format.AMOUNT);
    }

    static Entry amount(ExactSum sum) {
        return amount(sum.value());
    }

    static Entry percent(double value) {
        return new Entry(value, Format.PERCENT);
    }

    /** A figure of the summary. */
    static Entry of(Summary summary, Figure figure) {
        return new Entry(
                summary.get(figure),
                switch (figure.unit()) {
                    case AMOUNT -> Format.AMOUNT;
                    case NUMBER -> Format.MULTIPLIER;
                    default -> Format.PERCENT;
                },
                figure);
    }

    /** A ratio or an average, of which there is none if there is nothing to divide by. */
    static Entry quotient(double part, double whole, Format format) {
        return new Entry(whole == 0 ? Numbers.UNKNOWN : part / whole, format);
    }

    /** The sum of the terms that are known; unknown if none is. */
    static double sumOfKnown(double... terms) {
        return DoubleStream.of(terms).filter(Numbers::known).reduce(Double::sum).orElse(Numbers.UNKNOWN);
    }

    public boolean isKnown() {
        return Double.isFinite(value);
    }
}
