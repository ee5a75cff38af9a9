package basilisk.rulepack.table;

import basilisk.book.BadValue;
import basilisk.book.Refusal;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.rulepack.PackFile;
import basilisk.value.Codes;
import basilisk.value.Unit;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Works out from a table's header what each column holds. */
final class TableColumns {
    private TableColumns() {}

    /** By their place in a line of the file. */
    static SortedMap<Integer, TableColumn> of(Header header, PackFile file, List<Phase<?>> phases) {
        Class<? extends Fact> fact = TableMeaning.factOf(header, file, phases);
        SortedMap<Integer, TableColumn> columns = new TreeMap<>();
        for (Header.Slot slot : header.slots()) {
            try {
                columns.put(slot.index(), column(slot, fact));
            } catch (BadValue bad) {
                throw new Refusal(List.of(file.fault(header.snippetLine(), slot.heading(), bad.reason())));
            }
        }
        return columns;
    }

    /** {@code fact} is null for a table of parameters. */
    private static TableColumn column(Header.Slot slot, @Nullable Class<? extends Fact> fact) throws BadValue {
        String heading = slot.heading();
        return switch (slot.kind()) {
            case NAME -> TableColumn.text(heading, TableColumn.Use.ID);
            case DESCRIPTION -> TableColumn.text(heading, TableColumn.Use.DESCRIPTION);
            case METADATA -> TableColumn.text(heading, TableColumn.Use.CITATION);
            case PRIORITY ->
                new TableColumn(heading, TableColumn.Use.PRIORITY, TableColumn.Type.NUMBER, Unit.NUMBER, List.of(), "");
            case ACTION ->
                fact == null
                        ? parameter(slot)
                        : TableColumn.of(heading, TableColumn.Use.RESULT, TableFile.target(fact, slot.snippet()), "");
            case CONDITION -> {
                if (fact == null) {
                    throw new BadValue(
                            slot.snippet(), "tests a fact that this folder's tables do not decide on. Move the file.");
                }
                TableFile.Test test = TableFile.test(fact, slot.snippet());
                yield TableColumn.of(heading, TableColumn.Use.CONDITION, test.property(), test.operator().words);
            }
        };
    }

    private static TableColumn parameter(Header.Slot slot) {
        return slot.snippet().contains(".unit")
                ? new TableColumn(
                        slot.heading(),
                        TableColumn.Use.RESULT,
                        TableColumn.Type.CHOICE,
                        null,
                        Codes.all(Unit.class),
                        "")
                : new TableColumn(slot.heading(), TableColumn.Use.RESULT, TableColumn.Type.NUMBER, null, List.of(), "");
    }
}
