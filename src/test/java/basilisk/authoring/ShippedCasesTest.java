package basilisk.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.calculation.Packs;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.load.RulePack;
import basilisk.rulepack.table.TableCells;
import basilisk.testing.Books;
import basilisk.testing.Command;
import basilisk.testing.RulesCopy;
import basilisk.trace.Rule;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShippedCasesTest {
    private static final Packs SHIPPED = new Packs(Books.RULES, Books.CACHE);

    @ParameterizedTest
    @ValueSource(strings = {"basel-2017", "basel-2023", "chile-2018"})
    void allPassAndReachEveryTable(String name) {
        RulePack pack = SHIPPED.get(name);
        CaseRun run = CaseRun.of(pack);
        assertThat(run.failures()).isEmpty();
        assertThat(pack.rules().stream()
                        .filter(rule -> !run.unreached().contains(rule))
                        .map(Rule::file))
                .containsAll(pack.rules().stream()
                        .map(Rule::file)
                        .filter(file -> !file.endsWith(".drl"))
                        .distinct()
                        .toList());
        assertThat(run.unreached())
                .as("rows of the standardised weights")
                .filteredOn(
                        rule -> rule.file().matches(".*/credit/(counterparty|real-estate|weight|conversion)/.*\\.csv"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"basel-2017", "basel-2023", "chile-2018"})
    void noCellLooksLikeAFormula(String name) {
        PackSource pack = SHIPPED.get(name).source();
        assertThat(pack.cases().keySet().stream()
                        .flatMap(path -> PackTables.find(pack, path).rows().stream())
                        .map(TableCells.Line::cells)
                        .flatMap(cells -> cells.stream()))
                .isNotEmpty()
                .noneMatch(cell -> cell.matches("[-=+@].*"));
    }

    @Test
    void aChangedWeightFailsItsCaseUntilThatIsChangedToo(@TempDir Path folder) throws IOException {
        String cases = "basel-2017/cases/credit-banks.csv";
        RulesCopy copy =
                RulesCopy.in(folder).replace(RulesCopy.RATED_BANKS, "A+ to A-,false,0.3,", "A+ to A-,false,0.35,");
        Command failed = Command.run("rules", "test", "--rules", copy.folder(), "--pack", "basel-2023");
        assertThat(failed.status()).isEqualTo(2);
        assertThat(failed.out()).contains("1 failure.", "  " + RulesCopy.RATED_BANKS + ": sa.bank.rated.a\n");
        assertThat(failed.err())
                .contains(
                        cases + ", row " + copy.lineOf(cases, "A bank rated A weighs") + " 'A bank rated A weighs 30%'",
                        "Expected risk_weight=30%, but it is 35%.",
                        "sa.bank.rated.a,");

        copy.replace(cases, "risk_weight=30%", "risk_weight=35%");
        assertThat(Command.run("rules", "test", "--rules", copy.folder(), "--pack", "basel-2023")
                        .status())
                .isZero();
    }

    @Test
    void aPackThatLeavesOutCasesStillOpensFromACopyThatHasNone(@TempDir Path folder) throws IOException {
        PackSource chile = SHIPPED.get("chile-2018").source();
        chile.copyTo(folder);
        assertThat(PackSource.read(folder, "chile-2018").version()).isEqualTo(chile.version());
    }
}
