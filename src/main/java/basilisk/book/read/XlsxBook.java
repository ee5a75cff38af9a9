package basilisk.book.read;

import basilisk.book.Refusal;
import basilisk.book.Table;
import basilisk.book.schema.Schema;
import basilisk.value.Codes;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.poifs.crypt.Decryptor;
import org.jspecify.annotations.Nullable;

/** Reads a workbook, with a sheet for each table. */
final class XlsxBook {
    private final String file;
    private final @Nullable ColumnMap map;
    private final Notation notation;
    private final BookBuilder book;

    XlsxBook(String file, @Nullable ColumnMap map, Notation notation, BookBuilder book) {
        this.file = file;
        this.map = map;
        this.notation = notation;
        this.book = book;
    }

    static boolean isWorkbook(Archive zip) {
        return zip.entries().stream().anyMatch("[Content_Types].xml"::equalsIgnoreCase);
    }

    static Refusal damaged(String file) {
        return new Refusal(file + " is damaged, or is not an XLSX workbook. Open it in a spreadsheet, and save it"
                + " again as .xlsx.");
    }

    /** Office's older container holds both an .xls and a workbook with a password, told apart by a stream's name. */
    static Refusal oldOrLocked(Path path) throws IOException {
        byte[] locked = Decryptor.DEFAULT_POIFS_ENTRY.getBytes(StandardCharsets.UTF_16LE);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            int matched = 0;
            for (int next = in.read(); next >= 0; next = in.read()) {
                matched = next == locked[matched] ? matched + 1 : next == locked[0] ? 1 : 0;
                if (matched == locked.length) {
                    return new Refusal(path.getFileName() + " is protected by a password. Save a copy without one.");
                }
            }
        }
        return new Refusal(path.getFileName() + " is in the format of Excel 97-2003 (.xls). Save it as .xlsx.");
    }

    void read(Archive zip) {
        try (XlsxPackage parts = new XlsxPackage(zip, book.allowance())) {
            XlsxContext workbook = new XlsxContext(file, parts, book.allowance());
            if (workbook.isCalculatedByHand()) {
                book.warn(file + " is set to calculate only on request, so the results of its formulas may be out of"
                        + " date. Recalculate it before saving.");
            }
            List<XlsxContext.Tab> tabs = workbook.tabs().stream()
                    .filter(tab -> !tab.name().equals(BookFiles.LISTS_SHEET))
                    .toList();
            boolean alone = tabs.size() == 1;
            for (XlsxContext.Tab tab : tabs) {
                List<ColumnMap> entries = map == null ? List.of() : map.entriesFor(tab.name(), namedAfter(tab), alone);
                for (int i = 0; i < Math.max(1, entries.size()); i++) {
                    try (Xml xml = parts.sheet(tab.id())) {
                        SheetParser sheet = new SheetParser(xml, label(tab), workbook, book.allowance());
                        read(tab, new SheetGrid(sheet), entries.isEmpty() ? null : entries.get(i), alone, i > 0);
                    } catch (Refusal refusal) {
                        book.refuse(refusal);
                    }
                }
            }
        } catch (IOException | OpenXML4JException | RuntimeException e) {
            throw refusal(file, e);
        }
        if (book.isEmpty()) {
            book.refuse(new Refusal(file + " holds no table. Name a sheet after each, such as exposures, with the"
                    + " column names above its rows."));
        }
    }

    /** POI and the XML parser wrap what our streams throw, and report damage in many unchecked ways. */
    static Refusal refusal(String file, Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return refusal;
            }
        }
        Refusal damaged = damaged(file);
        damaged.initCause(failure);
        return damaged;
    }

    private static String label(XlsxContext.Tab tab) {
        return "The sheet " + Codes.quote(tab.name());
    }

    static @Nullable Table namedAfter(XlsxContext.Tab tab) {
        return Schema.find(CellText.trim(tab.name()));
    }

    private void read(XlsxContext.Tab tab, Grid grid, @Nullable ColumnMap entry, boolean alone, boolean shared)
            throws IOException {
        boolean mapped = entry != null;
        Table named = entry != null && entry.source() != null ? entry.table() : namedAfter(tab);
        if (tab.hidden() && named == null) {
            book.warn(label(tab) + " is hidden, and is not read. If it is a table, name it after that table.");
            return;
        }
        TableReader reader = new TableReader(label(tab), grid, entry, book);
        if (reader.isEmpty()) {
            if (named != null) {
                book.warn(label(tab) + " is empty, so the book has no " + named + ".");
            }
            return;
        }
        Table table = reader.identify(named == null && alone ? CsvGrid.namedAfter(file) : named);
        if (!alone
                && named == null
                && (table == null || mapped)
                && reader.isNotes()
                && Codes.suggestion(tab.name(), Schema.names()).isEmpty()) {
            book.warn(label(tab) + " is taken for notes, and is not read. If it is a table, name it after that table.");
        } else if (table == null) {
            book.refuseUnknownTable(
                    tab.name(),
                    "Name the sheet after its table, give it that table's id column, or describe it with --map. If it"
                            + " is no part of the book, hide or delete it.");
        } else {
            if (tab.hidden()) {
                book.warn(label(tab) + " is hidden, and is calculated like the rest. Delete it if it does not belong"
                        + " to the book.");
            }
            reader.read(table, notation, shared);
        }
    }
}
