package basilisk.book.read;

import basilisk.book.Book;
import basilisk.book.NumberType;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.Table;
import java.io.IOException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads a table a piece at a time, for a book that no one machine holds. A piece never settles a decimal mark or an
 * order of dates by itself, since another piece might settle it otherwise.
 */
public final class Pieces {
    private Pieces() {}

    /** That a column has a cell which can only be read in the way of this flag. */
    public record Writing(String column, String flag) implements Serializable {}

    /** Rows and problems are numbered within the piece. */
    public record Piece(Rows rows, List<Problem> problems, Set<Writing> writings) {}

    /** A cell of a file that knows numbers from text. A number is in the contract's notation. */
    public record Cell(String text, boolean isNumber) {}

    /** A CSV file. If it is the {@code whole} table, it is read just as in any book. */
    public static Piece ofCsv(Table table, String file, Encodings.Source source, Notation notation, boolean whole)
            throws IOException {
        Set<Writing> writings = new HashSet<>();
        BookBuilder book = new BookBuilder(new Allowance(ReadLimits.NONE));
        book.ofPiece = whole ? null : writings;
        CsvGrid.read(table.name() + ".csv", source, List.of(), notation, book);
        Piece piece = build(table, file, book, writings);
        if (!whole
                && piece.problems().stream()
                        .anyMatch(problem -> problem.message().startsWith(RecordFiller.NO_IDS))) {
            throw withoutIds(table, file);
        }
        return piece;
    }

    /** Records with a cell under each heading, which follow {@code before} others in their file. */
    public static Piece ofCells(
            Table table, String file, int before, List<String> headings, List<List<Cell>> records, Notation notation) {
        Set<Writing> writings = new HashSet<>();
        BookBuilder book = new BookBuilder(new Allowance(ReadLimits.NONE));
        book.ofPiece = writings;
        TableFiller filler = new TableFiller(table, notation, book.allowance());
        RecordFiller header = new RecordFiller(headings, null, filler);
        if (header.numbersRows()) {
            throw withoutIds(table, file);
        }
        records.forEach(cells ->
                header.add(new Typed(cells, cells.stream().map(Cell::text).toList())));
        filler.finish(false, book);
        return build(table, before == 0 ? file : file + ", counting after its row " + before, book, writings);
    }

    /** Refuses a table whose pieces write one column in two ways. */
    public static void checkAgree(Table table, Set<Writing> writings) {
        Map<String, String> flags = new HashMap<>();
        for (Writing writing : writings.stream()
                .sorted(Comparator.comparing(Writing::toString))
                .toList()) {
            String other = flags.put(writing.column(), writing.flag());
            if (other != null) {
                throw new Refusal(
                        table.name(),
                        writing.column(),
                        "The column's cells are written in different ways. Write them alike, or say which is right with "
                                + other + " or " + writing.flag() + ".");
            }
        }
    }

    private record Typed(List<Cell> cells, List<String> texts) implements Line {
        @Override
        public int number() {
            return 0;
        }

        @Override
        public void fill(int field, ColumnFiller<?> filler, Row row) {
            if (cells.get(field).isNumber() && filler.column().type() instanceof NumberType) {
                filler.store(row, texts.get(field));
            } else {
                filler.fill(row, texts.get(field));
            }
        }
    }

    private static Piece build(Table table, String where, BookBuilder builder, Set<Writing> writings) {
        try {
            Book book = builder.build();
            return new Piece(book.rows(table), book.problems(), writings);
        } catch (Refusal refusal) {
            throw new Refusal(refusal.problems().stream()
                    .limit(Refusal.LISTED)
                    .map(p -> new Problem(
                            p.severity(),
                            p.table(),
                            p.row(),
                            p.column(),
                            "In " + where + ": " + p.message(),
                            p.line(),
                            p.id()))
                    .toList());
        }
    }

    private static Refusal withoutIds(Table table, String file) {
        return new Refusal(
                table.name(),
                String.valueOf(table.idColumn()),
                file + " lacks this column, and rows that are read in pieces cannot be numbered instead. Add it.");
    }
}
