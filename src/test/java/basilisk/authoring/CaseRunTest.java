package basilisk.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.calculation.Packs;
import basilisk.rulepack.RuleFiles;
import basilisk.testing.Books;
import basilisk.trace.Rule;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseRunTest {
    private static final RuleFiles SHIPPED = RuleFiles.read(Books.RULES);
    private static final String HEADINGS = "Case,Table,Given,Expect,Date,Options,Why\n";
    private static final String BANK = "counterparty_type=bank; rating=A; drawn=100";

    /** Runs a pack whose only cases are these. */
    private static CaseRun run(String cases) {
        RuleFiles files = SHIPPED.with(Map.of(
                "mine/pack.yaml", "extends: basel-2017\nwithout: [cases]\n".getBytes(StandardCharsets.UTF_8),
                "mine/cases/own.csv", cases.getBytes(StandardCharsets.UTF_8)));
        return CaseRun.of(new Packs(files, Books.CACHE).get("mine"));
    }

    @Test
    void eachBadCaseIsNamedByRowAndColumnAndTheOthersStillRun() {
        String[][] bad = {
            {",," + BANK + ",rwa=30", "Case", "has no name"},
            {"Nothing,," + BANK + ",", "Expect", "expects nothing"},
            {"Nothing,," + BANK + ",rwa=30", "Case", "Row 3 has this name"},
            {"No book,summary,,total_rwa=0", "Given", "gives no row"},
            {"Table,exposure," + BANK + ",rwa=30", "Table", "Did you mean exposures?"},
            {"Column,,ratng=A,rwa=30", "Given", "Did you mean rating?"},
            {"Pair,,rating=A drawn=100,rwa=30", "Given", "Write name=value"},
            {"Twice,," + BANK + "; drawn=5,rwa=30", "Given", "stands twice"},
            {"Result,," + BANK + ",risk_wieght=30%", "Expect", "Did you mean risk_weight?"},
            {"Number,," + BANK + ",rwa=thirty", "Expect", "is not a number"},
            {"Date,," + BANK + ",rwa=30,soon", "Date", "soon"},
            {"Option,," + BANK + ",rwa=30,,pse_optoin=1", "Options", "Did you mean pse_option?"},
            {"Value,,counterparty_type=bank; drawn=lots,rwa=none", "Given", "rejected for 'drawn'"},
            {"Near,," + BANK + ",rwa=30.000001", "Expect", "but it is 30."},
            {"Rounded,," + BANK + ",rwa=about 30.1", "Expect", "but it is 30."},
            {"Percent,," + BANK + ",risk_weight=30", "Expect", "but it is 30%"},
            {"Absent,," + BANK + ",pd=0", "Expect", "but it is none"},
            {"Class,," + BANK + ",exposure_class=corporate", "Expect", "but it is bank"},
            {"Accepted,," + BANK + ",rejected=yes", "Expect", "is not rejected"},
            {"Other reason,,drawn=100,rejected=rating", "Given", "rejected for 'counterparty_type'"}
        };
        StringBuilder cases = new StringBuilder(HEADINGS);
        for (String[] each : bad) {
            cases.append(each[0]).append('\n');
        }
        CaseRun run = run(cases + "Good,," + BANK + ",risk_weight=0.3; rwa=about 30; pd=none; credit_rwa=30\n");
        assertThat(run.passed()).isEqualTo(1);
        assertThat(run.failures()).hasSize(bad.length);
        for (int i = 0; i < bad.length; i++) {
            assertThat(run.failures().get(i).toString())
                    .startsWith("error: mine/cases/own.csv, row " + (i + 2))
                    .contains("column " + bad[i][1], bad[i][2]);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'Case,Given,Expcet', Did you mean Expect?",
        "'Case,Given', is missing",
        "'Case,Given,Expect,given', stands twice"
    })
    void aBadHeadingFailsTheFile(String headings, String message) {
        assertThat(run(headings + "\nCash,product=cash; drawn=1,rwa=0\n").failures())
                .singleElement()
                .asString()
                .contains("row 1", message);
    }

    @Test
    void aFileSavedWithSemicolonsReadsTheSame() {
        CaseRun run = run("\uFEFFcase;expect;given\r\n\r\nA bank;rwa = 30;\"" + BANK + ";\"\r\n;;\r\n");
        assertThat(run.failures()).isEmpty();
        assertThat(run.passed()).isEqualTo(1);
    }

    @Test
    void onlyWhatAPassingCaseChecksIsReached() {
        CaseRun run = run(HEADINGS + """
                Two rows,,counterparty_type=bank; rating=A; drawn=100,rwa=30
                ,,counterparty_type=bank; rating=BB; drawn=100
                Wrong,,counterparty_type=bank; rating=BBB; drawn=100,rwa=51
                Rejected,cva_sensitivities,risk_class=equity; measure=delta; bucket=99; cva=1,rejected=bucket,,cva_method=sa
                """);
        assertThat(run.passed()).isEqualTo(2);
        assertThat(run.unreached())
                .extracting(Rule::id)
                .contains("sa.bank.rated.bb", "sa.bank.rated.bbb", "floor.rate.final")
                .doesNotContain("sa.bank.rated.a", "cva.sa.equity.unlisted");
    }

    @Test
    void aMistypedCaseEitherPassesOrIsReported() {
        Random random = new Random(8);
        StringBuilder cases = new StringBuilder(HEADINGS);
        for (int i = 0; i < 300; i++) {
            StringBuilder cells = new StringBuilder("exposures," + BANK + ",rwa=30,2026-12-31,pse_option=1");
            cells.setCharAt(random.nextInt(cells.length()), ",;=% -.9x".charAt(random.nextInt(9)));
            cases.append("Case ").append(i).append(',').append(cells).append('\n');
        }
        CaseRun run = run(cases.toString());
        assertThat(run.passed()
                        + run.failures().stream()
                                .map(failure -> failure.row())
                                .distinct()
                                .count())
                .isEqualTo(300);
        assertThat(run.failures()).noneMatch(failure -> failure.message().contains("broke off"));
    }
}
