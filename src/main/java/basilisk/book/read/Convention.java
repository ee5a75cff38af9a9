package basilisk.book.read;

import basilisk.book.Row;
import basilisk.book.Rows;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Which of two ways of writing a column follows. Cells that only one way can read are its evidence; cells that both can
 * read, differently, wait until the whole table has been seen.
 */
final class Convention {
    /** The two ways, in the order of {@link Readings}. */
    enum Way {
        FIRST,
        SECOND;

        @Nullable
        String of(Readings readings) {
            return this == FIRST ? readings.first() : readings.second();
        }
    }

    /** A cell as it was written, and as it could be read. */
    record Cell(Row row, String text, Readings readings) {}

    /** No number or date has this in it. */
    private static final String END = "|";

    private final Map<Way, Cell> evidence = new EnumMap<>(Way.class);

    /** Each waiting cell's row and text, packed, since a whole table may have to wait. */
    private final StringBuilder waiting = new StringBuilder();

    /** The cell in the contract's notation, as written if neither way reads it, or null if it has to wait. */
    @Nullable
    String read(Row row, String text, Readings readings) {
        if (Objects.equals(readings.first(), readings.second())) {
            return Objects.requireNonNullElse(readings.first(), text);
        }
        if (readings.first() != null && readings.second() != null) {
            waiting.append(row.index()).append(END).append(text).append(END);
            return null;
        }
        Way way = readings.first() != null ? Way.FIRST : Way.SECOND;
        evidence.computeIfAbsent(way, seen -> new Cell(row, text, readings));
        return way.of(readings);
    }

    Map<Way, Cell> evidence() {
        return evidence;
    }

    Iterable<Cell> waiting(Rows rows, Function<String, Readings> reader) {
        return () -> new Iterator<>() {
            private int at;

            @Override
            public boolean hasNext() {
                return at < waiting.length();
            }

            @Override
            public Cell next() {
                Row row = rows.get(Integer.parseInt(field()));
                String text = field();
                return new Cell(row, text, reader.apply(text));
            }

            private String field() {
                int start = at;
                at = waiting.indexOf(END, start) + 1;
                return waiting.substring(start, at - 1);
            }
        };
    }
}
