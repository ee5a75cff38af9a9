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
import org.junit.jupiter.params.provider.ValueSource;

/** SA-CCR on one forward whose unmargined add-on is 40. */
class MarginAndCollateralTest {
    // CCR 164
    @ParameterizedTest
    @CsvSource(textBlock = """
            margined=true, 10
            clearing=member_to_client, 5
            illiquid=true, 20
            disputes=true, 20
            margin_frequency_days=5, 14
            illiquid=true disputes=true margin_frequency_days=5, 44
            """)
    void aMarginedAddOnGoesByTheMarginPeriod(String terms, double days) {
        result(forward("margined=true " + terms, "")).has("ead", 1.4 * 40 * 1.5 * Math.sqrt(days / 250));
    }

    // CCR 164, CCP 111
    @ParameterizedTest
    @CsvSource(textBlock = """
            clearing=bilateral, 20
            clearing=member counterparty_type=ccp qccp=true, 10
            """)
    void overFiveThousandBilateralTradesTakeTwentyDays(String terms, double days) {
        result(trade(set("margined=true " + terms), (Sets.FORWARD + ";").repeat(5001)))
                .has("addon", 5001 * 40 * 1.5 * Math.sqrt(days / 250));
    }

    // CCR 144: (3 + 2) pounds are 10 euros, and the add-on is 40 x 0.3
    @Test
    void theThresholdAndTransferAmountAreAReplacementCost() {
        result(forward("margined=true currency=GBP threshold=3 mta=2", "")).has("ead", 1.4 * (10 + 12));
    }

    // CCR 129: 1.4 x (500 + 12) against 1.4 x 40; 1.4 x 40 x 0.3 against 1.4 x 40 x 0.2
    @ParameterizedTest
    @CsvSource(textBlock = """
            threshold=500, 1, 56
            threshold=0, 0.04, 11.2
            """)
    void aMarginedExposureIsCappedAtTheUnmarginedOne(String terms, double years, double ead) {
        result(forward("margined=true " + terms, "residual_maturity_years=" + years))
                .has("ead", ead);
    }

    // CCR 149
    @ParameterizedTest
    @ValueSource(doubles = {0, 30, 1e6})
    void excessCollateralLowersTheMultiplierToItsFloor(double held) {
        double multiplier = 0.05 + 0.95 * Math.exp(-held / (2 * 0.95 * 40));
        result(margin(forward("", ""), "value=" + held))
                .has("multiplier", multiplier)
                .has("ead", 56 * multiplier);
    }

    // CCR 136, 143; SA 163, 165, 167. The set is worth 500, and its margin period is the haircuts' own ten days.
    @ParameterizedTest
    @CsvSource(textBlock = """
            value=100, 400
            value=100 collateral_type=gold, 420
            value=100 collateral_type=listed_equity, 430
            value=50 currency=GBP, 408
            value=100 currency=USD collateral_type=main_index_equity, 428
            value=100 collateral_type=gold revaluation_days=31, 440
            value=100 eligible=false, 500
            value=100 collateral_type=real_estate, 500
            value=100 direction=posted, 600
            value=100 direction=posted collateral_type=gold, 620
            value=100 direction=posted collateral_type=debt issuer_type=corporate rating=B residual_maturity_years=2, 630
            value=100 direction=posted segregated=true, 500
            value=100 purpose=im segregated=true, 400
            """)
    void collateralCountsAfterItsHaircut(String item, double replacementCost) {
        result(margin(forward("margined=true", "mtm=500"), item)).has("replacement_cost", replacementCost);
    }

    // CCR 132, SA 172: 8% x the root of 250 / 10, 40 / 10 and 10 / 10
    @ParameterizedTest
    @CsvSource(textBlock = """
            3, 0.4
            0.16, 0.16
            0, 0.08
            """)
    void anUnmarginedHaircutRunsToMaturityUpToAYear(double years, double haircut) {
        result(margin(forward("", "mtm=500 residual_maturity_years=" + years), "value=100 currency=USD"))
                .has("replacement_cost", 500 - 100 * (1 - haircut));
    }

    // CCR 134, 149
    @Test
    void withoutNettingEachTradeIsItsOwnUnmarginedSet() {
        Books book = trade(
                forward("netting_enforceable=false margined=true", "mtm=30"),
                Sets.FORWARD + " direction=short mtm=-30");
        result(book)
                .has("replacement_cost", 30)
                .has("addon", 80)
                .has("ead", 1.4 * (30 + 40) + 1.4 * 40 * (0.05 + 0.95 * Math.exp(-30 / (1.9 * 40))));
    }
}
