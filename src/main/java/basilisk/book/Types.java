package basilisk.book;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import java.util.regex.Pattern;

/** The column types that are neither numbers nor choices. */
public final class Types {
    /** The longest id or name, in characters. */
    public static final int MAX_TEXT = 1000;

    public static final ColumnType<String> TEXT = of(String.class, "text", Types::text);
    public static final ColumnType<String> CODE =
            of(String.class, "a code, in any case", cell -> text(cell).toUpperCase(Locale.ROOT));
    public static final ColumnType<String> CURRENCY = of(String.class, "a three-letter currency code", Types::currency);
    public static final ColumnType<String> COUNTRY = of(String.class, "an ISO country code", Types::country);
    public static final ColumnType<Boolean> FLAG = of(Boolean.class, "true or false", Types::flag);
    public static final ColumnType<LocalDate> DATE = of(LocalDate.class, "a date", Types::date);

    public static final ColumnType<YearMonth> MONTH = of(YearMonth.class, "a month, such as 2026-03", Types::month);

    private static final Pattern CURRENCY_CODE = Pattern.compile("[A-Za-z]{3}");
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private Types() {}

    /** Reads one cell. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(String text) throws BadValue;
    }

    public static <T> ColumnType<T> of(Class<T> type, String description, Parser<T> parser) {
        return new Simple<>(type, description, parser);
    }

    private record Simple<T>(Class<T> javaType, String describe, Parser<T> parser) implements ColumnType<T> {
        @Override
        public T parse(String text) throws BadValue {
            return parser.parse(text);
        }
    }

    private static String text(String text) throws BadValue {
        if (text.length() > MAX_TEXT) {
            throw new BadValue(text, "is longer than " + MAX_TEXT + " characters. Shorten it.");
        }
        return text;
    }

    private static String currency(String text) throws BadValue {
        if (!CURRENCY_CODE.matcher(text).matches()) {
            throw new BadValue(text, "is not a currency. Write its three-letter code, such as EUR.");
        }
        return text.toUpperCase(Locale.ROOT);
    }

    private static String country(String text) throws BadValue {
        String code = Countries.twoLetterCode(text);
        if (code == null) {
            throw new BadValue(text, "is not a country. Write its ISO code, such as ES, or GB for the United Kingdom.");
        }
        return code;
    }

    private static Boolean flag(String text) throws BadValue {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1", "1.0", "yes", "y", "s\u00ed", "si", "verdadero" -> true;
            case "false", "0", "0.0", "no", "n", "falso" -> false;
            default -> throw new BadValue(text, "is neither true nor false. Write true, false, yes, no, 1 or 0.");
        };
    }

    /** A spreadsheet turns a month into a day of it, which is as good. */
    private static YearMonth month(String text) throws BadValue {
        if (!text.matches("\\d{4}-(0[1-9]|1[0-2])(-\\d\\d)?")) {
            throw new BadValue(text, "is not a month. Write it as year-month, such as 2026-03.");
        }
        return YearMonth.parse(text.substring(0, 7));
    }

    private static LocalDate date(String text) throws BadValue {
        if (!ISO_DATE.matcher(text).matches()) {
            throw new BadValue(text, "is not a date. Write it as year-month-day, such as 2027-03-31.");
        }
        try {
            return LocalDate.of(
                    Integer.parseInt(text, 0, 4, 10),
                    Integer.parseInt(text, 5, 7, 10),
                    Integer.parseInt(text, 8, 10, 10));
        } catch (DateTimeException e) {
            throw new BadValue(text, "is a day that does not exist. Check the month and the day.");
        }
    }
}
