package basilisk.http;

import basilisk.access.SignIns;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the gate needs to know of browsers: their cookie, and the few paths that they reach before signing in. */
public final class Browsers {
    public static final String SIGN_IN = "/sign-in";

    static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                    + " form-action 'self'; frame-ancestors 'none'; base-uri 'none'";

    private static final String COOKIE = "basilisk-session";
    private static final Pattern OPEN = Pattern.compile("/sign-in(/oidc)?|/assets/[\\w-]+\\.(css|js|svg)");
    private static final Pattern API = Pattern.compile("/+(v1|q)(/.*)?");

    private Browsers() {}

    static boolean isOpen(RoutingContext context) {
        return OPEN.matcher(context.request().path()).matches();
    }

    /** Whether a person is looking, who needs a page and not a problem document. */
    static boolean wantsPage(RoutingContext context) {
        return !isApi(context)
                && Objects.toString(context.request().getHeader("Accept"), "").contains("text/html");
    }

    static boolean isApi(RoutingContext context) {
        return API.matcher(context.request().path()).matches();
    }

    /** A browser names the origin of every form that it posts, and the gate has refused foreign ones. */
    static boolean mayBeForged(RoutingContext context) {
        HttpMethod method = context.request().method();
        return !method.equals(HttpMethod.GET)
                && !method.equals(HttpMethod.HEAD)
                && context.request().getHeader("Origin") == null;
    }

    public static @Nullable String session(RoutingContext context) {
        Cookie cookie = context.request().getCookie(COOKIE);
        return cookie == null ? null : cookie.getValue();
    }

    /** Null ends it. */
    public static void setSession(RoutingContext context, @Nullable String session) {
        boolean secure = context.request().isSSL()
                || Objects.toString(context.request().getHeader("Origin"), "").startsWith("https:")
                || "https".equals(context.request().getHeader("X-Forwarded-Proto"));
        context.response()
                .addCookie(Cookie.cookie(COOKIE, Objects.toString(session, ""))
                        .setPath("/")
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.LAX)
                        .setSecure(secure)
                        .setMaxAge(session == null ? 0 : SignIns.LIFE.toSeconds()));
    }

    static void sendToSignIn(RoutingContext context) {

        String back = context.request().method().equals(HttpMethod.GET)
                ? "?next=" + URLEncoder.encode(context.request().uri(), StandardCharsets.UTF_8)
                : "";
        context.request().resume();
        context.response()
                .setStatusCode(303)
                .putHeader("Location", SIGN_IN + back)
                .end();
    }
}
