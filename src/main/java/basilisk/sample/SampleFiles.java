package basilisk.sample;

import basilisk.book.Column;
import basilisk.book.Table;
import basilisk.rulepack.Hash;
import basilisk.runfolder.DraftFolder;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The CSV files of a sample book. */
public final class SampleFiles implements Closeable {
    /** Holds the files' hash, so that a sample which someone has edited is never written over. */
    private static final String MARK = ".sample";

    private final Path folder;
    private final Map<Table, CsvWriter> writers = new HashMap<>();
    private final Map<Table, List<Column<?>>> layouts = new HashMap<>();

    SampleFiles(Path folder) {
        this.folder = folder;
    }

    public static boolean isUntouchedSample(Path folder) {
        try {
            return Files.isRegularFile(folder.resolve(MARK))
                    && Files.readString(folder.resolve(MARK)).equals(hash(folder));
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static String hash(Path folder) throws IOException {
        Hash hash = new Hash();
        for (String name : DraftFolder.entries(folder).stream()
                .filter(name -> !name.equals(MARK))
                .sorted()
                .toList()) {
            hash.add(name);
            try (InputStream in = Files.newInputStream(folder.resolve(name))) {
                for (byte[] piece = in.readNBytes(1 << 20); piece.length > 0; piece = in.readNBytes(1 << 20)) {
                    hash.add(piece);
                }
            }
        }
        return hash.hex();
    }

    /** Starts a table's file with the columns that the sample fills. */
    void open(Table table, Column<?>... columns) throws IOException {
        CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(folder.resolve(table.name() + ".csv"));
        writers.put(
                table, writer.writeRecord(Stream.of(columns).map(Column::name).toList()));
        layouts.put(table, List.of(columns));
    }

    Line line(Table table) {
        return new Line(Objects.requireNonNull(writers.get(table)), Objects.requireNonNull(layouts.get(table)));
    }

    /** One row, until it is written. */
    static final class Line {
        private final CsvWriter writer;
        private final List<Column<?>> layout;
        private final String[] cells;

        private Line(CsvWriter writer, List<Column<?>> layout) {
            this.writer = writer;
            this.layout = layout;
            cells = new String[layout.size()];
        }

        <T> Line set(Column<T> column, @Nullable T value) {
            return text(column, Column.text(value));
        }

        Line text(Column<?> column, String text) {
            cells[layout.indexOf(column)] = text;
            return this;
        }

        void write() {
            writer.writeRecord(cells);
        }
    }

    @Override
    public void close() throws IOException {
        for (CsvWriter writer : writers.values()) {
            writer.close();
        }
        Files.writeString(folder.resolve(MARK), hash(folder));
    }
}
