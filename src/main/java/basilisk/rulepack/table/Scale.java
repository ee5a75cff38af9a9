package basilisk.rulepack.table;

import basilisk.book.BadValue;
import basilisk.book.Column;
import basilisk.book.schema.OptionColumns;
import basilisk.fact.Fact;
import basilisk.fact.Property;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import basilisk.value.Value;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One value of a property for each case that a table's cells can tell apart, in their order. Empty is a blank. */
record Scale(Property property, List<Optional<Object>> values) {
    /** Stands for every name that no cell lists. No cell can hold it, since codes are in capitals. */
    static final String OTHER = "any other";

    static Scale of(Class<? extends Fact> fact, Property property, List<Condition> conditions, boolean whole) {
        Class<?> type = property.type();
        Stream<?> given;
        if (Condition.isOrdered(property)) {
            given = points(property, conditions, whole || type != double.class);
        } else if (type.isEnum()) {
            given = Stream.of(type.getEnumConstants());
        } else if (type == boolean.class) {
            given = Stream.of(false, true);
        } else {
            given = Stream.concat(conditions.stream().flatMap(Condition::values).distinct(), Stream.of(OTHER));
        }
        boolean blank = type == double.class || isNullable(fact, property.path());
        Column<?> option = property.path().startsWith("options.") ? OptionColumns.TABLE.column(property.name()) : null;
        List<Optional<Object>> values = new ArrayList<>();
        given.filter(value -> option == null || accepts(option, value))
                .forEach(value -> values.add(Optional.of(value)));
        if (blank && (option == null || option.fallback() == null)) {
            values.add(Optional.empty());
        }
        return new Scale(property, values);
    }

    /** Each edge, and a round value in each stretch between and beyond them. */
    private static Stream<Object> points(Property property, List<Condition> conditions, boolean whole) {
        boolean isDate = !property.isNumber();
        Unit unit = property.unit();
        double[] edges = conditions.stream()
                .flatMapToDouble(Condition::points)
                .distinct()
                .sorted()
                .toArray();
        double step = unit.isPercentage() ? 0.01 : 1;
        // Only a table that has an edge at or below nothing is taken to be about negative figures too.
        boolean signed = isDate
                || conditions.stream()
                        .anyMatch(test -> test.points()
                                .anyMatch(edge -> edge < 0 || (edge == 0 && test.operator == Operator.BELOW)));
        DoubleStream.Builder points = DoubleStream.builder().add(edges.length == 0 || !isDate ? 0 : edges[0]);
        for (int i = 0; i < edges.length; i++) {
            double below = i > 0 ? edges[i - 1] : signed ? Double.NEGATIVE_INFINITY : 0;
            double above = i + 1 < edges.length ? edges[i + 1] : Double.POSITIVE_INFINITY;
            points.add(whole ? Math.floor(edges[i]) : edges[i])
                    .add(whole ? Math.ceil(edges[i]) - 1 : Math.max(edges[i] - step, (edges[i] + below) / 2))
                    .add(whole ? Math.floor(edges[i]) + 1 : Math.min(edges[i] + step, (edges[i] + above) / 2));
        }
        return points.build()
                .map(point -> Numbers.atEdge(point) + 0.0)
                .filter(point -> (signed || point >= 0) && (unit != Unit.RATE || point <= unit.limit()))
                .distinct()
                .sorted()
                .mapToObj(point -> isDate ? LocalDate.ofEpochDay((long) point) : (Object) point);
    }

    private static boolean accepts(Column<?> option, Object value) {
        try {
            if (value instanceof Double number) {
                option.type().parse(Numbers.plain(number));
            }
            return true;
        } catch (BadValue outOfRange) {
            return false;
        }
    }

    private static boolean isNullable(Class<?> owner, String path) {
        String[] names = path.split("\\.", 2);
        return Stream.concat(
                        Stream.of(owner.getFields())
                                .filter(field -> field.getName().equals(names[0]))
                                .map(field -> Map.entry(field.getType(), field.getAnnotatedType())),
                        Stream.of(owner.getMethods())
                                .filter(method -> method.getName().equals(names[0]) && method.getParameterCount() == 0)
                                .map(method -> Map.entry(method.getReturnType(), method.getAnnotatedReturnType())))
                .limit(1)
                .anyMatch(type -> names.length == 1
                        ? type.getValue().isAnnotationPresent(Nullable.class)
                        : isNullable(type.getKey(), names[1]));
    }

    /** The places of the values that pass those of the conditions that test this property. */
    BitSet passing(List<Condition> conditions) {
        BitSet passing = new BitSet();
        passing.set(0, values.size());
        for (Condition condition : conditions) {
            if (isTestedBy(condition)) {
                IntStream.range(0, values.size())
                        .filter(i -> !condition.admits(values.get(i).orElse(null)))
                        .forEach(passing::clear);
            }
        }
        return passing;
    }

    boolean isTestedBy(Condition condition) {
        return condition.property.path().equals(property.path());
    }

    String show(int place) {
        return values.get(place)
                .map(value -> value instanceof Double number && property.unit().isPercentage()
                        ? BigDecimal.valueOf(number)
                                        .movePointRight(2)
                                        .stripTrailingZeros()
                                        .toPlainString() + "%"
                        : Value.from(value, property.unit()).show())
                .orElse("blank");
    }
}
