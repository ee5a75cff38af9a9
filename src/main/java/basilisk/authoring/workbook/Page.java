package basilisk.authoring.workbook;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCol;

/** A sheet being written. Rows count from 1, as people see them, and columns from 0. */
record Page(XSSFSheet sheet, Map<Look, CellStyle> styles) {
    /** A spreadsheet reads _x0041_ in a text as A. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private static final float LINE_POINTS = 15;
    private static final float TALLEST = 400;

    XSSFRow row(int number) {
        XSSFRow row = sheet.getRow(number - 1);
        return row != null ? row : sheet.createRow(number - 1);
    }

    XSSFCell cell(int row, int column, Look look) {
        XSSFCell cell = row(row).createCell(column);
        cell.setCellStyle(styles.get(look));
        return cell;
    }

    XSSFCell text(int row, int column, String text, Look look) {
        XSSFCell cell = cell(row, column, look);
        cell.setCellValue(ESCAPE.matcher(Held.clean(text)).replaceAll("_x005F_"));
        return cell;
    }

    /** Text that wraps over the columns up to {@code last}, which are {@code width} characters wide together. */
    void paragraph(int row, String text, int last, int width) {
        text(row, 0, text, Look.NOTE);
        if (last > 0) {
            sheet.addMergedRegionUnsafe(new CellRangeAddress(row - 1, row - 1, 0, last));
        }
        height(row, lines(text, width));
    }

    void height(int row, int lines) {
        row(row).setHeightInPoints(Math.min(lines * LINE_POINTS + 3, TALLEST));
    }

    /** How many lines the text wraps to. */
    static int lines(String text, int width) {
        int lines = 1;
        int used = 0;
        for (String word : text.split(" ", -1)) {
            if (used > 0 && used + word.length() > width) {
                lines++;
                used = 0;
            }
            lines += Math.max(word.length() - 1, 0) / width;
            used += word.length() + 1;
        }
        return lines;
    }

    void link(int row, String text, String toSheet, int toRow) {
        Hyperlink link = sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
        link.setAddress("'" + toSheet + "'!A" + toRow);
        text(row, 0, text, Look.LINK).setHyperlink(link);
    }

    /** The width and style of the empty cells of a range of columns. */
    void columns(int first, int last, int width, Look look) {
        if (sheet.getCTWorksheet().sizeOfColsArray() == 0) {
            sheet.getCTWorksheet().addNewCols();
        }
        CTCol columns = sheet.getCTWorksheet().getColsArray(0).addNewCol();
        columns.setMin(first + 1L);
        columns.setMax(last + 1L);
        columns.setWidth(width);
        columns.setCustomWidth(true);
        columns.setStyle(Objects.requireNonNull(styles.get(look)).getIndex());
    }

    /** Writes the hidden row, and locks the sheet against slips. There is no password, as the import is the guard. */
    void seal(Stamp stamp, List<List<String>> head) {
        List<String> cells = stamp.row(head);
        for (int i = 0; i < cells.size(); i++) {
            text(1, i, cells.get(i), Look.PLAIN);
        }
        row(1).setZeroHeight(true);
        sheet.enableLocking();
        sheet.lockFormatColumns(false);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.setFitToPage(true);
    }
}
