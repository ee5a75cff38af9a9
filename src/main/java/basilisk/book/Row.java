package basilisk.book;

import basilisk.value.Numbers;
import org.jspecify.annotations.Nullable;

/** One row of a book; {@code index} counts from 0. */
public record Row(Rows rows, int index) implements Cells {
    public Table table() {
        return rows.table();
    }

    public @Nullable String id() {
        Column<String> column = table().idColumn();
        return column == null ? null : find(column);
    }

    /** The row that this one is an {@link Rows#excerpt} of, else itself. */
    public Row origin() {
        return rows.origin(index);
    }

    /** Its index, or its place in the whole table if its rows {@link Rows#standAt} others. */
    public int position() {
        return rows.position(index);
    }

    /** The row as a message names it. */
    public String label() {
        String id = id();
        int number = origin().position() + 1;
        return table() + " row " + number + (id == null || id.equals(String.valueOf(number)) ? "" : " (" + id + ")");
    }

    /** Its line in the file that it came from, or 0. */
    public int line() {
        return rows.line(index);
    }

    @Override
    public boolean has(Column<?> column) {
        ColumnData data = rows.data(column);
        return data != null && data.has(index);
    }

    public boolean isUnreadable(Column<?> column) {
        ColumnData data = rows.data(column);
        return data != null && data.isUnreadable(index);
    }

    /** Whether the user wrote anything in the cell, readable or not. */
    public boolean isFilled(Column<?> column) {
        return has(column) || isUnreadable(column);
    }

    @Override
    public <T> @Nullable T find(Column<T> column) {
        ColumnData data = rows.data(column);
        Object value = data == null ? null : data.value(index);
        return value == null ? column.fallback() : column.type().javaType().cast(value);
    }

    @Override
    public double number(Column<Double> column) {
        double number = rows.data(column) instanceof NumberData data ? data.number(index) : Numbers.UNKNOWN;
        Double fallback = column.fallback();
        return Numbers.known(number) || fallback == null ? number : fallback;
    }
}
