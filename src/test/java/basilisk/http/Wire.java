package basilisk.http;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Served;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A response to a request written by hand, for what an HTTP client would refuse to send or would tidy up. */
record Wire(int status, String text) {
    /** {@code line} is the method and the path. */
    static Wire send(Served service, String line, String... headers) throws IOException {
        return send(service, line, new byte[0], headers);
    }

    static Wire send(Served service, String line, byte[] body, String... headers) throws IOException {
        List<String> head = new ArrayList<>(List.of(line + " HTTP/1.1"));
        if (Stream.of(headers).noneMatch(header -> header.startsWith("Host:"))) {
            head.add("Host: localhost");
        }
        head.addAll(List.of(headers));
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), service.port())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write((String.join("\r\n", head) + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
            try {
                socket.getOutputStream().write(body);
            } catch (IOException closedEarly) {
                // The answer may come before the body's end.
            }
            BufferedReader in =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1));
            String text = in.lines().takeWhile(one -> !one.isEmpty()).collect(Collectors.joining("\n"));
            return new Wire(Integer.parseInt(text.substring(9, 12)), line + "\n" + text.toLowerCase(Locale.ROOT));
        }
    }

    /** Without a length, and never finished, so an answer shows that the service did not wait for the end. */
    static Wire endless(Served service, String path, String type, String start) throws IOException {
        return chunked(service, path, type, start, "");
    }

    static Wire chunked(Served service, String path, String type, String body, String lastChunk) throws IOException {
        byte[] chunk = (Integer.toHexString(body.length()) + "\r\n" + body + "\r\n" + lastChunk)
                .getBytes(StandardCharsets.UTF_8);
        return send(service, "POST " + path, chunk, "Content-Type: " + type, "Transfer-Encoding: chunked");
    }

    void isProblem(int expected) {
        assertThat(status).as(text).isEqualTo(expected);
        assertThat(text).contains("content-type: application/problem+json", "x-request-id: ");
    }

    static void isProblem(Served.Reply reply, int expected) {
        String call = reply.response().request() + " " + reply.text();
        assertThat(reply.status()).as(call).isEqualTo(expected);
        assertThat(reply.header("Content-Type")).as(call).startsWith("application/problem+json");
        assertThat(reply.header("X-Request-Id")).as(call).isNotBlank();
        assertThat(reply.json().path("status").asInt()).as(call).isEqualTo(expected);
        assertThat(reply.json().path("problems")).as(call).isNotEmpty();
    }
}
