package basilisk.disclosure.workbook;

import basilisk.disclosure.Entry;
import java.util.Arrays;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** A sheet that is filled from the top down. Heights are estimated from the text, as measuring would need fonts. */
final class Page {
    private static final int WIDTH_UNIT = 256;
    private static final float LEADING = 1.3f;
    private static final float PADDING = 4;

    /** The tallest row that a spreadsheet allows, in points. */
    private static final float TALLEST = 409;

    /** A banner reaches over columns until it is this wide, in characters. */
    private static final int BANNER_WIDTH = 110;

    /** Sheets with more columns than this are printed sideways. */
    private static final int PORTRAIT_COLUMNS = 7;

    private final XSSFSheet sheet;
    private final Styles styles;
    private final int[] widths;
    private int rows;

    /** {@code widths} are the columns', in characters. */
    Page(XSSFSheet sheet, Styles styles, int... widths) {
        this.sheet = sheet;
        this.styles = styles;
        this.widths = widths;
        for (int column = 0; column < widths.length; column++) {
            sheet.setColumnWidth(column, widths[column] * WIDTH_UNIT);
        }
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        sheet.setMargin(PageMargin.LEFT, 0.5);
        sheet.setMargin(PageMargin.RIGHT, 0.5);
        sheet.getFooter().setCenter("&A, page &P of &N");
        PrintSetup print = sheet.getPrintSetup();
        print.setPaperSize(PrintSetup.A4_PAPERSIZE);
        print.setFitHeight((short) 0);
        print.setLandscape(widths.length > PORTRAIT_COLUMNS);
    }

    /** Starts the next row, to which the calls that follow add cells. */
    void newRow() {
        sheet.createRow(rows++).setHeightInPoints(Look.PLAIN.points * LEADING + PADDING);
    }

    /** Keeps the rows so far in view. */
    void freeze() {
        sheet.createFreezePane(0, rows);
    }

    /** A row of text across the sheet. */
    void banner(String text, Look look) {
        newRow();
        int last = 1;
        while (last < widths.length - 1 && width(0, last) < BANNER_WIDTH) {
            last++;
        }
        write(0, width(0, last), text, look, HorizontalAlignment.LEFT, 0);
        sheet.addMergedRegionUnsafe(new CellRangeAddress(rows - 1, rows - 1, 0, last));
    }

    void text(int column, String text, Look look, HorizontalAlignment alignment, int indent) {
        write(column, widths[column] - 2 * indent, text, look, alignment, indent);
    }

    void text(int column, String text, Look look) {
        text(column, text, look, HorizontalAlignment.LEFT, 0);
    }

    void entry(int column, Entry entry, Look look) {
        if (entry.isKnown()) {
            XSSFCell cell = row().createCell(column);
            cell.setCellValue(entry.value() + 0.0); // Which turns a negative zero into zero.
            cell.setCellStyle(styles.number(look, entry.format()));
        } else {
            text(column, "", Look.ABSENT);
        }
    }

    /** All text is written here, as a string, whatever it begins with. */
    private void write(int column, int width, String text, Look look, HorizontalAlignment alignment, int indent) {
        XSSFRow row = row();
        XSSFCell cell = row.createCell(column);
        cell.setCellStyle(styles.text(look, alignment, indent));
        if (!text.isEmpty()) {
            cell.setCellValue(text.replaceAll("\\p{Cntrl}", " "));
            int lines = lines(text, Math.max(width * (look.bold ? 10 : 11) / look.points, 1));
            float height = lines * look.points * LEADING + PADDING;
            row.setHeightInPoints(Math.min(Math.max(row.getHeightInPoints(), height), TALLEST));
        }
    }

    private static int lines(String text, int perLine) {
        int lines = 1;
        int used = 0;
        for (String word : text.split(" ", -1)) {
            if (used > 0 && used + word.length() > perLine) {
                lines++;
                used = 0;
            }
            lines += Math.max(word.length() - 1, 0) / perLine;
            used += word.length() + 1;
        }
        return lines;
    }

    private XSSFRow row() {
        return sheet.getRow(rows - 1);
    }

    private int width(int first, int last) {
        return Arrays.stream(widths, first, last + 1).sum();
    }
}
