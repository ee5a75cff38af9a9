package basilisk.ccp;

import basilisk.testing.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pack chile-2018. */
class ChileTest {
    private static Books chile(Books book) {
        return book.with("pack", "chile-2018");
    }

    private static Books bilateral(String party, String trade) {
        return chile(Books.book())
                .row("netting_sets", party)
                .row("trades", "netting_set_id=N1 notional=1000 mtm=100 residual_maturity_years=1 " + trade);
    }

    // CHILE 3b
    @ParameterizedTest
    @CsvSource(textBlock = """
            product=cash, 0
            counterparty_type=central_bank country=CL, 0
            counterparty_type=bank country=CL original_maturity_months=0, 0
            counterparty_type=sovereign country=CL product=bond, 0.1
            counterparty_type=sovereign country=DE rating=AAA local_currency=EUR product=bond, 0.1
            counterparty_type=sovereign country=US rating=AAA local_currency=USD product=bond, 1
            counterparty_type=sovereign country=IT rating=BBB local_currency=EUR product=bond, 1
            counterparty_type=bank country=DE rating=AA trade_finance=true, 0.2
            counterparty_type=bank country=DE rating=AA, 1
            counterparty_type=bank country=CL original_maturity_months=6, 0.2
            counterparty_type=bank country=CL product=subordinated_debt, 1
            counterparty_type=individual property_type=residential property_value=2000, 0.6
            counterparty_type=individual property_type=residential property_value=2000 product=lease, 0.6
            counterparty_type=corporate property_type=residential property_value=2000, 1
            counterparty_type=individual, 1
            counterparty_type=corporate rating=AAA, 1
            product=other_asset, 1
            counterparty_type=corporate asset_category=3, 0.2
            """)
    void article67HasFiveCategories(String cells, double weight) {
        chile(Books.exposure("drawn=1000 " + cells))
                .run()
                .exposure()
                .has("risk_weight", weight)
                .has("rwa", 1000 * weight);
    }

    // CHILE 3b: 400 in category 1 or 2, and 600 in category 5
    @ParameterizedTest
    @CsvSource(textBlock = """
            counterparty_type=central_bank, 600
            counterparty_type=sovereign, 640
            counterparty_type=bank, 1000
            """)
    void onlyTheGuaranteesOfStatesAndCentralBanksCount(String guarantor, double rwa) {
        chile(Books.exposure("drawn=1000 counterparty_type=corporate"))
                .row("counterparties", "counterparty_id=G country=CL " + guarantor)
                .row("guarantees", "exposure_id=E1 guarantor_id=G amount=400")
                .run()
                .exposure()
                .has("rwa", rwa);
    }

    // CHILE table 2, and table 1 where it has no column: on 1,000 at 1, 5 and 6 years
    @ParameterizedTest
    @CsvSource(textBlock = """
            asset_class=interest_rate, 0, 5, 15
            asset_class=fx fx_basket=1, 15, 70, 130
            asset_class=fx fx_basket=2, 45, 200, 300
            asset_class=fx, 45, 200, 300
            asset_class=equity, 60, 80, 100
            asset_class=commodity commodity_group=gold, 10, 50, 75
            asset_class=commodity commodity_group=precious_metals, 70, 70, 80
            asset_class=commodity commodity_group=metals, 100, 120, 150
            """)
    void addOnsAreThoseOfRan121(String cells, double shortest, double middle, double longest) {
        checkAddon(cells, shortest);
        checkAddon(cells + " residual_maturity_years=5", middle);
        checkAddon(cells + " residual_maturity_years=6", longest);
    }

    private static void checkAddon(String cells, double addon) {
        bilateral("counterparty_type=corporate rating=AAA", cells)
                .run()
                .row("netting_sets", "N1")
                .has("addon", addon)
                .has("rwa", 100 + addon);
    }

    // CHILE 4: nothing as a rate, 1.5% as a currency of basket 1
    @ParameterizedTest
    @CsvSource(textBlock = """
            interest_rate, 0
            fx, 15
            """)
    void inflationCountsAsARateOrAsACurrency(String as, double addon) {
        bilateral("counterparty_type=corporate", "asset_class=inflation fx_basket=1")
                .option("inflation_as", as)
                .run()
                .row("netting_sets", "N1")
                .has("addon", addon);
    }

    // CHILE 4 and footnote 10: 2% of 960 + 45, then 75 in the central bank's paper and 25 in the Treasury's
    @Test
    void clearedTradesWeighTwoPerCentAndTheFundByWhatItHolds() {
        Cleared.total(chile(Cleared.member("qccp=true"))
                        .row("default_funds", "counterparty_id=CCP contribution=100")
                        .row("fund_assets", "fund_id=D1 asset_category=1 value=75")
                        .row("fund_assets", "fund_id=D1 asset_category=2 value=25"))
                .has("default_fund_rwa", 2.5)
                .has("rwa", 0.02 * 1005 + 2.5);
    }

    // CHILE 3b, 4
    @ParameterizedTest
    @CsvSource(textBlock = """
            3, 20
            4, 60
            5, 100
            """)
    void aFundsOtherHoldingsWeighByTheirCategoryToo(int category, double rwa) {
        Cleared.total(chile(Cleared.fund("composition", ""))
                        .row("fund_assets", "fund_id=D1 value=100 asset_category=" + category))
                .has("default_fund_rwa", rwa);
    }

    // CHILE formulas 12 and 14, with twelve banks and no K_CCP. Method 1 is then 2% x (10 / 12 + beta).
    // The paper does not print beta; its 2.34% implies about 0.337.
    @ParameterizedTest
    @CsvSource(textBlock = """
            2012_1, 2.34
            2014, 2
            """)
    void withNoKCcpTheFundWeighsWhatThePaperPrints(String method, double rwa) {
        Cleared.total(chile(Cleared.fund(method, "k_ccp=0 members_total=1200 member_count=12 beta=0.337")))
                .has("default_fund_rwa", rwa, 0.005);
    }
}
