package basilisk.value;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One figure in a trace or a result row. */
public sealed interface Value extends Serializable {
    Value BLANK = new Blank();

    /** The value as it stands in a sentence. */
    String show();

    static Value of(double number, Unit unit) {
        return Double.isFinite(number) ? new Quantity(number, unit) : BLANK;
    }

    static Value of(@Nullable String text) {
        return text == null ? BLANK : new Text(text);
    }

    static Value of(@Nullable Enum<?> constant) {
        return constant == null ? BLANK : new Text(Codes.of(constant));
    }

    static Value of(boolean flag) {
        return new Flag(flag);
    }

    /** Any field of a fact; the unit applies if it is a number. */
    static Value from(@Nullable Object field, Unit unit) {
        if (field instanceof Number number) {
            return of(number.doubleValue(), unit);
        }
        if (field instanceof Boolean flag) {
            return of(flag.booleanValue());
        }
        if (field instanceof Enum<?> constant) {
            return of(constant);
        }
        if (field instanceof Value value) {
            return value;
        }
        return field == null ? BLANK : new Text(field.toString());
    }

    /** A number with its unit. */
    record Quantity(double number, Unit unit) implements Value {
        @Override
        public String show() {
            return unit.show(number);
        }
    }

    /** A name or a code. */
    record Text(String text) implements Value {
        @Override
        public String show() {
            return text;
        }
    }

    /** Yes or no. */
    record Flag(boolean flag) implements Value {
        @Override
        public String show() {
            return flag ? "yes" : "no";
        }
    }

    /** The parts into which an exposure was split. */
    record Parts(List<Part> parts) implements Value {
        @Override
        public String show() {
            return parts.stream().map(Part::toString).collect(Collectors.joining("; "));
        }
    }

    /** A figure that does not apply, or was not given. */
    record Blank() implements Value {
        @Override
        public String show() {
            return "not given";
        }
    }
}
