package basilisk.book.read;

import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates as people write them: year, day or month first, with a named month, or with a time of day. */
final class DateText {
    private static final String TIME = "(?:[T ]\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[AP]M|Z)?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)" + TIME);
    private static final Pattern COMPACT = Pattern.compile("((?:19|2\\d)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4})" + TIME);
    private static final Pattern DAY_NAME = Pattern.compile("(\\d\\d?)[-/ ]?([A-Za-z]{3,9})\\.?,?[-/ ]?(\\d{4})");
    private static final Pattern NAME_DAY = Pattern.compile("([A-Za-z]{3,9})\\.? (\\d\\d?),? (\\d{4})");

    private DateText() {}

    static Readings read(String text) {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches() || parts.usePattern(COMPACT).matches()) {
            return Readings.same(iso(parts.group(1), number(parts, 2), number(parts, 3)));
        }
        if (parts.usePattern(YEAR_LAST).matches()) {
            int left = number(parts, 1);
            int right = number(parts, 2);
            return new Readings(
                    right > 12 ? null : iso(parts.group(3), right, left),
                    left > 12 ? null : iso(parts.group(3), left, right));
        }
        if (parts.usePattern(DAY_NAME).matches()) {
            return named(parts.group(3), parts.group(2), number(parts, 1));
        }
        if (parts.usePattern(NAME_DAY).matches()) {
            return named(parts.group(3), parts.group(1), number(parts, 2));
        }
        return new Readings(null, null);
    }

    private static Readings named(String year, String name, int day) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
                return Readings.same(iso(year, month.getValue(), day));
            }
        }
        return new Readings(null, null);
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }

    private static String iso(String year, int month, int day) {
        return year + (month < 10 ? "-0" : "-") + month + (day < 10 ? "-0" : "-") + day;
    }
}
