package basilisk.book.read;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells a text file's encoding from its bytes. */
public final class Encodings {
    static final Charset WINDOWS = Charset.forName("windows-1252");

    private Encodings() {}

    /** Bytes that can be read more than once. */
    @FunctionalInterface
    public interface Source {
        InputStream open() throws IOException;
    }

    /** The text without its byte-order mark: UTF-16 or UTF-8 where the bytes say so, else Windows-1252. */
    public static BufferedReader open(Source source) throws IOException {
        return open(source, detect(source));
    }

    static BufferedReader open(Source source, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(source.open(), charset), 1 << 11);
        reader.mark(1);
        if (reader.read() != '\ufeff') {
            reader.reset();
        }
        return reader;
    }

    public static String text(byte[] bytes) {
        try (Reader reader = open(() -> new ByteArrayInputStream(bytes))) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Charset detect(Source source) throws IOException {
        try (InputStream in = source.open()) {
            int first = in.read();
            int second = in.read();
            if ((first == 0xff && second == 0xfe) || (first > 0 && second == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((first == 0xfe && second == 0xff) || (first == 0 && second > 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        try (Reader strict = new InputStreamReader(source.open(), StandardCharsets.UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return WINDOWS;
        }
    }
}
