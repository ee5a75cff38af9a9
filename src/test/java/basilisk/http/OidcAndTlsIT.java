package basilisk.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.testing.Served;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jose4j.jwt.NumericDate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged service over HTTPS, with callers from an OIDC provider. */
class OidcAndTlsIT {
    private static final String STORE_PASSWORD = "for-this-test";

    @TempDir
    static Path folder;

    private static Issuer issuer;
    private static Served service;
    private static HttpClient client;

    @BeforeAll
    static void start() throws Exception {
        Path file = folder.resolve("tls.p12");
        Programs.run(
                folder,
                "keytool",
                "-genkeypair",
                "-alias",
                "tls",
                "-keyalg",
                "RSA",
                "-dname",
                "CN=localhost",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                file,
                "-storepass",
                STORE_PASSWORD);
        KeyStore store = KeyStore.getInstance(file.toFile(), STORE_PASSWORD.toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        client = HttpClient.newBuilder().sslContext(tls).build();
        issuer = new Issuer();
        service = new Served(
                folder,
                "",
                "--oidc-issuer",
                issuer.url(),
                "--oidc-client",
                "basilisk",
                "--tls-cert",
                pem("CERTIFICATE", store.getCertificate("tls").getEncoded()),
                "--tls-key",
                pem(
                        "PRIVATE KEY",
                        store.getKey("tls", STORE_PASSWORD.toCharArray()).getEncoded()));
    }

    private static Path pem(String kind, byte[] content) throws IOException {
        return Files.writeString(
                folder.resolve(kind + ".pem"),
                "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
                        .formatted(kind, Base64.getMimeEncoder().encodeToString(content)));
    }

    @AfterAll
    static void stop() {
        service.close();
        issuer.close();
    }

    private static Served.Reply call(String token, String path, String body) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("https://127.0.0.1:" + service.port() + path))
                .timeout(Duration.ofMinutes(1))
                .header("Authorization", "Bearer " + token);
        if (body != null) {
            request.header("Content-Type", "application/json").POST(HttpRequest.BodyPublishers.ofString(body));
        }
        return new Served.Reply(client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
    }

    @Test
    void aCallerIsRecordedBySubjectAndNotByANameOfTheirOwnChoice() throws Exception {
        String token = issuer.token(claims -> claims.setClaim("preferred_username", "ann"));
        String path = call(token, "/v1/calculations", ApiExamples.BOOK).header("Content-Location");
        assertThat(call(token, path + "/record", null).ok().path("caller").asText())
                .isEqualTo("oidc:u-17");
        String namesake = issuer.token(claims -> {
            claims.setSubject("u-18");
            claims.setClaim("preferred_username", "ann");
        });
        Wire.isProblem(call(namesake, path, null), 403);
        assertThat(service.log()).doesNotContain(token);
    }

    @Test
    void rolesComeFromTheClaim() throws Exception {
        Wire.isProblem(call(issuer.token(claims -> {}), "/v1/audit", null), 403);
        String auditor = issuer.token(claims -> claims.setStringListClaim("roles", "audit", "canteen"));
        assertThat(call(auditor, "/v1/audit", null).ok().path("records")).isNotEmpty();
        Wire.isProblem(call(auditor, "/v1/calculations", ApiExamples.BOOK), 403);
        Wire.isProblem(call(issuer.token(claims -> claims.unsetClaim("roles")), "/q/metrics", null), 403);
    }

    @Test
    void aBadTokenIs401() throws Exception {
        String good = issuer.token(claims -> {});
        String unsigned = Base64.getUrlEncoder()
                        .withoutPadding()
                        .encodeToString("{\"alg\":\"none\"}".getBytes(StandardCharsets.UTF_8))
                + good.substring(good.indexOf('.'), good.lastIndexOf('.') + 1);
        for (String token : List.of(
                issuer.token(claims -> claims.setExpirationTime(NumericDate.fromSeconds(1_000_000_000))),
                issuer.token(claims -> claims.unsetClaim("exp")),
                issuer.token(claims -> claims.setAudience("payroll")),
                issuer.token(claims -> claims.unsetClaim("aud")),
                issuer.token(claims -> claims.unsetClaim("sub")),
                issuer.token(claims -> claims.setIssuer(issuer.url() + "/other")),
                Issuer.sign(issuer.claims(claims -> {}), Issuer.newKey()),
                unsigned,
                "opaque",
                "a.b.c",
                "bsk_0",
                "")) {
            Wire.isProblem(call(token, "/v1/jobs", null), 401);
        }
    }

    @Test
    void apiTokensWorkBesideTheProvider() throws Exception {
        String admin = issuer.token(claims -> claims.setStringListClaim("roles", "administer"));
        call(admin, "/v1/accounts", "{\"name\": \"desk\", \"roles\": [\"calculate\"]}")
                .ok();
        String token = call(admin, "/v1/tokens", "{\"account\": \"desk\"}")
                .ok()
                .path("token")
                .asText();
        assertThat(call(token, "/v1/jobs", null).ok()).isEmpty();
    }

    @Test
    void plainHttpIsNotServed() throws Exception {
        assertThatThrownBy(() -> service.get("/q/health")).isInstanceOf(IOException.class);
        assertThat(service.log())
                .contains("Listening on: https://127.0.0.1:" + service.port())
                .doesNotContain("Listening on: http:");
    }
}
