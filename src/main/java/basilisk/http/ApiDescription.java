package basilisk.http;

import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponses;
import static org.eclipse.microprofile.openapi.OASFactory.createComponents;
import static org.eclipse.microprofile.openapi.OASFactory.createInfo;
import static org.eclipse.microprofile.openapi.OASFactory.createOpenAPI;
import static org.eclipse.microprofile.openapi.OASFactory.createOperation;
import static org.eclipse.microprofile.openapi.OASFactory.createPathItem;
import static org.eclipse.microprofile.openapi.OASFactory.createPaths;
import static org.eclipse.microprofile.openapi.OASFactory.createSecurityRequirement;
import static org.eclipse.microprofile.openapi.OASFactory.createSecurityScheme;

import basilisk.access.Role;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.OASModelReader;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.Paths;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** The service's OpenAPI document, made from each route's {@link Described}. */
public final class ApiDescription implements OASModelReader {
    private static final String BEARER = "bearer";

    @Override
    public OpenAPI buildModel() {
        RecordSchemas schemas = new RecordSchemas();
        Paths paths = createPaths();
        for (Routes.Route route : Routes.all()) {
            if (route.method().isAnnotationPresent(Described.class)) {
                if (!paths.hasPathItem(route.path())) {
                    paths.addPathItem(route.path(), createPathItem());
                }
                paths.getPathItem(route.path())
                        .setOperation(
                                PathItem.HttpMethod.valueOf(route.verb()), new ApiOperation(route, schemas).build());
            }
        }
        paths.addPathItem("/q/health/live", createPathItem().GET(health("live", "Says whether the process answers")))
                .addPathItem(
                        "/q/health/ready",
                        createPathItem()
                                .GET(health(
                                        "ready", "Says whether the rules are loaded and the record can be reached")))
                .addPathItem(
                        "/q/metrics",
                        createPathItem().GET(ofAnyRole("metrics", "Gives metrics for Prometheus", "text/plain")))
                .addPathItem(
                        "/q/openapi",
                        createPathItem().GET(ofAnyRole("describe", "Gives this document", "application/yaml")));
        return createOpenAPI()
                .info(createInfo()
                        .title("Basilisk")
                        .version("1")
                        .description("Basel capital and margin, with the rules behind every figure."))
                .addSecurityRequirement(createSecurityRequirement().addScheme(BEARER))
                .paths(paths)
                .components(
                        createComponents()
                                .schemas(schemas.named())
                                .addSecurityScheme(
                                        BEARER,
                                        createSecurityScheme()
                                                .type(SecurityScheme.Type.HTTP)
                                                .scheme(BEARER)
                                                .description(
                                                        "An API token, or an access token of the OIDC provider. A service without accounts needs none.")));
    }

    private static Operation health(String id, String summary) {
        Content checks = ApiOperation.content(MediaType.APPLICATION_JSON, ApiSchemas.anyObject());
        return createOperation()
                .operationId(id)
                .summary(summary)
                .addTag("Operations")
                .addSecurityRequirement(createSecurityRequirement())
                .responses(createAPIResponses()
                        .addAPIResponse("200", ApiErrors.response("Up.").content(checks))
                        .addAPIResponse("503", ApiErrors.response("Down.").content(checks)));
    }

    private static Operation ofAnyRole(String id, String summary, String type) {
        Operation operation = createOperation()
                .operationId(id)
                .summary(summary)
                .description("Needs any role.")
                .addTag("Operations")
                .addExtension("x-roles", Role.codes(List.of(Role.values())))
                .responses(createAPIResponses()
                        .addAPIResponse(
                                "200",
                                ApiErrors.response("Done.").content(ApiOperation.content(type, ApiSchemas.text()))));
        ApiErrors.ALWAYS.forEach(
                status -> operation.getResponses().addAPIResponse(String.valueOf(status), ApiErrors.of(status)));
        return operation;
    }
}
