package basilisk.book.read;

import basilisk.book.Book;
import java.util.List;
import java.util.Map;

/** A book, and the settings that came in the same document, as text: as_of, pack, currency, explain and options. */
public record Submission(Book book, Map<String, String> settings, Map<String, String> options) {
    /** The keys of a JSON document that are not tables. */
    public static final List<String> SETTINGS = List.of("as_of", "pack", "currency", "explain");
}
