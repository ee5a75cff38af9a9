package basilisk.counterparty;

import static basilisk.counterparty.Sets.forward;
import static basilisk.counterparty.Sets.margin;
import static basilisk.counterparty.Sets.result;
import static basilisk.counterparty.Sets.set;
import static basilisk.counterparty.Sets.trade;

import basilisk.testing.Answer.Line;
import basilisk.testing.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The current exposure method. */
class CurrentExposureTest {
    private static Line measured(Books book) {
        return result(book.option("ccr_method", "cem"));
    }

    // CHILE table 1, on 1,000 at 1, 5 and 5.01 years
    @ParameterizedTest
    @CsvSource(textBlock = """
            asset_class=interest_rate, 0, 5, 15
            asset_class=fx underlying=EUR/USD, 10, 50, 75
            asset_class=commodity commodity_group=gold, 10, 50, 75
            asset_class=equity underlying=X, 60, 80, 100
            asset_class=commodity commodity_group=precious_metals, 70, 70, 80
            asset_class=commodity commodity_group=oil_gas, 100, 120, 150
            asset_class=other, 100, 120, 150
            asset_class=credit underlying=X reference_rating=BBB-, 50, 50, 50
            asset_class=credit underlying=X reference_rating=BB+, 100, 100, 100
            asset_class=equity underlying=X product=option option_type=put direction=short strike=1 underlying_price=9, 60, 80, 100
            """)
    void theFactorGoesByClassAndMaturity(String cells, double shortest, double middle, double longest) {
        measured(trade(set(""), cells + " mtm=1")).has("addon", shortest);
        measured(trade(set(""), cells + " mtm=1 residual_maturity_years=5")).has("addon", middle);
        measured(trade(set(""), cells + " mtm=1 residual_maturity_years=5.01")).has("addon", longest);
    }

    // CHILE formulas 1, 2 and 10. Gross is 20: 20 x (0.4 + 0.6 x 30 / 40) = 17, and 20 x 0.4 = 8.
    @ParameterizedTest
    @CsvSource(textBlock = """
            true, 40, -10, 30, 17
            true, 10, -40, 0, 8
            true, -10, -40, 0, 8
            false, 40, -10, 40, 20
            """)
    void nettingLowersValueAndAddOn(boolean netted, double first, double second, double cost, double addon) {
        measured(trade(forward("netting_enforceable=" + netted, "mtm=" + first), Sets.FORWARD + " mtm=" + second))
                .has("replacement_cost", cost)
                .has("addon", addon)
                .has("ead", cost + addon);
    }

    // CHILE 2a
    @ParameterizedTest
    @CsvSource(textBlock = """
            asset_class=interest_rate residual_maturity_years=10, 5
            asset_class=interest_rate residual_maturity_years=1, 0
            asset_class=fx underlying=EUR/USD residual_maturity_years=10, 10
            """)
    void aResetShortensTheTradeButLongRatesKeepHalfAPerCent(String cells, double addon) {
        measured(trade(set(""), cells + " mtm=1 next_reset_years=0.25")).has("addon", addon);
    }

    // CCP 113 and footnote 7: margin periods of 5 to 11 days, on 90 + 10 - 20
    @ParameterizedTest
    @CsvSource(textBlock = """
            1, 0.71
            2, 0.77
            3, 0.84
            4, 0.89
            5, 0.95
            6, 1
            7, 1
            """)
    void aClientsExposureIsScaledLast(int frequency, double scalar) {
        measured(margin(
                        forward("clearing=member_to_client margined=true margin_frequency_days=" + frequency, "mtm=90"),
                        "value=20"))
                .has("ead", 80 * scalar);
    }

    // CCP 111, 117, 118; SA 163: from 90 + 10
    @ParameterizedTest
    @CsvSource(textBlock = """
            value=50 collateral_type=gold, 60
            value=500, 0
            value=50 direction=posted, 150
            value=50 direction=posted segregated=true, 100
            """)
    void collateralCountsAfterTenDayHaircuts(String item, double ead) {
        measured(margin(forward("", "mtm=90"), item)).has("ead", ead);
    }

    // FLOOR 6
    @Test
    void theOutputFloorStillUsesSaCcr() {
        measured(forward("", "mtm=90")).has("rwa", 100).has("sa_rwa", 1.4 * (90 + 40));
    }
}
