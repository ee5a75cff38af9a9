package basilisk.book.read;

import basilisk.book.Book;
import basilisk.book.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;

/** Writes workbooks for the tests. */
final class Workbooks {
    private Workbooks() {}

    record Shown(Object value, String format) {}

    record Formula(String text) {}

    /** Adds a row to the sheet, which is made if need be. A null is no cell. */
    static Row row(Workbook book, String name, Object... values) {
        Sheet sheet = book.getSheet(name) == null ? book.createSheet(name) : book.getSheet(name);
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int i = 0; i < values.length; i++) {
            if (values[i] != null) {
                set(book, row.createCell(i), values[i]);
            }
        }
        return row;
    }

    private static void set(Workbook book, Cell cell, Object value) {
        if (value instanceof Shown shown) {
            CellStyle style = book.createCellStyle();
            style.setDataFormat(book.createDataFormat().getFormat(shown.format()));
            cell.setCellStyle(style);
            set(book, cell, shown.value());
        } else if (value instanceof Formula formula) {
            cell.setCellFormula(formula.text());
        } else if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof Boolean flag) {
            cell.setCellValue(flag);
        } else if (value instanceof LocalDate date) {
            cell.setCellValue(date);
        } else if (value instanceof FormulaError error) {
            cell.setCellErrorValue(error.getCode());
        } else {
            cell.setCellValue((String) value);
        }
    }

    static void calculate(Workbook book) {
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
    }

    static Path save(Workbook book, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            book.write(out);
        }
        return file;
    }

    /** Changes one part of a saved workbook. */
    static Path edit(Path file, String part, UnaryOperator<String> change) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath(part), change.apply(Files.readString(zip.getPath(part))));
        }
        return file;
    }

    static Book read(Path file) throws IOException {
        return new BookFiles(null, Notation.DETECT).read(file).book();
    }

    static List<String> problems(Book book) {
        return book.problems().stream().map(Problem::toString).toList();
    }
}
