package basilisk.calculation.partition;

import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.Table;
import java.io.Serializable;
import java.util.List;

/** A row of a book that travels by itself, with the problems found in reading it. */
public final class LooseRow implements Serializable {
    private static final long serialVersionUID = 1;

    final String table;

    /** From 0: in its file at first, then in its table. */
    final int position;

    final Ties ties;
    private final int line;
    private final byte[] cells;
    private final List<Problem> problems;

    LooseRow(Row row, int position, CellCodec codec, List<Problem> problems) {
        this(row.table().name(), position, Ties.of(row), row.line(), codec.pack(row), problems);
    }

    private LooseRow(String table, int position, Ties ties, int line, byte[] cells, List<Problem> problems) {
        this.table = table;
        this.position = position;
        this.ties = ties;
        this.line = line;
        this.cells = cells;
        this.problems = problems;
    }

    LooseRow after(int rows) {
        return new LooseRow(table, rows + position, ties, line, cells, problems);
    }

    /** The key by which it finds its part. */
    String anchor() {
        return ties.together().isEmpty()
                ? "#" + table + position
                : ties.together().get(0);
    }

    boolean isOf(Table other) {
        return table.equals(other.name());
    }

    void addTo(Rows rows, CellCodec codec, List<Problem> found) {
        Row row = rows.append(line);
        codec.unpack(cells, row);
        problems.forEach(
                problem -> found.add(Problem.at(problem.severity(), row, problem.column(), problem.message())));
    }
}
