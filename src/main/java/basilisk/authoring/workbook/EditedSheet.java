package basilisk.authoring.workbook;

import basilisk.book.BadValue;
import basilisk.book.Problem;
import basilisk.book.read.WorkbookCells.Cell;
import basilisk.book.read.WorkbookCells.Tab;
import basilisk.rulepack.table.TableCells;
import basilisk.rulepack.table.TableColumn;
import basilisk.value.Codes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** A sheet that has come back, with what its stamp says. */
final class EditedSheet {
    static final String AFRESH = "export the pack again and make your changes there.";

    private final Tab tab;
    private final @Nullable Stamp stamp;
    private final List<List<Cell>> rows = new ArrayList<>();
    private final List<Integer> numbers = new ArrayList<>();

    EditedSheet(Tab tab) {
        this.tab = tab;
        stamp = Stamp.read(line(1));
        tab.rows().tailMap(Wording.FIRST_ROW).forEach((number, cells) -> {
            if (!Held.values(cells).isEmpty()) {
                numbers.add(number);
                rows.add(cells);
            }
        });
    }

    private List<String> line(int number) {
        return Held.values(tab.rows().getOrDefault(number, List.of()));
    }

    boolean isStamped() {
        return stamp != null;
    }

    Stamp stamp() {
        return Objects.requireNonNull(stamp);
    }

    String name() {
        return "sheet " + Codes.quote(tab.name());
    }

    /** Whether the rows above the table's own are as they were exported. */
    boolean isSealed() {
        int end = stamp().isOfTable() ? Wording.FIRST_ROW : 2;
        return stamp().row(IntStream.range(2, end).mapToObj(this::line).toList())
                .equals(line(1));
    }

    /** Where the seal was broken, as far as the table as it now is can tell. */
    List<Problem> alterations(@Nullable TableCells table) {
        String remedy = " Only the rows under the headings can change. Undo it, or " + AFRESH;
        List<Problem> faults = new ArrayList<>();
        List<List<String>> head =
                table != null && table.version().equals(stamp().version()) ? Wording.head(table) : List.of();
        for (int i = 0; i < head.size(); i++) {
            List<String> found = line(i + 2);
            for (int column = 0; column < Math.max(found.size(), head.get(i).size()); column++) {
                String was = at(head.get(i), column);
                if (!was.equals(at(found, column))) {
                    String what = was.isEmpty() ? "The cell was empty." : "The cell was " + Codes.quote(was) + ".";
                    faults.add(fault(i + 2, letter(column), what + remedy));
                }
            }
        }
        return faults.isEmpty()
                ? List.of(fault(1, null, "The hidden row or the headings under it were altered." + remedy))
                : faults;
    }

    private static String at(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    boolean isEdited() {
        return !Held.hash(rows.stream().map(Held::values)).equals(stamp().rows());
    }

    boolean hasHeadingsOf(TableCells table) {
        return line(Wording.HEADINGS_ROW).equals(Wording.head(table).get(Wording.HEADINGS_ROW - 2));
    }

    /** Its rows as the table would hold them. A cell that was not touched keeps its spelling. */
    List<List<String>> rows(TableCells table, List<Problem> faults) {
        Map<List<String>, List<String>> byValues = new HashMap<>();
        Map<String, List<String>> byId = new HashMap<>();
        for (TableCells.Line row : table.rows()) {
            byValues.putIfAbsent(Held.values(Held.exported(table, row.cells())), row.cells());
            byId.putIfAbsent(table.id(row), row.cells());
        }
        int width = table.columns().size();
        List<List<String>> read = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            List<String> values = Held.values(rows.get(i));
            if (values.size() > width) {
                faults.add(fault(
                        numbers.get(i),
                        letter(values.size() - 1),
                        Codes.quote(values.get(values.size() - 1))
                                + " stands outside the table's columns. Move or delete it."));
            }
            List<String> same = byValues.get(values);
            List<String> row = IntStream.range(0, width)
                    .mapToObj(column -> at(values, column))
                    .toList();
            List<String> was = row.isEmpty() ? null : byId.get(table.id(new TableCells.Line(0, row)));
            read.add(same != null ? same : row(table, i, row, was, faults));
        }
        return read;
    }

    private List<String> row(
            TableCells table, int index, List<String> values, @Nullable List<String> was, List<Problem> faults) {
        List<String> row = new ArrayList<>(values);
        List<String> exported = was == null ? List.of() : Held.values(Held.exported(table, was));
        for (int i = 0; i < row.size(); i++) {
            TableColumn column = table.columns().get(i);
            try {
                row.set(
                        i,
                        was != null && at(exported, i).equals(values.get(i))
                                ? was.get(i)
                                : Meaning.of(Held.at(rows.get(index), i), column, table.unit(values, i)));
            } catch (BadValue bad) {
                faults.add(fault(numbers.get(index), column.heading(), bad.reason()));
                row.set(i, "?");
            }
        }
        return row;
    }

    /** Only the first of merged cells holds the value, and an empty condition would match anything. */
    List<Problem> merges() {
        List<Problem> faults = new ArrayList<>();
        for (CellRangeAddress merge : tab.merges()) {
            if (merge.getLastRow() + 1 >= Wording.FIRST_ROW) {
                faults.add(fault(
                        merge.getFirstRow() + 1,
                        letter(merge.getFirstColumn()),
                        "The cells " + merge.formatAsString() + " are merged. Unmerge them, and fill in each."));
            }
        }
        return faults;
    }

    /** A fault of the table's row at that index, or of none of its rows, as one of this sheet. */
    Problem placed(Problem fault, int index) {
        return fault(index >= 0 && index < numbers.size() ? numbers.get(index) : null, fault.column(), fault.message());
    }

    Problem fault(@Nullable Integer row, @Nullable String column, String message) {
        String shown = column == null ? null : Wording.heading(column);
        return new Problem(Problem.Severity.ERROR, name(), row, shown, message, null, null);
    }

    private static String letter(int column) {
        return CellReference.convertNumToColString(column);
    }
}
