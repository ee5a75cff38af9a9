package basilisk.book.schema;

import basilisk.book.BadValue;
import basilisk.book.ColumnType;
import basilisk.book.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The ratings that several agencies give one name or issue, best first. None means unrated. */
public record Ratings(List<Rating> notches) {
    public static final Ratings NONE = new Ratings(List.of());

    private static final Map<String, Rating> LONG = spellings(false);
    private static final Map<String, Rating> SHORT = spellings(true);

    public static final ColumnType<Ratings> LONG_TERM =
            Types.of(Ratings.class, "long-term ratings", text -> parse(text, LONG, "AA- or Aa3"));
    public static final ColumnType<Ratings> SHORT_TERM =
            Types.of(Ratings.class, "short-term ratings", text -> parse(text, SHORT, "A-1, P-2 or F3"));

    /** For a security, which may be a bond or short-term paper. */
    public static final ColumnType<Ratings> EITHER_TERM =
            Types.of(Ratings.class, "long-term or short-term ratings", text -> {
                String first = clean(text.split("\\|", -1)[0]);
                return parse(
                        text,
                        SHORT.containsKey(first) && !LONG.containsKey(first) ? SHORT : LONG,
                        "AA-, Aa3 or A-1, all on one scale");
            });

    private static Map<String, Rating> spellings(boolean shortTerm) {
        Map<String, Rating> spellings = new HashMap<>();
        for (Rating rating : Rating.values()) {
            if (rating.isShortTerm() == shortTerm) {
                rating.spellings.forEach(spelling -> spellings.put(clean(spelling), rating));
            }
        }
        if (shortTerm) {
            // These mean something else on the long-term scale.
            List.of("B", "B-1", "B-2", "B-3", "C", "D", "SD", "RD")
                    .forEach(low -> spellings.put(low, Rating.NOT_PRIME));
            spellings.putAll(
                    Map.of("A1", Rating.SHORT_1, "A1+", Rating.SHORT_1, "A2", Rating.SHORT_2, "A3", Rating.SHORT_3));
        }
        return Map.copyOf(spellings);
    }

    private static String clean(String text) {
        return text.replaceAll("\\h", "")
                .replaceAll("[\u2010-\u2015\u2212]", "-")
                .toUpperCase(Locale.ROOT);
    }

    private static Ratings parse(String text, Map<String, Rating> scale, String examples) throws BadValue {
        List<Rating> notches = new ArrayList<>();
        for (String part : text.split("\\|", -1)) {
            String spelling = clean(part);
            Rating rating = scale.get(spelling);
            if (rating != null) {
                notches.add(rating);
            } else if (!Set.of("", "NR", "WR", "WD", "UNRATED").contains(spelling)) {
                throw new BadValue(
                        part,
                        "is not a rating here. Use the notation of S&P, Fitch or Moody's, such as " + examples
                                + "; separate several with |, and leave the cell blank or write NR for unrated.");
            }
        }
        return new Ratings(notches.stream().sorted().toList());
    }

    public boolean isShortTerm() {
        return isRated() && notches.get(0).isShortTerm();
    }

    public boolean isRated() {
        return !notches.isEmpty();
    }

    @Override
    public String toString() {
        return isRated() ? notches.stream().map(Rating::code).collect(Collectors.joining("|")) : "NR";
    }
}
