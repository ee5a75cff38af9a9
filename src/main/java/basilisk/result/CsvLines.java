package basilisk.result;

import basilisk.trace.Rule;
import basilisk.value.Value;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Writes result rows as CSV. A large book's are mostly the ids of rules, which need no quotes and no encoding, and a
 * general writer would spend longer looking through them than the rules take to fire.
 */
final class CsvLines implements Closeable {
    private final OutputStream out;
    private final IdentityHashMap<Rule, byte[]> ids = new IdentityHashMap<>(256);
    private final byte[] buffer = new byte[1 << 16];
    private int end;

    CsvLines(OutputStream out) {
        this.out = out;
    }

    void headings(List<String> headings) throws IOException {
        put((String.join(",", headings) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    void row(ResultRow row) throws IOException {
        List<Value> values = row.values();
        for (int i = 0; i < values.size(); i++) {
            String cell = ResultCsv.cell(values.get(i));
            if (!cell.isEmpty()) {
                put((values.get(i) instanceof Value.Quantity ? cell : quoted(cell, i == 0))
                        .getBytes(StandardCharsets.UTF_8));
            }
            put(',');
        }
        List<Rule> rules = row.trail().rules();
        for (int i = 0; i < rules.size(); i++) {
            if (i > 0) {
                put('|');
            }
            byte[] id = ids.get(rules.get(i));
            if (id == null) {
                id = rules.get(i).id().getBytes(StandardCharsets.UTF_8);
                ids.put(rules.get(i), id);
            }
            put(id);
        }
        put('\n');
    }

    /** For text that is CSV already. */
    Writer writer() {
        return new Writer() {
            @Override
            public void write(char[] text, int start, int length) throws IOException {
                put(new String(text, start, length).getBytes(StandardCharsets.UTF_8));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
    }

    private static String quoted(String cell, boolean first) {
        boolean needed = first && cell.charAt(0) == '#';
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            needed |= c == ',' || c == '"' || c == '\n' || c == '\r';
        }
        return needed ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    private void put(char ascii) throws IOException {
        if (end == buffer.length) {
            flush();
        }
        buffer[end++] = (byte) ascii;
    }

    private void put(byte[] bytes) throws IOException {
        if (bytes.length > buffer.length - end) {
            flush();
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, end, bytes.length);
            end += bytes.length;
        }
    }

    private void flush() throws IOException {
        out.write(buffer, 0, end);
        end = 0;
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        }
    }
}
