package basilisk.mitigation;

import basilisk.testing.Answer;
import basilisk.testing.Books;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The supervisory haircuts of the comprehensive approach. */
class HaircutsTest {
    /** SA 170, 172: a loan is held for 20 days, so with daily revaluation the root is of (1 + 20 - 1) / 10. */
    private static final double TWENTY_DAYS = Math.sqrt(2);

    /** Both ends of each of the five maturity bands. */
    private static final double[] YEARS = {0, 1, 1.01, 3, 3.01, 5, 5.01, 10, 10.01, 30};

    // SA 163, table 14, in percent
    @ParameterizedTest
    @CsvSource(textBlock = """
            sovereign, AAA AA- A-1, 0.5, 2, 2, 4, 4
            sovereign, A+ BBB- A-2 A-3 P-3, 1, 3, 3, 6, 6
            sovereign, BB+ BB-, 15, 15, 15, 15, 15
            corporate, AAA AA- A-1, 1, 3, 4, 6, 12
            corporate, A+ BBB- A-2 A-3, 2, 4, 6, 12, 20
            bank, AAA AA- A-1, 1, 3, 4, 6, 12
            bank, A+ BBB- A-2 A-3 NR, 2, 4, 6, 12, 20
            covered_bond, AA-, 1, 3, 4, 6, 12
            covered_bond, BBB-, 2, 4, 6, 12, 20
            securitisation, AAA AA- A-1, 2, 8, 8, 16, 16
            securitisation, A+ BBB- A-2 A-3, 4, 12, 12, 24, 24
            """)
    void ratedDebtGoesByIssuerRatingAndMaturity(
            String issuer, String ratings, double to1, double to3, double to5, double to10, double over10) {
        for (String rating : ratings.split(" ", -1)) {
            hasBands(Loans.loan(""), "issuer_type=" + issuer + " rating=" + rating, to1, to3, to5, to10, over10);
        }
    }

    // SA 164, table 15, in percent. By SA 9, scores 1, 2, 3 and 4 weigh 0%, 20%, 50% and 100%.
    @ParameterizedTest
    @CsvSource(textBlock = """
            counterparty_type=sovereign eca_score=1, '', 0.5, 2, 2, 4, 4
            counterparty_type=sovereign eca_score=2, '', 1, 3, 3, 6, 6
            counterparty_type=sovereign eca_score=3, '', 1, 3, 3, 6, 6
            counterparty_type=sovereign eca_score=4, '', 15, 15, 15, 15, 15
            counterparty_type=bank scra_grade=A, '', 2, 4, 6, 12, 20
            counterparty_type=corporate investment_grade=true, rating=AAA, 2, 4, 6, 12, 20
            counterparty_type=corporate, issuer_type=securitisation securitisation_weight=0.99, 4, 12, 12, 24, 24
            """)
    void withoutExternalRatingsDebtGoesByItsIssuer(
            String issuer, String item, double to1, double to3, double to5, double to10, double over10) {
        Books book =
                Loans.loan("").option("external_ratings", false).row("counterparties", "counterparty_id=I " + issuer);
        hasBands(book, "issuer_id=I " + item, to1, to3, to5, to10, over10);
    }

    // SA 160, 163, 164
    @ParameterizedTest
    @CsvSource({"cash, 0", "gold, 0.2", "main_index_equity, 0.2", "listed_equity, 0.3", "fund, 0.3"})
    void otherAssetsTakeTheSameHaircutInBothTables(String type, double haircut) {
        for (boolean ratings : List.of(true, false)) {
            Loans.secured("", "collateral_type=" + type)
                    .option("external_ratings", ratings)
                    .run()
                    .exposure()
                    .has("rwa", 1000 - 500 * (1 - haircut * TWENTY_DAYS));
        }
    }

    // SA 163 footnotes 73 and 74: AAA debt with two years to run
    @ParameterizedTest
    @CsvSource(textBlock = """
            counterparty_type=mdb entity_code=IBRD, 0.02
            counterparty_type=pse treated_as_sovereign=true sovereign_rating=AAA, 0.02
            counterparty_type=mdb, 0.03
            counterparty_type=pse, 0.03
            """)
    void somePublicBodiesTakeTheSovereignColumn(String issuer, double haircut) {
        Loans.secured("", "collateral_type=debt issuer_id=I rating=AAA residual_maturity_years=2")
                .row("counterparties", "counterparty_id=I " + issuer)
                .run()
                .row("collateral", "C1")
                .has("haircut", haircut * TWENTY_DAYS);
    }

    // SA 172: the root of (21 + 20 - 1) / 10 is 2, and of (71 + 20 - 1) / 10 is 3. SA 165 adds 8% before scaling.
    @ParameterizedTest
    @CsvSource(textBlock = """
            collateral_type=gold revaluation_days=21, 0.4, 300
            collateral_type=gold revaluation_days=71, 0.6, 200
            collateral_type=gold revaluation_days=21 currency=USD value=1000, 0.56, 220
            collateral_type=cash revaluation_days=71 currency=USD value=1000, 0.24, 380
            collateral_type=listed_equity revaluation_days=141, 1, 0
            """)
    void rareRevaluationAndAnotherCurrencyRaiseTheHaircut(String item, double haircut, double adjusted) {
        Answer answer = Loans.secured("", item).run();
        answer.row("collateral", "C1").has("haircut", haircut).has("adjusted_value", adjusted);
        answer.exposure().has("rwa", 1000 - adjusted);
    }

    private static void hasBands(Books book, String item, double... percent) {
        for (double years : YEARS) {
            book.row(
                    "collateral",
                    "exposure_id=E1 collateral_type=debt value=10 residual_maturity_years=" + years + " " + item);
        }
        Answer answer = book.run();
        for (int i = 0; i < YEARS.length; i++) {
            answer.row("collateral", "C" + (i + 1)).has("haircut", percent[i / 2] / 100 * TWENTY_DAYS);
        }
    }
}
