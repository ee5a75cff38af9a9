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
    /** How much of an unknown heading is repeated in its warning. */
    private static final int MAX_HEADING = 200;

    private final Rows rows;
    private final Notation notation;
    private final Allowance allowance;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<Column<?>, ColumnFiller<?>> fillers = new LinkedHashMap<>();
    private final Map<String, Optional<ColumnFiller<?>>> byHeading = new HashMap<>();

    TableFiller(Table table, Notation notation, Allowance allowance) {
        this.allowance = allowance;
        rows = new Rows(table);
        this.notation = notation;
    }

    Rows rows() {
        return rows;
    }

    Row append(int line) {
        allowance.countRow();
        return rows.append(line);
    }

    private void note(Problem problem) {
        problems.add(allowance.count(problem));
    }

    ColumnFiller<?> filler(Column<?> column) {
        return fillers.computeIfAbsent(column, c -> new ColumnFiller<>(c, rows, notation, this::note));
    }

    /** The column under this heading. An unknown heading earns one warning. */
    Optional<ColumnFiller<?>> filler(String heading) {
        return byHeading.computeIfAbsent(heading, unseen -> {
            Table table = rows.table();
            allowance.checkNames(table.name(), byHeading.size() + 1);
            Column<?> column = table.column(Codes.normalise(CellText.trim(heading)));
            if (column == null) {
                String shown = heading.length() > MAX_HEADING ? heading.substring(0, MAX_HEADING) + "..." : heading;
                note(Problem.warning(
                        table.name(),
                        shown,
                        "The column is not known, so it is not used." + Codes.suggestion(shown, table.columnNames())));
                return Optional.empty();
            }
            return Optional.of(filler(column));
        });
    }

    void reject(Row row, String message) {
        note(Problem.at(Problem.Severity.ERROR, row, null, message));
    }

    void warn(String message) {
        note(Problem.warning(rows.table().name(), null, message));
    }

    /** Settles what was ambiguous and hands the table over. */
    void finish(boolean pointLikely, BookBuilder book) {
        settle(pointLikely, book);
        handOver(book);
    }

    void settle(boolean pointLikely, BookBuilder book) {
        Set<Pieces.Writing> shown = book.ofPiece;
        for (ColumnFiller<?> filler : fillers.values()) {
            if (shown != null) {
                filler.settleAsPiece(shown).ifPresent(book::refuse);
                continue;
            }
            Set<Convention.Way> elsewhere = EnumSet.noneOf(Convention.Way.class);
            fillers.values().forEach(other -> elsewhere.addAll(other.evidenceFor(filler)));
            filler.settle(elsewhere, pointLikely).ifPresent(book::refuse);
        }
        fillers.values().forEach(ColumnFiller::settleNotAvailable);
    }

    void handOver(BookBuilder book) {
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
