package basilisk.cli;

import basilisk.book.Column;
import basilisk.book.Table;
import basilisk.book.schema.OptionColumns;
import basilisk.book.schema.Schema;
import basilisk.calculation.Calculation;
import basilisk.result.Figure;
import basilisk.result.ResultTable;
import basilisk.value.Codes;
import java.util.Optional;
import picocli.CommandLine.Command;

@Command(name = "reference", description = "Prints every table, column, option and result, as Markdown.")
final class ReferenceCommand extends Subcommand {
    @Override
    public Integer call() {
        out().println("# Columns, options and results\n");
        out().println(
                        "`./basilisk reference` prints this page from the descriptions that the reader itself uses. [Books](books.md) says how values are written.\n");
        out().println("## Input tables");
        Schema.TABLES.forEach(table -> input("### " + table.name(), table));
        input("## Options", OptionColumns.TABLE);
        out().println(
                        "\n## Result tables\n\nEach also has `rules`, the ids of the rules that decided the row, in order. Amounts are in the reporting currency.");
        for (ResultTable<?> table : Calculation.TABLES) {
            out().println("\n### " + table.name() + "\n\n" + table.meaning() + "\n\n| column | meaning |\n|---|---|");
            table.fields().forEach(field -> out().println("| `" + field.name() + "` | " + field.meaning() + " |"));
        }
        out().println("\n### summary\n\nA figure that does not apply is absent.\n\n| figure | meaning |\n|---|---|");
        for (Figure figure : Figure.values()) {
            out().println("| `" + Codes.of(figure) + "` | " + figure.meaning() + " |");
        }
        out().println("| `complete` | False if any row was rejected. |");
        out().println(
                        "| `rows_read`, `rows_calculated`, `rows_rejected` | Rows of all input tables; `by_table` has them for each. |");
        out().println("| `by_class` | Rows, EAD and RWA of `exposures` for each class and approach. |");
        return Main.COMPLETE;
    }

    private void input(String heading, Table table) {
        Optional<Table> embedded = table.links().stream()
                .filter(link -> link.bond() == Table.Bond.MAY_USE)
                .map(Table.Link::target)
                .findFirst();
        String also = embedded.map(other ->
                        " Any column of `" + other + "` may also stand on a row, and then applies to that row.")
                .orElse("");
        out().println("\n" + heading + "\n\n" + table.meaning() + also
                + "\n\n| name | holds | if blank | meaning |\n|---|---|---|---|");
        for (Column<?> column : table.columns()) {
            boolean inherited = embedded.filter(
                            other -> other.columns().contains(column) && !column.equals(other.idColumn()))
                    .isPresent();
            if (!inherited) {
                String blank = table.requiredColumns().contains(column) ? "an error" : column.fallbackText();
                out().println("| `" + column + "` | " + column.type().describe() + " | " + blank + " | "
                        + table.meaningOf(column) + " |");
            }
        }
    }
}
