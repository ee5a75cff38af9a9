package basilisk.web;

import basilisk.authoring.Impact;
import basilisk.authoring.RuleDiff;
import basilisk.authoring.workbook.Wording;
import basilisk.rulepack.table.TableCells;
import basilisk.rulepack.table.TableColumn;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tables of rules, their changes and their impact, as pages show them. */
public final class RuleViews {
    /** What changes in one file. {@code code} is the changed lines of DRL. */
    public record Change(String title, @Nullable Link link, Listing cells, List<String> sentences, String code) {}

    /** An impact. */
    public record Effect(String summary, Listing figures, Listing classes, Listing rows, Listing rejected) {}

    private RuleViews() {}

    static Listing headed(TableCells table) {
        return new Listing(
                new ArrayList<>(table.columns().stream()
                        .map(column -> new Cell(Wording.heading(column.heading()), null, style(column)))
                        .toList()),
                new ArrayList<>());
    }

    static List<Cell> cells(TableCells table, TableCells.Line row) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < row.cells().size(); i++) {
            TableColumn column = table.columns().get(i);
            boolean any = row.cells().get(i).isEmpty() && column.use() == TableColumn.Use.CONDITION;
            cells.add(new Cell(any ? "any" : table.shown(row.cells(), i), null, style(column) + (any ? " muted" : "")));
        }
        return cells;
    }

    static String style(TableColumn column) {
        String kind = column.type() == TableColumn.Type.NUMBER
                ? "number"
                : column.use() == TableColumn.Use.ID ? "code" : "wrap";
        return column.use() == TableColumn.Use.RESULT ? kind + " result" : kind;
    }

    static List<Change> changes(RuleDiff diff, Function<String, @Nullable Link> tableLink) {
        List<Change> changes = new ArrayList<>();
        for (RuleDiff.TableChange table : diff.tables()) {
            Listing cells = Listing.of(table.cases() ? "Case" : "Rule", "Column", "Before", "After");
            table.cells()
                    .forEach(cell -> cells.add(
                            Cell.of(cell.rule()).as(table.cases() ? "wrap" : "code"),
                            Cell.of(cell.column()),
                            Cell.of(cell.before()).as("wrap was"),
                            Cell.of(cell.after()).as("wrap is")));
            boolean gone = table.kind() == RuleDiff.Kind.REMOVED;
            changes.add(new Change(
                    table.title()
                            + (table.kind() == RuleDiff.Kind.CHANGED
                                    ? ""
                                    : " (" + table.kind().code() + ")"),
                    gone ? null : tableLink.apply(table.path()),
                    cells,
                    gone
                            ? List.of()
                            : Stream.concat(
                                            table.header().stream(),
                                            Stream.concat(table.added().stream(), table.removed().stream())
                                                    .map(RuleDiff.RowChange::sentence))
                                    .toList(),
                    ""));
        }
        for (RuleDiff.CodeChange file : diff.code()) {
            changes.add(new Change(
                    file.path(),
                    null,
                    Listing.of(),
                    List.of(file.sentence()),
                    file.kind() == RuleDiff.Kind.REMOVED
                            ? ""
                            : file.lines().stream()
                                    .map(line -> (line.kind() == RuleDiff.Kind.ADDED ? "+ " : "- ") + line.text())
                                    .collect(Collectors.joining("\n"))));
        }
        if (!diff.options().isEmpty()) {
            changes.add(new Change(
                    "Options",
                    null,
                    Listing.of(),
                    diff.options().stream().map(RuleDiff.OptionChange::sentence).toList(),
                    ""));
        }
        return changes;
    }

    static Effect effect(Impact impact, String calculation) {
        Listing figures = Listing.of("Figure", ">Before", ">After", ">Change");
        for (Impact.FigureMove move : impact.figures()) {
            FigurePages.named(move.figure())
                    .filter(Dashboard.MAIN::contains)
                    .ifPresent(figure -> figures.add(
                            Cell.of(Dashboard.label(figure)),
                            Cell.of(move.before(), figure.unit()),
                            Cell.of(move.after(), figure.unit()),
                            Cell.change(Objects.requireNonNullElse(move.change(), Numbers.UNKNOWN), figure.unit())
                                    .as(Objects.equals(move.before(), move.after()) ? "muted" : "strong")));
        }
        Listing classes = Listing.of("Class", ">RWA before", ">RWA after", ">Change");
        impact.classes().stream()
                .filter(move -> move.rwaChange() != 0)
                .forEach(move -> classes.add(
                        Cell.of(Words.label(move.exposureClass()) + ", " + Words.label(move.approach())),
                        Cell.of(move.rwaBefore(), Unit.AMOUNT),
                        Cell.of(move.rwaAfter(), Unit.AMOUNT),
                        Cell.change(move.rwaChange(), Unit.AMOUNT)));
        Listing rows = Listing.of("Row", "Figure", ">Before", ">After", ">Change", "Moved by");
        for (Impact.RowMove move : impact.largest()) {
            Unit unit = RowPages.unit(RowPages.described(move.table()), move.column(), move.id());
            rows.add(
                    Cell.of(move.id()).to(Link.row(calculation, move.id())),
                    Cell.of(Words.label(move.column())),
                    Cell.of(move.before(), unit),
                    Cell.of(move.after(), unit),
                    Cell.change(move.change(), unit),
                    Cell.of(move.causes().stream().map(Impact.Cause::sentence).collect(Collectors.joining(" ")))
                            .as("wrap"));
        }
        Listing rejected = Listing.of("Row", "Rejected", "Why");
        impact.rejected()
                .forEach(row -> rejected.add(
                        Cell.of(row.table() + " " + Objects.toString(row.id(), "row " + row.row())),
                        Cell.of(row.side()).as("bad"),
                        Cell.of(row.reason()).as("wrap")));
        return new Effect(
                Words.counted(impact.rowsMoved(), "row") + " moved under "
                        + impact.after().pack() + ", in " + impact.after().currency() + "."
                        + (impact.rowsRejected() == 0
                                ? ""
                                : " Rejected on one side only, and so missing from its totals: "
                                        + Words.counted(impact.rowsRejected(), "row") + "."),
                figures,
                classes,
                rows,
                rejected);
    }
}
