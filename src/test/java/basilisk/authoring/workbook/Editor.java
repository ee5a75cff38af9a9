package basilisk.authoring.workbook;

import basilisk.authoring.TinyPack;
import basilisk.rulepack.RuleFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** An export, open for editing. */
record Editor(RuleFiles files, XSSFWorkbook workbook) {
    static Editor tiny() {
        return of(TinyPack.files(), "tiny");
    }

    static Editor of(RuleFiles files, String pack) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            PackWorkbook.write(files.source(pack), out);
            return new Editor(files, new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    XSSFSheet sheet(String title) {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetAt)
                .filter(sheet -> sheet.getSheetName().endsWith(title))
                .findFirst()
                .orElseThrow();
    }

    /** The cell at an address such as Homes!B8, emptied. It keeps its style, or takes its column's. */
    XSSFCell blank(String address) {
        XSSFCell cell = cell(address);
        cell.setBlank();
        return cell;
    }

    XSSFCell cell(String address) {
        XSSFSheet sheet = sheet(address.replaceFirst("!.*", ""));
        CellReference place = new CellReference(address.replaceFirst(".*!", ""));
        XSSFRow row =
                sheet.getRow(place.getRow()) != null ? sheet.getRow(place.getRow()) : sheet.createRow(place.getRow());
        if (row.getCell(place.getCol()) == null) {
            row.createCell(place.getCol()).setCellStyle(sheet.getColumnStyle(place.getCol()));
        }
        return row.getCell(place.getCol());
    }

    Editor type(String address, String text) {
        blank(address).setCellValue(text);
        return this;
    }

    Editor type(String address, double number) {
        blank(address).setCellValue(number);
        return this;
    }

    Editor format(String address, String format) {
        XSSFCellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        cell(address).setCellStyle(style);
        return this;
    }

    byte[] saved() {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            workbook.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    PackWorkbook.Imported imported() {
        return PackWorkbook.read(saved(), files);
    }

    List<List<String>> rows(String path) {
        PackWorkbook.Imported imported = imported();
        return TinyPack.rows(imported.files(), imported.pack(), path);
    }

    /** The same workbook, when the rules have moved on. */
    Editor against(RuleFiles now) {
        return new Editor(now, workbook);
    }
}
