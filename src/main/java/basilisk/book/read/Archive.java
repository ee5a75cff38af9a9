package basilisk.book.read;

import basilisk.book.Refusal;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A zip whose bytes are counted and checked as they are unpacked, since what it says of itself may be false. */
final class Archive implements Closeable {
    private final String name;
    private final Allowance allowance;
    private final ZipFile zip;

    Archive(Path path, Allowance allowance) throws IOException {
        this(path, String.valueOf(path.getFileName()), allowance);
    }

    Archive(Path path, String name, Allowance allowance) throws IOException {
        this.name = name;
        this.allowance = allowance;
        // Latin-1 accepts any entry name that is not flagged as UTF-8.
        zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
        try {
            allowance.checkEntries(name, zip.size());
            allowance.checkUnzipped(
                    name,
                    zip.stream().mapToDouble(entry -> (double) entry.getSize()).sum());
        } catch (RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    String name() {
        return name;
    }

    List<String> entries() {
        return zip.stream().map(ZipEntry::getName).toList();
    }

    /** An entry, whose bytes count once however often this source is opened. */
    Encodings.Source source(String entry) {
        AtomicLong furthest = new AtomicLong();
        return () -> open(zip.getEntry(entry), furthest);
    }

    private InputStream open(ZipEntry stated, AtomicLong furthest) throws IOException {
        CRC32 checksum = new CRC32();
        return new WatchedStream(new CheckedInputStream(zip.getInputStream(stated), checksum)) {
            private long position;

            @Override
            void passed(int bytes) {
                position += bytes;
                if (position > furthest.get()) {
                    allowance.countUnzipped(name, position - furthest.getAndSet(position));
                }
            }

            @Override
            void ended() {
                if (checksum.getValue() != stated.getCrc()) {
                    throw new Refusal(name + " is damaged: its content does not match its checksum. Save it again.");
                }
            }
        };
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
