package basilisk.http;

import basilisk.book.Refusal;
import basilisk.service.Backend;
import basilisk.store.Json;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.vertx.ext.web.RoutingContext;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the body of a call that is no book into its record. */
final class JsonBodies {
    /** Each short value takes many times its length on the heap. */
    private static final int MOST_TOKENS = 500_000;

    private static final JsonFactory PARSERS = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxTokenCount(MOST_TOKENS).build())
            .build();

    private JsonBodies() {}

    static <T> T read(Backend backend, RoutingContext context, InputStream in, Class<T> type) throws IOException {
        return Bodies.read(backend, context, in, body -> {
            try {
                T value = Json.MAPPER
                        .readerFor(type)
                        .with(PARSERS)
                        .with(
                                DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                                DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                        .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                        .readValue(body.length == 0 ? new byte[] {'{', '}'} : body);
                return required(value, "body");
            } catch (UnrecognizedPropertyException e) {
                throw new Refusal(
                        null,
                        e.getPropertyName(),
                        "There is no such field. The fields are: " + e.getKnownPropertyIds() + ".");
            } catch (CharConversionException e) {
                throw new Refusal("The body is not text. Send JSON in UTF-8.");
            } catch (JsonMappingException e) {
                if (e.getCause() instanceof StreamConstraintsException) {
                    throw new Refusal("The body has more than " + MOST_TOKENS
                            + " values, or one that is too long or too deep. Send less at a time.");
                }
                if (e.getCause() instanceof JsonParseException malformed) {
                    throw malformed;
                }
                String field = e.getPath().stream()
                        .map(JsonMappingException.Reference::getFieldName)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining("."));
                throw new Refusal(
                        null,
                        field.isEmpty() ? null : field,
                        "The value is not of the type that /q/openapi gives. Correct it.");
            }
        });
    }

    static <T> T required(@Nullable T value, String field) {
        if (value == null) {
            throw new Refusal(null, field, "It is needed. Add it to the request.");
        }
        return value;
    }
}
