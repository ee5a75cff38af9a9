package basilisk.web;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.rulepack.table.TableCells;
import basilisk.rulepack.table.TableColumn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table as a grid of inputs, with what the checks say beside each cell. */
public record RuleGrid(List<Cell> head, List<Line> lines, Line spare, List<Options> lists, List<String> problems) {
    /** One row; {@code problems} are those of no one cell. */
    public record Line(int index, List<Input> inputs, List<String> problems) {}

    /** One cell; {@code list} names its suggestions. */
    public record Input(
            String value,
            String label,
            String style,
            @Nullable String list,
            int size,
            List<String> problems) {}

    /** The values that one column takes. */
    public record Options(String id, List<String> values) {}

    /** The table as it is stored. The checks name its rows by their lines in the file. */
    static RuleGrid of(TableCells table, List<Problem> problems) {
        return of(
                table,
                table.rows().stream()
                        .map(row -> IntStream.range(0, row.cells().size())
                                .mapToObj(i -> isFaulty(table, row, i, problems)
                                        ? row.cells().get(i)
                                        : table.shown(row.cells(), i))
                                .toList())
                        .toList(),
                table.rows().stream().map(TableCells.Line::number).toList(),
                problems.stream()
                        .filter(problem -> table.file().name().equals(problem.table()))
                        .toList());
    }

    /** Such a cell shows what was typed, which is what its fault quotes. */
    private static boolean isFaulty(TableCells table, TableCells.Line row, int column, List<Problem> problems) {
        return problems.stream()
                .anyMatch(problem -> problem.isError()
                        && table.file().name().equals(problem.table())
                        && Objects.equals(problem.row(), row.number())
                        && table.columns().get(column).heading().equals(problem.column()));
    }

    /** Rows as they were typed and refused, which the problems name by their place. */
    static RuleGrid refused(TableCells table, List<List<String>> rows, List<Problem> problems) {
        return of(table, rows, IntStream.rangeClosed(1, rows.size()).boxed().toList(), problems);
    }

    private static RuleGrid of(
            TableCells table, List<List<String>> rows, List<Integer> numbers, List<Problem> problems) {
        List<TableColumn> columns = table.columns();
        List<Integer> sizes = IntStream.range(0, columns.size())
                .mapToObj(i -> Math.min(
                        rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0), 40))
                .toList();
        List<Line> lines = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            Integer number = numbers.get(row);
            lines.add(line(
                    columns,
                    sizes,
                    row,
                    rows.get(row),
                    problems.stream()
                            .filter(problem -> number.equals(problem.row()))
                            .toList()));
        }
        return new RuleGrid(
                RuleViews.headed(table).head(),
                lines,
                line(columns, sizes, rows.size(), Collections.nCopies(columns.size(), ""), List.of()),
                IntStream.range(0, columns.size())
                        .filter(i -> !columns.get(i).choices().isEmpty())
                        .mapToObj(i -> new Options("values-" + i, columns.get(i).choices()))
                        .toList(),
                problems.stream()
                        .filter(problem -> problem.row() == null || !numbers.contains(problem.row()))
                        .map(Problem::message)
                        .toList());
    }

    private static Line line(
            List<TableColumn> columns, List<Integer> sizes, int index, List<String> cells, List<Problem> problems) {
        List<Input> inputs = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            TableColumn column = columns.get(i);
            inputs.add(new Input(
                    cells.get(i),
                    column.heading() + " of " + (cells.get(0).isEmpty() ? "a new row" : cells.get(0)),
                    RuleViews.style(column),
                    column.choices().isEmpty() ? null : "values-" + i,
                    Math.max(sizes.get(i), 4),
                    problems.stream()
                            .filter(problem -> column.heading().equals(problem.column()))
                            .map(Problem::message)
                            .toList()));
        }
        return new Line(
                index,
                inputs,
                problems.stream()
                        .filter(problem -> columns.stream()
                                .noneMatch(column -> column.heading().equals(problem.column())))
                        .map(Problem::message)
                        .toList());
    }

    /** The rows of a posted grid, less those ticked for removal. */
    static List<List<String>> rows(Posted form, int columns) {
        List<String> cells = form.all("cell");
        if (cells.size() % columns != 0) {
            throw new Refusal("The grid does not fit the table. Load its page again.");
        }
        return IntStream.range(0, cells.size() / columns)
                .filter(row -> !form.all("remove").contains(String.valueOf(row)))
                .mapToObj(row -> cells.subList(row * columns, (row + 1) * columns))
                .filter(row -> !row.stream().allMatch(String::isBlank))
                .toList();
    }
}
