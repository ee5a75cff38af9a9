package basilisk.book.read;

import java.io.IOException;
import java.io.InputStream;

/** A stream that reports its progress, so that a limit can stop it. */
abstract class WatchedStream extends InputStream {
    private final InputStream in;

    WatchedStream(InputStream in) {
        this.in = in;
    }

    abstract void passed(int bytes);

    void ended() {}

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = in.read(into, offset, length);
        if (read < 0) {
            ended();
        } else {
            passed(read);
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
