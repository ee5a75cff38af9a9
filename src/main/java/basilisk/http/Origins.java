package basilisk.http;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps other sites' pages from using a browser to reach the service. */
final class Origins {
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

    private Origins() {}

    /** Why the request is foreign, or null if it is not. */
    static @Nullable String fault(HttpServerRequest request, boolean singleUser) {
        HostAndPort host = request.authority();
        // A foreign name that resolves to this machine would make its pages look like our own.
        if (singleUser && (host == null || !LOOPBACK.contains(host.host().toLowerCase(Locale.ROOT)))) {
            return "Without accounts the service answers only as localhost. Use that name, or add accounts with basilisk users.";
        }
        String own = host == null ? "" : host.host() + (host.port() < 0 ? "" : ":" + host.port());
        String origin = request.getHeader("Origin");
        boolean reads =
                request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD);
        if ((origin != null && !origin.equalsIgnoreCase("http://" + own) && !origin.equalsIgnoreCase("https://" + own))
                || (!reads && "cross-site".equals(request.getHeader("Sec-Fetch-Site")))) {
            return "Pages of other sites may not call the service. Behind a proxy, have it pass the Host header on.";
        }
        return null;
    }
}
