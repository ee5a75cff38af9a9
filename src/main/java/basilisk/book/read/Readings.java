package basilisk.book.read;

import org.jspecify.annotations.Nullable;

/**
 * A cell in the contract's notation, as each of two conventions would read it: decimal point and decimal comma, or day
 * first and month first. Null where that convention cannot read it.
 */
record Readings(@Nullable String first, @Nullable String second) {
    static Readings same(String text) {
        return new Readings(text, text);
    }
}
