package basilisk.book.read;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.value.Codes;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The FIRE documents of a folder or zip, which make one book together. */
final class FireFiles {
    private final BookBuilder book;
    private final FireBook fire;
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final Map<String, String> options = new LinkedHashMap<>();

    FireFiles(BookBuilder book) {
        this.book = book;
        fire = new FireBook(book);
    }

    /** If any file is FIRE, reads every JSON file, so that a damaged one is not passed over. Returns those read. */
    Set<String> read(SortedMap<String, Encodings.Source> files, Notation notation) throws IOException {
        SortedMap<String, Encodings.Source> documents = new TreeMap<>(files);
        documents.keySet().removeIf(name -> !name.toLowerCase(Locale.ROOT).endsWith(".json"));
        for (Encodings.Source source : documents.values()) {
            if (isFire(source)) {
                for (Map.Entry<String, Encodings.Source> file : documents.entrySet()) {
                    read(file.getKey(), file.getValue(), notation);
                }
                return documents.keySet();
            }
        }
        return Set.of();
    }

    private static boolean isFire(Encodings.Source source) throws IOException {
        try (Reader text = Encodings.open(source);
                JsonParser json = new JsonFactory().createParser(text)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                boolean data = Codes.normalise(json.currentName()).equals("data");
                if (json.nextToken() == JsonToken.START_OBJECT && data) {
                    return true;
                }
                json.skipChildren();
            }
            return false;
        } catch (JsonProcessingException notJson) {
            return false;
        }
    }

    private void read(String name, Encodings.Source source, Notation notation) throws IOException {
        try (Reader text = Encodings.open(source)) {
            JsonBook document = JsonBook.readInto(text, notation, book, fire);
            merge(name, document.settings(), settings);
            merge(name, document.options(), options);
        } catch (JsonProcessingException e) {
            throw new Refusal(name, null, JsonBook.describe(e));
        }
    }

    private void merge(String file, Map<String, String> from, Map<String, String> into) {
        from.forEach((name, value) -> {
            String earlier = into.putIfAbsent(Codes.normalise(name), value);
            if (earlier != null && !earlier.equals(value)) {
                book.refuse(Problem.error(file, name, "Another file gives this another value. Give it once."));
            }
        });
    }

    Submission submission() {
        return fire.submission(settings, options);
    }
}
