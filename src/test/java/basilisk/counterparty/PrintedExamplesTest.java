package basilisk.counterparty;

import static basilisk.counterparty.Sets.forward;
import static basilisk.counterparty.Sets.margin;
import static basilisk.counterparty.Sets.result;
import static basilisk.counterparty.Sets.set;
import static basilisk.counterparty.Sets.trade;

import basilisk.testing.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Committee's examples in annexes 4a and 4b of the SA-CCR text, to the digits that it prints. */
class PrintedExamplesTest {
    private static final String RATES = """
            asset_class=interest_rate currency=USD notional=10000 residual_maturity_years=10 mtm=30;
            asset_class=interest_rate currency=USD notional=10000 residual_maturity_years=4 mtm=-20 direction=short;
            asset_class=interest_rate notional=5000 residual_maturity_years=11 start_years=1 mtm=50
                product=option option_type=put exercise_years=1 underlying_price=0.06 strike=0.05;
            """;
    private static final String CREDIT = """
            asset_class=credit underlying=A reference_rating=AA notional=10000 residual_maturity_years=3 mtm=20;
            asset_class=credit underlying=B reference_rating=BBB notional=10000 residual_maturity_years=6 mtm=-40
                direction=short;
            asset_class=credit underlying=CDX index=true reference_rating=BBB notional=10000 residual_maturity_years=5;
            """;
    private static final String COMMODITIES = """
            asset_class=commodity commodity_group=oil_gas underlying=crude notional=10000 mtm=-50
                residual_maturity_years=0.75;
            asset_class=commodity commodity_group=oil_gas underlying=crude notional=20000 mtm=-30
                residual_maturity_years=2 direction=short;
            asset_class=commodity commodity_group=precious_metals underlying=silver notional=10000 mtm=100
                residual_maturity_years=5;
            """;

    @Test
    void example1HasTwoSwapsAndASwaption() {
        check(trade(set(""), RATES), 60, 347, 1, 569);
    }

    @Test
    void example2HasThreeCreditDerivatives() {
        check(trade(set(""), CREDIT), 0, 282, 0.965, 381);
    }

    @Test
    void example3HasThreeCommodityForwards() {
        check(trade(set(""), COMMODITIES), 20, 3841, 1, 5406);
    }

    @Test
    void example4AddsRatesToCredit() {
        check(trade(set(""), RATES + CREDIT), 40, 629, 1, 936);
    }

    @Test
    void example5IsMarginedWeekly() {
        Books book = trade(set("margined=true mta=5 margin_frequency_days=5"), RATES + COMMODITIES);
        check(margin(book, "value=150 purpose=im; value=50"), 0, 1401, 0.958, 1879);
    }

    // Annex 4b, examples 1 to 5. The notional is large so that the cap of CCR 129 does not bind.
    @ParameterizedTest
    @CsvSource(textBlock = """
            1, 80, value=80; value=10 purpose=im, 0
            1, 80, value=79.5; value=10 purpose=im; value=10 purpose=im direction=posted, 1
            0, -50, value=50 direction=posted; value=10 purpose=im direction=posted segregated=true, 0
            0, -50, value=50 direction=posted; value=10 purpose=im direction=posted, 10
            0, 50, value=60; value=20 purpose=im, 0
            """)
    void replacementCostFollowsTheMarginAgreement(double mta, double value, String collateral, double expected) {
        result(margin(forward("margined=true mta=" + mta, "notional=10000 mtm=" + value), collateral))
                .has("replacement_cost", expected);
    }

    private static void check(Books book, double replacementCost, double addon, double multiplier, double ead) {
        result(book)
                .has("replacement_cost", replacementCost)
                .has("addon", addon, 0.5)
                .has("multiplier", multiplier, 0.0005)
                .has("ead", ead, 0.5);
    }
}
