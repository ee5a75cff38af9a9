package basilisk.book.read;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A delimited text file, whatever its encoding, separator and line ends. */
public final class CsvFile implements Closeable {
    private static final int SNIFFED = 1 << 15;
    private static final Pattern SEP_LINE = Pattern.compile("\"?sep=(.)\"?[,;\\t]*\\R", Pattern.CASE_INSENSITIVE);

    private final char separator;
    private final boolean binary;
    private final boolean encodingAssumed;
    private final CsvReader<CsvRecord> reader;
    private final Iterator<CsvRecord> records;
    private final ReadAhead<CsvRecord> ahead = new ReadAhead<>(this::nextFilled, CsvFile::length);

    /** Opens the file with the given separator, or with the one that its first lines show. */
    public CsvFile(Encodings.Source source, @Nullable Character known) throws IOException {
        this(source, known, new Allowance(ReadLimits.NONE));
    }

    CsvFile(Encodings.Source source, @Nullable Character known, Allowance allowance) throws IOException {
        Charset charset = Encodings.detect(source);
        encodingAssumed = charset.equals(Encodings.WINDOWS);
        BufferedReader text = Encodings.open(source, charset);
        text.mark(SNIFFED);
        CharBuffer buffer = CharBuffer.allocate(SNIFFED);
        int read = 0;
        while (buffer.hasRemaining() && read >= 0) {
            read = text.read(buffer);
        }
        text.reset();
        String start = buffer.flip().toString();
        binary = start.startsWith("PK\3\4") || start.chars().filter(c -> c == 0).count() > 8;
        Matcher declared = SEP_LINE.matcher(start);
        boolean isDeclared = declared.lookingAt() && !declared.group(1).equals("\"");
        separator = isDeclared ? declared.group(1).charAt(0) : known == null ? sniff(start) : known;
        reader = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .maxBufferSize(allowance.lineLength())
                .build(
                        CsvRecordHandler.of(limits ->
                                limits.maxFieldSize(allowance.lineLength()).maxRecordSize(allowance.lineLength())),
                        text);
        records = reader.iterator();
        if (isDeclared && records.hasNext()) {
            records.next();
        }
    }

    /** The separator that splits a line without digits, such as the header, into the most words. */
    private static char sniff(String start) {
        List<String> lines = start.replaceAll("\"[^\"]*\"", "q")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(20)
                .toList();
        char best = ',';
        long most = 1;
        for (char candidate : new char[] {',', ';', '\t', '|'}) {
            for (String line : lines) {
                List<String> cells = List.of(line.split(Pattern.quote(String.valueOf(candidate)), -1));
                long words = cells.stream()
                        .filter(cell -> !cell.isBlank()
                                && !Character.isDigit(cell.strip().charAt(0)))
                        .count();
                long fitting = lines.stream()
                        .filter(other ->
                                other.chars().filter(c -> c == candidate).count() == cells.size() - 1)
                        .count();
                if (cells.size() > 1 && words * fitting > most) {
                    most = words * fitting;
                    best = candidate;
                }
            }
        }
        return best;
    }

    public char separator() {
        return separator;
    }

    /** Whether the file is read as Windows-1252 only because it is not Unicode. */
    boolean isEncodingAssumed() {
        return encodingAssumed;
    }

    public boolean isBinary() {
        return binary;
    }

    /** The next record that has any text in it, or null at the end. */
    public @Nullable CsvRecord next() {
        return ahead.next();
    }

    private static int length(CsvRecord record) {
        int length = record.getFieldCount();
        for (int i = 0; i < record.getFieldCount(); i++) {
            length += record.getField(i).length();
        }
        return length;
    }

    private @Nullable CsvRecord nextFilled() {
        while (records.hasNext()) {
            CsvRecord record = records.next();
            for (int i = 0; i < record.getFieldCount(); i++) {
                String cell = CellText.trim(record.getField(i));
                // Old exporters end a file with Ctrl-Z, which trims away like a space.
                if (!cell.isEmpty()) {
                    return record;
                }
            }
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        ahead.stop();
        reader.close();
    }
}
