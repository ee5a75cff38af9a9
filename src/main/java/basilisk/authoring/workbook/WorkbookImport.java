package basilisk.authoring.workbook;

import basilisk.authoring.PackTables;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.read.WorkbookCells.Tab;
import basilisk.calculation.Packs;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.drl.RuleCache;
import basilisk.rulepack.load.RulePack;
import basilisk.rulepack.table.TableCells;
import basilisk.value.Codes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the edits of one workbook into the rule files, gathering every fault. */
final class WorkbookImport {
    private final RuleFiles before;
    private final int mostFaults;
    private final List<Problem> faults = new ArrayList<>();
    private final List<String> changed = new ArrayList<>();

    /** The sheets whose rows are those of their table as edited, by its path. */
    private final Map<String, EditedSheet> current = new HashMap<>();

    private RuleFiles files;

    WorkbookImport(RuleFiles files, int mostFaults) {
        before = files;
        this.files = files;
        this.mostFaults = mostFaults;
    }

    PackWorkbook.Imported read(List<Tab> tabs) {
        List<EditedSheet> sheets = tabs.stream().map(EditedSheet::new).toList();
        List<EditedSheet> stamped =
                sheets.stream().filter(EditedSheet::isStamped).toList();
        if (stamped.isEmpty()) {
            throw new Refusal("The workbook is not an export of a pack. Export the pack, and make your changes there.");
        }
        PackSource pack = before.source(stamped.stream()
                .filter(EditedSheet::isSealed)
                .findFirst()
                .orElse(stamped.get(0))
                .stamp()
                .pack());
        Map<String, EditedSheet> seen = new HashMap<>();
        for (EditedSheet sheet : sheets) {
            if (belongs(sheet, pack, seen) && sheet.stamp().isOfTable()) {
                take(sheet, pack);
            }
            stopAtLimit();
        }
        if (!changed.isEmpty()) {
            load(files.source(pack.name()));
            stopAtLimit();
        }
        if (!faults.isEmpty()) {
            throw new Refusal(faults.stream().sorted(Problem.ORDER).toList());
        }
        return new PackWorkbook.Imported(
                pack.name(), files, changed.stream().sorted().toList());
    }

    private void stopAtLimit() {
        if (faults.size() > mostFaults) {
            Problem reason = Problem.error(
                    null,
                    null,
                    "The workbook has more than " + mostFaults + " faults. The first " + Refusal.LISTED + " follow.");
            throw new Refusal(Stream.concat(Stream.of(reason), faults.stream().limit(Refusal.LISTED))
                    .toList());
        }
    }

    private boolean belongs(EditedSheet sheet, PackSource pack, Map<String, EditedSheet> seen) {
        if (!sheet.isStamped()) {
            return refuse(
                    sheet,
                    "The sheet is not one of the export, or its hidden first row or its columns were changed. A workbook cannot add tables or columns. Delete the sheet, or "
                            + EditedSheet.AFRESH);
        }
        PackFile file = pack.find(sheet.stamp().path());
        if (!sheet.isSealed()) {
            faults.addAll(sheet.alterations(table(sheet, pack)));
            return false;
        }
        if (!sheet.stamp().pack().equals(pack.name())) {
            return refuse(sheet, "The sheet is from the workbook of another pack than " + pack.name() + ". Delete it.");
        }
        EditedSheet first = seen.putIfAbsent(file == null ? sheet.stamp().path() : file.path(), sheet);
        return first == null
                || refuse(sheet, "The sheet and the " + first.name() + " are copies of one. Delete one of them.");
    }

    private boolean refuse(EditedSheet sheet, String message) {
        faults.add(sheet.fault(null, null, message));
        return false;
    }

    private static @Nullable TableCells table(EditedSheet sheet, PackSource pack) {
        PackFile file = pack.find(sheet.stamp().path());
        return file == null || file.path().endsWith(".drl") ? null : PackTables.find(pack, file.path());
    }

    private void take(EditedSheet sheet, PackSource pack) {
        faults.addAll(sheet.merges());
        PackFile file = pack.find(sheet.stamp().path());
        boolean isFresh = file != null && file.hash().equals(sheet.stamp().version());
        if (!sheet.isEdited()) {
            if (file != null && isFresh) {
                current.put(file.path(), sheet);
            }
            return;
        }
        TableCells table = table(sheet, pack);
        if (table == null) {
            refuse(
                    sheet,
                    pack.name() + " has no table " + Codes.quote(sheet.stamp().path())
                            + " any more. Delete the sheet, or " + EditedSheet.AFRESH);
        } else if (isFresh && sheet.hasHeadingsOf(table)) {
            edit(sheet, table, pack.name());
        } else if (!sheet.hasHeadingsOf(table) || !isSame(sheet, table, pack.name())) {
            refuse(
                    sheet,
                    "Its table, " + table.file().name()
                            + ", has changed since this workbook was exported, and the sheet would undo that. Delete the sheet, or "
                            + EditedSheet.AFRESH);
        }
    }

    private boolean isSame(EditedSheet sheet, TableCells table, String pack) {
        List<Problem> unread = new ArrayList<>();
        try {
            RuleFiles edited = PackTables.edit(before, pack, table.file().path(), sheet.rows(table, unread));
            return unread.isEmpty() && edited.differences(before).isEmpty();
        } catch (Refusal different) {
            return false;
        }
    }

    private void edit(EditedSheet sheet, TableCells table, String pack) {
        try {
            RuleFiles edited = PackTables.edit(files, pack, table.file().path(), sheet.rows(table, faults));
            String path = Objects.requireNonNull(
                            edited.source(pack).find(table.file().path()))
                    .path();
            if (!edited.differences(files).isEmpty()) {
                changed.add(path);
            }
            current.put(path, sheet);
            files = edited;
        } catch (Refusal refusal) {
            refusal.problems()
                    .forEach(fault -> faults.add(sheet.placed(fault, Objects.requireNonNullElse(fault.row(), 0) - 1)));
        }
    }

    /** The faults of the pack as edited, each at its place in the workbook. Nothing is compiled. */
    private void load(PackSource pack) {
        try {
            RulePack.load(pack, Packs.phases(), RuleCache.standard(notice -> {}));
        } catch (Refusal refusal) {
            Set<String> reported = faults.stream().map(WorkbookImport::place).collect(Collectors.toSet());
            Map<String, List<Integer>> lines = new HashMap<>();
            refusal.problems().stream()
                    .filter(Problem::isError)
                    .map(fault -> placed(fault, pack, lines))
                    .filter(fault -> !reported.contains(place(fault)))
                    .forEach(faults::add);
        }
    }

    private Problem placed(Problem fault, PackSource pack, Map<String, List<Integer>> lines) {
        String path = String.valueOf(fault.table()).replaceFirst("^[^/]*/", "");
        EditedSheet sheet = current.get(path);
        if (sheet == null) {
            return fault;
        }
        List<Integer> numbers = lines.computeIfAbsent(
                path,
                unread -> PackTables.find(pack, path).rows().stream()
                        .map(TableCells.Line::number)
                        .toList());
        return sheet.placed(fault, numbers.indexOf(Objects.requireNonNullElse(fault.row(), 0)));
    }

    private static String place(Problem fault) {
        return fault.table() + "\n" + fault.row() + "\n" + fault.column();
    }
}
