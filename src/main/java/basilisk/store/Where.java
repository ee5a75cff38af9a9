package basilisk.store;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The conditions of a search. Values are bound, never pasted. */
final class Where {
    private final StringJoiner sql = new StringJoiner(" AND ", " WHERE ", "").setEmptyValue("");
    private final List<Object> values = new ArrayList<>();

    /** Adds the condition, unless its value is null. */
    Where and(String condition, @Nullable Object value) {
        if (value instanceof String text && text.indexOf('\0') >= 0) {
            // PostgreSQL holds no such text, and fails if it is asked for it.
            sql.add("1 = 0");
        } else if (value != null) {
            sql.add(condition);
            values.add(value);
        }
        return this;
    }

    String sql() {
        return sql.toString();
    }

    Object[] values() {
        return values.toArray();
    }
}
