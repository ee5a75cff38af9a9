package basilisk.book.read;

import basilisk.value.Codes;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;

/** Dates as people write them: year, day or month first, with a named month, or with a time of day. */
final class DateText {
    private static final String TIME = "(?:[T ]\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[AP]M|Z)?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)" + TIME);
    private static final Pattern COMPACT = Pattern.compile("((?:19|2\\d)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4})" + TIME);
    private static final String DAY = "(\\d\\d?)(?:st|nd|rd|th)?";
    private static final Pattern DAY_NAME =
            Pattern.compile(DAY + "\\.?[-/ ]?([A-Za-z]{3,10})\\.?,?[-/ ]?(\\d{4})" + TIME);
    private static final Pattern NAME_DAY =
            Pattern.compile("([A-Za-z]{3,10})\\.?[-/ ]" + DAY + ",?[-/ ](\\d{4})" + TIME);

    /** A spreadsheet's short forms, 31-Mar-27 and 3/31/27. From 70 up, either century is likely. */
    private static final Pattern SHORT_YEAR = Pattern.compile("(\\d\\d?(?:-[A-Za-z]{3,4}-|/\\d\\d?/))([0-6]\\d)");

    private static final Pattern SERIAL = Pattern.compile("\\d{5}");
    private static final List<String> SPANISH = List.of(
            "ENERO FEBRERO MARZO ABRIL MAYO JUNIO JULIO AGOSTO SEPTIEMBRE OCTUBRE NOVIEMBRE DICIEMBRE".split(" ", -1));

    /** The serial numbers of 1970-01-01 and 2200-01-01. */
    private static final int EARLIEST_LIKELY = 25_569;

    private static final int LATEST_LIKELY = 109_575;

    private DateText() {}

    /** What had to be assumed to read a date. */
    record Doubt(String topic, String message) {
        static Doubt ofSerial(String number, String day) {
            return new Doubt(
                    "serial",
                    "The column has plain numbers, which are read as the spreadsheet's count of days: " + number
                            + " is " + day + ". Format it as dates, and check them.");
        }
    }

    static Optional<Doubt> doubt(String text) {
        if (isSerial(text)) {
            return Optional.of(Doubt.ofSerial(text, serial(text)));
        }
        return SHORT_YEAR.matcher(text).matches()
                ? Optional.of(new Doubt(
                        "century",
                        "The column has years of two digits: " + Codes.quote(text) + " is read as a day in 20"
                                + text.substring(text.length() - 2) + ". Write all four if that is wrong."))
                : Optional.empty();
    }

    static boolean isLikelySerial(double number) {
        return number >= EARLIEST_LIKELY && number < LATEST_LIKELY;
    }

    private static boolean isSerial(String text) {
        return text.length() == 5 && SERIAL.matcher(text).matches() && isLikelySerial(Integer.parseInt(text));
    }

    private static String serial(String text) {
        return DateUtil.getLocalDateTime(Integer.parseInt(text)).toLocalDate().toString();
    }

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
        if (parts.usePattern(SHORT_YEAR).matches()) {
            return read(parts.group(1) + "20" + parts.group(2));
        }
        return isSerial(text) ? Readings.same(serial(text)) : new Readings(null, null);
    }

    private static Readings named(String year, String name, int day) {
        String start = name.toUpperCase(Locale.ROOT);
        for (Month month : Month.values()) {
            if (month.name().startsWith(start)
                    || SPANISH.get(month.getValue() - 1).startsWith(start)) {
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
