package basilisk.book.read;

import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/**
 * What a cell's number format says of the number's meaning.
 *
 * @param digits the width to which a format such as 000000 pads it, else 0
 */
record CellFormat(Kind kind, int digits) {
    static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, 0);
    static final CellFormat DATE = new CellFormat(Kind.DATE, 0);

    /** The longest format that Excel takes. */
    private static final int MAX_CODE = 255;

    private static final Pattern PADDING = Pattern.compile("\\[[^\\]]*\\]|[_*].");
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+\\])[^\\]]*\\]|[_*].|general");
    private static final Pattern DATE_CODE = Pattern.compile("[^#0?dmyhs]*[dmyhs][^#0?]*(\\.0+[^#0?]*)?");

    enum Kind {
        NUMBER,
        PERCENT,
        /** A % sign that is only decoration, so that 2 shows as 2%. */
        PERCENT_SIGN,
        DATE
    }

    static CellFormat builtIn(int id) {
        // These are the dates of East Asian and Thai editions, which POI does not list.
        if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81)) {
            return DATE;
        }
        String code = BuiltinFormats.getBuiltinFormat(id);
        return code == null || code.startsWith("reserved") ? GENERAL : of(code);
    }

    static CellFormat of(String code) {
        String lower = code.substring(0, Math.min(code.length(), MAX_CODE)).toLowerCase(Locale.ROOT);
        String bare = LITERAL.matcher(lower).replaceAll("").split(";", -1)[0].strip();
        if (bare.contains("%")) {
            return new CellFormat(Kind.PERCENT, 0);
        }
        if (DATE_CODE.matcher(bare).matches()) {
            return DATE;
        }
        if (PADDING.matcher(lower).replaceAll("").contains("%")) {
            return new CellFormat(Kind.PERCENT_SIGN, 0);
        }
        return bare.matches("00+") ? new CellFormat(Kind.NUMBER, bare.length()) : GENERAL;
    }
}
