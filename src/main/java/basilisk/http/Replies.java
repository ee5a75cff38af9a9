package basilisk.http;

import basilisk.service.Answer;
import basilisk.service.TableSize;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** The responses that several routes give. */
public final class Replies {
    /** An answer with no more rows than this is sent in one piece, with its length. */
    private static final int SMALL = 1000;

    private Replies() {}

    static Response answer(Answer answer) throws IOException {
        Object entity = (StreamingOutput) answer::write;
        if (answer.tables().stream().mapToInt(TableSize::rows).sum() <= SMALL) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream(4096);
            answer.write(bytes);
            entity = bytes.toByteArray();
        }
        return located(Response.ok(entity, MediaType.APPLICATION_JSON_TYPE), answer);
    }

    static Response located(Response.ResponseBuilder response, Answer answer) {
        return response.header(
                        HttpHeaders.CONTENT_LOCATION,
                        "/v1/calculations/" + answer.stored().id())
                .build();
    }

    /** {@code name} is ours, never a user's text. */
    public static Response.ResponseBuilder file(Object content, String type, String name) {
        return Response.ok(content, type)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"");
    }
}
