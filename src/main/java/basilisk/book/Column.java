package basilisk.book;

import basilisk.value.Codes;
import basilisk.value.Numbers;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The one description of a column. Readers, validation, OpenAPI and the reference all come from it. */
public final class Column<T> {
    private static final AtomicInteger SERIALS = new AtomicInteger();

    /** Finds the column's cells in a table without hashing. */
    final int serial = SERIALS.getAndIncrement();

    private final String name;
    private final ColumnType<T> type;
    private final @Nullable T fallback;
    private final String meaning;

    Column(String name, ColumnType<T> type, @Nullable T fallback, String meaning) {
        this.name = name;
        this.type = type;
        this.fallback = fallback;
        this.meaning = meaning;
    }

    public String name() {
        return name;
    }

    public ColumnType<T> type() {
        return type;
    }

    /** What a blank cell stands for; null where it stands for nothing. */
    public @Nullable T fallback() {
        return fallback;
    }

    String meaning() {
        return meaning;
    }

    /** The fallback as a user would write it. */
    public String fallbackText() {
        return text(fallback);
    }

    /** A cell's value as a user would write it. */
    public static String text(@Nullable Object value) {
        if (value instanceof Double number) {
            return Numbers.plain(number);
        }
        return value instanceof Enum<?> constant ? Codes.of(constant) : Objects.toString(value, "");
    }

    @Override
    public String toString() {
        return name;
    }
}
