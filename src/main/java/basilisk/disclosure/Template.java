package basilisk.disclosure;

import java.util.List;

/** One Pillar 3 template, with notes on how it was filled and what it lacks. */
public record Template(String code, String title, List<Grid> grids, List<String> notes) {
    /** A template with one grid. */
    static Template of(String code, String title, List<String> columns, List<Line> lines, String... notes) {
        return new Template(code, title, List.of(new Grid("", true, columns, lines)), List.of(notes));
    }

    /** Where nothing was calculated for it, the template shows no zeros: the bank may have what the book lacks. */
    Template blankIf(boolean empty, String what) {
        return empty
                ? new Template(
                        code,
                        title,
                        grids.stream().map(Grid::withoutEntries).toList(),
                        List.of("No " + what + " were calculated from this book, so the template is blank."))
                : this;
    }
}
