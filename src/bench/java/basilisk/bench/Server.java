package basilisk.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** The service, on loopback, with a new SQLite record. */
record Server(Process process, int port) implements AutoCloseable {
    static Server start(Bench bench, Path checkout) throws IOException, InterruptedException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path folder = Files.createTempDirectory(bench.work(), "service");
        Path log = folder.resolve("log");
        ProcessBuilder serve = Bench.launcher(
                checkout,
                "serve",
                "--port",
                port,
                "--data",
                folder.resolve("data"),
                "--rules",
                bench.home().resolve("rules"));
        // A benchmark must not write to a real record.
        serve.environment().keySet().removeIf(name -> name.startsWith("BASILISK_") && !name.equals("BASILISK_CACHE"));
        Process process =
                serve.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        while (process.isAlive()) {
            try (Client client = new Client(port)) {
                client.call("GET", "/q/health/ready", "");
                return new Server(process, port);
            } catch (IOException notYet) {
                Thread.sleep(200);
            }
        }
        throw new IllegalStateException("The service did not start:\n" + Files.readString(log));
    }

    Duration cpu() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
