package basilisk.book.read;

import basilisk.book.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.xssf.usermodel.XSSFRelation;

/** What the sheets of a workbook share: their names, the date system, number formats and strings. */
final class XlsxContext {
    private static final int MAX_SHEETS = 1000;
    private static final int MAX_NAME = 200;

    /** Four times what Excel can hold. */
    private static final int MAX_STYLES = 1 << 18;

    private static final int STRINGS_PER_ROW = 10;
    private static final int SPARE_STRINGS = 100_000;

    /** Up to this length a string takes less room than the cell that refers to it. */
    private static final int SHORT_STRING = 32;

    private final String file;
    private final Allowance allowance;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private boolean from1904;
    private boolean neverCalculated;
    private boolean calculatedByHand;

    record Tab(String name, String id, boolean hidden) {}

    XlsxContext(String file, XlsxPackage parts, Allowance allowance) throws IOException, InvalidFormatException {
        this.file = file;
        this.allowance = allowance;
        try (Xml xml = parts.workbook()) {
            readWorkbook(xml);
        }
        try (Xml xml = parts.optional(XSSFRelation.STYLES)) {
            if (xml != null) {
                readStyles(xml);
            }
        }
        long most = (long) STRINGS_PER_ROW * allowance.limits().rows() + SPARE_STRINGS;
        try (Xml xml = parts.optional(XSSFRelation.SHARED_STRINGS)) {
            while (xml != null && xml.nextWithin(0)) {
                if (xml.is("si")) {
                    strings.add(xml.richText());
                    check(strings.size(), most, "different texts");
                }
            }
        }
    }

    private void readWorkbook(Xml xml) throws IOException {
        while (xml.nextWithin(0)) {
            if (xml.is("sheet")) {
                if (xml.attribute("name").length() + xml.attribute("id").length() > MAX_NAME) {
                    throw new IOException("A sheet's name is longer than any spreadsheet allows.");
                }
                String state = xml.attribute("state");
                tabs.add(new Tab(
                        Xml.unescape(xml.attribute("name")),
                        xml.attribute("id"),
                        state.equals("hidden") || state.equals("veryHidden")));
                check(tabs.size(), MAX_SHEETS, "sheets");
            } else if (xml.is("workbookPr")) {
                from1904 |= xml.flag("date1904");
            } else if (xml.is("calcPr")) {
                neverCalculated = xml.flag("fullCalcOnLoad");
                calculatedByHand = xml.attribute("calcMode").equals("manual");
            }
        }
    }

    private void readStyles(Xml xml) throws IOException {
        Map<Integer, CellFormat> formats = new HashMap<>();
        while (xml.nextWithin(0)) {
            boolean isFormats = xml.is("numFmts");
            if (!isFormats && !xml.is("cellXfs")) {
                continue;
            }
            for (int list = xml.depth(); xml.nextWithin(list); ) {
                String number = xml.attribute("numFmtId");
                int id = number.isEmpty() ? 0 : Integer.parseInt(number);
                if (isFormats) {
                    formats.put(id, CellFormat.of(xml.attribute("formatCode")));
                } else if (xml.is("xf")) {
                    styles.add(formats.computeIfAbsent(id, CellFormat::builtIn));
                }
                check(Math.max(formats.size(), styles.size()), MAX_STYLES, "cell styles");
            }
        }
    }

    private void check(int count, long most, String what) {
        if (count > most) {
            throw Refusal.pastLimit(file + " has more than " + most + " " + what
                    + ", which is the limit. Paste the values of the book's tables into a new workbook.");
        }
    }

    List<Tab> tabs() {
        return tabs;
    }

    CellFormat format(int style) {
        return style == 0 && styles.isEmpty() ? CellFormat.GENERAL : styles.get(style);
    }

    /** A long string counts as unpacked each time that it is used, as it would in a CSV file. */
    String string(int index) {
        String text = strings.get(index);
        if (text.length() > SHORT_STRING) {
            allowance.countUnzipped(file, text.length() - SHORT_STRING);
        }
        return text;
    }

    boolean isFrom1904() {
        return from1904;
    }

    /** Whether the program that wrote the workbook left its formulas for the next one to work out. */
    boolean isNeverCalculated() {
        return neverCalculated;
    }

    boolean isCalculatedByHand() {
        return calculatedByHand;
    }
}
