package basilisk.runfolder;

import basilisk.book.Refusal;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A folder that is written beside its place and moved there whole, so that nobody finds half of it. */
public final class DraftFolder implements Closeable {
    private final Path target;
    private final Path draft;
    private final Thread cleaner = new Thread(this::discard);

    /** {@code replaceable} says whether a folder that is already there, and not empty, may be replaced. */
    public DraftFolder(Path place, Predicate<Path> replaceable, String what) throws IOException {
        target = Files.exists(place)
                ? place.toRealPath()
                : place.toAbsolutePath().normalize();
        if (Files.exists(target)
                && !(Files.isDirectory(target) && (entries(target).isEmpty() || replaceable.test(target)))) {
            throw new Refusal(place + " holds something other than " + what
                    + ", which would be lost. Give --out a new or empty folder.");
        }
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        draft = Files.createDirectory(sibling("draft"));
        Runtime.getRuntime().addShutdownHook(cleaner);
    }

    /** The names in a folder, without those that an operating system adds. */
    public static List<String> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> String.valueOf(entry.getFileName()))
                    .filter(name -> !name.equals(".DS_Store"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path sibling(String role) {
        return target.resolveSibling("." + target.getFileName() + "." + role + "-" + UUID.randomUUID());
    }

    public Path path() {
        return draft;
    }

    /** Puts the draft in its place. */
    public synchronized void publish() throws IOException {
        Path old = sibling("old");
        if (Files.exists(target)) {
            Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
        }
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            if (Files.exists(old)) {
                Files.move(old, target, StandardCopyOption.ATOMIC_MOVE);
            }
            throw e;
        }
        delete(old);
    }

    private synchronized void discard() {
        delete(draft);
    }

    private static void delete(Path folder) {
        if (Files.exists(folder)) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(path);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException alreadyStopping) {
            // The hook is running, and finds nothing left to do.
        }
    }
}
