package basilisk.book.read;

import basilisk.book.Book;
import basilisk.book.Refusal;
import basilisk.value.Codes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A book, and the settings that came in the same document, as text: as_of, pack, currency, explain and options.
 *
 * @param convertedInto the reporting currency, if the reader had to choose it in order to convert rates or amounts
 */
public record Submission(
        Book book,
        Map<String, String> settings,
        Map<String, String> options,
        @Nullable String convertedInto) {
    /** The keys of a JSON document that are not tables. */
    public static final List<String> SETTINGS = List.of("as_of", "pack", "currency", "explain");

    public Submission(Book book, Map<String, String> settings, Map<String, String> options) {
        this(book, settings, options, null);
    }

    /** With these settings and options in place of the document's own. */
    public Submission overridden(Map<String, String> newSettings, Map<String, String> newOptions) {
        Map<String, String> all = merged(settings, newSettings);
        String currency = all.getOrDefault("currency", "").strip();
        if (convertedInto != null && !currency.equalsIgnoreCase(convertedInto)) {
            throw new Refusal(
                    null,
                    "currency",
                    "The FIRE records were converted into " + convertedInto + ", and the call asks for "
                            + Codes.quote(currency) + ". Ask for " + convertedInto
                            + ", or write the currency that you want beside data in the file.");
        }
        return new Submission(book, all, merged(options, newOptions), convertedInto);
    }

    private static Map<String, String> merged(Map<String, String> under, Map<String, String> over) {
        Map<String, String> merged = new LinkedHashMap<>();
        Stream.of(under, over)
                .forEach(layer -> layer.forEach((name, value) -> merged.put(Codes.normalise(name), value)));
        return merged;
    }
}
