package basilisk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The packaged service in a process of its own, started by the launcher from another folder. */
public final class Served implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Process process;
    private final int port;
    private final Path log;

    /** A response, read whole. */
    public record Reply(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse(null);
        }

        public JsonNode json() {
            try {
                return JSON.readTree(response.body());
            } catch (IOException e) {
                throw new AssertionError("not JSON: " + text(), e);
            }
        }

        /** The body of a call that has to succeed. */
        public JsonNode ok() {
            assertThat(status()).as(text()).isBetween(200, 299);
            return json();
        }
    }

    /** Serves with {@code folder/data} as its data folder, and waits until it is ready. */
    public Served(Path folder, String javaOptions, Object... arguments) throws IOException, InterruptedException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        log = folder.resolve(port + ".log");
        List<String> command = new ArrayList<>(List.of(
                Path.of("basilisk").toAbsolutePath().toString(),
                "serve",
                "--port",
                String.valueOf(port),
                "--data",
                "data"));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // The quick compiler alone starts sooner, and no test is timed.
        builder.environment()
                .put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Dbasilisk.password-rounds=1000 " + javaOptions);
        builder.environment().remove("BASILISK_DATABASE");
        process = builder.start();
        for (int tries = 0; tries < 3000 && process.isAlive(); tries++) {
            if (log().contains("Listening on")) {
                return;
            }
            Thread.sleep(100);
        }
        process.destroyForcibly();
        throw new AssertionError("the service did not start: " + log());
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public int port() {
        return port;
    }

    public long pid() {
        return process.pid();
    }

    public String log() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    public Reply get(String path, String... headers) throws IOException, InterruptedException {
        return call("GET", path, null, headers);
    }

    public Reply post(String path, Object body, String... headers) throws IOException, InterruptedException {
        return call("POST", path, body, headers);
    }

    /** {@code body} is bytes or anything's text, and JSON unless {@code headers}, names and values in turn, say otherwise. */
    public Reply call(String method, String path, Object body, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url() + path)).timeout(Duration.ofMinutes(2));
        if (body == null) {
            request.method(method, HttpRequest.BodyPublishers.noBody());
        } else {
            byte[] bytes =
                    body instanceof byte[] given ? given : body.toString().getBytes(StandardCharsets.UTF_8);
            request.method(method, HttpRequest.BodyPublishers.ofByteArray(bytes))
                    .setHeader("Content-Type", "application/json");
        }
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return new Reply(CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
    }

    /** As {@code kill -9} does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Stops it gracefully, and waits. */
    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
