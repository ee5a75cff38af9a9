package basilisk.counterparty;

import static basilisk.counterparty.Sets.forward;
import static basilisk.counterparty.Sets.leg;
import static basilisk.counterparty.Sets.margin;
import static basilisk.counterparty.Sets.result;
import static basilisk.counterparty.Sets.set;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Banking-book sets under the simple approach, with a counterparty that weighs 100%. */
class SimpleApproachTest {
    private static final String STATE =
            "collateral_type=debt issuer_type=sovereign rating=AAA residual_maturity_years=3 ";

    // SA 147, 150 to 154. Outside SA 150, 80% of the bond weighs nothing; in another currency all of it weighs 20%.
    @ParameterizedTest
    @CsvSource(textBlock = """
            core_market_participant=true, value=100, 0
            core_market_participant=false, value=100, 10
            core_market_participant=false, value=60, 46
            core_market_participant=true repo_conditions_met=false, value=100, 20
            core_market_participant=true margin_frequency_days=2, value=50, 60
            core_market_participant=true, value=50 currency=USD, 60
            core_market_participant=true, value=100 rating=BBB, 50
            """)
    void aGovernmentRepoIsExemptFromTheFloor(String terms, String bond, double rwa) {
        result(leg(set("banking_book=true " + terms), "value=100", STATE + bond).option("collateral_method", "simple"))
                .has("ead", 100)
                .has("rwa", rwa);
    }

    // SA 153, 154: 10 of collateral on an exposure of 1.4 x (100 + 12) = 156.8
    @ParameterizedTest
    @CsvSource(textBlock = """
            value=10, 146.8
            value=10 currency=USD, 148.8
            value=10 collateral_type=debt issuer_type=sovereign rating=AAA residual_maturity_years=3, 147.8
            value=10 collateral_type=main_index_equity, 156.8
            """)
    void aDerivativeMarkedDailyIsExemptToo(String item, double rwa) {
        result(margin(forward("banking_book=true margined=true", "mtm=100"), item)
                        .option("collateral_method", "simple"))
                .has("ead", 156.8)
                .has("rwa", rwa);
    }

    // SA 133, 172
    @Test
    void theTradingBookKeepsTheComprehensiveApproach() {
        result(leg(set(""), "value=100", STATE + "value=100").option("collateral_method", "simple"))
                .has("ead", 2 * Math.sqrt(0.5));
    }
}
