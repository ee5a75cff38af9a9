package basilisk.rulepack.table;

import basilisk.fact.Fact;
import basilisk.fact.Property;
import basilisk.value.Numbers;
import basilisk.value.Value;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One test of one property: a cell of a row, or a piece of the table's scope. */
final class Condition implements Predicate<Fact> {
    final Property property;
    final Operator operator;

    /** The typed values of the cell; empty for the word {@code blank}. */
    private final List<Optional<Object>> values;

    /** The same as points on a line, for numbers and dates. */
    private final double[] points;

    Condition(Property property, Operator operator, List<Optional<Object>> values) {
        this.property = property;
        this.operator = operator;
        this.values = values;
        points = isOrdered(property)
                ? values.stream()
                        .mapToDouble(value -> point(value.orElse(null)))
                        .toArray()
                : new double[0];
    }

    static boolean isOrdered(Property property) {
        return property.isNumber() || property.type() == LocalDate.class;
    }

    static double point(Property property, Fact fact) {
        return property.isNumber() ? Numbers.atEdge(property.number(fact)) : point(property.get(fact));
    }

    private static double point(@Nullable Object value) {
        if (value instanceof LocalDate date) {
            return (double) date.toEpochDay();
        }
        return value instanceof Double number ? Numbers.atEdge(number) : Numbers.UNKNOWN;
    }

    DoubleStream points() {
        return DoubleStream.of(points).filter(Numbers::known);
    }

    Stream<Object> values() {
        return values.stream().flatMap(Optional::stream);
    }

    @Override
    public boolean test(Fact fact) {
        return points.length == 0 ? admits(property.get(fact)) : admitsPoint(point(property, fact));
    }

    /** Whether a fact with this value would pass. A number is a Double. */
    boolean admits(@Nullable Object value) {
        return points.length == 0 ? lists(value) == (operator == Operator.ONE_OF) : admitsPoint(point(value));
    }

    private boolean admitsPoint(double point) {
        return switch (operator) {
            case ONE_OF -> lists(point);
            case NONE_OF -> !lists(point);
            case FROM -> point >= points[0];
            case UP_TO -> point <= points[0];
            case ABOVE -> point > points[0];
            case BELOW -> point < points[0];
        };
    }

    private boolean lists(@Nullable Object value) {
        for (int i = 0; i < values.size(); i++) {
            if (Objects.equals(values.get(i).orElse(null), value)) {
                return true;
            }
        }
        return false;
    }

    private boolean lists(double point) {
        for (double listed : points) {
            if (listed == point || !(Numbers.known(listed) || Numbers.known(point))) {
                return true;
            }
        }
        return false;
    }

    /** The same for any order and spelling of the cell's values. */
    String meaning() {
        return values.stream().map(Optional::toString).distinct().sorted().collect(Collectors.joining());
    }

    /** A band's edge in words, such as "up to 80%". */
    String edge() {
        return operator.words + " "
                + Value.from(values.get(0).orElse(null), property.unit()).show();
    }
}
