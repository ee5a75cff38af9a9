package basilisk.authoring.workbook;

import basilisk.authoring.PackTables;
import basilisk.rulepack.table.TableColumn;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;

/** The lists that cells offer. They stand on a hidden sheet, since one written in place may be only 255 characters. */
final class DropDowns {
    private final Map<List<String>, Integer> columns = new LinkedHashMap<>();

    void offer(Page page, int place, TableColumn column) {
        if (column.choices().isEmpty()) {
            return;
        }
        boolean isCondition = column.use() == TableColumn.Use.CONDITION;
        List<String> choices = new ArrayList<>(column.choices());
        if (isCondition && column.type() == TableColumn.Type.CHOICE) {
            choices.add("blank");
        }
        String letter = CellReference.convertNumToColString(columns.computeIfAbsent(choices, added -> columns.size()));
        DataValidationHelper helper = page.sheet().getDataValidationHelper();
        DataValidation list = helper.createValidation(
                helper.createFormulaListConstraint(
                        Stamp.LISTS + "!$" + letter + "$2:$" + letter + "$" + (choices.size() + 1)),
                new CellRangeAddressList(Wording.FIRST_ROW - 1, Wording.FIRST_ROW + PackTables.MAX_ROWS, place, place));
        // A condition may hold several values, which no list can offer.
        list.setShowErrorBox(!isCondition);
        page.sheet().addValidationData(list);
    }

    void write(Page page, String pack) {
        page.seal(Stamp.ofOwnSheet(pack, Stamp.LISTS), List.of());
        columns.forEach((choices, column) -> {
            for (int i = 0; i < choices.size(); i++) {
                page.text(i + 2, column, choices.get(i), Look.PLAIN);
            }
        });
    }
}
