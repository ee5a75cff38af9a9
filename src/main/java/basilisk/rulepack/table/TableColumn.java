package basilisk.rulepack.table;

import basilisk.fact.Property;
import basilisk.value.Codes;
import basilisk.value.Unit;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table, as an editor needs to know it.
 *
 * @param unit of a number
 * @param choices the values that a cell may hold, if they can be listed; a condition may hold several, with commas
 * @param test how a condition compares, in words, such as "up to"; empty for other columns
 */
public record TableColumn(
        String heading, Use use, Type type, @Nullable Unit unit, List<String> choices, String test) {
    /** What the column is for. */
    public enum Use {
        ID,
        PRIORITY,
        CONDITION,
        RESULT,
        DESCRIPTION,
        CITATION,
        /** Any column of a file of cases. */
        CASE;

        @JsonValue
        public String code() {
            return Codes.of(this);
        }
    }

    /** What its cells hold. A condition's cell may also be empty, or the word {@code blank}. */
    public enum Type {
        TEXT,
        NUMBER,
        DATE,
        FLAG,
        CHOICE;

        @JsonValue
        public String code() {
            return Codes.of(this);
        }
    }

    static TableColumn text(String heading, Use use) {
        return new TableColumn(heading, use, Type.TEXT, null, List.of(), "");
    }

    static TableColumn of(String heading, Use use, Property property, String test) {
        Class<?> java = property.type();
        if (property.isNumber()) {
            return new TableColumn(heading, use, Type.NUMBER, property.unit(), List.of(), test);
        }
        if (java.isEnum()) {
            return new TableColumn(heading, use, Type.CHOICE, null, Codes.all(java), test);
        }
        if (java == boolean.class) {
            return new TableColumn(heading, use, Type.FLAG, null, List.of("true", "false"), test);
        }
        return new TableColumn(heading, use, java == LocalDate.class ? Type.DATE : Type.TEXT, null, List.of(), test);
    }
}
