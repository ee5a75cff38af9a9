package basilisk.http;

import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponses;
import static org.eclipse.microprofile.openapi.OASFactory.createContent;
import static org.eclipse.microprofile.openapi.OASFactory.createMediaType;
import static org.eclipse.microprofile.openapi.OASFactory.createOperation;
import static org.eclipse.microprofile.openapi.OASFactory.createParameter;
import static org.eclipse.microprofile.openapi.OASFactory.createRequestBody;

import basilisk.access.Role;
import basilisk.store.Json;
import basilisk.value.Codes;
import jakarta.ws.rs.core.MediaType;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;

/** Makes one operation of the OpenAPI document from its route. */
final class ApiOperation {
    private final Routes.Route route;
    private final Described described;
    private final List<String> consumes;
    private final RecordSchemas schemas;

    ApiOperation(Routes.Route route, RecordSchemas schemas) {
        this.route = route;
        this.described = route.method().getAnnotation(Described.class);
        this.consumes = route.consumes();
        this.schemas = schemas;
    }

    Operation build() {
        List<String> roles = Role.codes(route.roles());
        Operation operation = createOperation()
                .operationId(described.id())
                .summary(described.summary())
                .description("Needs the role " + String.join(" or ", roles) + ".")
                .addTag(route.tag())
                .addExtension("x-roles", roles)
                .parameters(parameters())
                .responses(responses());
        return consumes.isEmpty()
                ? operation
                : operation.requestBody(createRequestBody().required(true).content(body()));
    }

    private List<Parameter> parameters() {
        Map<String, Parameter> all = new LinkedHashMap<>();
        Consumer<Parameter> add = parameter -> all.put(parameter.getName(), parameter);
        route.pathParameters()
                .forEach(name ->
                        add.accept(parameter(name, "Its " + name + ", as an earlier answer gave it.", String.class)));
        for (Described.Parameter given : described.parameters()) {
            Parameter parameter = parameter(given.name(), given.meaning(), given.type());
            if (given.required()) {
                parameter.required(true);
            }
            if (!given.example().isEmpty()) {
                boolean text = given.type() == String.class
                        || given.type() == LocalDate.class
                        || given.type().isEnum();
                parameter.example(text ? given.example() : Json.read(given.example(), Object.class));
            }
            add.accept(parameter);
        }
        if (described.window()) {
            add.accept(parameter("from", "The first day of recording, in UTC.", LocalDate.class));
            add.accept(parameter("to", "The last day of recording, in UTC.", LocalDate.class));
            add.accept(parameter("caller", "Who made the call.", String.class));
            add.accept(parameter("before", "The value of next from the previous page.", long.class));
            add.accept(parameter("limit", "The size of a page, from 1 to 1000. Default: 50.", int.class));
        }
        if (described.idempotent()) {
            add.accept(parameter(
                            "Idempotency-Key",
                            "Up to 255 characters. The same request with the same key gets the first answer, and is stored once.",
                            String.class)
                    .in(Parameter.In.HEADER));
        }
        add.accept(parameter(
                        Gate.REQUEST_ID,
                        "The call's id for the log: up to 64 letters, digits and . _ : -. Anything else is replaced.",
                        String.class)
                .in(Parameter.In.HEADER));
        return List.copyOf(all.values());
    }

    private Parameter parameter(String name, String meaning, Class<?> type) {
        Schema schema = type.isEnum() ? ApiSchemas.text() : schemas.schema(type);
        if (type.isEnum()) {
            Stream.of(type.getEnumConstants()).forEach(one -> schema.addEnumeration(Codes.of((Enum<?>) one)));
        }
        Parameter parameter = createParameter().name(name).description(meaning).schema(schema);
        return route.pathParameters().contains(name)
                ? parameter.in(Parameter.In.PATH).required(true)
                : parameter.in(Parameter.In.QUERY);
    }

    private Content body() {
        Content content = createContent();
        for (String type : consumes) {
            org.eclipse.microprofile.openapi.models.media.MediaType media = createMediaType();
            if (type.equals(MediaType.APPLICATION_JSON)) {
                media.schema(
                        described.bodySchema().isEmpty()
                                ? schemas.schema(described.body())
                                : ApiSchemas.ref(described.bodySchema()));
                if (!described.example().isEmpty()) {
                    media.example(Json.read(described.example(), Object.class));
                }
            } else {
                media.schema(type.equals(MediaType.MULTIPART_FORM_DATA) ? ApiSchemas.bookFiles() : ApiSchemas.file());
            }
            content.addMediaType(type, media);
        }
        return content;
    }

    private APIResponses responses() {
        Type answer = described.answer() == void.class ? route.method().getGenericReturnType() : described.answer();
        int status = answer.equals(void.class) ? 204 : described.status();
        APIResponse success = ApiErrors.response(status == 202 ? "Accepted." : "Done.");
        if (!described.file().isEmpty()) {
            success.content(content(described.file(), ApiSchemas.file()))
                    .addHeader("Content-Disposition", ApiErrors.header("A name for the file."));
        } else if (status != 204) {
            success.content(content(
                    MediaType.APPLICATION_JSON,
                    described.answerSchema().isEmpty()
                            ? schemas.schema(answer)
                            : ApiSchemas.ref(described.answerSchema())));
        }
        if (described.idempotent()) {
            success.addHeader(
                    status == 202 ? "Location" : "Content-Location",
                    ApiErrors.header("The address of what was stored."));
        }
        APIResponses responses = createAPIResponses().addAPIResponse(String.valueOf(status), success);
        errors().forEach(error -> responses.addAPIResponse(String.valueOf(error), ApiErrors.of(error)));
        return responses;
    }

    private Set<Integer> errors() {
        Set<Integer> errors = new TreeSet<>(ApiErrors.ALWAYS);
        IntStream.of(described.errors()).forEach(errors::add);
        if (!consumes.isEmpty()) {
            errors.addAll(List.of(413, 415, 422, 429));
        }
        if (!route.pathParameters().isEmpty()) {
            errors.add(404);
        }
        if (described.window() || described.parameters().length > 0) {
            errors.add(422);
        }
        return errors;
    }

    static Content content(String type, Schema schema) {
        return createContent().addMediaType(type, createMediaType().schema(schema));
    }
}
