package basilisk.book;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Typed access to the cells that describe one thing. */
public interface Cells {
    boolean has(Column<?> column);

    /** The cell's value, else the column's default, else null. */
    <T> @Nullable T find(Column<T> column);

    /** The cell's number, else the column's default, else {@link Numbers#UNKNOWN}. */
    double number(Column<Double> column);

    /** The value of a column that is required or has a default. */
    default <T> T get(Column<T> column) {
        return Objects.requireNonNull(find(column), column.name());
    }

    default <T> T getOr(Column<T> column, T fallback) {
        return Objects.requireNonNullElse(find(column), fallback);
    }

    /** These cells, with their blanks filled from the others. */
    default Cells over(@Nullable Cells under) {
        return under == null ? this : new Layered(this, under);
    }

    /** Two rows read as one. */
    record Layered(Cells top, Cells under) implements Cells {
        @Override
        public boolean has(Column<?> column) {
            return top.has(column) || under.has(column);
        }

        @Override
        public <T> @Nullable T find(Column<T> column) {
            return top.has(column) ? top.find(column) : under.find(column);
        }

        @Override
        public double number(Column<Double> column) {
            return top.has(column) ? top.number(column) : under.number(column);
        }
    }
}
