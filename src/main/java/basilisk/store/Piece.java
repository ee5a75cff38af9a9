package basilisk.store;

import basilisk.rulepack.Hash;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A part of a stored file or result table.
 *
 * @param n its place among the pieces of that name, from 0
 * @param packed whether it is deflated
 */
@SuppressWarnings("ArrayRecordComponent") // Pieces are never compared, and a copy of each would double the memory.
public record Piece(String name, int n, boolean packed, byte[] stored) {
    private static final int FILE_PIECE = 1 << 20;
    /** Smaller pieces stay as they are, so that SQL alone can read an ordinary answer. */
    private static final int PACKED_FROM = 1 << 15;

    public static Piece of(String name, int n, byte[] content) {
        if (content.length < PACKED_FROM) {
            return new Piece(name, n, false, content);
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream(content.length / 8);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return new Piece(name, n, true, packed.toByteArray());
    }

    /** Cuts a file into pieces; an empty file has one. */
    public static void cut(String name, InputStream file, Consumer<Piece> pieces) throws IOException {
        byte[] content = file.readNBytes(FILE_PIECE);
        for (int n = 0; n == 0 || content.length > 0; n++) {
            pieces.accept(of(name, n, content));
            content = file.readNBytes(FILE_PIECE);
        }
    }

    public byte[] content() {
        if (!packed) {
            return stored;
        }
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(stored))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new Unavailable("A stored piece of " + name + " is damaged. Run basilisk audit verify.", e);
        }
    }

    String hash() {
        return new Hash().add(name).add(n + " " + packed).add(stored).hex();
    }

    static Piece from(ResultSet row) throws SQLException {
        return new Piece(
                row.getString("name"),
                row.getInt("n"),
                row.getInt("packed") != 0,
                Objects.requireNonNullElse(row.getBytes("content"), new byte[0]));
    }
}
