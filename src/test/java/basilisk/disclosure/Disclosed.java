package basilisk.disclosure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import basilisk.book.Problem;
import basilisk.book.read.JsonBook;
import basilisk.book.read.Notation;
import basilisk.book.read.Submission;
import basilisk.calculation.Calculation;
import basilisk.calculation.Focus;
import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.fact.Progress;
import basilisk.result.Figure;
import basilisk.testing.Books;
import basilisk.value.Numbers;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of a test's book. A row is found by its number, or by labels that follow one another. */
record Disclosed(Report report) {
    static final double BLANK = Double.NaN;

    private static final Packs PACKS = new Packs(Books.RULES, Books.CACHE);

    static Disclosed of(Books book) {
        Disclosed disclosed = withErrors(book);
        assertThat(disclosed.report().outcome().problems()).noneMatch(Problem::isError);
        return disclosed;
    }

    static Disclosed withErrors(Books book) {
        try {
            return of(JsonBook.read(new StringReader(book.json().toString()), Notation.DETECT));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Disclosed of(Submission submission) {
        Request request = Request.of(submission);
        Disclosure disclosure = new Disclosure();
        return new Disclosed(disclosure.report(new Calculation(submission.book(), request, PACKS.get(request.pack()))
                .run(Focus.NO_TRACES, Progress.SILENT, row -> {}, disclosure)));
    }

    static void same(double actual, double expected) {
        assertThat(actual).isNotNaN().isCloseTo(expected, within(1e-9 * Math.max(Math.abs(expected), 1)));
    }

    Template template(String code) {
        return report.templates().stream()
                .filter(template -> template.code().equals(code))
                .findFirst()
                .orElseThrow();
    }

    /** The path's steps, with " > " between them, are a grid's caption, or a row's number or label. */
    Line line(String code, String path) {
        List<Line> lines = template(code).grids().stream()
                .flatMap(grid -> Stream.concat(Stream.of(Line.heading(grid.caption())), grid.lines().stream()))
                .toList();
        int at = -1;
        for (String step : path.split(" > ", -1)) {
            do {
                assertThat(++at).as("%s has %s", code, path).isLessThan(lines.size());
            } while (!lines.get(at).number().equals(step)
                    && !lines.get(at).label().equals(step));
        }
        return lines.get(at);
    }

    double cell(String code, String path, char column) {
        return line(code, path).entry(column - 'a').value();
    }

    /** The sum of a column over these rows, of which blank ones add nothing. */
    double sum(String code, char column, int... rows) {
        return IntStream.of(rows)
                .mapToDouble(row -> Numbers.orElse(cell(code, String.valueOf(row), column), 0))
                .sum();
    }

    double figure(Figure figure) {
        return report.outcome().summary().get(figure);
    }

    /** Asserts a row's entries from the left. */
    Disclosed has(String code, String path, double... expected) {
        Line line = line(code, path);
        assertThat(IntStream.range(0, expected.length)
                        .mapToDouble(i -> line.entry(i).value())
                        .toArray())
                .as("%s %s", code, path)
                .usingComparatorWithPrecision(1e-6)
                .containsExactly(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(line.entry(i).isKnown())
                    .as("%s %s, entry %d", code, path, i)
                    .isEqualTo(Numbers.known(expected[i]));
        }
        return this;
    }
}
