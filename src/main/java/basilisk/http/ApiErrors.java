package basilisk.http;

import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponse;
import static org.eclipse.microprofile.openapi.OASFactory.createHeader;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.models.headers.Header;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;

/** The failures that the OpenAPI document lists. */
final class ApiErrors {
    /** What any route can answer, from the gate or for want of the record. */
    static final List<Integer> ALWAYS = List.of(400, 401, 403, 500, 503);

    private static final Map<Integer, String> MEANINGS = Map.ofEntries(
            Map.entry(400, "The address or the body is malformed."),
            Map.entry(401, "The token is missing, unknown, revoked or expired."),
            Map.entry(403, "The caller lacks the role, or the call comes from a page of another site."),
            Map.entry(404, "There is no such thing."),
            Map.entry(409, "The request conflicts with what is stored."),
            Map.entry(413, "The body is too large."),
            Map.entry(415, "The route does not take this Content-Type."),
            Map.entry(422, "A row, field or parameter is invalid, or past a limit. Every problem is listed."),
            Map.entry(429, "The service is busy. Try again."),
            Map.entry(500, "Basilisk has a defect. Its log says where, under the X-Request-Id."),
            Map.entry(503, "The record cannot be reached, or disk or memory is short. Try again."));

    private ApiErrors() {}

    static APIResponse of(int status) {
        APIResponse response = response(Objects.requireNonNull(MEANINGS.get(status), "a meaning for " + status))
                .content(ApiOperation.content(Refusals.MEDIA_TYPE, ApiSchemas.ref("Refusal")));
        if (status == 429 || status == 503) {
            response.addHeader("Retry-After", header("The seconds to wait."));
        }
        return status == 401 ? response.addHeader("WWW-Authenticate", header("Bearer")) : response;
    }

    static APIResponse response(String description) {
        return createAPIResponse()
                .description(description)
                .addHeader(Gate.REQUEST_ID, header("The call's id in the service's log."));
    }

    static Header header(String description) {
        return createHeader().description(description).schema(ApiSchemas.text());
    }
}
