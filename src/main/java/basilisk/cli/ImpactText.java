package basilisk.cli;

import basilisk.authoring.Impact;
import basilisk.result.Figure;
import basilisk.value.Codes;
import basilisk.value.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An impact as {@code rules diff} prints it. */
final class ImpactText {
    private static final int LISTED = 10;
    private static final int CAUSES = 5;
    private static final Set<String> ALWAYS = Set.of(Codes.of(Figure.TOTAL_RWA), Codes.of(Figure.CET1_RATIO));

    private final List<String> lines = new ArrayList<>();

    private ImpactText() {}

    static List<String> lines(Impact impact) {
        ImpactText text = new ImpactText();
        text.lines.add("");
        text.side("Before", impact.before());
        text.side("After", impact.after());
        text.figures(impact.figures());
        if (!impact.totalsCauses().isEmpty()) {
            text.lines.add("  Among the rules that work on totals:");
            text.causes(impact.totalsCauses());
        }
        text.classes(impact.classes());
        impact.tables().forEach(table -> text.rows(table, impact.largest()));
        text.rejected(impact);
        return text.lines;
    }

    private void side(String name, Impact.Side side) {
        lines.add(name + ": " + side.pack() + " (version " + side.packVersion().substring(0, 12) + "), as of "
                + side.asOf() + ", in " + side.currency() + "."
                + (side.rejected() == 0
                        ? ""
                        : " Rejected rows: " + side.rejected() + ", so its figures are incomplete."));
    }

    private void figures(List<Impact.FigureMove> figures) {
        heading("figure");
        for (Impact.FigureMove move : figures) {
            Unit unit = Unit.valueOf(move.unit().toUpperCase(Locale.ROOT));
            if (ALWAYS.contains(move.figure()) || !show(move.before(), unit).equals(show(move.after(), unit))) {
                line(move.figure(), move.before(), move.after(), move.change(), unit);
            }
        }
    }

    private void classes(List<Impact.ClassMove> classes) {
        if (!classes.isEmpty()) {
            heading("RWA by class");
        }
        classes.forEach(move -> line(
                move.exposureClass() + ", " + move.approach(),
                move.rwaBefore(),
                move.rwaAfter(),
                move.rwaChange(),
                Unit.AMOUNT));
    }

    private void rows(Impact.TableCount table, List<Impact.RowMove> largest) {
        lines.add("");
        lines.add(String.format(Locale.ROOT, "%s: %,d of %,d moved.", table.table(), table.moved(), table.rows())
                + (table.moved() > Impact.ROWS_KEPT ? " These moved most:" : ""));
        for (Impact.RowMove move : largest) {
            if (move.table().equals(table.table())) {
                line("  " + move.id() + ", " + move.column(), move.before(), move.after(), move.change(), Unit.AMOUNT);
                causes(move.causes());
            }
        }
    }

    private void causes(List<Impact.Cause> causes) {
        causes.stream().limit(CAUSES).forEach(cause -> lines.add("    " + cause.sentence()));
        more(causes.size() - CAUSES, ", which --json lists");
    }

    private void rejected(Impact impact) {
        if (impact.rowsRejected() > 0) {
            lines.add("");
            lines.add("Rejected on one side only, and so missing from its figures:");
            impact.rejected().stream()
                    .limit(LISTED)
                    .forEach(row -> lines.add("  " + row.table() + ", row " + row.row()
                            + (row.id() == null ? "" : " " + Codes.quote(row.id())) + ", " + row.side() + ": "
                            + row.reason()));
            more(impact.rowsRejected() - LISTED, "");
        }
    }

    private void more(int count, String where) {
        if (count > 0) {
            lines.add("    ... and " + count + " more" + where + ".");
        }
    }

    private void heading(String name) {
        lines.add("");
        columns(name, "before", "after", "change");
    }

    private void line(
            String name, @Nullable Double before, @Nullable Double after, @Nullable Double change, Unit unit) {
        String moved = change == null
                ? ""
                : (change > 0 ? "+" : "") + unit.show(change).replace("%", " points");
        columns(name, show(before, unit), show(after, unit), moved);
    }

    private void columns(String name, String before, String after, String change) {
        lines.add(String.format(Locale.ROOT, "%-36s %22s %22s %22s", name, before, after, change)
                .stripTrailing());
    }

    private static String show(@Nullable Double number, Unit unit) {
        return number == null ? "none" : unit.show(number);
    }
}
