package basilisk.web;

import basilisk.value.Unit;
import java.util.List;
import java.util.Locale;

/** One bar of a chart; {@code width} and {@code extra} are percentages of the longest. */
public record Bar(Cell label, Cell value, String width, String extra) {
    /** A bar before it is scaled. {@code extra} is drawn after {@code amount}, in another colour. */
    record Datum(Cell label, double amount, double extra) {}

    static List<Bar> chart(List<Datum> data) {
        double longest = data.stream()
                .mapToDouble(datum -> datum.amount() + datum.extra())
                .max()
                .orElse(0);
        return data.stream()
                .map(datum -> new Bar(
                        datum.label(),
                        Cell.of(datum.amount() + datum.extra(), Unit.AMOUNT)
                                .to(datum.label().link()),
                        share(datum.amount(), longest),
                        share(datum.extra(), longest)))
                .toList();
    }

    private static String share(double part, double whole) {
        return String.format(Locale.ROOT, "%.2f%%", whole <= 0 ? 0 : Math.max(part, 0) * 100 / whole);
    }
}
