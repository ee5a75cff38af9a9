package basilisk.web;

import basilisk.book.Problem;
import basilisk.value.Codes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table on a page. */
public record Listing(List<Cell> head, List<Line> lines) {
    /** One row. */
    public record Line(String style, List<Cell> cells) {}

    /** A heading that starts with {@code >} is over numbers. */
    static Listing of(String... headings) {
        return new Listing(
                Stream.of(headings)
                        .map(heading -> heading.startsWith(">") ? Cell.figure(heading.substring(1)) : Cell.of(heading))
                        .toList(),
                new ArrayList<>());
    }

    void add(Cell... cells) {
        add("", List.of(cells));
    }

    void add(String style, List<Cell> cells) {
        lines.add(new Line(style, cells));
    }

    /** Of problems, as the API gives them. */
    static Listing of(List<Problem> problems) {
        Listing listing = of("Severity", "Where", "What to do");
        for (Problem problem : problems) {
            listing.add(
                    severity(problem),
                    Cell.of(place(problem)),
                    Cell.of(problem.message()).as("wrap"));
        }
        return listing;
    }

    static Cell severity(Problem problem) {
        return Cell.of(Words.label(Codes.of(problem.severity()))).as(problem.isError() ? "bad" : "doubt");
    }

    static String place(Problem problem) {
        return Stream.of(problem.table(), problem.row() == null ? null : "row " + problem.row(), problem.column())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }
}
