package basilisk.http;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.access.Role;
import basilisk.disclosure.workbook.ReportWorkbook;
import basilisk.testing.Command;
import basilisk.testing.Served;
import basilisk.value.Codes;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The OpenAPI document, held against the service that serves it. */
class OpenApiIT {
    private static final String JSON = "application/json";

    @TempDir
    static Path folder;

    private static Served service;
    private static String token;
    private static JsonNode api;

    /** The first answer to a POST at each path, which gives the ids for the paths below it. */
    private final Map<String, JsonNode> created = new HashMap<>();

    private final Map<String, String> given = new HashMap<>();
    private String caller = token;

    @BeforeAll
    static void start() throws Exception {
        Command.run(
                "users",
                "add",
                "all",
                "--roles",
                String.join(",", Codes.all(Role.class)),
                "--data",
                folder.resolve("data"));
        token = Command.run("users", "token", "all", "--data", folder.resolve("data"))
                .out()
                .strip();
        service = new Served(folder, "");
        api = service.get("/q/openapi?format=json", "Authorization", "Bearer " + token)
                .ok();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void everyOperationWorksWithItsExamplesAndAnswersAsDescribed() throws Exception {
        for (String verb : List.of("post", "put", "patch", "get", "delete")) {
            for (String path : api.path("paths")
                    .propertyStream()
                    .map(Map.Entry::getKey)
                    .sorted()
                    .toList()) {
                if (api.path("paths").path(path).has(verb) && !path.matches("/v1/(drafts/.*|impacts)")) {
                    call(verb, path, api.path("paths").path(path).path(verb));
                }
            }
        }
        assertThat(created).containsKeys("/v1/calculations", "/v1/jobs", "/v1/tokens");
        aDraftGoesThroughItsSteps();
    }

    /** These work in one order only, and some need what an earlier answer gave. */
    private void aDraftGoesThroughItsSteps() throws Exception {
        String[] authorised = {"Authorization", "Bearer " + token};
        given.put(ApiExamples.ID, created.get("/v1/calculations").path("id").asText());
        given.put(
                ApiExamples.VERSION,
                service.get("/v1/packs/basel-2023/table?path=" + RulesResource.BANKS, authorised)
                        .ok()
                        .path("version")
                        .asText());
        steps("measureImpact", "editTable", "reviewDraft", "discardTable");
        byte[] workbook = service.get("/v1/packs/basel-2023/workbook", authorised)
                .response()
                .body();
        service.call(
                        "PUT",
                        "/v1/drafts/1/workbook",
                        workbook,
                        authorised[0],
                        authorised[1],
                        "Content-Type",
                        ReportWorkbook.MEDIA_TYPE)
                .ok();
        steps("addPack", "submitDraft", "rejectDraft", "submitDraft");
        given.put(
                ApiExamples.VERSION,
                service.get("/v1/drafts/1", authorised).ok().path("content").asText());
        Command.run("users", "add", "approver", "--roles", "approve", "--data", folder.resolve("data"));
        caller = Command.run("users", "token", "approver", "--data", folder.resolve("data"))
                .out()
                .strip();
        steps("approveDraft", "withdrawDraft");
    }

    private void steps(String... ids) throws Exception {
        for (String id : ids) {
            Routes.Route route = Routes.all().stream()
                    .filter(any ->
                            any.method().getAnnotation(Described.class).id().equals(id))
                    .findFirst()
                    .orElseThrow();
            String verb = route.verb().toLowerCase(Locale.ROOT);
            call(verb, route.path(), api.path("paths").path(route.path()).path(verb));
        }
    }

    private void call(String verb, String path, JsonNode operation) throws Exception {
        JsonNode example = operation.at("/requestBody/content/application~1json/example");
        Served.Reply reply = service.call(
                verb.toUpperCase(Locale.ROOT),
                address(path, operation),
                example.isMissingNode()
                        ? null
                        : given.entrySet().stream()
                                .reduce(
                                        example.toString(),
                                        (text, value) -> text.replace(value.getKey(), value.getValue()),
                                        (one, other) -> one),
                "Authorization",
                "Bearer " + caller);
        String id = operation.path("operationId").asText();
        // The example's job is usually done before it can be cancelled.
        if (!(id.equals("cancelJob") && reply.status() == 409)) {
            assertThat(reply.status()).as("%s: %s", id, reply.text()).isBetween(200, 204);
        }
        JsonNode response = operation.path("responses").path(String.valueOf(reply.status()));
        assertThat(response.isObject()).as("%s lists %s", id, reply.status()).isTrue();
        response.path("headers")
                .fieldNames()
                .forEachRemaining(name ->
                        assertThat(reply.header(name)).as("%s of %s", name, id).isNotNull());
        if (reply.status() != 204 && path.startsWith("/v1")) {
            String type = reply.header("Content-Type").replaceFirst(";.*", "");
            assertThat(response.path("content").has(type))
                    .as("%s lists %s", id, type)
                    .isTrue();
            if (type.endsWith("json")) {
                conforms(reply.json(), response.path("content").path(type).path("schema"), id);
            }
            if (verb.equals("post") && type.equals(JSON)) {
                created.put(path, reply.json());
            }
        }
    }

    private String address(String template, JsonNode operation) {
        String path = template;
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (JsonNode parameter : operation.path("parameters")) {
            String name = parameter.path("name").asText();
            JsonNode value = parameter.path("example");
            if (parameter.path("in").asText().equals("path")) {
                if (name.equals("draft") || name.equals("pack")) {
                    value = com.fasterxml.jackson.databind.node.TextNode.valueOf(
                            name.equals("pack") ? "basel-2023" : "1");
                } else if (value.isMissingNode()) {
                    String above = template.substring(0, template.indexOf("/{" + name));
                    assertThat(created)
                            .as("an example of %s in %s", name, template)
                            .containsKey(above);
                    value = created.get(above).path(name);
                }
                path = path.replace("{" + name + "}", value.asText());
            } else if (!value.isMissingNode()) {
                query.add(name + "=" + URLEncoder.encode(value.asText(), StandardCharsets.UTF_8));
            }
        }
        return path + query;
    }

    /** Stricter than JSON Schema: a field that the schema does not name fails too. */
    private static void conforms(JsonNode value, JsonNode schema, String where) {
        if (schema.has("$ref")) {
            conforms(value, api.at(schema.path("$ref").asText().substring(1)), where);
        } else if (schema.has("anyOf")) {
            conforms(value, schema.path("anyOf").path(value.isNull() ? 1 : 0), where);
        } else {
            assertThat(schema.path("type").toString().replace("integer", "number"))
                    .as(where)
                    .contains(value.getNodeType().name().toLowerCase(Locale.ROOT));
            schema.path("required")
                    .forEach(name -> assertThat(value.has(name.asText()))
                            .as("%s has %s", where, name)
                            .isTrue());
            if (value.isArray()) {
                value.forEach(item -> conforms(item, schema.path("items"), where + "[]"));
            } else if (schema.has("properties")) {
                value.forEachEntry((name, field) ->
                        conforms(field, schema.path("properties").path(name), where + "." + name));
            } else if (schema.path("additionalProperties").has("$ref")) {
                value.forEach(field -> conforms(field, schema.path("additionalProperties"), where + ".*"));
            }
        }
    }

    @Test
    void aGeneratedClientWorks() throws Exception {
        Files.writeString(folder.resolve("api.json"), api.toString());
        Programs.run(
                folder,
                "java",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Path.of("target/dependency/openapi-generator-cli.jar").toAbsolutePath(),
                "generate",
                "-i",
                "api.json",
                "-g",
                "java",
                "--library",
                "native",
                "-o",
                "client",
                "--additional-properties",
                "useJakartaEe=true,openApiNullable=false",
                "--global-property",
                "apis,models,supportingFiles,apiTests=false,modelTests=false,apiDocs=false,modelDocs=false");
        Files.copy(Path.of("src/test/resources/client/Desk.java.txt"), folder.resolve("Desk.java"));
        Files.writeString(
                folder.resolve("exposures.csv"), "exposure_id,counterparty_type,rating,drawn\nJ1,corporate,AA,3000\n");
        String libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> jar.matches(".*(jackson|httpcomponents|jakarta.annotation).*"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> javac = new ArrayList<>(
                List.of("-J-XX:TieredStopAtLevel=1", "-proc:none", "-cp", libraries, "-d", "classes", "Desk.java"));
        try (Stream<Path> files = Files.walk(folder.resolve("client/src/main/java"))) {
            files.filter(Files::isRegularFile).forEach(file -> javac.add(file.toString()));
        }
        Programs.run(folder, "javac", javac.toArray());
        // 1,000,000 at 50% (A-), a deal of 200,000 at 75% (BBB), and a job of 3,000 at 20% (AA).
        assertThat(Programs.run(
                                folder,
                                "java",
                                "-cp",
                                "classes" + File.pathSeparator + libraries,
                                "Desk",
                                service.url(),
                                token)
                        .lines())
                .containsExactly(
                        "calculated 500000",
                        "retried true",
                        "fetched true",
                        "traced true",
                        "replayed true",
                        "deal 150000",
                        "job done 600",
                        "page 1",
                        "refused 422");
    }
}
