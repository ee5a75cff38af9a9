package basilisk.authoring.workbook;

import java.util.HexFormat;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The styles of the workbook. Those from {@link #TEXT} on are for cells that may be edited. */
enum Look {
    PLAIN,
    TITLE,
    NOTE,
    SOURCE,
    LINK,
    AREA,
    HEADING,
    RESULT_HEADING,
    HINT,
    RESULT_HINT,
    TEXT,
    NUMBER,
    PERCENT,
    AMOUNT,
    DATE;

    private static final String BLUE = "1F3864";
    private static final String GREEN = "2E6B3E";

    XSSFCellStyle create(XSSFWorkbook workbook) {
        XSSFCellStyle style = workbook.createCellStyle();
        XSSFFont font = workbook.createFont();
        font.setFontHeightInPoints((short) (this == TITLE ? 15 : this == SOURCE || isHint() ? 9 : 11));
        font.setBold(this == TITLE || this == AREA || isHeading());
        font.setItalic(isHint());
        font.setColor(colour(ink()));
        if (this == LINK) {
            font.setUnderline(Font.U_SINGLE);
        }
        style.setFont(font);
        if (!paper().isEmpty()) {
            style.setFillForegroundColor(colour(paper()));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        // The indent keeps a number clear of the text beside it.
        style.setAlignment(compareTo(TEXT) > 0 ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
        style.setIndention((short) (compareTo(TEXT) > 0 ? 1 : 0));
        style.setWrapText(this == NOTE || this == TEXT || isHeading() || isHint());
        style.setLocked(compareTo(TEXT) < 0);
        style.setDataFormat(workbook.createDataFormat().getFormat(format()));
        return style;
    }

    private boolean isHeading() {
        return this == HEADING || this == RESULT_HEADING;
    }

    private boolean isHint() {
        return this == HINT || this == RESULT_HINT;
    }

    private String ink() {
        return switch (this) {
            case TITLE, AREA -> BLUE;
            case LINK -> "0563C1";
            case SOURCE, HINT, RESULT_HINT -> "505050";
            case HEADING, RESULT_HEADING -> "FFFFFF";
            default -> "000000";
        };
    }

    private String paper() {
        return switch (this) {
            case HEADING -> BLUE;
            case RESULT_HEADING -> GREEN;
            case HINT, AREA -> "DDE5F3";
            case RESULT_HINT -> "E0EFE0";
            default -> "";
        };
    }

    /** No format rounds, whatever is typed later. */
    private String format() {
        return switch (this) {
            case TEXT -> "@";
            case PERCENT -> "0.0###########%";
            case AMOUNT -> "#,##0.00########";
            case DATE -> "yyyy\\-mm\\-dd";
            default -> "General";
        };
    }

    private static XSSFColor colour(String hex) {
        return new XSSFColor(HexFormat.of().parseHex(hex));
    }
}
