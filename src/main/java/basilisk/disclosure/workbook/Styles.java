package basilisk.disclosure.workbook;

import basilisk.disclosure.Entry;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** A workbook's cell styles, each made once. */
final class Styles {
    private static final int RULE = 0xBFBFBF;

    private final XSSFWorkbook workbook;
    private final Map<Key, XSSFCellStyle> styles = new HashMap<>();
    private final Map<Look, XSSFFont> fonts = new EnumMap<>(Look.class);

    private record Key(Look look, HorizontalAlignment alignment, int indent, Entry.@Nullable Format format) {}

    Styles(XSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    XSSFCellStyle text(Look look, HorizontalAlignment alignment, int indent) {
        return styles.computeIfAbsent(new Key(look, alignment, indent, null), this::make);
    }

    XSSFCellStyle number(Look look, Entry.Format format) {
        return styles.computeIfAbsent(new Key(look, HorizontalAlignment.RIGHT, 0, format), this::make);
    }

    private XSSFCellStyle make(Key key) {
        Look look = key.look();
        XSSFCellStyle style = workbook.createCellStyle();
        style.setFont(fonts.computeIfAbsent(look, this::font));
        style.setAlignment(key.alignment());
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        style.setIndention((short) key.indent());
        Entry.Format format = key.format();
        if (format == null) {
            style.setWrapText(true);
            // So that text which begins like a formula stays text even when someone edits its cell.
            style.setQuotePrefixed(true);
        } else {
            style.setDataFormat(workbook.createDataFormat().getFormat(pattern(format)));
        }
        if (look.fill != Look.CLEAR) {
            style.setFillForegroundColor(colour(look.fill));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        if (look.boxed) {
            style.setBorderBottom(BorderStyle.THIN);
            style.setBottomBorderColor(colour(RULE));
        }
        if (look == Look.COLUMN) {
            style.setBorderLeft(BorderStyle.THIN);
            style.setLeftBorderColor(colour(RULE));
        }
        return style;
    }

    private static String pattern(Entry.Format format) {
        return switch (format) {
            case AMOUNT, COUNT -> "#,##0_);(#,##0);\"–\"_)";
            case PERCENT -> "0.00%_);(0.00%)";
            case DECIMAL -> "0.0#_)";
            case MULTIPLIER -> "0.0000_)";
        };
    }

    private XSSFFont font(Look look) {
        XSSFFont font = workbook.createFont();
        font.setFontName("Arial");
        font.setFontHeightInPoints((short) look.points);
        font.setBold(look.bold);
        font.setColor(colour(look.ink));
        return font;
    }

    private static XSSFColor colour(int rgb) {
        return new XSSFColor(new byte[] {(byte) 0xFF, (byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
    }
}
