package basilisk.testing;

import basilisk.book.Problem;
import basilisk.result.Figure;
import basilisk.result.Outcome;
import basilisk.result.ResultRow;
import basilisk.trace.Step;
import basilisk.value.Part;
import basilisk.value.Value;
import java.util.List;
import org.assertj.core.api.Assertions;

/** What a test's book came to. */
public record Answer(Outcome outcome, List<ResultRow> rows) {
    public Line row(String table, String id) {
        return new Line(rows.stream()
                .filter(row -> row.table().name().equals(table) && row.id().equals(id))
                .findFirst()
                .orElseThrow(() ->
                        new AssertionError("no row " + id + " in " + table + "; problems: " + outcome.problems())));
    }

    /** The ids of the rows of these result tables. */
    public List<String> ids(String... tables) {
        return rows.stream()
                .filter(row -> List.of(tables).contains(row.table().name()))
                .map(ResultRow::id)
                .toList();
    }

    public Line exposure(String id) {
        return row("exposures", id);
    }

    /** The first exposure. */
    public Line exposure() {
        return exposure("E1");
    }

    public double figure(Figure figure) {
        return outcome.summary().get(figure);
    }

    public List<Problem> errors() {
        return outcome.problems().stream().filter(Problem::isError).toList();
    }

    public List<Problem> warnings() {
        return outcome.problems().stream().filter(problem -> !problem.isError()).toList();
    }

    /** Each error as "table id column". */
    public List<String> errorPlaces() {
        return errors().stream()
                .map(error -> error.table() + " " + error.id() + " " + error.column())
                .toList();
    }

    /** One result row. */
    public record Line(ResultRow row) {
        /** The figure, or NaN if it is absent. */
        public double number(String column) {
            return row.get(column) instanceof Value.Quantity quantity ? quantity.number() : Double.NaN;
        }

        public String text(String column) {
            return row.get(column).show();
        }

        public List<Part> parts() {
            return ((Value.Parts) row.get("parts")).parts();
        }

        public List<Step> steps() {
            return row.trail().steps();
        }

        public Step step(String rule) {
            return steps().stream()
                    .filter(step -> step.rule().id().equals(rule))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(rule + " is not among " + row.ruleIds()));
        }

        /** Asserts a figure to nine digits. */
        public Line has(String column, double expected) {
            return has(column, expected, 1e-9 * Math.max(Math.abs(expected), 1));
        }

        public Line has(String column, double expected, double tolerance) {
            Assertions.assertThat(number(column))
                    .as("%s of %s, by %s", column, row.id(), row.ruleIds())
                    .isCloseTo(expected, Assertions.within(tolerance));
            return this;
        }

        public Line has(String column, String expected) {
            Assertions.assertThat(text(column))
                    .as("%s of %s, by %s", column, row.id(), row.ruleIds())
                    .isEqualTo(expected);
            return this;
        }

        public Line fired(String rule) {
            Assertions.assertThat(row.ruleIds()).contains(rule);
            return this;
        }
    }
}
