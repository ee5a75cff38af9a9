package basilisk.calculation;

import basilisk.book.Book;
import basilisk.book.read.JsonBook;
import basilisk.book.read.Notation;
import basilisk.fact.Progress;
import basilisk.result.Figure;
import basilisk.result.Outcome;
import basilisk.result.ResultRow;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import basilisk.trace.Step;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Books for the tests of pre-deal checks. */
final class Deals {
    static final Packs PACKS = new Packs(Books.RULES, Books.CACHE);

    private Deals() {}

    /** Rows with semicolons or lines between them, each its table and then {@code column=value} pairs. */
    static Book book(String rows) {
        Books book = Books.book();
        Stream.of(rows.split("[;\n]", -1))
                .filter(row -> !row.isBlank())
                .map(row -> row.strip().split(" ", 2))
                .forEach(row -> book.row(row[0], row[1]));
        return read(book.json().toString());
    }

    static Book read(String json) {
        try {
            return JsonBook.read(new StringReader(json), Notation.DETECT).book();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Request request(String pack, Map<String, String> options) {
        return new Request(LocalDate.of(2026, 12, 31), pack, "EUR", false, options);
    }

    static LoadedBook load(String rows, Map<String, String> options) {
        return LoadedBook.load(
                book(rows), request(Request.DEFAULT_PACK, options), PACKS.get(Request.DEFAULT_PACK), Progress.SILENT);
    }

    static Answer run(Book book, Request request, Focus focus) {
        List<ResultRow> rows = new ArrayList<>();
        return new Answer(
                new Calculation(book, request, PACKS.get(request.pack())).run(focus, Progress.SILENT, rows::add), rows);
    }

    /** Boxed doubles are equal only if their bits are. */
    static Map<Figure, Double> figures(Outcome outcome) {
        return outcome.summary().figures().stream().collect(Collectors.toMap(figure -> figure, outcome.summary()::get));
    }

    /** All that a row says, its trace included. */
    static String inFull(ResultRow row) {
        return row.table().name()
                + row.values()
                + row.ruleIds()
                + row.trail().steps().stream().map(Step::text).toList();
    }
}
