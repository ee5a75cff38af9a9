package basilisk.web;

import basilisk.value.Numbers;
import basilisk.value.Unit;
import org.jspecify.annotations.Nullable;

/** A piece of text in a table or a list. {@code style} is ours, never a user's. */
public record Cell(String text, @Nullable Link link, String style) {
    static Cell of(String text) {
        return new Cell(text, null, "");
    }

    /** Aligned on the right. */
    static Cell figure(String text) {
        return new Cell(text, null, "number");
    }

    static Cell of(double number, Unit unit) {
        return figure(Words.number(number, unit));
    }

    static Cell of(@Nullable Double number, Unit unit) {
        return of(number == null ? Numbers.UNKNOWN : number.doubleValue(), unit);
    }

    static Cell change(double change, Unit unit) {
        return figure(Words.change(change, unit));
    }

    Cell to(@Nullable Link target) {
        return new Cell(text, target, style);
    }

    Cell as(String more) {
        return new Cell(text, link, (style + " " + more).strip());
    }
}
