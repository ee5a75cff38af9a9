package basilisk.authoring.workbook;

import basilisk.book.read.CellText;
import basilisk.book.read.WorkbookCells.Cell;
import basilisk.book.read.WorkbookCells.Kind;
import basilisk.rulepack.Hash;
import basilisk.rulepack.table.TableCells;
import basilisk.rulepack.table.TableColumn;
import basilisk.value.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** What a sheet holds for a cell of a table, in a form that is the same whichever program has saved it. */
final class Held {
    static final Cell EMPTY = new Cell(Kind.TEXT, "", 0);

    /** A spreadsheet keeps 15 digits; what a formula leaves beyond them is noise. */
    private static final int DIGITS = 15;

    private static final int NOISY_DIGITS = 10;
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\uFFFE\\uFFFF]+");
    private static final Pattern NUMBER = Pattern.compile("(-?\\d{1,30}(?:\\.\\d{1,30})?) ?(%?)");
    private static final Pattern DATE = Pattern.compile("(19[1-9]\\d|[2-9]\\d{3})-\\d\\d-\\d\\d");

    private Held() {}

    /** The cells that a row is exported as. What a spreadsheet could not hold exactly goes as text. */
    static List<Cell> exported(TableCells table, List<String> row) {
        return IntStream.range(0, row.size())
                .mapToObj(i -> exported(row.get(i), table.columns().get(i), table.unit(row, i)))
                .toList();
    }

    private static Cell exported(String cell, TableColumn column, @Nullable Unit unit) {
        Matcher parts = NUMBER.matcher(cell);
        if (unit != null && parts.matches() && (parts.group(2).isEmpty() || unit.isPercentage())) {
            BigDecimal number =
                    new BigDecimal(parts.group(1)).movePointLeft(parts.group(2).isEmpty() ? 0 : 2);
            if (decimal(number.doubleValue()).compareTo(number) == 0) {
                return new Cell(unit.isPercentage() ? Kind.PERCENT : Kind.NUMBER, cell, number.doubleValue());
            }
        }
        if (column.type() == TableColumn.Type.DATE && DATE.matcher(cell).matches()) {
            try {
                return new Cell(Kind.DATE, cell, DateUtil.getExcelDate(LocalDate.parse(cell)));
            } catch (DateTimeException noSuchDay) {
                return new Cell(Kind.TEXT, cell, 0);
            }
        }
        return new Cell(Kind.TEXT, clean(cell), 0);
    }

    static String clean(String text) {
        int most = SpreadsheetVersion.EXCEL2007.getMaxTextLength() / 2;
        return CellText.trim(CONTROLS.matcher(text.substring(0, Math.min(text.length(), most)))
                .replaceAll(" "));
    }

    static BigDecimal decimal(double number) {
        BigDecimal kept = new BigDecimal(number).round(new MathContext(DIGITS)).stripTrailingZeros();
        // A difference of near numbers, such as 1 - 0.9997, has its noise in earlier digits.
        return kept.precision() > NOISY_DIGITS && kept.scale() > DIGITS
                ? kept.setScale(DIGITS, RoundingMode.HALF_EVEN).stripTrailingZeros()
                : kept;
    }

    /** The value alone, without its format. */
    static String value(Cell cell) {
        return switch (cell.kind()) {
            case NUMBER, PERCENT, PERCENT_SIGN -> decimal(cell.number()).toPlainString();
            case TEXT, DATE, ERROR, UNCALCULATED -> clean(cell.text());
        };
    }

    /** The values of a row, up to its last. */
    static List<String> values(List<Cell> row) {
        List<String> values = new ArrayList<>(row.stream().map(Held::value).toList());
        while (!values.isEmpty() && values.get(values.size() - 1).isEmpty()) {
            values.remove(values.size() - 1);
        }
        return values;
    }

    static Cell at(List<Cell> row, int column) {
        return column < row.size() ? row.get(column) : EMPTY;
    }

    /** Blank rows do not count. */
    static String hash(Stream<List<String>> rows) {
        Hash hash = new Hash();
        rows.filter(row -> !row.isEmpty()).forEach(row -> {
            hash.add(String.valueOf(row.size()));
            row.forEach(hash::add);
        });
        return hash.hex();
    }
}
