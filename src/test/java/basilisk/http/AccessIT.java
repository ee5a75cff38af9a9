package basilisk.http;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.access.Role;
import basilisk.access.Secrets;
import basilisk.testing.Command;
import basilisk.testing.Served;
import basilisk.value.Codes;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged service with accounts: one for each role, named after it. */
class AccessIT {
    private static final String PASSWORD = "a heron on the weir";
    private static final Map<Role, String> TOKENS = new EnumMap<>(Role.class);

    @TempDir
    static Path folder;

    private static Served service;

    @BeforeAll
    static void start() throws Exception {
        Stream.of(Role.values()).forEach(role -> TOKENS.put(role, account(Codes.of(role), role)));
        service = new Served(folder, "");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    private static String users(Object... arguments) {
        Command command = Command.run(
                Stream.of(Stream.of("users"), Stream.of(arguments), Stream.of("--data", folder.resolve("data")))
                        .flatMap(words -> words)
                        .toArray());
        assertThat(command.status()).as(command.err()).isZero();
        return command.out().strip();
    }

    private static String account(String name, Role role) {
        users("add", name, "--roles", Codes.of(role));
        return users("token", name);
    }

    private static Served.Reply call(String token, String method, String path, Object body) throws Exception {
        return service.call(method, path, body, "Authorization", "Bearer " + token);
    }

    private static Served.Reply as(Role role, String method, String path, Object body) throws Exception {
        return call(TOKENS.get(role), method, path, body);
    }

    /** With ids that do not exist and a malformed body, so that nothing changes. */
    private static Served.Reply probe(Routes.Route route, String... headers) throws Exception {
        List<String> all = new ArrayList<>(List.of(headers));
        route.consumes().stream()
                .limit(1)
                .forEach(type -> all.addAll(
                        List.of("Content-Type", type + (type.startsWith("multipart") ? "; boundary=b" : ""))));
        return service.call(
                route.verb(),
                route.path().replaceAll("\\{\\w+}", "0") + "?unknown=1",
                route.consumes().isEmpty() ? null : "{",
                all.toArray(String[]::new));
    }

    @Test
    void noRouteAnswersWithoutAValidToken() throws Exception {
        List<Routes.Route> routes = ApiDescriptionTest.everyRoute();
        assertThat(routes).hasSizeGreaterThan(20);
        for (Routes.Route route : routes) {
            Wire.isProblem(probe(route), 401);
            for (String header : List.of("Bearer", "Bearer bsk_" + "0".repeat(64), "Basic " + TOKENS.get(Role.AUDIT))) {
                Wire.isProblem(probe(route, "Authorization", header), 401);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/q/openapi",
                "/q/openapi.json",
                "/q/metrics",
                "/q/metrics/",
                "/q",
                "/q/dev-ui",
                "/nothing",
                "/v1",
                "//v1/accounts",
                "/V1/accounts",
                "/v1/accounts/",
                "/v1/accounts;a=b",
                "/%76%31/accounts",
                "/q/health/../metrics",
                "/q/health/%2e%2e/metrics",
                "/q/health/ready/../../../v1/accounts",
                "/q/health;/../metrics",
                "/q/healthy",
                "/q/health/group",
                "/v1/accounts?/q/health",
                "/v1/accounts#/q/health"
            })
    void noOtherPathDoesEither(String path) throws Exception {
        for (String method : List.of("GET", "HEAD", "POST", "OPTIONS", "TRACE")) {
            Wire.send(service, method + " " + path).isProblem(401);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/q/health", "/q/health/live", "/q/health/ready"})
    void healthIsOpen(String path) throws Exception {
        assertThat(service.get(path).ok().path("status").asText()).isEqualTo("UP");
    }

    @Test
    void aRoleOpensTheRoutesThatNameItAndEveryErrorIsDescribed() throws Exception {
        JsonNode api = as(Role.EDIT, "GET", "/q/openapi?format=json", null).ok();
        for (Routes.Route route : ApiDescriptionTest.everyRoute()) {
            for (Role role : Role.values()) {
                Served.Reply reply = probe(route, "Authorization", "Bearer " + TOKENS.get(role));
                if (!route.roles().contains(role)) {
                    Wire.isProblem(reply, 403);
                } else if (reply.status() != 200) {
                    assertThat(reply.status()).as("%s %s", route, reply.text()).isIn(400, 404, 409, 422);
                    Wire.isProblem(reply, reply.status());
                    assertThat(api.path("paths")
                                    .path(route.path())
                                    .path(route.verb().toLowerCase(Locale.ROOT))
                                    .path("responses")
                                    .has(String.valueOf(reply.status())))
                            .as("%s lists %s", route, reply.status())
                            .isTrue();
                }
            }
        }
    }

    /** Written out, so that a slip in a route's own list of roles shows. */
    @ParameterizedTest
    @CsvSource({
        "'POST /v1/(calculations|reports|jobs|calculations/.*/pre-deal)', calculate",
        "'GET /v1/calculations.*|POST .*/replay', calculate audit",
        "GET /v1/jobs.*, calculate audit administer",
        "GET /v1/(drafts.*|rule-versions), audit edit approve",
        "POST /v1/drafts/.*/(approve|reject), approve",
        "POST /v1/drafts(/.*/(packs|submit))?|(PUT|DELETE) /v1/drafts.*, edit",
        "DELETE /v1/jobs.*, calculate administer",
        ".* /v1/audit.*, audit",
        "GET /v1/(accounts|tokens), audit administer",
        "(POST|PATCH|DELETE) /v1/(accounts|tokens).*, administer"
    })
    void theRoutesNameTheRightRoles(String routes, String roles) {
        assertThat(Routes.all())
                .filteredOn(route -> (route.verb() + " " + route.path()).matches(routes))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(Role.codes(route.roles())).containsExactly(roles.split(" ", -1)));
    }

    @Test
    void aCallerCannotReadAnothersWork() throws Exception {
        String other = account("other", Role.CALCULATE);
        String id = as(Role.CALCULATE, "POST", "/v1/calculations", ApiExamples.BOOK)
                .ok()
                .path("id")
                .asText();
        String job = as(Role.CALCULATE, "POST", "/v1/jobs", ApiExamples.BOOK).header("Location");
        for (Routes.Route route : Routes.all()) {
            if (route.path().startsWith("/v1/calculations/{id}")
                    && route.consumes().isEmpty()) {
                String path = route.path().replace("{id}", id).replace("{table}", "exposures")
                        + (route.path().endsWith("trace") ? "?row=L1" : "");
                Wire.isProblem(call(other, route.verb(), path, null), 403);
                assertThat(as(Role.CALCULATE, route.verb(), path, null).status())
                        .as(path)
                        .isEqualTo(200);
                assertThat(as(Role.AUDIT, route.verb(), path, null).status())
                        .as(path)
                        .isEqualTo(200);
            }
        }
        Wire.isProblem(call(other, "GET", job, null), 403);
        Wire.isProblem(call(other, "DELETE", job, null), 403);
        Wire.isProblem(call(other, "GET", "/v1/calculations?caller=calculate", null), 403);
        assertThat(call(other, "GET", "/v1/jobs", null).ok()).isEmpty();
        assertThat(call(other, "GET", "/v1/calculations?row=L1", null).ok().path("calculations"))
                .isEmpty();
    }

    @Test
    void aRevokedTokenAndADisabledAccountStopAtOnce() throws Exception {
        String first = account("leaver", Role.CALCULATE);
        JsonNode issued = as(Role.ADMINISTER, "POST", "/v1/tokens", "{\"account\": \"leaver\"}")
                .ok();
        String second = issued.path("token").asText();
        call(second, "GET", "/v1/jobs", null).ok();
        users("revoke", issued.path("id").asText());
        Wire.isProblem(call(second, "GET", "/v1/jobs", null), 401);
        call(first, "GET", "/v1/jobs", null).ok();
        as(Role.ADMINISTER, "PATCH", "/v1/accounts/leaver", "{\"disabled\": true}")
                .ok();
        Wire.isProblem(call(first, "GET", "/v1/jobs", null), 401);
        users("change", "leaver", "--enable", "--roles", "edit");
        Wire.isProblem(call(first, "GET", "/v1/jobs", null), 403);
        Wire.isProblem(call(second, "GET", "/v1/jobs", null), 401);
    }

    @Test
    void noSecretIsKeptOrShownInClear() throws Exception {
        String person = "{\"name\": \"person\", \"roles\": [\"edit\"], \"password\": \"" + PASSWORD + "\"}";
        as(Role.ADMINISTER, "POST", "/v1/accounts", person).ok();
        String token = as(Role.ADMINISTER, "POST", "/v1/tokens", "{\"account\": \"person\"}")
                .ok()
                .path("token")
                .asText();
        Wire.isProblem(service.get("/v1/jobs?access_token=" + token), 401);
        StringBuilder shown = new StringBuilder(service.log()).append(users("list"));
        for (String path : List.of("/v1/audit?limit=1000", "/v1/accounts", "/v1/tokens", "/q/metrics")) {
            shown.append(as(Role.AUDIT, "GET", path, null).text());
        }
        assertThat(shown).contains("person").doesNotContain("pbkdf2", Secrets.hashToken(token));
        try (Stream<Path> files = Files.walk(folder.resolve("data"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                shown.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        String all = shown.toString();
        assertThat(all.contains(Secrets.hashToken(token))).isTrue();
        assertThat(Stream.concat(TOKENS.values().stream(), Stream.of(token, PASSWORD)))
                .noneMatch(all::contains);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"name\": \"x\"}|422",
                "{\"name\": \"x\", \"roles\": [\"king\"]}|422",
                "{\"name\": \"x\", \"role\": []}|422",
                "{\"name\": \"x\", \"roles\": {}}|422",
                "{\"name\": \"x\", \"roles\": [\"edit\"], \"password\": \"short\"}|422",
                "{\"name\": \"x\", \"name\": \"y\", \"roles\": [\"edit\"]}|400",
                "{\"roles\": [\"edit\"|400",
                "null|422",
                "{\"name\": \"audit\", \"roles\": [\"edit\"]}|409"
            })
    void aBadAccountIsRefused(String body, int status) throws Exception {
        Wire.isProblem(as(Role.ADMINISTER, "POST", "/v1/accounts", body), status);
    }

    @Test
    void metricsHoldNoCallersText() throws Exception {
        for (int i = 0; i < 150; i++) {
            Wire.send(service, "STRAY" + i + " /stray/" + i).isProblem(401);
        }
        Wire.isProblem(as(Role.AUDIT, "GET", "/v1/jobs/stray", null), 404);
        Wire.isProblem(as(Role.EDIT, "GET", "/v1/jobs/stray", null), 403);
        assertThat(as(Role.AUDIT, "GET", "/q/metrics", null).text())
                .contains("uri=\"/v1/jobs/{id}\"", "status=\"401\"", "basilisk_jobs_open")
                .doesNotContainIgnoringCase("stray");
    }
}
