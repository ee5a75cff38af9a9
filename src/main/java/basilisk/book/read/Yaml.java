package basilisk.book.read;

import basilisk.book.Refusal;
import basilisk.value.Codes;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;

/** Reads the small YAML files that people write by hand. */
public final class Yaml {
    private static final ObjectMapper MAPPER = YAMLMapper.builder()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .build();

    private Yaml() {}

    /** Reads the file as the type, or refuses it by name and line; {@code shape} says what it should hold. */
    public static <T> T read(byte[] bytes, Class<T> type, String file, String shape) {
        try {
            T value = MAPPER.readValue(Encodings.text(bytes), type);
            if (value == null) {
                throw new Refusal(file, null, "The file is empty. " + shape);
            }
            return value;
        } catch (UnrecognizedPropertyException e) {
            throw new Refusal(file, null, Codes.quote(e.getPropertyName()) + " is not a known key. " + shape);
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null
                    ? ""
                    : " near line " + e.getLocation().getLineNr();
            throw new Refusal(
                    file,
                    null,
                    "The file cannot be read" + line + ". Check its indentation, and that no key is repeated. "
                            + shape);
        }
    }
}
