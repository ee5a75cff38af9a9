package basilisk.book;

import basilisk.value.Growth;
import basilisk.value.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A column of anything but numbers. A cell is a byte while the column has few values, as codes and flags do. */
final class ValueData extends ColumnData {
    private static final int FEW = 255;
    /** Past this many distinct texts a column is taken to hold ids, which gain nothing from sharing. */
    private static final int MOST_SHARED = 4096;

    private final List<Object> values = new ArrayList<>(2);
    private final Map<Object, Integer> codes = new HashMap<>(4);
    private @Nullable Texts texts;
    /** 0 for a blank; else a place in {@code values} from 1, or the negative of one in {@code texts}. */
    private byte[] narrow = new byte[0];

    private int @Nullable [] wide;

    ValueData(Column<?> column) {
        super(column);
    }

    @Override
    void set(int row, Object value) {
        int code = codeOf(value);
        if (wide == null && code > 0 && code <= FEW) {
            if (row >= narrow.length) {
                narrow = Arrays.copyOf(narrow, Growth.beyond(row));
            }
            narrow[row] = (byte) code;
            return;
        }
        if (wide == null) {
            wide = IntStream.range(0, narrow.length).map(this::code).toArray();
            narrow = new byte[0];
        }
        if (row >= wide.length) {
            wide = Arrays.copyOf(wide, Growth.beyond(row));
        }
        wide[row] = code;
    }

    private int codeOf(Object value) {
        if (values.size() >= MOST_SHARED && value instanceof String text) {
            if (texts == null) {
                texts = new Texts();
            }
            return -texts.add(text);
        }
        Integer code = codes.get(value);
        if (code != null) {
            return code;
        }
        values.add(value);
        codes.put(value, values.size());
        return values.size();
    }

    private int code(int row) {
        if (wide != null) {
            return row < wide.length ? wide[row] : 0;
        }
        return row < narrow.length ? narrow[row] & 0xff : 0;
    }

    @Override
    @Nullable
    Object value(int row) {
        int code = code(row);
        if (code < 0) {
            return Objects.requireNonNull(texts).get(-code);
        }
        return code == 0 ? null : values.get(code - 1);
    }

    boolean holds(int row, String text) {
        int code = code(row);
        return code < 0 ? Objects.requireNonNull(texts).matches(-code, text) : text.equals(value(row));
    }

    @Override
    boolean has(int row) {
        return code(row) != 0;
    }
}
