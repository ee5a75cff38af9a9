package basilisk.book.read;

import basilisk.book.BadValue;
import basilisk.book.Column;
import basilisk.book.Row;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row of ours that is being made from a FIRE record. A value that does not fit is blamed on its FIRE field. */
record FireRow(Row row, FireRecord source) {
    /** Sets a column to a value that was worked out from this field. Null and empty text leave it blank. */
    void set(String column, @Nullable Object value, String field) {
        set(column, value, source, field);
    }

    void set(String column, @Nullable Object value, FireRecord from, String field) {
        String text = value instanceof BigDecimal number ? number.toPlainString() : Objects.toString(value, "");
        try {
            if (!text.isEmpty()) {
                store(Objects.requireNonNull(row.table().column(column), column), text);
            }
        } catch (BadValue bad) {
            throw from.fault(field, "As " + column + ", " + bad.reason());
        }
    }

    private <T> void store(Column<T> column, String text) throws BadValue {
        row.rows().set(row, column, column.type().parse(text));
    }

    void copy(String column, String field) {
        set(column, source.text(field), field);
    }

    void copyDate(String column, String field) {
        if (source.has(field)) {
            set(column, source.date(field), field);
        }
    }
}
