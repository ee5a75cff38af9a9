package basilisk.http;

import basilisk.book.Refusal;
import basilisk.service.Limits;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.PemKeyCertOptions;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Where and how the service listens.
 *
 * @param tls null for plain HTTP
 * @param oidc null where callers have accounts here, or there are none
 */
public record Listener(
        InetAddress address,
        int port,
        @Nullable Tls tls,
        @Nullable Oidc oidc) {
    /** The OIDC tenant for signing in. Quarkus also picks a tenant by a path's segments, so no id may look like it. */
    private static final String BROWSERS = "quarkus.oidc.basilisk-browser-sign-in.";

    /** A certificate chain and its key, as PEM files. */
    public record Tls(Path certificate, Path key) {
        /** Reads the files as the server will, which would itself fail only with a stack trace. */
        public void check() {
            try {
                new PemKeyCertOptions()
                        .setCertValue(Buffer.buffer(Files.readAllBytes(certificate)))
                        .setKeyValue(Buffer.buffer(Files.readAllBytes(key)))
                        .loadKeyStore(null);
            } catch (Exception e) {
                throw new Refusal("The certificate or its key cannot be used (" + e.getMessage()
                        + "). Give --tls-cert a PEM certificate, and --tls-key its PEM key without a passphrase.");
            }
        }
    }

    /**
     * An OpenID Connect provider. Its tokens must be meant for {@code client}, and name roles in {@code rolesClaim}.
     *
     * @param nameClaim names the caller in the record, so whoever can change their own can pass for somebody else
     */
    public record Oidc(String issuer, String client, String rolesClaim, String nameClaim) {
        public Oidc(String issuer, String client, String rolesClaim) {
            this(issuer, client, rolesClaim, "sub");
        }
    }

    /** The same, as Quarkus's settings. */
    Map<String, String> properties(Limits limits) {
        Map<String, String> properties = new HashMap<>();
        properties.put("quarkus.http.host", address.getHostAddress());
        properties.put(tls == null ? "quarkus.http.port" : "quarkus.http.ssl-port", String.valueOf(port));
        properties.put(
                "quarkus.http.limits.max-body-size",
                String.valueOf(Math.max(limits.uploadBytes(), limits.bodyBytes()) + (1 << 20)));
        if (tls != null) {
            properties.put("quarkus.http.insecure-requests", "disabled");
            properties.put(
                    "quarkus.tls.key-store.pem.0.cert",
                    tls.certificate().toAbsolutePath().toString());
            properties.put(
                    "quarkus.tls.key-store.pem.0.key",
                    tls.key().toAbsolutePath().toString());
        }
        if (oidc != null) {
            for (String tenant : List.of("quarkus.oidc.", BROWSERS)) {
                properties.put(tenant + "tenant-enabled", "true");
                properties.put(tenant + "auth-server-url", oidc.issuer());
                properties.put(tenant + "client-id", oidc.client());
                properties.put(tenant + "token.audience", oidc.client());
                properties.put(tenant + "roles.role-claim-path", oidc.rolesClaim());
                properties.put(tenant + "token.principal-claim", oidc.nameClaim());
            }
            properties.put(BROWSERS + "application-type", "web-app");
            properties.put(BROWSERS + "tenant-paths", ProviderSignIn.PATH);
            properties.put(BROWSERS + "credentials.secret", "${BASILISK_OIDC_SECRET:}");
            properties.put(BROWSERS + "token-state-manager.strategy", "id-token");
            // Its session cookie is never sent, so its key need not last. Without one, Quarkus warns at every start.
            properties.put(
                    BROWSERS + "token-state-manager.encryption-secret",
                    UUID.randomUUID().toString());
            properties.put(BROWSERS + "authentication.pkce-required", "true");
            properties.put(BROWSERS + "authentication.nonce-required", "true");
            properties.put(BROWSERS + "authentication.cookie-path", ProviderSignIn.PATH);
            properties.put(BROWSERS + "authentication.remove-redirect-parameters", "false");
            // Behind a proxy that encrypts, the request itself does not show the scheme.
            properties.put(
                    BROWSERS + "authentication.force-redirect-https-scheme",
                    String.valueOf(oidc.issuer().startsWith("https:")));
        }
        return properties;
    }
}
