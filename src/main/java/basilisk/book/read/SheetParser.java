package basilisk.book.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** Turns the XML of a sheet into rows of typed cells, one at a time. */
final class SheetParser {
    private static final int MAX_COLUMNS = SpreadsheetVersion.EXCEL2007.getMaxColumns();

    /** A sum over cells of one column, or over a column of an Excel table. */
    private static final Pattern SUM = Pattern.compile("(?:SUM\\(|SUBTOTAL\\(\\d{1,3}, ?|AGGREGATE\\(9, ?\\d, ?)"
            + "(?:\\$?([A-Z]{1,3})\\$?(\\d{1,7}):\\$?\\1\\$?(\\d{1,7})|[\\w.]{0,255}\\[[^\\[\\]@#]{1,255}\\])\\)");

    private final Xml xml;
    private final String name;
    private final XlsxContext workbook;
    private final Allowance allowance;

    /** A formula that is filled across is written once, and its copies refer to it by number. */
    private final Set<String> sharedSums = new HashSet<>();

    private int rowsDepth;
    private int number;
    private boolean ended;

    SheetParser(Xml xml, String name, XlsxContext workbook, Allowance allowance) throws IOException {
        this.xml = xml;
        this.name = name;
        this.workbook = workbook;
        this.allowance = allowance;
        while (rowsDepth == 0 && xml.nextWithin(0)) {
            rowsDepth = xml.is("sheetData") ? xml.depth() : 0;
        }
        ended = rowsDepth == 0;
    }

    @Nullable
    SheetLine next() throws IOException {
        while (rowsDepth > 0 && xml.nextWithin(rowsDepth)) {
            SheetLine line = xml.is("row") ? row() : null;
            if (line != null) {
                return line;
            }
        }
        rowsDepth = 0;
        return null;
    }

    /** The next range of merged cells. They are listed after the last row. */
    @Nullable
    CellRangeAddress nextMerge() throws IOException {
        while (!ended && xml.nextWithin(0)) {
            if (xml.is("mergeCell")) {
                return CellRangeAddress.valueOf(xml.attribute("ref"));
            }
        }
        ended = true;
        return null;
    }

    private @Nullable SheetLine row() throws IOException {
        String stated = xml.attribute("r");
        int previous = number;
        number = stated.isEmpty() ? number + 1 : Integer.parseInt(stated);
        if (number <= previous) {
            throw new IOException("The rows are out of order.");
        }
        boolean hidden = xml.flag("hidden")
                || xml.attribute("ht").equals("0")
                || xml.attribute("ht").equals("0.0");
        List<SheetCell> cells = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        BitSet sums = new BitSet(0);
        sharedSums.clear();
        long length = 0;
        int column = -1;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (!xml.is("c")) {
                continue;
            }
            column = column(xml.attribute("r"), column);
            SheetCell cell = cell(column, sums);
            if (CellText.trim(cell.text()).isEmpty()) {
                continue;
            }
            allowance.checkNames(name, column + 1);
            length += cell.text().length();
            if (length > allowance.lineLength()) {
                throw allowance.lineTooLong(name);
            }
            while (cells.size() < column) {
                cells.add(SheetCell.EMPTY);
                texts.add("");
            }
            cells.add(cell);
            texts.add(cell.text());
        }
        return cells.isEmpty() ? null : new SheetLine(number, cells, texts, sums, hidden);
    }

    private static int column(String reference, int previous) throws IOException {
        int column = 0;
        for (int i = 0; i < Math.min(reference.length(), 4) && reference.charAt(i) >= 'A'; i++) {
            column = column * 26 + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        int index = reference.isEmpty() ? previous + 1 : column - 1;
        if (index <= previous || index >= MAX_COLUMNS) {
            throw new IOException("The cells are out of order.");
        }
        return index;
    }

    private SheetCell cell(int column, BitSet sums) throws IOException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = null;
        boolean formula = false;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("v")) {
                value = type.equals("str")
                        ? Xml.unescape(xml.text())
                        : xml.text().strip();
            } else if (xml.is("is")) {
                value = xml.richText();
            } else if (xml.is("f")) {
                formula = true;
                sums.set(column, sumsAbove(column));
            }
        }
        boolean isText = type.equals("str") || type.equals("inlineStr");
        if (value == null || (value.isEmpty() && !isText)) {
            return formula ? new SheetCell.Uncalculated() : SheetCell.EMPTY;
        }
        return switch (type) {
            case "str", "inlineStr" -> new SheetCell.Text(value);
            case "s" -> new SheetCell.Text(workbook.string(Integer.parseInt(value)));
            case "b" -> new SheetCell.Text(value.equals("1") || value.equals("true") ? "TRUE" : "FALSE");
            case "e" -> new SheetCell.Failed(value);
            case "d" -> SheetCell.Numeric.ofDate(value);
            case "", "n" -> numeric(Double.parseDouble(value), style, formula);
            default -> throw new IOException("A cell is of no known type.");
        };
    }

    private SheetCell numeric(double value, String style, boolean formula) {
        if (!Double.isFinite(value)) {
            return new SheetCell.Failed("#NUM!");
        }
        // Some programs write 0 for each result that they have not worked out.
        if (formula && value == 0 && workbook.isNeverCalculated()) {
            return new SheetCell.Uncalculated();
        }
        CellFormat format = workbook.format(style.isEmpty() ? 0 : Integer.parseInt(style));
        return SheetCell.Numeric.of(value, format, workbook.isFrom1904());
    }

    private boolean sumsAbove(int column) throws IOException {
        String shared = xml.attribute("si");
        String formula = xml.text();
        if (formula.isEmpty()) {
            return sharedSums.contains(shared);
        }
        Matcher sum = SUM.matcher(formula);
        // A table's whole column may be summed in any row, as in a share of the total, so there it must stand alone.
        boolean found = sum.find()
                && (sum.group(1) == null
                        ? sum.group().length() == formula.length()
                        : CellReference.convertColStringToIndex(sum.group(1)) == column
                                && Integer.parseInt(sum.group(3)) < number);
        if (found && !shared.isEmpty() && shared.length() < 10) {
            sharedSums.add(shared);
        }
        return found;
    }
}
