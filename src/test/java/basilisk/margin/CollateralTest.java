package basilisk.margin;

import static basilisk.margin.Desk.findings;
import static basilisk.margin.Desk.margin;
import static basilisk.margin.Desk.owing;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.result.Figure;
import basilisk.testing.Answer;
import basilisk.testing.Answer.Line;
import basilisk.testing.Books;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What margin counts for, and when it is too concentrated. */
class CollateralTest {
    private static final String DEBT = "collateral_type=debt rating=AA residual_maturity_years=3 ";

    private static Books held(String terms, String items) {
        return margin(owing(terms, 0), items)
                .row("counterparties", "counterparty_id=SISTER counterparty_type=corporate group_id=G")
                .row("counterparties", "counterparty_id=OURS counterparty_type=corporate group_id=own")
                .row("counterparties", "counterparty_id=FIRM counterparty_type=corporate")
                .row("counterparties", "counterparty_id=STATE counterparty_type=sovereign")
                .row("counterparties", "counterparty_id=MINT counterparty_type=central_bank");
    }

    private static Line item(String terms, String cells) {
        return held(terms, "value=1000 " + cells).run().row("collateral", "C1");
    }

    @ParameterizedTest // MGN appendix B. One and five years are in the middle band.
    @CsvSource(textBlock = """
            issuer_type=sovereign, 0.005, 0.02, 0.04
            issuer_id=STATE, 0.005, 0.02, 0.04
            issuer_id=MINT, 0.005, 0.02, 0.04
            issuer_type=corporate, 0.01, 0.04, 0.08
            issuer_type=corporate rating=BBB-, 0.01, 0.04, 0.08
            issuer_type=covered_bond, 0.01, 0.04, 0.08
            issuer_type=bank, 0.01, 0.04, 0.08
            """)
    void debtIsCutByIssuerAndMaturity(String cells, double shortest, double middle, double longest) {
        Map.of(0.99, shortest, 1.0, middle, 5.0, middle, 5.01, longest)
                .forEach((years, haircut) -> item("", DEBT + cells + " residual_maturity_years=" + years)
                        .has("haircut", haircut)
                        .has("adjusted_value", 1000 * (1 - haircut)));
    }

    @ParameterizedTest // MGN appendix B; USD 1,000 is EUR 500
    @CsvSource(textBlock = """
            '', collateral_type=cash, 0, 1000
            '', collateral_type=gold, 0.15, 850
            '', collateral_type=main_index_equity, 0.15, 850
            '', currency=USD, 0.08, 460
            '', collateral_type=main_index_equity currency=USD, 0.23, 385
            currency=USD, currency=USD, 0, 500
            currency=USD, currency=EUR, 0.08, 920
            """)
    void anotherCurrencyThanTheSetsAddsEightPoints(String terms, String cells, double haircut, double value) {
        item(terms, cells).has("haircut", haircut).has("adjusted_value", value);
    }

    @ParameterizedTest // MGN 4.1
    @ValueSource(
            strings = {
                "collateral_type=listed_equity",
                "collateral_type=fund",
                "eligible=false",
                DEBT + "issuer_type=sovereign rating=BB+",
                DEBT + "issuer_type=bank rating=",
                DEBT + "issuer_type=securitisation"
            })
    void whatIsNotListedCountsForNothing(String cells) {
        item("", cells).has("eligible", "no").has("adjusted_value", 0);
    }

    @ParameterizedTest // MGN key principle 4
    @CsvSource({"SISTER, received, no", "OURS, posted, no", "SISTER, posted, yes", "FIRM, received, yes"})
    void nobodyMayGiveTheirOwnGroupsIssues(String issuer, String direction, String eligible) {
        String cells = " issuer_id=" + issuer + " direction=" + direction;
        item("", DEBT + cells).has("eligible", eligible);
        item("", "collateral_type=main_index_equity" + cells).has("eligible", eligible);
    }

    @ParameterizedTest // MGN 4.4, with the pack's limits. With the cash, each comes to 1,700 after haircuts.
    @CsvSource(textBlock = """
            # 255 is 15%, and 340 is 85 more
            collateral_type=main_index_equity issuer_id=FIRM value=300, 1445, '', 0
            collateral_type=main_index_equity issuer_id=FIRM value=400, 1360, G:FIRM, 85
            # 680 is 40%, and 850 is 170 more
            collateral_type=gold value=800, 1020, '', 0
            collateral_type=gold value=1000, 850, G:gold, 170
            # 980 is 130 more than half
            collateral_type=debt rating=AA residual_maturity_years=3 issuer_id=STATE value=1000, 720, G:STATE, 130
            collateral_type=gold value=2000 purpose=vm, 1700, '', 0
            collateral_type=gold value=2000 direction=posted, 1700, '', 0
            """)
    void tooMuchOfOneIssuerOrTypeIsAWarning(String cells, double cash, String subject, double over) {
        Answer answer =
                held("", "purpose=im " + cells + "; purpose=im value=" + cash).run();
        answer.row("margin_sets", "N1").has("im_held", 1700);
        assertThat(findings(answer))
                .filteredOn(id -> id.endsWith(":concentration"))
                .hasSize(subject.isEmpty() ? 0 : 1);
        if (!subject.isEmpty()) {
            answer.row("margin_findings", subject + ":concentration")
                    .has("gravity", "warning")
                    .has("amount", over)
                    .has("citation", "MGN 4.4");
            assertThat(answer.warnings()).anyMatch(warning -> warning.message().contains("concentrated"));
        }
    }

    @Test // MGN 4.3: 100 x (1 - 9%), where the schedule would take 15%
    void aModelsHaircutReplacesTheSchedules() {
        Desk.result(Desk.margin(Desk.owing("", 0), "purpose=im collateral_type=gold value=100 model_haircut=0.09"))
                .has("im_held", 91);
    }

    @Test // MGN 5(vi): only the first item is re-used
    void reusedMarginIsAddedUp() {
        Answer answer = Desk.margin(Desk.owing("", 0), "purpose=im value=70; purpose=im value=30")
                .row("margin_reuse", "collateral_id=C1")
                .run();
        assertThat(answer.figure(Figure.IM_REUSED)).isEqualTo(70);
    }
}
