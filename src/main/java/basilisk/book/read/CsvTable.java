package basilisk.book.read;

import basilisk.book.Column;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Table;
import basilisk.book.schema.Crif;
import basilisk.book.schema.Schema;
import basilisk.value.Codes;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one CSV file as one table of a book. */
final class CsvTable {
    /** How far down the header may stand, below a title. */
    private static final int MAX_TITLE_ROWS = 20;

    private static final Pattern TOTAL = Pattern.compile("(?i)((grand |sub ?)?total(s|es)?|sum|suma):?");

    private final String fileName;
    private final @Nullable ColumnMap map;
    private final Notation notation;
    private final BookBuilder book;

    CsvTable(String fileName, @Nullable ColumnMap map, Notation notation, BookBuilder book) {
        this.fileName = fileName;
        this.map = map;
        this.notation = notation;
        this.book = book;
    }

    void read(Encodings.Source source) throws IOException {
        try (CsvFile file = new CsvFile(source, null, book.allowance())) {
            if (file.isBinary()) {
                throw new Refusal(fileName + " is not a text file. Save each sheet as CSV.");
            }
            List<CsvRecord> top = new ArrayList<>();
            for (CsvRecord record = file.next(); record != null; record = file.next()) {
                book.allowance()
                        .checkNames(
                                fileName,
                                headings(record)
                                        .filter(cell -> !cell.isEmpty())
                                        .toList()
                                        .size());
                top.add(record);
                if (top.size() == MAX_TITLE_ROWS) {
                    break;
                }
            }
            if (top.isEmpty()) {
                throw new Refusal(fileName + " is empty. It needs a header row with the column names.");
            }
            read(file, top);
        } catch (CsvParseException e) {
            if (e.getCause() instanceof Refusal pastLimit) {
                throw pastLimit;
            }
            String cause = e.getCause() == null ? "" : " " + e.getCause().getMessage();
            // The parser tells its limits from bad quotes only in words.
            if (cause.contains("surpassed the maximum limit")) {
                book.allowance().checkNames(fileName, Integer.MAX_VALUE);
            } else if (cause.contains("exceeds the max") || cause.contains("maximum buffer size")) {
                throw book.allowance().lineTooLong(fileName);
            }
            book.refuse(Problem.error(
                    fileName, null, "The file is not valid CSV. Check its quotes. " + e.getMessage() + cause));
        } catch (Refusal refusal) {
            if (refusal.isPastLimit()) {
                throw refusal;
            }
            refusal.problems().forEach(book::refuse);
        }
    }

    private void read(CsvFile file, List<CsvRecord> top) {
        CsvRecord header = Collections.max(top, Comparator.comparingLong(this::knownHeadings));
        Table table = map == null ? identify(header) : map.table();
        if (table == null) {
            book.refuseUnknownTable(
                    fileName,
                    "Name the file after its table, give it that table's id column, or describe it with --map.");
            return;
        }
        TableFiller filler = new TableFiller(table, notation, book.allowance());
        RecordFiller records = new RecordFiller(header.getFields(), map, filler, file.separator());
        int headerAt = top.indexOf(header);
        if (headerAt > 0) {
            filler.warn("The header is on line " + header.getStartingLineNumber()
                    + "; what stands above it is taken for a title.");
        }
        Deque<CsvRecord> ahead = new ArrayDeque<>(top.subList(headerAt + 1, top.size()));
        for (CsvRecord record = ahead.poll(); record != null; record = ahead.poll()) {
            CsvRecord next = file.next();
            if (next != null) {
                ahead.add(next);
            }
            if (ahead.isEmpty() && isTotal(record)) {
                filler.warn("Line " + record.getStartingLineNumber()
                        + " is taken for a row of totals, and is not calculated.");
            } else {
                records.add(record);
            }
        }
        filler.finish(file.separator() == ',', book);
    }

    private long knownHeadings(CsvRecord record) {
        return headings(record)
                .filter(heading -> map == null ? Schema.hasColumn(heading) : map.reads(heading))
                .count();
    }

    private static Stream<String> headings(CsvRecord record) {
        return record.getFields().stream().map(CellText::trim).map(Codes::normalise);
    }

    /** The table that the file is named after, else the one whose id column it has and whose columns fit it best. */
    private @Nullable Table identify(CsvRecord header) {
        Table named = Schema.find(fileName.replaceFirst("\\.[^.]*$", ""));
        if (named != null) {
            return named;
        }
        List<String> headings = headings(header).toList();
        if (headings.stream()
                .<Column<?>>map(Crif.TABLE::column)
                .toList()
                .containsAll(List.of(Crif.PORTFOLIO_ID, Crif.RISK_TYPE))) {
            return Crif.TABLE;
        }
        Comparator<Table> byFit = Comparator.comparingLong(
                table -> headings.stream().filter(table.columnNames()::contains).count());
        return Schema.TABLES.stream()
                .filter(table -> table.idColumn() != null && headings.contains(String.valueOf(table.idColumn())))
                .filter(table -> table.requiredColumns().size() == 1
                        || headings.containsAll(table.requiredColumns().stream()
                                .map(Column::name)
                                .toList()))
                .max(byFit)
                .orElse(null);
    }

    private static boolean isTotal(CsvRecord record) {
        List<String> cells = record.getFields().stream()
                .map(CellText::trim)
                .filter(cell -> !cell.isEmpty())
                .toList();
        // A borrower may be called Total, but then its row has other words in it too.
        return TOTAL.matcher(cells.get(0)).matches()
                && cells.stream().skip(1).noneMatch(cell -> cell.chars().anyMatch(Character::isLetter));
    }
}
