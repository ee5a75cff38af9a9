package basilisk.book;

import java.util.Currency;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** ISO country codes and their currencies, as the JDK knows them. */
public final class Countries {
    private static final Map<String, String> CODES = new HashMap<>();

    private static final Map<String, Optional<String>> CURRENCIES = new ConcurrentHashMap<>();

    static {
        for (String code : Locale.getISOCountries()) {
            CODES.put(code, code);
            CODES.put(locale(code).getISO3Country(), code);
        }
        // Kosovo has a code in common use, and none in the standard.
        CODES.put("XK", "XK");
    }

    private Countries() {}

    static @Nullable String twoLetterCode(String text) {
        return CODES.get(text.toUpperCase(Locale.ROOT));
    }

    public static @Nullable String currencyOf(String country) {
        return CURRENCIES
                .computeIfAbsent(country, code -> Optional.ofNullable(onRecord(code)))
                .orElse(null);
    }

    private static @Nullable String onRecord(String country) {
        try {
            Currency currency = Currency.getInstance(locale(country));
            return currency == null ? null : currency.getCurrencyCode();
        } catch (IllegalArgumentException noCurrencyOnRecord) {
            return null;
        }
    }

    private static Locale locale(String country) {
        return new Locale.Builder().setRegion(country).build();
    }
}
