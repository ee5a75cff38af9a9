package basilisk.book.read;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** How a book writes numbers and dates, where the caller says so. Null: told from the cells themselves. */
public record Notation(@Nullable Decimal decimal, @Nullable DateOrder dates) implements Serializable {
    public static final Notation DETECT = new Notation(null, null);

    /** The decimal mark. */
    public enum Decimal {
        POINT,
        COMMA
    }

    /** The order of day and month in a date that does not start with its year. */
    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }
}
