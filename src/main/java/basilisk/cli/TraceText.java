package basilisk.cli;

import basilisk.book.Column;
import basilisk.book.Row;
import basilisk.result.Breakdown;
import basilisk.result.ResultRow;
import basilisk.runfolder.Explanation;
import basilisk.trace.Step;
import basilisk.value.Codes;
import basilisk.value.Unit;
import basilisk.value.Value;
import java.io.PrintWriter;
import java.util.Locale;
import org.apache.commons.text.WordUtils;

/** A row's explanation for a person: what was given, what came out, and each step between. */
record TraceText(PrintWriter out) {
    private static final int WIDTH = 112;

    void print(Explanation explanation) {
        line(SummaryText.heading(explanation.outcome()));
        explanation.given().forEach(this::given);
        explanation.rows().forEach(this::result);
        Breakdown breakdown = explanation.breakdown();
        if (breakdown != null) {
            line("\nMade of, with the largest rows. Each figure and row can be explained in turn.");
            breakdown(breakdown, "  ");
        }
        if (!explanation.problems().isEmpty()) {
            line("");
            explanation.problems().forEach(problem -> line(problem.toString()));
        }
        if (explanation.differences().isEmpty()) {
            line("\nCalculated again from the book and rules kept with the run; the figures are the stored ones.");
        }
    }

    private void breakdown(Breakdown part, String indent) {
        amount(indent + Codes.of(part.figure()), part.figure().unit().show(part.value()));
        part.components().forEach(component -> breakdown(component, indent + "  "));
        part.largestRows()
                .forEach(share -> amount(
                        indent + "  - " + share.id() + " in " + share.table() + ", " + share.column(),
                        Unit.AMOUNT.show(share.amount())));
    }

    private void amount(String name, String value) {
        line(String.format(Locale.ROOT, "%-72s %24s", name, value));
    }

    private void given(Row row) {
        line("\nGiven in " + row.label() + (row.line() == 0 ? "" : ", line " + row.line() + " of its file"));
        for (Column<?> column : row.table().columns()) {
            if (row.has(column)) {
                field(column.name(), Column.text(row.find(column)));
            }
        }
    }

    private void result(ResultRow row) {
        line("\nResult in " + row.table().name());
        for (int i = 1; i < row.values().size(); i++) {
            String name = row.table().fields().get(i).name();
            Value value = row.values().get(i);
            if (value instanceof Value.Parts parts) {
                for (int part = 0; part < parts.parts().size(); part++) {
                    field(part == 0 ? name : "", parts.parts().get(part).toString());
                }
            } else if (!(value instanceof Value.Blank)) {
                field(name, value.show());
            }
        }
        line("\nWhy");
        int number = 0;
        for (Step step : row.trail().steps()) {
            String text = (step.subject() == null ? "" : "[" + step.subject() + "] ") + step.text();
            line(String.format(Locale.ROOT, "%4d. %s", ++number, WordUtils.wrap(text, WIDTH, "\n      ", false)));
            line("        " + step.rule().id() + "  at " + step.rule().file() + ":"
                    + step.rule().line());
        }
    }

    private void field(String name, String value) {
        line(String.format(Locale.ROOT, "  %-28s %s", name, value));
    }

    private void line(String text) {
        out.println(Terminal.printable(text));
    }
}
