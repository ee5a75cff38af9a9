package basilisk.result;

import basilisk.trace.Trail;
import basilisk.value.Unit;
import basilisk.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The one description of a result table: its columns, and where in a fact each finds its value. */
public final class ResultTable<F> {
    private final String name;
    private final String meaning;
    private final List<Field> fields = new ArrayList<>();
    private final Map<String, Unit> units = new HashMap<>();
    private final List<Function<F, Value>> sources = new ArrayList<>();

    /** What a column holds. */
    public enum Kind {
        TEXT,
        NUMBER,
        FLAG,
        PARTS
    }

    /** A column. The first of a table is its id. */
    public record Field(String name, Kind kind, String meaning) {}

    public ResultTable(String name, String meaning) {
        this.name = name;
        this.meaning = meaning;
    }

    public ResultTable<F> text(String column, Function<F, @Nullable String> source, String meaning) {
        return add(new Field(column, Kind.TEXT, meaning), fact -> Value.of(source.apply(fact)));
    }

    public ResultTable<F> code(String column, Function<F, @Nullable Enum<?>> source, String meaning) {
        return add(new Field(column, Kind.TEXT, meaning), fact -> Value.of(source.apply(fact)));
    }

    public ResultTable<F> number(String column, Unit unit, ToDoubleFunction<F> source, String meaning) {
        units.put(column, unit);
        return add(new Field(column, Kind.NUMBER, meaning), fact -> Value.of(source.applyAsDouble(fact), unit));
    }

    /** A column whose unit differs from row to row. */
    public ResultTable<F> quantity(String column, Function<F, Value> source, String meaning) {
        return add(new Field(column, Kind.NUMBER, meaning), source);
    }

    public ResultTable<F> amount(String column, ToDoubleFunction<F> source, String meaning) {
        return number(column, Unit.AMOUNT, source, meaning);
    }

    public ResultTable<F> flag(String column, Predicate<F> source, String meaning) {
        return add(new Field(column, Kind.FLAG, meaning), fact -> Value.of(source.test(fact)));
    }

    public ResultTable<F> parts(String column, Function<F, Value> source, String meaning) {
        return add(new Field(column, Kind.PARTS, meaning), source);
    }

    private ResultTable<F> add(Field field, Function<F, Value> source) {
        fields.add(field);
        sources.add(source);
        return this;
    }

    public ResultRow row(F fact, Trail trail) {
        List<Value> values = new ArrayList<>(sources.size());
        sources.forEach(source -> values.add(source.apply(fact)));
        return new ResultRow(this, values, trail);
    }

    public String name() {
        return name;
    }

    public String meaning() {
        return meaning;
    }

    /** Null for a column that holds no numbers, or numbers of several units. */
    public @Nullable Unit unitOf(String column) {
        return units.get(column);
    }

    int indexOf(String column) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).name().equals(column)) {
                return i;
            }
        }
        throw new IllegalArgumentException(name + " has no column " + column);
    }

    public List<Field> fields() {
        return Collections.unmodifiableList(fields);
    }
}
