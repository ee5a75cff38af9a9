package basilisk.authoring;

import basilisk.book.BadValue;
import basilisk.book.Table;
import basilisk.book.Types;
import basilisk.result.Figure;
import basilisk.result.ResultTable;
import basilisk.value.Codes;
import basilisk.value.Value;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One result that a case expects, such as {@code risk_weight=30%}. */
record Expectation(Kind kind, String name, String text) {
    private static final String NONE = "none";
    private static final Pattern NUMBER = Pattern.compile(
            "(about\\h+)?(-?(?:[1-9]\\d{0,2}(?:,\\d{3}){1,6}|\\d{1,20})(?:\\.\\d{1,20})?)\\h*(%?)",
            Pattern.CASE_INSENSITIVE);
    /** What binary arithmetic may lose, as a share of the figure. */
    private static final double NOISE = 1e-11;

    enum Kind {
        /** A cell of the line's result row. */
        CELL,
        /** A figure of the summary. */
        FIGURE,
        /** How many result rows the line picks. */
        ROWS,
        /** That the line's row is rejected, for the column named or for any. */
        REJECTED
    }

    static Expectation of(String name, String text, @Nullable Table book, @Nullable ResultTable<?> results)
            throws BadValue {
        List<String> columns = columns(results);
        if (name.equals("rejected") && book != null) {
            String column = Codes.normalise(text);
            if (!column.equals("yes") && !book.columnNames().contains(column)) {
                throw new BadValue(text, "is no column of " + book + ". Write the column at fault, or yes.");
            }
            return new Expectation(Kind.REJECTED, name, column);
        }
        if (results != null && columns.contains(name)) {
            ResultTable.Kind holds = results.fields().get(columns.indexOf(name)).kind();
            if (holds == ResultTable.Kind.NUMBER) {
                requireNumber(text);
            } else if (holds == ResultTable.Kind.FLAG) {
                return new Expectation(
                        Kind.CELL,
                        name,
                        Value.of(Types.FLAG.parse(text).booleanValue()).show());
            }
            return new Expectation(Kind.CELL, name, text);
        }
        boolean counts = name.equals("rows") && results != null;
        List<String> figures = Codes.all(Figure.class);
        if (!counts && !figures.contains(name)) {
            String near = Codes.suggestion(
                    name, Stream.concat(columns.stream(), figures.stream()).toList());
            throw new BadValue(
                    name,
                    "is no result of this table, and no figure of the summary."
                            + (near.isEmpty() ? " Take a name from the reference." : near));
        }
        requireNumber(text);
        return new Expectation(counts ? Kind.ROWS : Kind.FIGURE, name, text);
    }

    static List<String> columns(@Nullable ResultTable<?> results) {
        return results == null
                ? List.of()
                : results.fields().stream().map(ResultTable.Field::name).toList();
    }

    private static void requireNumber(String text) throws BadValue {
        if (!text.equalsIgnoreCase(NONE) && !NUMBER.matcher(text).matches()) {
            throw new BadValue(text, "is not a number. Write it as 30%, 1250.5, about 92.32 or none.");
        }
    }

    /** A number is met exactly or, after {@code about}, to the digits that are written. */
    static boolean meets(Value actual, String text) {
        if (actual instanceof Value.Quantity quantity) {
            Matcher written = NUMBER.matcher(text);
            if (!written.matches()) {
                return false;
            }
            BigDecimal number = new BigDecimal(written.group(2).replace(",", ""))
                    .movePointLeft(written.group(3).isEmpty() ? 0 : 2);
            double rounding = written.group(1) == null ? 0 : number.ulp().doubleValue() / 2;
            double noise = NOISE * Math.max(Math.abs(quantity.number()), 1);
            return Math.abs(quantity.number() - number.doubleValue()) <= rounding + noise;
        }
        return (actual.equals(Value.BLANK) ? NONE : actual.show()).equalsIgnoreCase(text);
    }

    /** A value as a case would write it, with enough digits to tell it from one that is near. */
    static String written(Value actual) {
        if (actual instanceof Value.Quantity quantity) {
            boolean percent = quantity.unit().isPercentage();
            String digits = String.format(Locale.ROOT, "%.12g", quantity.number() * (percent ? 100 : 1));
            return new BigDecimal(digits).stripTrailingZeros().toPlainString() + (percent ? "%" : "");
        }
        return actual.equals(Value.BLANK) ? NONE : actual.show();
    }
}
