package basilisk.book.read;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them: with thousands marks, a decimal comma, brackets for negatives, or a percent sign. */
final class NumberText {
    private static final Pattern SPACES = Pattern.compile("[\\h'\u2019]");
    private static final Pattern POINT = convention(",", "\\.");
    private static final Pattern COMMA = convention("\\.", ",");

    private static final Pattern SCIENTIFIC = Pattern.compile("-?\\d([.,]\\d+)?[eE][+-]?\\d+");

    private NumberText() {}

    static boolean isScientific(String cell) {
        return !cell.isEmpty()
                && cell.charAt(0) <= '9'
                && SCIENTIFIC.matcher(cell).matches();
    }

    private static Pattern convention(String thousands, String mark) {
        // Groups of three, or India's groups of two before the last three.
        String whole =
                "[1-9]\\d{0,2}(?:_\\d{3}){1,6}|[1-9]\\d?(?:_\\d{2}){1,6}_\\d{3}".replace("_", "[" + thousands + " ]");
        return Pattern.compile("([+-]?)(" + whole + "|\\d*)(?:" + mark + "(\\d*))?([eE][+-]?\\d+)? ?(%?)");
    }

    /** Whether the digits are three decimals that could as well be a thousands group, as in 1.234. */
    static boolean mayBeThousands(String simple) {
        int point = simple.indexOf('.');
        return point >= 1 && point <= 3 && simple.length() == point + 4 && simple.charAt(0) != '0';
    }

    static Readings read(String cell) {
        String text = SPACES.matcher(cell).replaceAll(" ").replace('\u2212', '-');
        if (text.startsWith("(") && text.endsWith(")")) {
            text = "-" + text.substring(1, text.length() - 1).strip();
        } else if (text.length() > 1 && text.endsWith("-")) {
            text = "-" + text.substring(0, text.length() - 1).strip();
        }
        return text.length() > 100 ? new Readings(null, null) : new Readings(read(POINT, text), read(COMMA, text));
    }

    private static @Nullable String read(Pattern convention, String text) {
        Matcher parts = convention.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        String whole = parts.group(2).replaceAll("\\D", "");
        String decimals = Objects.toString(parts.group(3), "");
        if (whole.isEmpty() && decimals.isEmpty()) {
            return null;
        }
        return parts.group(1)
                + whole
                + (decimals.isEmpty() ? "" : "." + decimals)
                + Objects.toString(parts.group(4), "")
                + parts.group(5);
    }
}
