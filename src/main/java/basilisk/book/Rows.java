package basilisk.book;

import basilisk.value.Growth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of one table. A reader fills it; after that it does not change. */
public final class Rows implements Iterable<Row> {
    private final Table table;
    private @Nullable ColumnData[] columns = new ColumnData[0];
    private int[] lines = new int[4];
    private int size;
    private List<Row> origins = List.of();
    private int @Nullable [] positions;
    private volatile @Nullable IdIndex byId;

    public Rows(Table table) {
        this.table = table;
    }

    /** A table of its own with these rows, which may come from several. */
    public static Rows copyOf(Table table, List<Row> rows) {
        Rows copy = new Rows(table);
        for (Row row : rows) {
            int index = copy.append(row.line()).index();
            for (ColumnData data : row.rows().columns) {
                if (data != null && (data.has(row.index()) || data.isUnreadable(row.index()))) {
                    copy.writable(data.column()).copy(index, data, row.index());
                }
            }
        }
        return copy;
    }

    /** The same, with rows that remember where they came from, and go by that name in messages. */
    public static Rows excerpt(Table table, List<Row> rows) {
        Rows copy = copyOf(table, rows);
        copy.origins = rows;
        return copy;
    }

    /** Says where each row stands, from 0, in a larger table that is not at hand. Messages name it by that. */
    public void standAt(int[] inWhole) {
        positions = inWhole.clone();
    }

    int position(int index) {
        return positions == null ? index : positions[index];
    }

    Row origin(int index) {
        return origins.isEmpty() ? new Row(this, index) : origins.get(index);
    }

    public Table table() {
        return table;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public Row get(int index) {
        return new Row(this, Objects.checkIndex(index, size));
    }

    /** The first row with this id. */
    public @Nullable Row find(@Nullable String id) {
        IdIndex ids = id == null ? null : ids();
        int index = id == null || ids == null ? -1 : ids.find(id);
        return index < 0 ? null : new Row(this, index);
    }

    /** Whether any two rows have one id. */
    boolean repeatsIds() {
        IdIndex ids = ids();
        return ids != null && ids.hasRepeats();
    }

    private @Nullable IdIndex ids() {
        Column<String> column = table.idColumn();
        if (byId == null && column != null && data(column) instanceof ValueData ids) {
            synchronized (this) {
                byId = byId == null ? new IdIndex(ids, size) : byId;
            }
        }
        return byId;
    }

    public List<Row> asList() {
        return at(size, index -> index);
    }

    /** These rows, made only as they are asked for. */
    List<Row> at(int count, java.util.function.IntUnaryOperator index) {
        class View extends java.util.AbstractList<Row> implements java.util.RandomAccess {
            @Override
            public Row get(int place) {
                return new Row(Rows.this, index.applyAsInt(Objects.checkIndex(place, count)));
            }

            @Override
            public int size() {
                return count;
            }
        }
        return new View();
    }

    /** The rows by their value in one column, leaving out those where it is blank. */
    public Map<String, List<Row>> by(Column<String> column) {
        Map<String, List<Row>> groups = new HashMap<>();
        for (Row row : this) {
            String key = row.find(column);
            if (key != null) {
                groups.computeIfAbsent(key, k -> new ArrayList<>(2)).add(row);
            }
        }
        return groups;
    }

    public Stream<Row> stream() {
        return IntStream.range(0, size).mapToObj(index -> new Row(this, index));
    }

    @Override
    public Iterator<Row> iterator() {
        return asList().iterator();
    }

    /** Appends a blank row that came from this line of a file, or 0 where there is no file. */
    public Row append(int line) {
        if (size == lines.length) {
            lines = Arrays.copyOf(lines, Growth.beyond(size));
        }
        lines[size] = line;
        return new Row(this, size++);
    }

    public <T> void set(Row row, Column<T> column, T value) {
        writable(column).set(row.index(), value);
    }

    /** Notes that a cell held something that could not be read, which is not the same as blank. */
    public void markUnreadable(Row row, Column<?> column) {
        writable(column).markUnreadable(row.index());
    }

    private ColumnData writable(Column<?> column) {
        ColumnData data = data(column);
        if (data == null) {
            columns = Arrays.copyOf(columns, Math.max(columns.length, column.serial + 1));
            data = ColumnData.of(column);
            columns[column.serial] = data;
        }
        return data;
    }

    @Nullable
    ColumnData data(Column<?> column) {
        return column.serial < columns.length ? columns[column.serial] : null;
    }

    int line(int index) {
        return lines[index];
    }
}
