package basilisk.book.write;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.book.read.BookFiles;
import basilisk.book.read.Suggestions;
import basilisk.book.schema.Rating;
import basilisk.book.schema.Ratings;
import basilisk.value.Codes;
import basilisk.value.Unit;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A blank workbook to fill in, made from the columns' descriptions. */
public final class BookTemplate {
    private static final String TEXT = "@";

    private final Workbook workbook;
    private final CellStyle needed;
    private final CellStyle optional;
    private final Map<String, CellStyle> formats = new HashMap<>();

    /** The lists stand on a hidden sheet, a column each, since one written in place may be only 255 characters. */
    private final Map<List<String>, Integer> lists = new LinkedHashMap<>();

    private BookTemplate(Workbook workbook) {
        this.workbook = workbook;
        needed = heading(IndexedColors.LIGHT_YELLOW);
        optional = heading(IndexedColors.GREY_25_PERCENT);
    }

    /** Writes a sheet for each of the tables, of which there is at least one. */
    public static void write(List<Table> tables, OutputStream out) throws IOException {
        try (Workbook workbook = new XSSFWorkbook()) {
            BookTemplate template = new BookTemplate(workbook);
            tables.stream().distinct().forEach(template::addSheet);
            template.addLists();
            workbook.write(out);
        }
    }

    private CellStyle heading(IndexedColors colour) {
        Font bold = workbook.createFont();
        bold.setBold(true);
        CellStyle style = workbook.createCellStyle();
        style.setFont(bold);
        style.setFillForegroundColor(colour.getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }

    private void addSheet(Table table) {
        Sheet sheet = workbook.createSheet(table.name());
        Row header = sheet.createRow(0);
        int place = 0;
        for (Column<?> column : table.columns()) {
            sheet.setColumnWidth(place, 256 * Math.max(14, column.name().length() + 3));
            sheet.setDefaultColumnStyle(place, formats.computeIfAbsent(format(column), this::style));
            Cell cell = header.createCell(place);
            cell.setCellValue(column.name());
            cell.setCellStyle(table.requiredColumns().contains(column) ? needed : optional);
            addNote(cell, (place == 0 ? table.meaning() + "\n\n" : "") + note(table, column));
            offerChoices(sheet, place++, column);
        }
        sheet.createFreezePane(1, 1);
    }

    private CellStyle style(String format) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        return style;
    }

    /** Text keeps an id's leading zeros, and stops a spreadsheet from taking 1-2 for a date. */
    private static String format(Column<?> column) {
        if (column.type() instanceof NumberType number) {
            return number.unit().isPercentage() ? "0.00##%" : number.unit() == Unit.AMOUNT ? "#,##0.00" : "General";
        }
        Class<?> type = column.type().javaType();
        return type == LocalDate.class ? "yyyy-mm-dd" : type == YearMonth.class ? "yyyy-mm" : TEXT;
    }

    private static String note(Table table, Column<?> column) {
        String blank = table.requiredColumns().contains(column)
                ? "\nNeeded on every row."
                : column.fallback() == null ? "" : "\nBlank: " + column.fallbackText() + ".";
        return table.meaningOf(column).replace("`", "") + "\nTakes: "
                + column.type().describe() + "." + blank;
    }

    private void addNote(Cell cell, String text) {
        ClientAnchor box = workbook.getCreationHelper().createClientAnchor();
        box.setCol1(cell.getColumnIndex());
        box.setCol2(cell.getColumnIndex() + 3);
        box.setRow1(0);
        box.setRow2(6 + text.length() / 40);
        Comment note = cell.getSheet().createDrawingPatriarch().createCellComment(box);
        note.setString(workbook.getCreationHelper().createRichTextString(text));
        cell.setCellComment(note);
    }

    private void offerChoices(Sheet sheet, int place, Column<?> column) {
        boolean rated = column.type().javaType() == Ratings.class;
        List<String> choices = rated
                ? Stream.concat(Codes.all(Rating.class).stream(), Stream.of("NR"))
                        .filter(rating -> Suggestions.reads(column, rating))
                        .toList()
                : Suggestions.codes(column);
        if (choices.isEmpty()) {
            return;
        }
        String letter = CellReference.convertNumToColString(lists.computeIfAbsent(choices, added -> lists.size()));
        DataValidationHelper helper = sheet.getDataValidationHelper();
        DataValidation list = helper.createValidation(
                helper.createFormulaListConstraint(
                        BookFiles.LISTS_SHEET + "!$" + letter + "$1:$" + letter + "$" + choices.size()),
                new CellRangeAddressList(1, SpreadsheetVersion.EXCEL2007.getLastRowIndex(), place, place));
        // A cell may hold several ratings, or Moody's, which the list does not offer.
        list.setShowErrorBox(!rated);
        sheet.addValidationData(list);
    }

    private void addLists() {
        Sheet sheet = workbook.createSheet(BookFiles.LISTS_SHEET);
        lists.forEach((choices, place) -> {
            for (int i = 0; i < choices.size(); i++) {
                CellUtil.getRow(i, sheet).createCell(place).setCellValue(choices.get(i));
            }
        });
        workbook.setSheetHidden(workbook.getSheetIndex(sheet), true);
    }
}
