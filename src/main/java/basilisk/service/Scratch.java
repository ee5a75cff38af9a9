package basilisk.service;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;

/** A temporary folder that only its owner can read, removed on closing. */
public final class Scratch implements Closeable {
    private final Path folder;

    public Scratch() throws IOException {
        folder = Files.createTempDirectory("basilisk");
    }

    public Path path(String name) {
        Path path = folder.resolve(name).normalize();
        if (!path.startsWith(folder)) {
            throw new IllegalArgumentException(name + " is outside the folder");
        }
        return path;
    }

    /** Declines content of more than {@code limit} bytes, as soon as it gets that far. */
    public Path write(String name, InputStream content, long limit) throws IOException {
        Path file = path(name);
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        try (OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            long written = 0;
            for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
                written += read;
                if (written > limit) {
                    throw Upload.tooLarge(limit);
                }
                out.write(buffer, 0, read);
            }
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
