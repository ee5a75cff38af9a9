package basilisk.rulepack.drl;

import basilisk.fact.Fact;
import basilisk.rulepack.Hash;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Compiled DRL, kept on disk under the hash of its source and of this build. Losing it only costs time. */
public final class RuleCache {
    private static final Duration KEPT = Duration.ofDays(30);

    private final Path folder;
    private final Consumer<String> notices;
    private final Map<String, CompiledRules> loaded = new ConcurrentHashMap<>();

    /** {@code notices} is told when a compilation starts, since it takes seconds. */
    public RuleCache(Path folder, Consumer<String> notices) {
        this.folder = folder;
        this.notices = notices;
    }

    /** The cache in {@code BASILISK_CACHE}, else in the user's cache folder. */
    public static RuleCache standard(Consumer<String> notices) {
        String own = Objects.toString(System.getenv("BASILISK_CACHE"), "");
        String shared = Objects.toString(System.getenv("XDG_CACHE_HOME"), "");
        String home = Objects.toString(System.getenv("HOME"), System.getProperty("user.home"));
        Path base = shared.isEmpty() ? Path.of(home, ".cache") : Path.of(shared);
        return new RuleCache(own.isEmpty() ? base.resolve("basilisk") : Path.of(own), notices);
    }

    CompiledRules get(Hash source, String area, Supplier<byte[]> compiler) {
        return loaded.computeIfAbsent(source.add(Build.HASH).hex(), key -> {
            Path file = folder.resolve(key + ".kjar");
            try {
                return new CompiledRules(Files.readAllBytes(file));
            } catch (IOException absentOrDamaged) {
                notices.accept("Compiling the " + area + " rules; they are cached for later runs.");
            }
            byte[] kjar = compiler.get();
            store(file, kjar);
            try {
                return new CompiledRules(kjar);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private void store(Path file, byte[] kjar) {
        try {
            Files.createDirectories(folder);
            Path draft = Files.createTempFile(folder, "draft", ".kjar");
            Files.write(draft, kjar);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            FileTime limit = FileTime.from(Instant.now().minus(KEPT));
            try (Stream<Path> files = Files.list(folder)) {
                for (Path old :
                        files.filter(path -> path.toString().endsWith(".kjar")).toList()) {
                    if (Files.getLastModifiedTime(old).compareTo(limit) < 0) {
                        Files.deleteIfExists(old);
                    }
                }
            }
        } catch (IOException e) {
            notices.accept(
                    "The rule cache in " + folder + " cannot be written. Set BASILISK_CACHE to a folder that can.");
        }
    }

    /** Compiled rules link against the facts, so they hold for one build of the core only. */
    private static final class Build {
        private static final Pattern BEYOND_THE_CORE = Pattern.compile(
                "(?!basilisk/).*|basilisk/(access|authoring|book/(read|write)|calculation|cli|coverage|disclosure|http|rulepack/(table|load)|runfolder|sample|service|store|web)/.*");
        static final String HASH = hash();

        private static String hash() {
            Hash hash = new Hash()
                    .add(String.valueOf(Runtime.version().feature()))
                    .add(String.valueOf(org.kie.api.KieBase.class.getPackage().getImplementationVersion()));
            try {
                Path code = Path.of(Fact.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
                classes(code).stream().sorted().forEach(hash::add);
                return hash.hex();
            } catch (IOException | URISyntaxException e) {
                throw new IllegalStateException("the program cannot read its own classes", e);
            }
        }

        /** The name, size and checksum of each class, which a jar has ready. */
        private static List<String> classes(Path code) throws IOException {
            if (!Files.isDirectory(code)) {
                try (ZipFile jar = new ZipFile(code.toFile())) {
                    return jar.stream()
                            .filter(entry -> isCore(entry.getName()))
                            .map(entry -> entry.getName() + " " + entry.getSize() + " " + entry.getCrc())
                            .toList();
                }
            }
            List<String> classes = new ArrayList<>();
            try (Stream<Path> tree = Files.walk(code)) {
                for (Path file : tree.toList()) {
                    String name = code.relativize(file).toString().replace('\\', '/');
                    if (isCore(name)) {
                        java.util.zip.CRC32 checksum = new java.util.zip.CRC32();
                        checksum.update(Files.readAllBytes(file));
                        classes.add(name + " " + Files.size(file) + " " + checksum.getValue());
                    }
                }
            }
            return classes;
        }

        private static boolean isCore(String name) {
            return name.endsWith(".class") && !BEYOND_THE_CORE.matcher(name).matches();
        }
    }
}
