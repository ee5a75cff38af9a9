package basilisk.authoring;

import static basilisk.authoring.CaseFile.EXPECT;
import static basilisk.authoring.CaseFile.GIVEN;

import basilisk.book.Book;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Table;
import basilisk.book.read.JsonBook;
import basilisk.book.read.Notation;
import basilisk.calculation.Calculation;
import basilisk.calculation.Focus;
import basilisk.calculation.Request;
import basilisk.fact.Progress;
import basilisk.result.Figure;
import basilisk.result.Outcome;
import basilisk.result.ResultRow;
import basilisk.rulepack.load.RulePack;
import basilisk.trace.Rule;
import basilisk.value.Codes;
import basilisk.value.Unit;
import basilisk.value.Value;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Calculates one case, and holds the results to what it expects. */
final class CaseTrial {
    private static final String FIGURES = "figures";

    private final Case tried;
    private final List<ResultRow> rows = new ArrayList<>();
    private final Set<Rule> fired = ConcurrentHashMap.newKeySet();
    private final Set<Rule> checked = new HashSet<>();
    private final List<Problem> failures = new ArrayList<>();

    private CaseTrial(Case tried) {
        this.tried = tried;
    }

    static CaseTrial of(Case tried, RulePack pack) {
        CaseTrial trial = new CaseTrial(tried);
        try {
            trial.run(pack);
        } catch (Refusal refusal) {
            refusal.problems().stream().filter(Problem::isError).forEach(trial::unexpected);
        } catch (IOException | RuntimeException e) {
            // An edited pack can leave a calculation without a figure that it counts on.
            trial.failures.add(tried.fault(
                    tried.row(), null, "The calculation broke off (" + e + "). Look at the pack's last change."));
        }
        return trial;
    }

    List<Problem> failures() {
        return failures;
    }

    /**
     * The rules behind the results that were checked, and those that fired on the way and stand in no result's trail,
     * as on a rejected row. Rules that only serve a result which nobody looked at do not count.
     */
    Set<Rule> reached() {
        Set<Rule> reached = new HashSet<>(fired);
        rows.forEach(row -> row.trail().rules().forEach(reached::remove));
        reached.addAll(checked);
        return reached;
    }

    private void run(RulePack pack) throws IOException {
        Request request = new Request(tried.date(), pack.name(), tried.currency(), false, tried.options());
        Outcome outcome = new Calculation(book(), request, pack.watched(fired::add))
                .run(Focus.NO_TRACES, Progress.SILENT, rows::add);
        List<Problem> errors =
                outcome.problems().stream().filter(Problem::isError).toList();
        boolean rejects = tried.lines().stream()
                .flatMap(line -> line.expected().stream())
                .anyMatch(expected -> expected.kind() == Expectation.Kind.REJECTED);
        // A row that is meant to be rejected takes those that depend on it along.
        errors.stream()
                .filter(error -> !isExpected(error))
                .filter(error -> !rejects || !error.message().startsWith("Rejected because"))
                .forEach(this::unexpected);
        if (failures.isEmpty()) {
            tried.lines().forEach(line -> line.expected().forEach(expected -> check(line, expected, outcome, errors)));
        }
    }

    private Book book() throws IOException {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        for (Case.Clause line : tried.lines()) {
            Table table = line.book();
            if (table != null) {
                ObjectNode row = json.withArrayProperty(table.name()).addObject();
                line.given().forEach(row::put);
            }
        }
        return JsonBook.read(new StringReader(json.toString()), new Notation(Notation.Decimal.POINT, null))
                .book();
    }

    private void check(Case.Clause line, Expectation expected, Outcome outcome, List<Problem> errors) {
        switch (expected.kind()) {
            case CELL -> {
                List<ResultRow> picked = picked(line);
                if (picked.size() == 1) {
                    compare(line, expected, picked.get(0).get(expected.name()), picked);
                } else {
                    fail(
                            line,
                            expected,
                            picked.isEmpty()
                                    ? "there is no such result row"
                                    : "the line fits " + picked.size() + " result rows; say in Given which is meant",
                            List.of());
                }
            }
            case ROWS -> compare(line, expected, Value.of(picked(line).size(), Unit.NUMBER), picked(line));
            case FIGURE -> {
                Figure figure = Figure.valueOf(expected.name().toUpperCase(Locale.ROOT));
                // A total rests on all the rows, and on its own rules if it has any.
                List<ResultRow> behind = rows.stream()
                        .filter(row ->
                                !row.table().name().equals(FIGURES) || row.id().equals(expected.name()))
                        .toList();
                compare(line, expected, Value.of(outcome.summary().get(figure), figure.unit()), behind);
            }
            case REJECTED -> {
                if (errors.stream().noneMatch(error -> line.equals(lineOf(error)) && isExpected(error))) {
                    fail(line, expected, "the row is not rejected for that", picked(line));
                }
            }
        }
    }

    private List<ResultRow> picked(Case.Clause line) {
        return rows.stream()
                .filter(row -> row.table().equals(line.results()))
                .filter(row -> line.pick().entrySet().stream()
                        .allMatch(cell -> Expectation.meets(row.get(cell.getKey()), cell.getValue())))
                .toList();
    }

    private void compare(Case.Clause line, Expectation expected, Value actual, List<ResultRow> behind) {
        behind.forEach(row -> checked.addAll(row.trail().rules()));
        if (!Expectation.meets(actual, expected.text())) {
            fail(line, expected, "it is " + Expectation.written(actual), behind);
        }
    }

    private void fail(Case.Clause line, Expectation expected, String actual, List<ResultRow> behind) {
        String rules = behind.stream()
                .flatMap(row -> row.ruleIds().stream())
                .distinct()
                .collect(Collectors.joining(", "));
        failures.add(tried.fault(
                line.row(),
                EXPECT,
                "Expected " + expected.name() + "=" + expected.text() + ", but " + actual
                        + ". Correct the rule or the case."
                        + (rules.isEmpty() ? "" : " Rules that fired: " + rules + ".")));
    }

    private boolean isExpected(Problem error) {
        Case.Clause line = lineOf(error);
        return line != null
                && line.expected().stream()
                        .anyMatch(expected -> expected.kind() == Expectation.Kind.REJECTED
                                && (expected.text().equals("yes")
                                        || expected.text().equals(error.column())));
    }

    private void unexpected(Problem error) {
        Case.Clause line = lineOf(error);
        String column = error.column() == null ? "" : " for " + Codes.quote(error.column());
        String rules = fired.stream().map(Rule::id).sorted().collect(Collectors.joining(", "));
        failures.add(tried.fault(
                line == null ? tried.row() : line.row(),
                GIVEN,
                (line == null
                                ? "The case cannot be calculated: " + error
                                : "The row is rejected" + column + ", which the case does not expect: "
                                        + error.message())
                        + (rules.isEmpty() ? "" : " Rules that fired: " + rules + ".")));
    }

    /** The line that gave the row on which the problem lies. */
    private Case.@Nullable Clause lineOf(Problem problem) {
        Integer row = problem.row();
        return row == null
                ? null
                : tried.lines().stream()
                        .filter(line -> line.book() != null
                                && Objects.equals(line.book().name(), problem.table()))
                        .skip(row - 1L)
                        .findFirst()
                        .orElse(null);
    }
}
