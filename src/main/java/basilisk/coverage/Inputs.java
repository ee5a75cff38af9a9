package basilisk.coverage;

import basilisk.book.schema.OptionColumns;
import basilisk.book.schema.Schema;
import basilisk.value.Codes;
import java.util.List;
import java.util.stream.Stream;

/** The ways by which a bank can say something: each {@code table.column}, and each option. */
final class Inputs {
    private static final List<String> NAMES = Stream.concat(
                    Schema.TABLES.stream()
                            .flatMap(table -> table.columnNames().stream().map(column -> table.name() + "." + column)),
                    OptionColumns.TABLE.columnNames().stream())
            .toList();

    private Inputs() {}

    /** The names in a cell, of which there has to be one at least. */
    static List<String> read(String cell) throws BadEntry {
        if (cell.isEmpty()) {
            throw new BadEntry("Name the column, as table.column, or the option through which it comes in.");
        }
        List<String> names = List.of(cell.split("\\s*,\\s*", -1));
        for (String name : names) {
            if (!NAMES.contains(name)) {
                throw new BadEntry("There is no column or option " + Codes.quote(name) + "."
                        + Codes.suggestion(name, NAMES) + " The command reference lists them.");
            }
        }
        return names;
    }
}
