package basilisk.web;

import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One bar of a chart; {@code width}, {@code extra} and {@code mark} are percentages of the longest. */
public record Bar(
        Cell label,
        Cell value,
        String width,
        String extra,
        @Nullable String mark) {
    /** A bar before it is scaled. {@code extra} is drawn after {@code amount}, in another colour. */
    record Datum(Cell label, double amount, double extra, double mark) {
        Datum(Cell label, double amount) {
            this(label, amount, 0, Numbers.UNKNOWN);
        }
    }

    static List<Bar> chart(List<Datum> data) {
        double longest = data.stream()
                .mapToDouble(datum -> Math.max(datum.amount() + datum.extra(), Numbers.orElse(datum.mark(), 0) * 1.01))
                .max()
                .orElse(0);
        return data.stream()
                .map(datum -> new Bar(
                        datum.label(),
                        Cell.of(datum.amount() + datum.extra(), Unit.AMOUNT)
                                .to(datum.label().link()),
                        share(datum.amount(), longest),
                        share(datum.extra(), longest),
                        Numbers.known(datum.mark()) ? share(datum.mark(), longest) : null))
                .toList();
    }

    private static String share(double part, double whole) {
        return String.format(Locale.ROOT, "%.2f%%", whole <= 0 ? 0 : Math.max(part, 0) * 100 / whole);
    }
}
