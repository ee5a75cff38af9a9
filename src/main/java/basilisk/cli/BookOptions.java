package basilisk.cli;

import basilisk.book.BadValue;
import basilisk.book.ChoiceType;
import basilisk.book.Refusal;
import basilisk.book.read.Notation;
import basilisk.calculation.Request;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a book is read and calculated. */
final class BookOptions {
    @Option(names = "--as-of", paramLabel = "DATE", description = "The date of the calculation, such as 2026-12-31.")
    @Nullable
    String asOf;

    @Option(
            names = "--currency",
            paramLabel = "CODE",
            description = "The reporting currency. Default: " + Request.DEFAULT_CURRENCY + ".")
    @Nullable
    String currency;

    @Option(names = "--option", paramLabel = "KEY=VALUE", description = "Overrides one of the pack's options.")
    Map<String, String> options = new LinkedHashMap<>();

    @Option(
            names = "--map",
            paramLabel = "FILE",
            description = "A YAML file that says what the book's own columns mean.")
    @Nullable
    Path map;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where the cells leave it open.")
    @Nullable
    String decimal;

    @Option(
            names = "--dates",
            paramLabel = "day-first|month-first",
            description = "How to read 03/04/2027, where the cells leave it open.")
    @Nullable
    String dates;

    /** Those that were given, which override a JSON book's own. */
    Map<String, String> settings(@Nullable String pack) {
        Map<String, String> settings = new HashMap<>();
        settings.compute("as_of", (name, none) -> asOf);
        settings.compute("pack", (name, none) -> pack);
        settings.compute("currency", (name, none) -> currency);
        return settings;
    }

    Notation notation() {
        return new Notation(
                choice("--decimal", decimal, Notation.Decimal.class),
                choice("--dates", dates, Notation.DateOrder.class));
    }

    static <E> @Nullable E choice(String flag, @Nullable String text, Class<E> type) {
        try {
            return text == null ? null : new ChoiceType<>(type).parse(text);
        } catch (BadValue bad) {
            throw new Refusal(flag + ": " + bad.reason());
        }
    }
}
