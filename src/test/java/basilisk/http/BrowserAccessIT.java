package basilisk.http;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.access.Role;
import basilisk.testing.Command;
import basilisk.testing.Served;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who gets into the workbench, by password or through the provider, and who does not. */
class BrowserAccessIT {
    private static final String PASSWORD = "a-heron-on-the-weir";
    private static final String FORM = "application/x-www-form-urlencoded";

    @TempDir
    static Path folder;

    private static Issuer issuer;
    private static Served service;
    private static String admin;

    @BeforeAll
    static void start() throws Exception {
        Command.run("users", "add", "root", "--roles", "administer", "--data", folder.resolve("data"));
        admin = "Bearer "
                + Command.run("users", "token", "root", "--data", folder.resolve("data"))
                        .out()
                        .strip();
        issuer = new Issuer();
        service = new Served(folder, "", "--oidc-issuer", issuer.url(), "--oidc-client", "basilisk");
    }

    @AfterAll
    static void stop() {
        service.close();
        issuer.close();
    }

    private static Served.Reply signIn(String name, String password, String next) throws Exception {
        String form =
                "name=" + name + "&password=" + password + "&next=" + URLEncoder.encode(next, StandardCharsets.UTF_8);
        return service.post("/sign-in", form, "Content-Type", FORM, "Origin", service.url());
    }

    private static String session(String name, String role) throws Exception {
        String account =
                "{\"name\": \"%s\", \"roles\": [\"%s\"], \"password\": \"%s\"}".formatted(name, role, PASSWORD);
        service.post("/v1/accounts", account, "Authorization", admin).ok();
        return cookies(signIn(name, PASSWORD, "/"));
    }

    private static String cookies(Served.Reply reply) {
        return reply.response().headers().allValues("Set-Cookie").stream()
                .map(cookie -> cookie.split(";", -1)[0])
                .filter(cookie -> !cookie.endsWith("="))
                .collect(Collectors.joining("; "));
    }

    private static int status(String cookie) throws Exception {
        return service.get("/rules", "Cookie", cookie).status();
    }

    @Test
    void onlySigningInIsOpenAndEachRoleOpensItsOwnPages() throws Exception {
        List<Routes.Route> routes = new ClassFileImporter()
                .importPath("target/classes/basilisk/web").stream()
                        .filter(type -> type.isAnnotatedWith(jakarta.ws.rs.Path.class))
                        .flatMap(type -> Routes.of(type.reflect()))
                        .filter(route -> !route.path().matches("/sign-(in|out)"))
                        .toList();
        assertThat(routes).hasSizeGreaterThan(20);
        for (Role role : Role.values()) {
            String code = role.name().toLowerCase(Locale.ROOT);
            String cookie = session(code, code);
            for (Routes.Route route : routes) {
                // Ids that do not exist and an empty form, so that nothing changes.
                String path = route.path().replaceAll("\\{\\w+}", "0") + "?unknown=1";
                String verb = route.verb();
                assertThat(service.call(verb, path, null, "Accept", "text/html").header("Location"))
                        .startsWith("/sign-in");
                if (verb.equals("POST")) {
                    assertThat(service.call(verb, path, null, "Cookie", cookie).status())
                            .isEqualTo(403);
                    assertThat(service.call(verb, path, null, "Cookie", cookie, "Origin", "http://other.invalid")
                                    .status())
                            .isEqualTo(403);
                }
                int status = service.call(verb, path, null, "Cookie", cookie, "Origin", service.url())
                        .status();
                assertThat(status).as("%s as %s", route, role).isLessThan(500).isNotEqualTo(401);
                if (!route.roles().contains(role)) {
                    assertThat(status).as("%s as %s", route, role).isEqualTo(403);
                } else if (verb.equals("GET")) {
                    assertThat(status).as("%s as %s", route, role).isNotEqualTo(403);
                }
            }
        }
        assertThat(service.get("/sign-in").status()).isEqualTo(200);
        assertThat(service.get("/assets/workbench.css").status()).isEqualTo(200);
    }

    @Test
    void signingOutANewPasswordAndDisablingEachEndASession() throws Exception {
        String cookie = session("leaver", "audit");
        assertThat(status(cookie)).isEqualTo(200);
        service.post("/sign-out", null, "Cookie", cookie, "Origin", service.url());
        assertThat(status(cookie)).isEqualTo(401);
        for (String change : List.of("{\"password\": \"" + PASSWORD + "\"}", "{\"disabled\": true}")) {
            cookie = cookies(signIn("leaver", PASSWORD, "/"));
            assertThat(status(cookie)).isEqualTo(200);
            service.call("PATCH", "/v1/accounts/leaver", change, "Authorization", admin)
                    .ok();
            assertThat(status(cookie)).as(change).isEqualTo(401);
        }
    }

    @Test
    void signingInStaysOnTheSiteAndWrongPasswordsAreSlowed() throws Exception {
        session("guess", "audit");
        Served.Reply reply = signIn("guess", PASSWORD, "/audit?kind=a");
        assertThat(reply.header("Location")).endsWith("/audit?kind=a");
        assertThat(reply.header("Set-Cookie").toLowerCase(Locale.ROOT))
                .contains("httponly", "samesite=lax", "max-age=28800");
        for (String next : List.of("//other.invalid", "/\\other.invalid", "https://other.invalid")) {
            assertThat(signIn("guess", PASSWORD, next).header("Location")).isIn("/", service.url() + "/");
        }
        assertThat(service.post("/sign-in", "name=guess&password=" + PASSWORD, "Content-Type", FORM)
                        .status())
                .isEqualTo(403);
        for (int i = 0; i < 5; i++) {
            assertThat(signIn("guess", "wrong", "/").status()).isEqualTo(401);
        }
        assertThat(signIn("guess", PASSWORD, "/").text()).contains("too many wrong passwords");
    }

    @Test
    void aStrangersUploadIsAnsweredBeforeItIsSent() throws Exception {
        try (java.net.Socket socket = new java.net.Socket(java.net.InetAddress.getLoopbackAddress(), service.port())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write(
                            "POST /uploads HTTP/1.1\r\nHost: localhost\r\nAccept: text/html\r\nContent-Length: 9999999\r\n\r\n"
                                    .getBytes(StandardCharsets.UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8))
                    .isEqualTo("HTTP/1.1 303");
        }
    }

    private static Served.Reply throughProvider(String role, String audience, boolean sameBrowser) throws Exception {
        Served.Reply sent = service.get("/sign-in/oidc");
        assertThat(sent.header("Location")).as(sent.text()).startsWith(issuer.url() + "/authorize?");
        String back = issuer.authorize(sent.header("Location"), claims -> {
            claims.setStringListClaim("roles", role);
            claims.setAudience(audience);
        });
        assertThat(back).startsWith(service.url() + "/sign-in/oidc?");
        return service.get(back.substring(service.url().length()), "Cookie", sameBrowser ? cookies(sent) : "a=b");
    }

    @Test
    void theProviderSignsPeopleInWithItsRoles() throws Exception {
        Served.Reply back = throughProvider("audit", "basilisk", true);
        assertThat(back.status()).as(service.log()).isEqualTo(303);
        String cookie = cookies(back);
        assertThat(cookie).startsWith("basilisk-session=").doesNotContain(";");
        assertThat(service.get("/audit", "Cookie", cookie).text()).contains("oidc:u-17", "Verify the chain");
        assertThat(service.get("/accounts", "Cookie", cookie).status()).isEqualTo(403);
        service.get("/v1/jobs", "Authorization", "Bearer " + issuer.token(claims -> {}))
                .ok();
    }

    @Test
    void theProvidersAnswerHasToBeForUsAndForThisBrowser() throws Exception {
        List<Served.Reply> replies = List.of(
                throughProvider("canteen", "basilisk", true),
                throughProvider("audit", "payroll", true),
                throughProvider("audit", "basilisk", false));
        assertThat(replies).extracting(Served.Reply::status).containsExactly(403, 401, 401);
        assertThat(replies).allSatisfy(reply -> assertThat(cookies(reply)).isEmpty());
    }
}
