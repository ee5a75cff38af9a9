package basilisk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;

/** A private PostgreSQL cluster in a temporary folder, on a free loopback port. */
public final class Postgres implements AutoCloseable {
    /** PostgreSQL refuses to run as root. */
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    private static final Path PROGRAMS = programs();
    private static Postgres shared;

    private final Path folder;
    private final int port;
    private final String password = UUID.randomUUID().toString();
    private final AtomicInteger databases = new AtomicInteger();

    public Postgres() throws IOException {
        folder = Files.createTempDirectory("basilisk-postgres");
        Files.writeString(folder.resolve("password"), password);
        if (ROOT) {
            succeed(List.of("chown", "-R", "postgres", folder.toString()));
        }
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        program(
                "initdb",
                "-D",
                "data",
                "-U",
                "basilisk",
                "-A",
                "md5",
                "--pwfile=password",
                "-E",
                "UTF8",
                "--locale=C",
                "-N");
        start();
    }

    /** For tests that leave it running. It stops with the JVM. */
    public static synchronized Postgres shared() throws IOException {
        if (shared == null) {
            shared = new Postgres();
        }
        return shared;
    }

    public void start() {
        String settings = "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories=''";
        program("pg_ctl", "-D", "data", "-l", "log", "-w", "-o", settings, "start");
    }

    /** Stops it with no warning and no checkpoint, as a crash does. */
    public void stop() {
        // This fails if a full disk has brought it down already.
        run(asOwner(PROGRAMS.resolve("pg_ctl").toString(), "-D", "data", "-w", "-m", "immediate", "stop"));
    }

    /** Makes all its writes fail, as on a full disk, until it is stopped. */
    public void fillDisk() throws IOException {
        long pid = Long.parseLong(
                Files.readAllLines(folder.resolve("data/postmaster.pid")).get(0));
        succeed(asOwner("prlimit", "--fsize=1:", "--pid", String.valueOf(pid)));
        // A child may be gone before its turn.
        ProcessHandle.of(pid).stream()
                .flatMap(ProcessHandle::children)
                .forEach(child -> run(asOwner("prlimit", "--fsize=1:", "--pid", String.valueOf(child.pid()))));
    }

    /** The JDBC URL of a new, empty database. */
    public String create() {
        String name = "record" + databases.incrementAndGet();
        Jdbi.create(url("postgres")).useHandle(handle -> handle.execute("CREATE DATABASE " + name));
        return url(name);
    }

    /** Backs a database up with pg_dump, and returns the URL of a new one that pg_restore has filled. */
    public String restoredCopy(String url) {
        String copy = create();
        String file = UUID.randomUUID() + ".dump";
        program("pg_dump", "--format=custom", "--file", file, "--dbname", url.substring("jdbc:".length()));
        program("pg_restore", "--exit-on-error", "--dbname", copy.substring("jdbc:".length()), file);
        return copy;
    }

    private String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=basilisk&password=" + password;
    }

    @Override
    public synchronized void close() {
        if (Files.exists(folder.resolve("data/postmaster.pid"))) {
            stop();
        }
        org.apache.commons.io.FileUtils.deleteQuietly(folder.toFile());
    }

    private void program(String name, String... arguments) {
        succeed(asOwner(PROGRAMS.resolve(name).toString(), arguments));
    }

    private static List<String> asOwner(String program, String... arguments) {
        List<String> command = new ArrayList<>(
                ROOT ? List.of("setpriv", "--reuid=postgres", "--regid=postgres", "--init-groups") : List.of());
        command.add(program);
        command.addAll(List.of(arguments));
        return command;
    }

    private void succeed(List<String> command) {
        Command done = run(command);
        assertThat(done.status()).as("%s: %s", command, done.out()).isZero();
    }

    private Command run(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Command(process.onExit().join().exitValue(), output, "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Debian keeps the server's programs off the path, in a folder for each version. */
    private static Path programs() {
        Stream<Path> debian = IntStream.iterate(40, version -> version >= 12, version -> version - 1)
                .mapToObj(version -> Path.of("/usr/lib/postgresql/" + version + "/bin"));
        return Stream.concat(
                        debian, Stream.of(System.getenv("PATH").split(":", -1)).map(Path::of))
                .filter(place -> Files.isExecutable(place.resolve("initdb")))
                .findFirst()
                .orElseThrow(() -> new AssertionError("PostgreSQL is not installed. Run scripts/test."));
    }
}
