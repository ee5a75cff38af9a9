package basilisk.authoring;

import static basilisk.authoring.Edits.BANKS;
import static basilisk.authoring.Edits.EQUITY;
import static basilisk.authoring.Edits.HOMES;
import static basilisk.authoring.Edits.SHIPPED;
import static basilisk.authoring.Edits.edited;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.Problem;
import basilisk.calculation.Packs;
import basilisk.rulepack.RuleFiles;
import basilisk.testing.Books;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RuleCheckTest {
    private static List<Problem> check(RuleFiles files, String... names) {
        return RuleCheck.of(files, new Packs(files, Books.CACHE), List.of(names));
    }

    private static void finds(RuleFiles files, String file, String id, String column, String... words) {
        assertThat(check(files, "basel-2023")).anySatisfy(problem -> {
            assertThat(problem.toString())
                    .contains(file + ", row " + Edits.line(file, id) + ", column " + column + ":");
            assertThat(problem.toString()).contains(words);
        });
    }

    @Test
    void theShippedPacksHaveNoErrorsAndNoWarnings() {
        assertThat(check(SHIPPED, SHIPPED.packs().toArray(String[]::new))).isEmpty();
    }

    @Test
    void faultsThatStopTheLoadAreListedWithTheGapsOfOtherTables() {
        RuleFiles files = edited(BANKS, "A+ to A-,false,0.3,SA 18", "A+ to A-,false,30,");
        files = edited(files, BANKS, "sa.bank.rated.bb,", "sa.bank.rated.bbb,");
        files = edited(files, HOMES, "ltv_80,0.6,", "ltv_80,0.65,");
        assertThat(check(files, "basel-2017", "basel-2023"))
                .extracting(Problem::column)
                .containsExactly("Citation", "Risk weight", "Rule", "Loan to value up to");
    }

    @Test
    void aGapComesWithAnExample() {
        finds(
                edited(HOMES, "ltv_60,0.5,0.6,", "ltv_60,0.5,0.55,"),
                HOMES,
                "sa.residential.ltv_60",
                "Loan to value up to",
                "error",
                "No row covers this case: loan to value is 56%.");
    }

    @Test
    void anOverlapNamesBothRows() {
        finds(
                edited(HOMES, "ltv_80,0.6,", "ltv_80,0.55,"),
                HOMES,
                "sa.residential.ltv_80",
                "Loan to value above",
                "overlaps row " + Edits.line(HOMES, "sa.residential.ltv_60"),
                "loan to value is 56%");
    }

    @Test
    void aRowThatCanNeverApplyIsToldWhy() {
        finds(
                edited(HOMES, "ltv_80,0.6,0.8", "ltv_80,0.8,0.6"),
                HOMES,
                "sa.residential.ltv_80",
                "Loan to value above",
                "loan to value is never above 80% and up to 60%");
        String fixed = "basel-2017/credit/counterparty/40-fixed-weights.drl.csv";
        finds(
                edited(fixed, "zero,listed_body,mdb", "zero,mdb,mdb"),
                fixed,
                "sa.mdb.zero",
                "Table",
                "outside the scope");
        String issuer = "basel-2017/mitigation/haircuts/10-issuer.drl.csv";
        finds(edited(issuer, "other,0,", "other,2,"), issuer, "crm.issuer.bank", "Priority", "crm.issuer.other");
    }

    @Test
    void datesMayLeaveNoHoleAndMayNotOverlap() {
        finds(
                edited(EQUITY, "2025-01-01,2025-12-31,1.6", "2025-02-01,2025-12-31,1.6"),
                EQUITY,
                "sa.equity.general.year_2",
                "valid_to",
                "hole from 2025-01-01 to 2025-01-31");
        finds(
                edited(EQUITY, "2025-01-01,2025-12-31,1.6", "2024-12-31,2025-12-31,1.6"),
                EQUITY,
                "sa.equity.general.year_3",
                "valid_from",
                "dates overlap",
                "the date is 2024-12-31");
        finds(
                edited(EQUITY, "2028-01-01,,2.5", "2028-01-01,2030-12-31,2.5"),
                EQUITY,
                "sa.equity.general.phased_in",
                "valid_to",
                "hole from 2031-01-01 on");
    }

    @Test
    void aLowerWeightForMoreRiskIsAWarning() {
        RuleFiles files = edited(edited(BANKS, "false,0.3,", "false,0.6,"), HOMES, "0.9,0.4,", "0.9,0.28,");
        finds(files, BANKS, "sa.bank.rated.bbb", "Risk weight", "warning", "50% here", "60% in row");
        finds(files, HOMES, "sa.residential.ltv_90", "Risk weight", "warning", "28% here", "30% in row");
        assertThat(check(files, "basel-2023")).hasSize(2);
    }

    @Test
    void aPackWithAGapOrABrokenNoteStillLoads() {
        RuleFiles files =
                edited(edited(HOMES, "ltv_80,0.6,", "ltv_80,0.7,"), BANKS, "grade == unrated", "grad == unrated");
        assertThat(new Packs(files, Books.CACHE).get("basel-2023").rules()).isNotEmpty();
        assertThat(check(files, "basel-2023")).extracting(Problem::table).containsExactly(BANKS, HOMES);
    }

    @Test
    void aParentsFaultyOptionIsReportedOnceAndNothingThrows() {
        RuleFiles files = edited("basel-2017/pack.yaml", "pse_option: 2", "pse_option: 7");
        assertThat(check(files, "basel-2017", "basel-2023", "chile-2018"))
                .extracting(Problem::table)
                .containsExactly("basel-2017/pack.yaml");
        assertThat(check(SHIPPED, "nowhere")).hasSize(1);
        assertThat(check(Edits.written(SHIPPED, BANKS, "nonsense"), "basel-2023"))
                .hasSize(1);
    }

    @Test
    void aChangeOfAnOverriddenTableIsNamedUntilItIsReviewed() {
        String path = BANKS.substring("basel-2017/".length());
        RuleFiles files = NewPack.add(SHIPPED, "spain", "basel-2023", "Spain's: choices");
        List<List<String>> rows = PackTables.find(files.source("spain"), path).rows().stream()
                .map(row -> row.cells().stream()
                        .map(cell -> cell.equals("0.3") ? "35%" : cell)
                        .toList())
                .toList();
        files = PackTables.edit(files, "spain", path, rows);
        assertThat(files.source("spain").title()).isEqualTo("Spain's: choices");
        assertThat(Edits.text(files, "spain/" + path))
                .isEqualTo(Edits.text(SHIPPED, BANKS).replace(",0.3,", ",0.35,"));
        assertThat(check(files, "spain")).isEmpty();

        RuleFiles upgraded = edited(files, BANKS, "below B-,false,1.5", "below B-,false,1.6");
        assertThat(check(upgraded, "spain")).singleElement().asString().contains("warning", "spain overrides " + BANKS);
        assertThat(check(Overrides.allNoted(upgraded, "spain"), "spain")).isEmpty();

        RuleFiles dropped = files.without(Set.of(BANKS));
        assertThat(Overrides.stale(dropped, "spain")).singleElement().asString().contains("no longer has");
        assertThat(Overrides.stale(Overrides.allNoted(dropped, "spain"), "spain"))
                .isEmpty();
    }
}
