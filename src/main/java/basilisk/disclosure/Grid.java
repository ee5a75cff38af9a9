package basilisk.disclosure;

import java.util.List;

/** Rows under one set of column headings. If {@code lettered}, the standard calls the columns a, b, c and so on. */
public record Grid(String caption, boolean lettered, List<String> columns, List<Line> lines) {
    Grid withoutEntries() {
        return new Grid(
                caption,
                lettered,
                columns,
                lines.stream().map(Line::withoutEntries).toList());
    }
}
