package basilisk.authoring;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.read.CellText;
import basilisk.calculation.Packs;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.table.TableCells;
import basilisk.rulepack.table.TableColumn;
import basilisk.value.Codes;
import basilisk.value.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of a pack that people may edit, and the one way to change them. */
public final class PackTables {
    public static final int MAX_ROWS = 2000;

    private static final int LONGEST_CELL = 1000;
    private static final Pattern FORMULA = Pattern.compile("(?s)[=+@].*|-(?![\\d.,]+([eE][-+]?\\d+)? ?%?$).*");
    private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}\\h*%?");

    private PackTables() {}

    /** Decision tables and parameters in the order of their paths, then the cases. */
    public static List<TableCells> of(PackSource pack) {
        return Stream.concat(pack.rules().values().stream(), pack.cases().values().stream())
                .filter(file -> !file.path().endsWith(".drl"))
                .map(file -> TableCells.read(file, Packs.phases()))
                .toList();
    }

    /** The table of that path in the pack, whether its own or inherited. */
    public static TableCells find(PackSource pack, String path) {
        PackFile file = pack.find(path);
        if (file == null || file.path().endsWith(".drl")) {
            throw new Refusal(
                    path,
                    null,
                    file == null
                            ? pack.name() + " has no such table. Give a path from its list of tables."
                            : "This file is code, and changes only through the rules folder. Edit a table instead.");
        }
        return TableCells.read(file, Packs.phases());
    }

    /**
     * The files, with these rows in one table of one pack. A table that the pack inherits is copied into it, so its
     * parent stays as it is. A cell that means what it did keeps its spelling. Whether the rules still hold together
     * is for the checks to say.
     */
    public static RuleFiles edit(RuleFiles files, String pack, String path, List<List<String>> rows) {
        TableCells table = find(files.source(pack), path);
        List<List<String>> cleaned = cleaned(table, rows);
        if (cleaned.equals(table.rows().stream().map(TableCells.Line::cells).toList())) {
            return files;
        }
        String own = pack + "/" + table.file().path();
        String asCsv = own.replaceFirst("\\.xlsx$", ".csv");
        RuleFiles edited = files.without(Set.of(own)).with(Map.of(asCsv, table.withRows(cleaned)));
        return table.file().pack().equals(pack) ? edited : Overrides.noted(edited, pack, path);
    }

    private static List<List<String>> cleaned(TableCells table, List<List<String>> rows) {
        String name = table.file().path();
        if (rows.size() > MAX_ROWS) {
            throw new Refusal(name, null, "A table takes up to " + MAX_ROWS + " rows. Split it in the rules folder.");
        }
        Map<String, List<String>> before = new HashMap<>();
        table.rows().forEach(row -> before.putIfAbsent(table.id(row), row.cells()));
        Set<List<String>> unchanged =
                table.rows().stream().map(TableCells.Line::cells).collect(Collectors.toSet());
        List<Problem> faults = new ArrayList<>();
        List<List<String>> cleaned = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            List<String> row = new ArrayList<>(rows.get(i));
            if (row.size() != table.columns().size()) {
                faults.add(fault(
                        name,
                        i,
                        null,
                        "The row has " + row.size() + " cells. Give it "
                                + table.columns().size() + ", one for each column."));
                continue;
            }
            if (!unchanged.contains(row)) {
                List<String> typed = List.copyOf(row);
                row.replaceAll(cell -> CellText.trim(cell.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ")));
                List<String> was = before.get(table.id(new TableCells.Line(0, row)));
                for (int column = 0; column < row.size(); column++) {
                    boolean kept = was != null && was.get(column).equals(typed.get(column));
                    row.set(column, kept ? typed.get(column) : spelt(table, row, column, was));
                    String complaint = kept
                            ? null
                            : complaint(row.get(column), table.columns().get(column));
                    if (complaint != null) {
                        faults.add(fault(name, i, table.columns().get(column).heading(), complaint));
                    }
                }
            }
            if (!row.stream().allMatch(String::isEmpty)) {
                cleaned.add(row);
            }
        }
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
        return cleaned;
    }

    private static @Nullable String complaint(String cell, TableColumn column) {
        if (cell.length() > LONGEST_CELL) {
            return "The cell is too long. Use up to " + LONGEST_CELL + " characters.";
        }
        if (column.type() == TableColumn.Type.NUMBER && THOUSANDS.matcher(cell).matches()) {
            return Codes.quote(cell)
                    + " could have a thousands mark or a decimal one. Write it with no thousands mark, or with a decimal point.";
        }
        return FORMULA.matcher(cell).matches()
                ? Codes.quote(cell)
                        + " would run as a formula when the table is opened in a spreadsheet. Start it with another character."
                : null;
    }

    /** A number as the tables write it, or as it was written if it has not changed. Anything else stays as typed. */
    private static String spelt(TableCells table, List<String> row, int column, @Nullable List<String> was) {
        String cell = row.get(column);
        Unit unit = table.unit(row, column);
        BigDecimal number = unit == null ? null : number(cell, unit);
        if (unit == null || number == null) {
            return cell;
        }
        BigDecimal old = was == null ? null : number(was.get(column), unit);
        if (was != null && old != null && old.compareTo(number) == 0) {
            return was.get(column);
        }
        return number.stripTrailingZeros().toPlainString();
    }

    private static @Nullable BigDecimal number(String cell, Unit unit) {
        boolean percent = cell.endsWith("%") && unit.isPercentage();
        String digits = (percent ? cell.substring(0, cell.length() - 1) : cell).replaceAll("\\h+$", "");
        if (!digits.matches("-?\\d{1,30}([.,]\\d{1,30})?")
                || THOUSANDS.matcher(cell).matches()) {
            return null;
        }
        return new BigDecimal(digits.replace(',', '.')).movePointLeft(percent ? 2 : 0);
    }

    private static Problem fault(String table, int index, @Nullable String column, String message) {
        return new Problem(Problem.Severity.ERROR, table, index + 1, column, message, null, null);
    }
}
