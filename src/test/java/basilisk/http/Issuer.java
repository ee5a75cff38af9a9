package basilisk.http;

import com.sun.net.httpserver.HttpServer;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;

/** A small OpenID Connect provider on the loopback address. */
final class Issuer implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final RsaJsonWebKey key = newKey();
    /** The ID tokens that wait to be fetched, by their PKCE challenge. */
    private final Map<String, String> waiting = new ConcurrentHashMap<>();

    Issuer() throws IOException, JoseException {
        serve(
                "/.well-known/openid-configuration",
                "{\"issuer\": \"%1$s\", \"jwks_uri\": \"%1$s/keys\", \"authorization_endpoint\": \"%1$s/authorize\", \"token_endpoint\": \"%1$s/token\"}"
                        .formatted(url()));
        serve("/keys", new JsonWebKeySet(key).toJson());
        server.createContext("/token", exchange -> {
            String form = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
            byte[] hash = DigestUtils.sha256(parameter("?" + form, "code_verifier"));
            String token =
                    waiting.remove(Base64.getUrlEncoder().withoutPadding().encodeToString(hash));
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(token == null ? 400 : 200, 0);
            exchange.getResponseBody()
                    .write("{\"id_token\": \"%s\", \"access_token\": \"opaque\"}"
                            .formatted(token)
                            .getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
    }

    private static String parameter(String address, String name) {
        return new QueryStringDecoder(address).parameters().get(name).get(0);
    }

    /** Where a browser that was sent to {@code address} goes once its user has signed in. */
    String authorize(String address, Consumer<JwtClaims> change) throws JoseException {
        waiting.put(
                parameter(address, "code_challenge"),
                token(change.andThen(claims -> claims.setClaim("nonce", parameter(address, "nonce")))));
        return parameter(address, "redirect_uri") + "?code=granted&state=" + parameter(address, "state");
    }

    static RsaJsonWebKey newKey() throws JoseException {
        RsaJsonWebKey made = RsaJwkGenerator.generateJwk(2048);
        made.setKeyId("one");
        return made;
    }

    private void serve(String path, String json) {
        server.createContext(path, exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(json.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Good claims for the role calculate, as {@code change} leaves them. */
    JwtClaims claims(Consumer<JwtClaims> change) {
        JwtClaims claims = new JwtClaims();
        claims.setIssuer(url());
        claims.setAudience("basilisk");
        claims.setSubject("u-17");
        claims.setIssuedAtToNow();
        claims.setExpirationTimeMinutesInTheFuture(30);
        claims.setStringListClaim("roles", "calculate");
        change.accept(claims);
        return claims;
    }

    String token(Consumer<JwtClaims> change) throws JoseException {
        return sign(claims(change), key);
    }

    static String sign(JwtClaims claims, RsaJsonWebKey with) throws JoseException {
        JsonWebSignature signature = new JsonWebSignature();
        signature.setPayload(claims.toJson());
        signature.setKey(with.getPrivateKey());
        signature.setKeyIdHeaderValue(with.getKeyId());
        signature.setAlgorithmHeaderValue("RS256");
        return signature.getCompactSerialization();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
