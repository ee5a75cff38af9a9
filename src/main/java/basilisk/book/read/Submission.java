package basilisk.book.read;

import basilisk.book.Book;
import basilisk.value.Codes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A book, and the settings that came in the same document, as text: as_of, pack, currency, explain and options. */
public record Submission(Book book, Map<String, String> settings, Map<String, String> options) {
    /** The keys of a JSON document that are not tables. */
    public static final List<String> SETTINGS = List.of("as_of", "pack", "currency", "explain");

    /** With these settings and options in place of the document's own. */
    public Submission overridden(Map<String, String> newSettings, Map<String, String> newOptions) {
        return new Submission(book, merged(settings, newSettings), merged(options, newOptions));
    }

    private static Map<String, String> merged(Map<String, String> under, Map<String, String> over) {
        Map<String, String> merged = new LinkedHashMap<>();
        Stream.of(under, over)
                .forEach(layer -> layer.forEach((name, value) -> merged.put(Codes.normalise(name), value)));
        return merged;
    }
}
