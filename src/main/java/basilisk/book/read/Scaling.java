package basilisk.book.read;

import basilisk.book.BadValue;
import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.value.Codes;
import basilisk.value.Unit;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Multiplies a column's numbers in decimal, so that 1.1 thousands is the very same number as 1100. */
record Scaling(BigDecimal factor, Unit unit) {
    private static final BigDecimal PERCENT = new BigDecimal("0.01");
    private static final Pattern PLAIN =
            Pattern.compile("[+-]?(\\d{1,100}(\\.\\d{0,100})?|\\.\\d{1,100})([eE][+-]?\\d{1,3})?");

    /** The factor that a map's word or number stands for. */
    static BigDecimal factor(String text, Column<?> column) throws BadValue {
        if (!(column.type() instanceof NumberType type)) {
            throw new BadValue(text, "cannot be its scale, since the column holds no numbers. Remove the scale.");
        }
        String word = Codes.normalise(text);
        if (word.equals("percent") && type.unit() == Unit.AMOUNT) {
            throw new BadValue(text, "cannot be the scale of an amount. For cents, write 0.01.");
        }
        return switch (word) {
            case "thousands" -> BigDecimal.valueOf(1_000);
            case "millions" -> BigDecimal.valueOf(1_000_000);
            case "percent" -> PERCENT;
            default -> number(text.strip());
        };
    }

    private static BigDecimal number(String text) throws BadValue {
        double size = PLAIN.matcher(text).matches() ? Math.abs(Double.parseDouble(text)) : 0;
        if (size < 1e-12 || size > 1e12) {
            throw new BadValue(
                    text, "is not a scale. Write thousands, millions, percent, or a number from 1e-12 to 1e12.");
        }
        return new BigDecimal(text);
    }

    boolean isPercent() {
        return unit != Unit.AMOUNT && factor.compareTo(PERCENT) == 0;
    }

    /** The cell scaled; what is no number stays as it is, for the column to refuse. */
    String apply(String text) throws BadValue {
        if (text.endsWith("%") && !isPercent()) {
            throw new BadValue(
                    text, "is a percentage, and the map scales the column by " + factor + ". Remove one of the two.");
        }
        if (!PLAIN.matcher(text).matches()) {
            return text;
        }
        if (isPercent() && unit.isPercentage()) {
            return text + "%";
        }
        BigDecimal scaled = new BigDecimal(text).multiply(factor).stripTrailingZeros();
        return Math.abs(scaled.scale()) < 30 ? scaled.toPlainString() : scaled.toString();
    }
}
