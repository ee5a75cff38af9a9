package basilisk.runfolder;

import basilisk.book.Refusal;
import basilisk.book.read.Notation;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run folder keeps so that it can be calculated again, as {@code evidence/run.json}.
 *
 * @param format the version of the folder's layout
 * @param book the book's path under {@code evidence}
 * @param map the column map's path under {@code evidence}
 */
public record Evidence(
        int format,
        String product,
        String book,
        @Nullable String map,
        Notation notation,
        Map<String, String> settings,
        Map<String, String> options,
        @JsonProperty("pack_version") String packVersion) {

    public static final int FORMAT = 1;
    public static final String FOLDER = "evidence";
    public static final String FILE = "run.json";
    public static final String RULES = "rules";

    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    static Evidence read(Path run) throws IOException {
        Path file = run.resolve(FOLDER).resolve(FILE);
        if (!Files.isRegularFile(file)) {
            throw new Refusal(run + " is not the folder of a finished run. Give the folder that run wrote with --out.");
        }
        try {
            Evidence evidence = JSON.readValue(file.toFile(), Evidence.class);
            if (evidence.format() != FORMAT) {
                throw new Refusal(run + " was written by Basilisk " + evidence.product() + ", in format "
                        + evidence.format() + ". Use that version or a later one.");
            }
            return evidence;
        } catch (JsonProcessingException e) {
            throw new Refusal(file + " is damaged. Restore the folder from a copy.");
        }
    }

    void write(Path run) throws IOException {
        Files.write(run.resolve(FOLDER).resolve(FILE), bytes());
    }

    public byte[] bytes() throws IOException {
        return JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(this);
    }
}
