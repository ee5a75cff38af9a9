package basilisk.service;

import basilisk.book.Book;
import basilisk.book.Refusal;
import basilisk.book.read.BookFiles;
import basilisk.book.read.ColumnMap;
import basilisk.book.read.Encodings;
import basilisk.book.read.JsonBook;
import basilisk.book.read.Notation;
import basilisk.book.read.ReadLimits;
import basilisk.book.read.Submission;
import basilisk.calculation.Request;
import basilisk.store.Jobs;
import basilisk.store.Json;
import basilisk.store.Pieces;
import basilisk.store.Stored;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How to read a stored book again.
 *
 * @param files the names of its files, as they were sent
 * @param settings override those in a JSON book, as {@code options} do
 */
public record Input(
        List<String> files,
        boolean mapped,
        Notation notation,
        Map<String, String> settings,
        Map<String, String> options) {
    static final String JSON = "book.json";
    static final String MAP = Jobs.INPUT + "map/map.yaml";
    static final Input BODY = new Input(List.of(JSON), false, Notation.DETECT, Map.of(), Map.of());

    public static Input of(Stored calculation) {
        return Json.read(calculation.sealed().input(), Input.class);
    }

    static String piece(String file) {
        return Jobs.INPUT + "book/" + file;
    }

    /** With the defaults written out, so that a later version's defaults cannot change the calculation. */
    Input resolved(Request request) {
        return new Input(
                files,
                mapped,
                notation,
                Map.of(
                        "as_of", request.asOf().toString(),
                        "pack", request.pack(),
                        "currency", request.currency(),
                        "explain", String.valueOf(request.explain())),
                request.options());
    }

    /** What was asked, without reading the book. Only a stored calculation's input has all its settings. */
    Request request() {
        return Request.of(new Submission(new Book(List.of(), List.of()), settings, options));
    }

    /** The names of all its pieces. */
    List<String> pieces() {
        return Stream.concat(files.stream().map(Input::piece), mapped ? Stream.of(MAP) : Stream.empty())
                .toList();
    }

    /** The book's path in a folder that holds its pieces as files. */
    String path() {
        return files.size() == 1 ? "book/" + files.get(0) : "book";
    }

    Submission read(Pieces pieces, ReadLimits limits) {
        try {
            return (files.equals(List.of(JSON)) && !mapped ? readJson(pieces, limits) : readFiles(pieces, limits))
                    .overridden(settings, options);
        } catch (JsonProcessingException e) {
            throw new Refusal(JsonBook.describe(e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Submission readJson(Pieces pieces, ReadLimits limits) throws IOException {
        try (Reader text = Encodings.open(() -> pieces.open(piece(JSON)))) {
            return JsonBook.read(text, notation, limits);
        }
    }

    private Submission readFiles(Pieces pieces, ReadLimits limits) throws IOException {
        try (Scratch scratch = new Scratch()) {
            for (String name : pieces()) {
                scratch.write(name, pieces.open(name), Long.MAX_VALUE);
            }
            ColumnMap map = mapped ? ColumnMap.read(scratch.path(MAP)) : null;
            return new BookFiles(map, notation, limits).read(scratch.path(Jobs.INPUT + path()));
        }
    }
}
