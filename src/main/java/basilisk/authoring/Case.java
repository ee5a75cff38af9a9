package basilisk.authoring;

import basilisk.book.Problem;
import basilisk.book.Table;
import basilisk.result.ResultTable;
import basilisk.rulepack.PackFile;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A small book, and what its results must be. {@code row} is its first line in the file. */
record Case(
        PackFile file,
        int row,
        String name,
        LocalDate date,
        String currency,
        Map<String, String> options,
        List<Clause> lines) {

    /**
     * One line of a case.
     *
     * @param book the table to which it adds {@code given} as a row, if it adds one
     * @param results the table in which it expects something
     * @param pick the cells that tell its result row from the others
     */
    record Clause(
            int row,
            @Nullable Table book,
            Map<String, String> given,
            @Nullable ResultTable<?> results,
            Map<String, String> pick,
            List<Expectation> expected) {}

    Problem fault(int line, @Nullable String column, String message) {
        return new Problem(Problem.Severity.ERROR, file.name(), line, column, message, null, name);
    }
}
