package basilisk.http;

import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponse;
import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponses;
import static org.eclipse.microprofile.openapi.OASFactory.createComponents;
import static org.eclipse.microprofile.openapi.OASFactory.createContent;
import static org.eclipse.microprofile.openapi.OASFactory.createInfo;
import static org.eclipse.microprofile.openapi.OASFactory.createMediaType;
import static org.eclipse.microprofile.openapi.OASFactory.createOpenAPI;
import static org.eclipse.microprofile.openapi.OASFactory.createOperation;
import static org.eclipse.microprofile.openapi.OASFactory.createPathItem;
import static org.eclipse.microprofile.openapi.OASFactory.createPaths;
import static org.eclipse.microprofile.openapi.OASFactory.createRequestBody;
import static org.eclipse.microprofile.openapi.OASFactory.createSchema;

import basilisk.disclosure.workbook.ReportWorkbook;
import org.eclipse.microprofile.openapi.OASModelReader;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;

/** The service's OpenAPI document. */
public final class ApiDescription implements OASModelReader {
    @Override
    public OpenAPI buildModel() {
        Operation calculate = onBook("calculate", "Calculates a book", content("application/json", "Answer"));
        Operation report = onBook(
                "report",
                "Calculates a book, and answers with its Pillar 3 workbook",
                createContent()
                        .addMediaType(
                                ReportWorkbook.MEDIA_TYPE,
                                createMediaType()
                                        .schema(createSchema()
                                                .addType(Schema.SchemaType.STRING)
                                                .format("binary"))));
        return createOpenAPI()
                .info(createInfo()
                        .title("Basilisk")
                        .version("1")
                        .description("Basel capital and margin, with the rules behind every figure."))
                .paths(createPaths()
                        .addPathItem("/v1/calculations", createPathItem().POST(calculate))
                        .addPathItem("/v1/reports", createPathItem().POST(report)))
                .components(createComponents().schemas(ApiSchemas.all()));
    }

    private static Operation onBook(String id, String summary, Content answer) {
        return createOperation()
                .operationId(id)
                .summary(summary)
                .requestBody(createRequestBody().required(true).content(content("application/json", "Book")))
                .responses(createAPIResponses()
                        .addAPIResponse(
                                "200",
                                createAPIResponse()
                                        .description("Every row was calculated.")
                                        .content(answer))
                        .addAPIResponse("400", refusal("The body is not a JSON object."))
                        .addAPIResponse("413", createAPIResponse().description("The body is too large."))
                        .addAPIResponse(
                                "422", refusal("A row, option or setting is invalid. Every problem is listed.")));
    }

    private static APIResponse refusal(String description) {
        return createAPIResponse().description(description).content(content(Refusals.MEDIA_TYPE, "Refusal"));
    }

    private static Content content(String type, String schema) {
        return createContent().addMediaType(type, createMediaType().schema(ApiSchemas.ref(schema)));
    }
}
