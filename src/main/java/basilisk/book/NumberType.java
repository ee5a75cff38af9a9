package basilisk.book;

import basilisk.value.Numbers;
import basilisk.value.Unit;
import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** A number in a unit, within bounds. */
public record NumberType(Unit unit, double least, double most, boolean whole) implements ColumnType<Double> {
    public static final NumberType AMOUNT = of(Unit.AMOUNT);
    public static final NumberType SIGNED_AMOUNT = AMOUNT.signed();
    public static final NumberType POSITIVE_AMOUNT = AMOUNT.positive();
    public static final NumberType RATE = of(Unit.RATE);
    public static final NumberType YEARS = of(Unit.YEARS);
    public static final NumberType MONTHS = of(Unit.MONTHS);

    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

    public static NumberType of(Unit unit) {
        return new NumberType(unit, 0, unit.limit(), false);
    }

    public static NumberType whole(Unit unit, int least, int most) {
        return new NumberType(unit, least, most, true);
    }

    public NumberType signed() {
        return new NumberType(unit, -most, most, whole);
    }

    public NumberType positive() {
        return new NumberType(unit, Double.MIN_VALUE, most, whole);
    }

    @Override
    public Class<Double> javaType() {
        return Double.class;
    }

    @Override
    public Double parse(String text) throws BadValue {
        boolean percent = text.endsWith("%");
        String digits = percent ? text.substring(0, text.length() - 1).strip() : text;
        if (digits.length() > 100 || !(isSimple(digits) || PLAIN.matcher(digits).matches())) {
            throw new BadValue(text, "is not a number. Write " + example() + ".");
        }
        if (percent && !unit.isPercentage() && unit != Unit.NUMBER) {
            throw new BadValue(text, "is a percentage, but " + unit.noun() + " is needed. Write " + example() + ".");
        }
        // Moving the point in decimal makes 7% the very same number as 0.07.
        double number =
                percent ? new BigDecimal(digits).movePointLeft(2).doubleValue() : NumberInput.parseDouble(digits, true);
        if (number > most && unit.isPercentage() && !percent) {
            throw new BadValue(
                    text,
                    "is above " + Numbers.plain(most) + ", and is not taken for a percentage. If " + digits
                            + "% is meant, write the % sign, or the decimal.");
        }
        if (number < least || number > most || (whole && number != Math.rint(number))) {
            throw new BadValue(text, "is out of range. Write " + describe() + range() + ".");
        }
        return number + 0.0;
    }

    /** Digits with at most one point: nearly every cell, told without a regular expression. */
    public static boolean isSimple(String text) {
        int points = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.') {
                points++;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return points <= 1 && text.length() > points;
    }

    @Override
    public String describe() {
        if (whole) {
            return "a whole number from " + Numbers.plain(least) + " to " + Numbers.plain(most);
        }
        return unit.noun() + (least < 0 ? " of either sign" : least > 0 ? " above 0" : "");
    }

    private String range() {
        return whole ? "" : (least == 0 ? " from 0" : "") + " up to " + unit.show(most);
    }

    private String example() {
        return unit.noun() + (unit.isPercentage() ? " such as 0.2 or 20%" : " in digits, such as 12.5");
    }
}
