package basilisk.book.schema;

import basilisk.book.BadValue;
import basilisk.book.ColumnType;
import basilisk.book.NumberType;
import basilisk.book.Types;
import basilisk.value.Codes;
import basilisk.value.Numbers;
import java.util.List;

/** The portfolio against which the retail granularity test is made (SA 55). */
public record Granularity(Basis basis, double portfolio) {
    public static final Granularity AUTO = new Granularity(Basis.AUTO, Numbers.UNKNOWN);
    static final ColumnType<Granularity> TYPE =
            Types.of(Granularity.class, "auto, book, assumed, or an amount", Granularity::parse);

    /** Where the portfolio's size comes from. */
    public enum Basis {
        AUTO,
        BOOK,
        ASSUMED,
        GIVEN
    }

    private static Granularity parse(String text) throws BadValue {
        for (Basis basis : List.of(Basis.AUTO, Basis.BOOK, Basis.ASSUMED)) {
            if (Codes.of(basis).equalsIgnoreCase(text)) {
                return new Granularity(basis, Numbers.UNKNOWN);
            }
        }
        try {
            return new Granularity(Basis.GIVEN, NumberType.POSITIVE_AMOUNT.parse(text));
        } catch (BadValue notAnAmount) {
            throw new BadValue(
                    text,
                    "is not auto, book, assumed, or the amount of the whole retail portfolio. Write one of these.");
        }
    }

    @Override
    public String toString() {
        return basis == Basis.GIVEN ? Numbers.plain(portfolio) : Codes.of(basis);
    }
}
