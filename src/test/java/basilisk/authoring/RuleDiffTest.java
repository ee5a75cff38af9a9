package basilisk.authoring;

import static basilisk.authoring.Edits.BANKS;
import static basilisk.authoring.Edits.EQUITY;
import static basilisk.authoring.Edits.HOMES;
import static basilisk.authoring.Edits.SHIPPED;
import static basilisk.authoring.Edits.edited;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.table.TableCells;
import basilisk.store.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RuleDiffTest {
    private static final String LTV = "basel-2017/credit/real-estate/10-loan-to-value.drl";

    private static RuleDiff diff(RuleFiles after) {
        return RuleDiff.between(SHIPPED.source("basel-2023"), after.source("basel-2023"));
    }

    @Test
    void aCellIsToldAsPeopleReadIt() {
        assertThat(diff(edited(BANKS, "false,0.3,", "false,0.35,")).tables())
                .flatExtracting(RuleDiff.TableChange::cells)
                .containsExactly(new RuleDiff.CellChange(
                        "credit/counterparty/50-rated-banks.drl.csv",
                        "Rated banks",
                        "sa.bank.rated.a",
                        "Risk weight",
                        "30%",
                        "35%",
                        true,
                        "sa.bank.rated.a: Risk weight goes from 30% to 35%."));
    }

    @Test
    void spellingAndOrderAreNoChange() {
        String row = "sa.bank.rated.aa,AAA to AA-,false,0.2,SA 18\n";
        RuleFiles files = edited(edited(BANKS, "false,0.3,", "No,30%,"), BANKS, row, "");
        files = Edits.written(files, BANKS, (Edits.text(files, BANKS) + row).replace("\n", "\r\n"));
        files = edited(files, EQUITY, "general, legislated_programme", "Legislated programme,general");
        files = edited(files, Edits.PARAMETERS, "1000000,amount", "1e6,Amount");
        files = edited(files, "basel-2017/pack.yaml", "gsib_surcharge: 0", "gsib_surcharge: 0%");
        assertThat(diff(edited(files, LTV, "\n", "\r\n")).words()).isEmpty();
    }

    @Test
    void rowsTablesHeadersCodeOptionsAndCasesAreAllTold() {
        RuleFiles files = edited(BANKS, "sa.bank.rated.bb,", "sa.bank.rated.double_b,");
        files = edited(files, BANKS, "basis == rated_bank", "basis == mdb");
        files = edited(files, HOMES, "ltv <=", "ltv <");
        files = edited(files, LTV, "+ $e.pariPassuLiens", "");
        files = edited(files, "basel-2017/pack.yaml", "pse_option: 2", "pse_option: 1");
        files = Edits.written(files, "basel-2023/cases/mine.csv", "Case,Note\none,first\n");
        RuleDiff diff = diff(files.without(Set.of("basel-2017/credit/weight/60-adc.drl.csv")));
        assertThat(String.join("\n", diff.words()))
                .contains(
                        "The row sa.bank.rated.double_b is added (Rating: BB+ to BB-; Short term: false; Risk weight: 100%;",
                        "The row sa.bank.rated.bb is removed",
                        "to 'Exposure(basis == mdb)'",
                        "(tests ltv <) is added",
                        "(credit/weight/60-adc.drl.csv) is removed",
                        "(cases/mine.csv) is added",
                        "The option pse_option goes from 2 to 1.");
        assertThat(diff.code()).singleElement().satisfies(code -> {
            assertThat(code.rules()).containsExactly("sa.real_estate.ltv");
            assertThat(code.lines()).hasSize(2);
        });
        assertThat(Json.read(Json.write(diff), RuleDiff.class)).isEqualTo(diff);
    }

    @Test
    void aTableThatCannotBeReadIsStillAChange() {
        assertThat(diff(Edits.written(SHIPPED, BANKS, "nonsense")).words()).anyMatch(line -> line.contains("nonsense"));
    }

    @Test
    void anyCellThatTakesAnotherRowsValueIsTheOneChange() {
        Random random = new Random(8);
        List<TableCells> tables = PackTables.of(SHIPPED.source("basel-2017")).stream()
                .filter(table -> !table.file().holdsCases())
                .toList();
        for (int round = 0; round < 300; round++) {
            TableCells table = tables.get(random.nextInt(tables.size()));
            List<List<String>> rows = new ArrayList<>();
            table.rows().forEach(row -> rows.add(new ArrayList<>(row.cells())));
            int column = 1 + random.nextInt(table.columns().size() - 1);
            List<String> row = rows.get(random.nextInt(rows.size()));
            String other = rows.get(random.nextInt(rows.size())).get(column);
            boolean same = row.set(column, other).equals(other);
            RuleFiles files = SHIPPED.with(Map.of(table.file().name(), table.withRows(rows)));
            assertThat(RuleDiff.between(SHIPPED.source("basel-2017"), files.source("basel-2017"))
                            .tables())
                    .flatExtracting(RuleDiff.TableChange::cells)
                    .map(cell -> cell.rule() + " " + cell.column())
                    .isEqualTo(
                            same
                                    ? List.of()
                                    : List.of(row.get(0) + " "
                                            + table.columns().get(column).heading()));
        }
    }
}
