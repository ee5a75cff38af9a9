package basilisk.value;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How names and constants are spelt outside Java. */
public final class Codes {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\h_\\-\u2010-\u2015]+");
    private static final Pattern HUMP = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])");
    private static final ClassValue<List<String>> CODES = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> constant instanceof Coded coded
                            ? coded.code()
                            : ((Enum<?>) constant).name().toLowerCase(Locale.ROOT))
                    .toList();
        }
    };

    private Codes() {}

    @SuppressWarnings("EnumOrdinal")
    public static String of(Enum<?> constant) {
        return CODES.get(constant.getDeclaringClass()).get(constant.ordinal());
    }

    /** The codes of an enum's constants, in their order. */
    public static List<String> all(Class<?> type) {
        return CODES.get(type);
    }

    /** A name in any case, with spaces or hyphens, as the lower-case name with underscores that it stands for. */
    public static String normalise(String name) {
        return SEPARATORS.matcher(name.strip()).replaceAll("_").toLowerCase(Locale.ROOT);
    }

    public static String snakeCase(String camelCase) {
        return HUMP.matcher(camelCase).replaceAll("_").toLowerCase(Locale.ROOT);
    }

    /** A sentence, with a leading space, that offers the nearest name; nothing if none is near. */
    public static String suggestion(String given, Collection<String> names) {
        String wanted = normalise(given);
        LevenshteinDistance distance = new LevenshteinDistance(Math.max(2, Math.min(wanted.length(), 40) / 3));
        return names.stream()
                .filter(name -> distance.apply(wanted, normalise(name)) >= 0)
                .min(Comparator.comparing(name -> distance.apply(wanted, normalise(name))))
                .map(name -> " Did you mean " + name + "?")
                .orElse("");
    }

    /** A user's text for a message: quoted, on one line and of bounded length. */
    public static String quote(String text) {
        String line = text.replaceAll("\\p{Cntrl}", " ");
        return "'" + (line.length() > 60 ? line.substring(0, 60) + "..." : line) + "'";
    }
}
