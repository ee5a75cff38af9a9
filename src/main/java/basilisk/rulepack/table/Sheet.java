package basilisk.rulepack.table;

import basilisk.book.Refusal;
import basilisk.book.read.CellText;
import basilisk.book.read.CsvFile;
import basilisk.rulepack.PackFile;
import basilisk.value.Numbers;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a table file as text, without its blank lines.
 *
 */
record Sheet(List<Line> lines, char separator) {
    private static final Pattern SEPARATOR = Pattern.compile("NAME\"?([,;\\t])");

    private static final Pattern FIRST_SEPARATOR = Pattern.compile("\\A[\\r\\n]*+[^,;\\t\\r\\n]*+([,;\\t])");

    /** One line, numbered from 1 as an editor shows it. */
    record Line(int number, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /** Whether the file was saved where a comma is the decimal mark. */
    boolean decimalComma() {
        return separator == ';';
    }

    static Sheet read(PackFile file) {
        try {
            return file.path().endsWith(".xlsx") ? Xlsx.read(file) : csv(file);
        } catch (IOException | RuntimeException e) {
            // The spreadsheet library reports a damaged file with many kinds of exception.
            throw new Refusal(List.of(file.fault(0, null, "The file cannot be read as a table: " + e.getMessage())));
        }
    }

    private static Sheet csv(PackFile file) throws IOException {
        Matcher found = (file.holdsCases() ? FIRST_SEPARATOR : SEPARATOR).matcher(file.text());
        char separator = found.find() ? found.group(1).charAt(0) : ',';
        List<Line> lines = new ArrayList<>();
        try (CsvFile csv = new CsvFile(() -> new ByteArrayInputStream(file.bytes()), separator)) {
            for (CsvRecord record = csv.next(); record != null; record = csv.next()) {
                lines.add(new Line(
                        (int) record.getStartingLineNumber(),
                        record.getFields().stream().map(CellText::trim).toList()));
            }
        }
        return new Sheet(lines, separator);
    }

    /** Apart, so that the spreadsheet library is loaded only for a pack that needs it. */
    private static final class Xlsx {
        static Sheet read(PackFile file) throws IOException {
            List<Line> lines = new ArrayList<>();
            try (Workbook workbook = new XSSFWorkbook(new ByteArrayInputStream(file.bytes()))) {
                for (int extra = 1; extra < workbook.getNumberOfSheets(); extra++) {
                    if (workbook.getSheetAt(extra).getPhysicalNumberOfRows() > 0) {
                        throw new IOException("it has more than one sheet. Keep one table to a file.");
                    }
                }
                workbook.getSheetAt(0).forEach(row -> {
                    List<String> cells = IntStream.range(0, row.getLastCellNum())
                            .mapToObj(column -> text(row.getCell(column)))
                            .toList();
                    if (!String.join("", cells).isEmpty()) {
                        lines.add(new Line(row.getRowNum() + 1, cells));
                    }
                });
            }
            return new Sheet(lines, ',');
        }

        /** The cell's value, never its display, which may be rounded. */
        private static String text(@Nullable Cell cell) {
            if (cell == null) {
                return "";
            }
            return switch (cell.getCellType() == CellType.FORMULA
                    ? cell.getCachedFormulaResultType()
                    : cell.getCellType()) {
                case NUMERIC ->
                    DateUtil.isCellDateFormatted(cell)
                            ? cell.getLocalDateTimeCellValue().toLocalDate().toString()
                            : Numbers.plain(cell.getNumericCellValue());
                case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
                case STRING -> CellText.trim(cell.getStringCellValue());
                case ERROR -> "#ERROR";
                default -> "";
            };
        }
    }
}
