package basilisk.authoring.workbook;

import basilisk.book.BadValue;
import basilisk.book.Types;
import basilisk.book.read.WorkbookCells;
import basilisk.book.read.WorkbookCells.Cell;
import basilisk.book.read.WorkbookCells.Kind;
import basilisk.rulepack.table.TableColumn;
import basilisk.value.Codes;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What an editor meant by a cell, as a table spells it. Ranges and unknown values are for the table's own checks. */
final class Meaning {
    private static final Pattern NUMBER =
            Pattern.compile("([-+]?(?:\\d{1,30}(?:[.,]\\d{0,30})?|[.,]\\d{1,30}))\\h*(%?)");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** A year typed into a date cell is a count of days below this. */
    private static final int YEARS_AS_DAYS = 3000;

    private Meaning() {}

    static String of(Cell cell, TableColumn column, @Nullable Unit unit) throws BadValue {
        String value = Held.value(cell);
        if (cell.kind() == Kind.UNCALCULATED) {
            throw new BadValue(
                    value,
                    "starts a formula that was saved without its result. Recalculate the workbook in a spreadsheet and save it, or type the value.");
        }
        if (cell.kind() == Kind.ERROR) {
            throw new BadValue(value, "is the error of a formula. Mend the formula, or type the value.");
        }
        if (cell.kind() == Kind.PERCENT_SIGN) {
            throw new BadValue(
                    value, "has a format that only writes a % sign after it. Give the cell a real percentage format.");
        }
        if (value.isEmpty()) {
            return value;
        }
        return switch (column.type()) {
            case NUMBER -> number(cell, value, unit);
            case DATE -> date(cell, value);
            case FLAG -> value.contains(",") || isBlank(value) ? value : String.valueOf(Types.FLAG.parse(value));
            case CHOICE ->
                column.choices().stream()
                        .filter(choice -> Codes.normalise(choice).equals(Codes.normalise(value)))
                        .findFirst()
                        .orElse(value);
            case TEXT -> cell.kind() == Kind.PERCENT ? percent(new BigDecimal(value)) : value;
        };
    }

    private static boolean isBlank(String value) {
        return value.equalsIgnoreCase("blank") || value.equals("null");
    }

    private static String number(Cell cell, String value, @Nullable Unit unit) throws BadValue {
        if (cell.kind() == Kind.DATE) {
            throw new BadValue(
                    value, "is a date, and a number is needed. Format the cell as a number, and type it again.");
        }
        if (cell.kind() != Kind.TEXT) {
            BigDecimal number = new BigDecimal(value);
            // A percentage format comes with the column, so it does not show that so high a figure was meant.
            boolean meant =
                    cell.kind() == Kind.PERCENT && (isWithinWeights(number) || unit == null || !unit.isPercentage());
            return spelt(number, meant, unit);
        }
        Matcher parts = NUMBER.matcher(value.replace('\u2212', '-'));
        if (!parts.matches()) {
            return value;
        }
        if (THOUSANDS.matcher(parts.group(1)).matches()) {
            throw new BadValue(
                    value,
                    "could have a thousands mark or a decimal one. Write it with no thousands mark, or add a 0 to its decimals.");
        }
        boolean isPercent = !parts.group(2).isEmpty();
        return spelt(
                new BigDecimal(parts.group(1).replace(',', '.')).movePointLeft(isPercent ? 2 : 0), isPercent, unit);
    }

    private static String spelt(BigDecimal number, boolean isPercent, @Nullable Unit unit) throws BadValue {
        String plain = number.stripTrailingZeros().toPlainString();
        if (unit == null || unit == Unit.NUMBER) {
            return plain;
        }
        if (!unit.isPercentage()) {
            return isPercent ? percent(number) : plain;
        }
        boolean isWhole = !plain.contains(".");
        if (!isPercent && number.compareTo(BigDecimal.ONE) > 0 && (isWhole || !isWithinWeights(number))) {
            throw new BadValue(
                    plain,
                    "would be " + percent(number) + ". If " + plain + "% is meant, type it with the % sign. If "
                            + percent(number) + " is, type that after an apostrophe.");
        }
        return plain;
    }

    private static boolean isWithinWeights(BigDecimal number) {
        return number.doubleValue() <= Unit.WEIGHT.limit();
    }

    private static String percent(BigDecimal number) {
        return number.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    private static String date(Cell cell, String value) throws BadValue {
        if (cell.kind() == Kind.DATE && cell.number() < YEARS_AS_DAYS) {
            throw new BadValue(
                    Numbers.plain(cell.number()),
                    "is not a whole date. Write it as year-month-day, such as 2027-03-31.");
        }
        List<String> days = WorkbookCells.dates(value);
        if (days.size() > 1) {
            throw new BadValue(value, "could be " + String.join(" or ", days) + ". Write the one that is meant.");
        }
        return days.isEmpty() ? value : days.get(0);
    }
}
