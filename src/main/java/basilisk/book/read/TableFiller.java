package basilisk.book.read;

import basilisk.book.Column;
import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.Table;
import basilisk.value.Codes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Collects one table's rows from any source. */
final class TableFiller {
    private final Rows rows;
    private final Notation notation;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<Column<?>, ColumnFiller<?>> fillers = new LinkedHashMap<>();
    private final Map<String, Optional<ColumnFiller<?>>> byHeading = new HashMap<>();

    TableFiller(Table table, Notation notation) {
        rows = new Rows(table);
        this.notation = notation;
    }

    Rows rows() {
        return rows;
    }

    ColumnFiller<?> filler(Column<?> column) {
        return fillers.computeIfAbsent(column, c -> new ColumnFiller<>(c, rows, notation, problems));
    }

    /** The column under this heading. An unknown heading earns one warning. */
    Optional<ColumnFiller<?>> filler(String heading) {
        return byHeading.computeIfAbsent(heading, unseen -> {
            Table table = rows.table();
            Column<?> column = table.column(Codes.normalise(CellText.trim(heading)));
            if (column == null) {
                problems.add(Problem.warning(
                        table.name(),
                        heading,
                        "The column is not known, so it is not used."
                                + Codes.suggestion(heading, table.columnNames())));
                return Optional.empty();
            }
            return Optional.of(filler(column));
        });
    }

    void reject(Row row, String message) {
        problems.add(Problem.at(Problem.Severity.ERROR, row, null, message));
    }

    void warn(String message) {
        problems.add(Problem.warning(rows.table().name(), null, message));
    }

    /** Settles what was ambiguous and hands the table over. */
    void finish(boolean pointLikely, BookBuilder book) {
        for (ColumnFiller<?> filler : fillers.values()) {
            Set<Convention.Way> elsewhere = EnumSet.noneOf(Convention.Way.class);
            fillers.values().forEach(other -> elsewhere.addAll(other.evidenceFor(filler)));
            filler.settle(elsewhere, pointLikely).ifPresent(book::refuse);
        }
        // A row's id may stand to the right of its faulty cell, so it is added only now.
        book.add(rows, problems.stream().map(this::withId).toList());
    }

    private Problem withId(Problem problem) {
        Integer row = problem.row();
        return row == null
                ? problem
                : Problem.at(problem.severity(), rows.get(row - 1), problem.column(), problem.message());
    }
}
