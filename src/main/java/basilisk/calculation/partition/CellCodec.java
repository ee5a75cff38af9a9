package basilisk.calculation.partition;

import basilisk.book.BadValue;
import basilisk.book.Column;
import basilisk.book.Row;
import basilisk.book.Table;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Packs the cells of one table's rows into bytes, and back. */
final class CellCodec {
    private final List<Column<?>> columns;

    /** Codes, dates and ratings repeat, so each is parsed once. */
    private final Map<Column<?>, Map<String, Object>> parsed = new HashMap<>();

    CellCodec(Table table) {
        columns = List.copyOf(table.columns());
    }

    byte[] pack(Row row) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            for (int i = 0; i < columns.size(); i++) {
                Column<?> column = columns.get(i);
                if (row.isUnreadable(column)) {
                    out.writeShort(~i);
                }
                if (row.has(column)) {
                    out.writeShort(i);
                    write(column, row.get(column), out);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void write(Column<?> column, Object value, DataOutputStream out) throws IOException {
        if (value instanceof Double number) {
            out.writeDouble(number);
            return;
        }
        String text = Column.text(value);
        if (!value.equals(read(column, text))) {
            throw new IllegalStateException(column + " does not read " + text + " as it writes it");
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    void unpack(byte[] cells, Row row) {
        ByteBuffer in = ByteBuffer.wrap(cells);
        while (in.hasRemaining()) {
            int i = in.getShort();
            if (i < 0) {
                row.rows().markUnreadable(row, columns.get(~i));
            } else if (columns.get(i).type().javaType() == Double.class) {
                set(row, columns.get(i), in.getDouble());
            } else {
                byte[] text = new byte[in.getInt()];
                in.get(text);
                set(row, columns.get(i), read(columns.get(i), new String(text, StandardCharsets.UTF_8)));
            }
        }
    }

    private Object read(Column<?> column, String text) {
        return column.type().javaType() == String.class
                ? text
                : parsed.computeIfAbsent(column, first -> new HashMap<>()).computeIfAbsent(text, unseen -> {
                    try {
                        return column.type().parse(text);
                    } catch (BadValue bad) {
                        throw new IllegalStateException(column + " does not read " + text + " as it writes it", bad);
                    }
                });
    }

    private static <T> void set(Row row, Column<T> column, Object value) {
        row.rows().set(row, column, column.type().javaType().cast(value));
    }
}
