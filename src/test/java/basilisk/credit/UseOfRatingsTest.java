package basilisk.credit;

import static basilisk.testing.Books.exposure;

import basilisk.testing.Answer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which rating counts, and for which claims: SA 98 to 115. */
class UseOfRatingsTest {
    private static final String FIRM = "counterparty_type=corporate drawn=100 ";
    private static final String PAPER = "product=bond original_maturity_months=3 short_term_rating=";

    // SA 104 to 106, table 10
    @ParameterizedTest
    @CsvSource({
        "A, 0.5",
        "AA|A, 0.5",
        "BBB|AA, 0.75",
        "AA|A|BBB, 0.5",
        "BB|AA|AAA, 0.2",
        "B|BBB|AAA|A, 0.5",
        "AA|NR, 0.2",
        "WR, 1"
    })
    void ofSeveralRatingsTheSecondBestCounts(String ratings, double weight) {
        exposure(FIRM + "rating=" + ratings).run().exposure().has("risk_weight", weight);
    }

    // SA 100, table 10
    @ParameterizedTest
    @CsvSource({
        "Aaa, 0.2",
        "Aa3, 0.2",
        "A1, 0.5",
        "A3, 0.5",
        "Baa1, 0.75",
        "Baa3, 0.75",
        "Ba1, 1",
        "Ba3, 1",
        "B1, 1.5",
        "Caa1, 1.5"
    })
    void moodysNotchesFallInTheSameColumns(String rating, double weight) {
        exposure(FIRM + "rating=" + rating).run().exposure().has("risk_weight", weight);
    }

    // SA 107
    @ParameterizedTest
    @CsvSource({"rating=BB issue_rating=AA, 0.2", "rating=AA issue_rating=BB, 1"})
    void anIssuesRatingGoesBeforeItsIssuers(String cells, double weight) {
        exposure(FIRM + "product=bond " + cells).run().exposure().has("risk_weight", weight);
    }

    // SA 107
    @ParameterizedTest
    @CsvSource({
        "counterparty_type=corporate, issue_rating=B, '', 1.5",
        "counterparty_type=corporate annual_sales=1000000, issue_rating=BB, drawn=2000000, 1",
        "counterparty_type=bank scra_grade=A, issue_rating=BB, '', 1",
        "counterparty_type=corporate, issue_rating=B, issue_rating=A, 0.5",
        "counterparty_type=corporate, issue_rating=AAA, '', 1",
        "counterparty_type=corporate, issue_rating=B product=subordinated_debt, '', 1",
    })
    void onlyAPoorSeniorBondPassesItsWeightToUnratedClaims(String issuer, String bond, String claim, double weight) {
        claimBeside(issuer, "product=bond " + bond, claim).has("risk_weight", weight);
    }

    // SA 111, table 15 and footnotes 64 and 65
    @ParameterizedTest
    @CsvSource({
        "A-1+, 0.2",
        "A-1, 0.2",
        "P-1, 0.2",
        "A-2, 0.5",
        "P-2, 0.5",
        "A-3, 1",
        "P-3, 1",
        "NP, 1.5",
        "B, 1.5",
        "C, 1.5",
        "A-1|P-2, 0.5"
    })
    void aShortTermRatingWeighsItsFacility(String rating, double weight) {
        for (String type : List.of("corporate", "bank")) {
            exposure("drawn=100 rating=BBB counterparty_type=" + type + " " + PAPER + rating)
                    .run()
                    .exposure()
                    .has("risk_weight", weight);
        }
    }

    // SA 111; every issuer is BBB
    @ParameterizedTest
    @CsvSource({
        "original_maturity_months=12, 0.2",
        "original_maturity_months=13, 0.75",
        "start_date=2026-06-30 maturity_date=2027-07-01, 0.75",
        "original_maturity_months=3 counterparty_type=sovereign, 0.5",
        "original_maturity_months=3 counterparty_type=pse, 0.5"
    })
    void aShortTermRatingIsOnlyForShortClaimsOnBanksAndCorporates(String cells, double weight) {
        exposure(FIRM + "rating=BBB short_term_rating=A-1 " + cells)
                .run()
                .exposure()
                .has("risk_weight", weight);
    }

    // SA 111, 112; the issuer's A is 50%
    @ParameterizedTest
    @CsvSource({
        "A-1, original_maturity_months=6, 0.5",
        "A-2, original_maturity_months=12, 1",
        "A-2, original_maturity_months=13, 0.5",
        "A-2, original_maturity_months=6 short_term_rating=A-1, 0.2",
        "NP, original_maturity_months=6, 1.5",
        "NP, original_maturity_months=60, 1.5",
        "NP, issue_rating=AA, 0.2"
    })
    void aWeakShortTermRatingRaisesTheIssuersUnratedClaims(String rating, String claim, double weight) {
        claimBeside("counterparty_type=corporate rating=A", PAPER + rating, claim)
                .has("risk_weight", weight);
    }

    // SA 113; the preferential weight is 20% for A and 50% for BB
    @ParameterizedTest
    @CsvSource({"A, A-1, 0.2", "BB, A-1, 0.5", "A, A-3, 1", "A, NP, 1.5"})
    void aWorseShortTermRatingEndsABanksPreferentialWeight(String issuer, String rating, double weight) {
        claimBeside("counterparty_type=bank rating=" + issuer, PAPER + rating, "original_maturity_months=3")
                .has("risk_weight", weight);
    }

    // SA 115
    @Test
    void aRatingSaysNothingOfTheRestOfTheGroup() {
        exposure(FIRM + "counterparty_id=A group_id=G")
                .row("exposures", FIRM + "counterparty_id=B group_id=G rating=AAA")
                .row("exposures", FIRM + "counterparty_id=C group_id=G product=bond issue_rating=CCC")
                .run()
                .exposure()
                .has("risk_weight", 1);
    }

    // SA 9, 15, 21, 35, 41, 43, 47
    @ParameterizedTest
    @CsvSource({
        "counterparty_type=sovereign, 1",
        "counterparty_type=sovereign eca_score=2, 0.2",
        "counterparty_type=mdb, 0.5",
        "counterparty_type=mdb entity_code=EIB, 0",
        "counterparty_type=bank scra_grade=B, 0.75",
        "counterparty_type=bank scra_grade=B product=covered_bond, 0.35",
        "counterparty_type=corporate, 1",
        "counterparty_type=corporate original_maturity_months=3 short_term_rating=A-1, 1",
        "counterparty_type=corporate annual_sales=1000000, 0.85",
        "counterparty_type=corporate specialised_lending=project, 1.3"
    })
    void whereRatingsAreNotAllowedEveryRatingIsIgnored(String cells, double weight) {
        exposure("drawn=2000000 rating=AAA issue_rating=AAA " + cells)
                .option("external_ratings", false)
                .run()
                .exposure()
                .has("risk_weight", weight);
    }

    /** A claim on an issuer of which the book also holds a rated issue. */
    private static Answer.Line claimBeside(String issuer, String issue, String claim) {
        return exposure("counterparty_id=C1 drawn=100 " + claim)
                .row("exposures", "counterparty_id=C1 drawn=100 " + issue)
                .row("counterparties", issuer)
                .run()
                .exposure();
    }
}
