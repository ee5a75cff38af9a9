package basilisk.book.read;

import basilisk.book.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    private final Map<Way, Cell> evidence = new EnumMap<>(Way.class);
    private final List<Cell> waiting = new ArrayList<>();

    /** The cell in the contract's notation, as written if neither way reads it, or null if it has to wait. */
    @Nullable
    String read(Row row, String text, Readings readings) {
        if (Objects.equals(readings.first(), readings.second())) {
            return Objects.requireNonNullElse(readings.first(), text);
        }
        if (readings.first() != null && readings.second() != null) {
            waiting.add(new Cell(row, text, readings));
            return null;
        }
        Way way = readings.first() != null ? Way.FIRST : Way.SECOND;
        evidence.computeIfAbsent(way, seen -> new Cell(row, text, readings));
        return way.of(readings);
    }

    Map<Way, Cell> evidence() {
        return evidence;
    }

    List<Cell> waiting() {
        return waiting;
    }
}
