package basilisk.credit;

import static basilisk.testing.Books.exposure;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.Problem;
import basilisk.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Banks, covered bonds and other financial firms: SA 16 to 37. */
class BanksTest {
    private static final String BANK = "counterparty_type=bank drawn=100 ";
    private static final String COVERED_BOND = BANK + "product=covered_bond ";

    // SA 18, table 6
    @ParameterizedTest
    @CsvSource({
        "AAA, 0.2, 0.2",
        "AA-, 0.2, 0.2",
        "A+, 0.3, 0.2",
        "A-, 0.3, 0.2",
        "BBB+, 0.5, 0.2",
        "BBB-, 0.5, 0.2",
        "BB+, 1, 0.5",
        "BB-, 1, 0.5",
        "B+, 1, 0.5",
        "B-, 1, 0.5",
        "CCC+, 1.5, 1.5"
    })
    void aRatedBankGoesByRatingAndTerm(String rating, double base, double shortTerm) {
        Answer answer = exposure(BANK + "rating=" + rating)
                .row("exposures", BANK + "original_maturity_months=3 rating=" + rating)
                .run();
        answer.exposure("E1").has("exposure_class", "bank").has("risk_weight", base);
        answer.exposure("E2").has("risk_weight", shortTerm);
    }

    // SA 19; BBB is 50%, or 20% if short
    @ParameterizedTest
    @CsvSource({
        "original_maturity_months=3, 0.2",
        "original_maturity_months=3.01, 0.5",
        "original_maturity_months=6 trade_finance=true, 0.2",
        "original_maturity_months=6.01 trade_finance=true, 0.5",
        "trade_finance=true, 0.5",
        "residual_maturity_years=0.1, 0.5",
        "start_date=2026-11-15 maturity_date=2027-02-15, 0.2",
        "start_date=2026-11-15 maturity_date=2027-02-16, 0.5",
        "start_date=2026-11-30 maturity_date=2027-02-28, 0.2",
        "start_date=2026-11-15 maturity_date=2027-05-15 trade_finance=true, 0.2",
        "start_date=2026-11-15 maturity_date=2027-05-16 trade_finance=true, 0.5",
        "start_date=2022-01-15 maturity_date=2027-01-15, 0.5",
    })
    void shortMeansThreeMonthsFromTheStartOrSixForTrade(String cells, double weight) {
        exposure(BANK + "rating=BBB " + cells).run().exposure().has("risk_weight", weight);
    }

    // SA 20, along the columns of table 6
    @ParameterizedTest
    @CsvSource({
        "AA, 0, 0.2",
        "AA, 1, 0.3",
        "AA, 2, 0.5",
        "AA, 3, 1",
        "AA, 4, 1.5",
        "AA, 20, 1.5",
        "A, 1, 0.5",
        "A, 2, 1",
        "A, 3, 1.5",
        "BBB, 1, 1",
        "BBB, 2, 1.5",
        "BB, 1, 1.5",
        "B, 1, 1.5",
        "CCC, 1, 1.5"
    })
    void dueDiligenceMovesABankToAWorseColumn(String rating, int steps, double weight) {
        exposure(BANK + "rating=" + rating + " due_diligence_steps=" + steps)
                .run()
                .exposure()
                .has("risk_weight", weight);
    }

    // SA 21 and 30, table 7
    @ParameterizedTest
    @CsvSource({"A, 0.4, 0.2", "B, 0.75, 0.5", "C, 1.5, 1.5"})
    void anUnratedBankGoesByGradeAndTerm(String grade, double base, double shortTerm) {
        Answer answer = exposure(BANK + "scra_grade=" + grade)
                .row("exposures", BANK + "original_maturity_months=3 scra_grade=" + grade)
                .row("exposures", BANK + "original_maturity_months=6 trade_finance=true scra_grade=" + grade)
                .run();
        answer.exposure("E1").has("risk_weight", base);
        answer.exposure("E2").has("risk_weight", shortTerm);
        answer.exposure("E3").has("risk_weight", shortTerm);
    }

    // SA 21, footnote 18
    @ParameterizedTest
    @CsvSource({
        "scra_grade=A cet1_ratio=14% leverage_ratio=5%, 0.3",
        "scra_grade=A cet1_ratio=13.99% leverage_ratio=5%, 0.4",
        "scra_grade=A cet1_ratio=14% leverage_ratio=4.99%, 0.4",
        "scra_grade=A cet1_ratio=20%, 0.4",
        "scra_grade=B cet1_ratio=20% leverage_ratio=10%, 0.75",
        "scra_grade=A cet1_ratio=20% leverage_ratio=10% original_maturity_months=1, 0.2",
    })
    void aWellCapitalisedGradeABankWeighsThirtyPercent(String cells, double weight) {
        exposure(BANK + cells).run().exposure().has("risk_weight", weight);
    }

    // SA 17
    @Test
    void aRatingGoesBeforeAGrade() {
        exposure(BANK + "rating=BB scra_grade=A").run().exposure().has("risk_weight", 1);
    }

    // SA 26
    @Test
    void aBankWithNeitherRatingNorGradeIsGradeCWithAWarning() {
        Answer answer = exposure(BANK).run();
        answer.exposure().has("risk_weight", 1.5);
        assertThat(answer.warnings()).extracting(Problem::column).containsExactly("scra_grade");
    }

    // SA 31; the claim is in EUR, and grade A is 40%
    @ParameterizedTest
    @CsvSource({
        "local_currency=BRL sovereign_rating=BB, 1",
        "country=BR sovereign_rating=BB, 1",
        "country=BR sovereign_rating=AA, 0.4",
        "country=BR eca_score=3, 0.5",
        "country=BR, 1",
        "country=ES sovereign_rating=BB, 0.4",
        "country=BR local_currency=EUR sovereign_rating=BB, 0.4", // a branch in the euro area
        "country=BR sovereign_rating=BB original_maturity_months=3, 1",
        "country=BR sovereign_rating=BB trade_finance=true original_maturity_months=11.9, 0.4",
        "country=BR sovereign_rating=BB trade_finance=true original_maturity_months=12, 1",
        "country=BR sovereign_rating=BB trade_finance=true, 1",
        "country=BR sovereign_rating=BB rating=A, 0.3", // the floor is for unrated banks only
    })
    void inAForeignCurrencyAnUnratedBankWeighsNoLessThanItsSovereign(String cells, double weight) {
        exposure(BANK + "scra_grade=A " + cells).run().exposure().has("risk_weight", weight);
    }

    // SA 35, table 8
    @ParameterizedTest
    @CsvSource({
        "AAA, 0.1",
        "AA-, 0.1",
        "A+, 0.2",
        "A-, 0.2",
        "BBB+, 0.2",
        "BBB-, 0.2",
        "BB+, 0.5",
        "BB-, 0.5",
        "B+, 0.5",
        "B-, 0.5",
        "CCC+, 1"
    })
    void aRatedCoveredBondGoesByItsOwnRating(String rating, double weight) {
        exposure(COVERED_BOND + "rating=BBB issue_rating=" + rating)
                .run()
                .exposure()
                .has("exposure_class", "covered_bond")
                .has("risk_weight", weight);
    }

    // SA 35, table 9
    @ParameterizedTest
    @CsvSource({
        "rating=AA, 0.1", // the issuer weighs 20%
        "rating=A, 0.15", // 30%
        "scra_grade=A, 0.2", // 40%
        "rating=BBB, 0.25", // 50%
        "scra_grade=B, 0.35", // 75%
        "rating=BB, 0.5", // 100%
        "scra_grade=C, 1", // 150%
        "rating=BBB original_maturity_months=3, 0.25", // its long-term 50%
    })
    void anUnratedCoveredBondGoesByItsIssuersWeight(String cells, double weight) {
        exposure(COVERED_BOND + cells)
                .run()
                .exposure()
                .has("exposure_class", "covered_bond")
                .has("risk_weight", weight);
    }

    // SA 33 to 35, table 6
    @ParameterizedTest
    @CsvSource({"rating=BBB, 0.5", "rating=BBB issue_rating=AAA, 0.2", "scra_grade=B, 0.75"})
    void aCoveredBondThatFailsTheCriteriaIsAPlainClaimOnTheBank(String cells, double weight) {
        exposure(COVERED_BOND + "covered_bond_criteria_met=false " + cells)
                .run()
                .exposure()
                .has("exposure_class", "bank")
                .has("risk_weight", weight);
    }

    // SA 36, along the columns of table 8
    @ParameterizedTest
    @CsvSource({"AAA, 1, 0.2", "AAA, 3, 0.5", "BBB, 1, 0.5", "BB, 1, 1"})
    void dueDiligenceMovesACoveredBondToAWorseColumn(String rating, int steps, double weight) {
        exposure(COVERED_BOND + "issue_rating=" + rating + " due_diligence_steps=" + steps)
                .run()
                .exposure()
                .has("risk_weight", weight);
    }

    // SA 37; A is 30% in table 6 and 50% in table 10
    @ParameterizedTest
    @CsvSource({
        "securities_firm, true, bank, 0.3",
        "other_financial, true, bank, 0.3",
        "securities_firm, false, corporate, 0.5",
        "other_financial, false, corporate, 0.5"
    })
    void aFinancialFirmIsABankOnlyIfSupervisedLikeOne(String type, boolean equivalent, String expected, double weight) {
        exposure("drawn=100 rating=A counterparty_type=" + type + " bank_equivalent=" + equivalent)
                .run()
                .exposure()
                .has("exposure_class", expected)
                .has("risk_weight", weight);
    }
}
