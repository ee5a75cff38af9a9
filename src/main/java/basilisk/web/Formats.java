package basilisk.web;

import basilisk.book.Problem;
import io.quarkus.qute.TemplateExtension;
import java.util.List;
import java.util.stream.Collectors;

/** What templates may ask of a value. */
@TemplateExtension
final class Formats {
    private Formats() {}

    static String label(String code) {
        return Words.label(code);
    }

    static String time(String stored) {
        return Words.time(stored);
    }

    static String brief(String hash) {
        return Words.brief(hash);
    }

    static String place(Problem problem) {
        return Listing.place(problem);
    }

    static String joined(List<?> items) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}
