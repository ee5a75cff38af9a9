package basilisk.book.read;

import basilisk.book.Refusal;
import basilisk.book.schema.FxRates;
import basilisk.value.Codes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** FIRE's amounts, which are in minor units, and its exchange rates, which are between any two currencies. */
final class FireMoney {
    private static final String BASE = "base_currency_code";
    private static final String QUOTE = "quote_currency_code";
    private static final String USUAL = "EUR";

    private final String reporting;
    private final Map<String, BigDecimal> rates = new HashMap<>();
    private boolean reliedOn;

    FireMoney(FireRecords records, @Nullable String stated) {
        reporting = stated == null ? implied(records) : stated.strip().toUpperCase(Locale.ROOT);
        rates.put(reporting, BigDecimal.ONE);
    }

    /** The currency that every rate is quoted in or against, else the one that every record is in. */
    private static String implied(FireRecords records) {
        List<FireRecord> quotes = records.of("exchange_rate");
        for (String side : List.of(QUOTE, BASE)) {
            String code = quotes.isEmpty() ? null : quotes.get(0).peek(side);
            if (code != null
                    && digits(code) >= 0
                    && quotes.stream().allMatch(q -> q.is(QUOTE, code) || q.is(BASE, code))) {
                return code;
            }
        }
        List<String> used = Stream.of("loan", "security", "derivative", "collateral")
                .flatMap(kind -> records.of(kind).stream())
                .flatMap(record -> Stream.ofNullable(record.peek("currency_code")))
                .distinct()
                .toList();
        return used.size() == 1 && digits(used.get(0)) >= 0 ? used.get(0) : USUAL;
    }

    /** Writes the rates: those into the reporting currency, then those out of it, then those through another. */
    void writeRates(FireRecords records, FireTables tables, FireNotes notes) {
        Map<String, FireRecord> byPair = new LinkedHashMap<>();
        for (FireRecord quote : records.of("exchange_rate")) {
            try {
                quote.check();
                if (quote.number("quote").signum() <= 0) {
                    throw quote.fault("quote", "A rate is above 0. Correct it.");
                }
                FireRecord earlier = byPair.putIfAbsent(currency(quote, BASE) + currency(quote, QUOTE), quote);
                if (earlier != null && earlier.number("quote").compareTo(quote.number("quote")) != 0) {
                    throw quote.fault("quote", Codes.quote(earlier.id()) + " gives this pair another rate. Keep one.");
                }
            } catch (FireFault fault) {
                // Which rate is right decides every amount, so nothing is calculated.
                throw new Refusal("fx_rates", null, fault.reason());
            }
        }
        for (Set<String> known = Set.of(); known.size() < rates.size(); ) {
            known = Set.copyOf(rates.keySet());
            for (String side : List.of(QUOTE, BASE)) {
                for (FireRecord quote : byPair.values()) {
                    String other = quote.need(side.equals(QUOTE) ? BASE : QUOTE);
                    if (known.contains(quote.need(side)) && !rates.containsKey(other)) {
                        BigDecimal through = rate(quote.need(side), quote, side);
                        BigDecimal rate = side.equals(QUOTE)
                                ? through.multiply(quote.number("quote"), MathContext.DECIMAL64)
                                : through.divide(quote.number("quote"), MathContext.DECIMAL64);
                        rates.put(other, rate);
                        tables.write(FxRates.TABLE, other, quote, row -> row.set("rate", rate, "quote"));
                    }
                }
            }
        }
        byPair.values().stream()
                .filter(quote -> !rates.containsKey(quote.need(BASE)))
                .forEach(quote -> notes.add(quote, "Not used, since no rate leads from it to " + reporting + "."));
        reliedOn = !byPair.isEmpty();
    }

    String reporting() {
        return reporting;
    }

    /** The reporting currency, for a cell whose value depends on it. */
    String relyOnReporting() {
        reliedOn = true;
        return reporting;
    }

    /** Whether the book would be wrong in another reporting currency. */
    boolean isReliedOn() {
        return reliedOn;
    }

    private static int digits(String code) {
        try {
            return Currency.getInstance(code.equals("CNH") ? "CNY" : code).getDefaultFractionDigits();
        } catch (IllegalArgumentException notInIso4217) {
            return -1;
        }
    }

    static String currency(FireRecord record) {
        return currency(record, "currency_code");
    }

    static String currency(FireRecord record, String field) {
        String code = record.need(field);
        if (digits(code) < 0) {
            throw record.fault(field, Codes.quote(code) + " is no ISO 4217 currency with a minor unit. Correct it.");
        }
        return code;
    }

    /** An amount of either sign, in whole units of the record's currency. */
    static BigDecimal signed(FireRecord record, String field) {
        BigDecimal minor = record.number(field);
        if (minor.stripTrailingZeros().scale() > 0) {
            throw record.fault(field, "FIRE's amounts are whole cents or other minor units: write 10.35 as 1035.");
        }
        return minor.movePointLeft(
                digits(currency(record, record.kind().equals("agreement") ? BASE : "currency_code")));
    }

    static BigDecimal amount(FireRecord record, String field) {
        BigDecimal amount = signed(record, field);
        if (amount.signum() < 0) {
            throw record.fault(field, "It is negative, and nothing says what it offsets. Give the net amount.");
        }
        return amount;
    }

    static BigDecimal amountOrZero(FireRecord record, String field) {
        return record.has(field) ? amount(record, field) : BigDecimal.ZERO;
    }

    /** An amount in another currency. A missing rate is blamed on the record's field. */
    BigDecimal convert(BigDecimal amount, String from, String to, FireRecord record, String field) {
        return from.equals(to) || amount.signum() == 0
                ? amount
                : amount.multiply(rate(from, record, field)).divide(rate(to, record, field), MathContext.DECIMAL64);
    }

    private BigDecimal rate(String currency, FireRecord record, String field) {
        BigDecimal rate = rates.get(currency);
        if (rate == null) {
            throw record.fault(
                    field, "It needs an exchange_rate between " + currency + " and " + reporting + ". Add one.");
        }
        return rate;
    }
}
