package basilisk.credit;

import static basilisk.testing.Books.exposure;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Off-balance items, defaults and other assets: SA 78 to 85 and 90 to 97. */
class ConversionAndDefaultTest {
    private static final String FIRM = "counterparty_type=corporate ";

    // SA 79 to 84
    @ParameterizedTest
    @CsvSource({
        "credit_substitute, 1000",
        "asset_sale_with_recourse, 1000",
        "securities_lent, 1000",
        "forward_purchase, 1000",
        "nif_ruf, 500",
        "transaction_contingent, 500",
        "commitment, 400",
        "trade_letter_of_credit, 200",
        "cancellable_commitment, 100"
    })
    void anOffBalanceItemConvertsByItsKind(String type, double ead) {
        exposure(FIRM + "rating=A undrawn=1000 off_balance_type=" + type)
                .run()
                .exposure()
                .has("ead", ead)
                .has("rwa", ead * 0.5);
    }

    // SA 85; the first two are the examples of footnote 57
    @ParameterizedTest
    @CsvSource({
        "commitment, trade_letter_of_credit, 200",
        "cancellable_commitment, credit_substitute, 100",
        "commitment, credit_substitute, 400",
        "credit_substitute, trade_letter_of_credit, 1000"
    })
    void onlyACommitmentTakesTheLowerOfTwoFactors(String type, String underlying, double ead) {
        exposure(FIRM + "undrawn=1000 off_balance_type=" + type + " underlying_off_balance_type=" + underlying)
                .run()
                .exposure()
                .has("ead", ead);
    }

    // SA 78, 82
    @ParameterizedTest
    @CsvSource({
        "0, 500", // 100 + 40% of 1,000
        "60, 440",
        "300, 320", // 40% of 800
        "2000, 0",
    })
    void provisionsComeOffWhatIsDrawnFirst(int provisions, double ead) {
        exposure(FIRM + "drawn=100 undrawn=1000 specific_provisions=" + provisions)
                .run()
                .exposure()
                .has("ead", ead);
    }

    // SA 90
    @ParameterizedTest
    @CsvSource({"days_past_due=90, corporate, 0.2", "days_past_due=91, defaulted, 1.5", "defaulted=true, defaulted, 1.5"
    })
    void defaultIsMoreThanNinetyDaysLateOrFlagged(String cells, String expected, double weight) {
        exposure(FIRM + "rating=AA drawn=100 " + cells)
                .run()
                .exposure()
                .has("exposure_class", expected)
                .has("risk_weight", weight);
    }

    // SA 90, 91
    @ParameterizedTest
    @CsvSource({"corporate, defaulted", "bank, defaulted", "sovereign, defaulted", "individual, regulatory_retail"})
    void aDefaultSpreadsToTheBorrowersOtherDebtsUnlessItIsAPerson(String type, String expected) {
        exposure("counterparty_id=C1 drawn=100")
                .row("exposures", "counterparty_id=C1 drawn=100 days_past_due=91")
                .row("counterparties", "counterparty_type=" + type)
                .run()
                .exposure()
                .has("exposure_class", expected);
    }

    // SA 90
    @Test
    void aDefaultDoesNotSpreadToTheRestOfTheGroup() {
        exposure(FIRM + "counterparty_id=A group_id=G drawn=100")
                .row("exposures", FIRM + "counterparty_id=B group_id=G drawn=100 days_past_due=91")
                .run()
                .exposure()
                .has("exposure_class", "corporate");
    }

    // SA 92, footnote 58
    @ParameterizedTest
    @CsvSource({
        "0, false, 1.5",
        "199, false, 1.5",
        "200, false, 1",
        "500, false, 1",
        "199, true, 1.5",
        "499, true, 1",
        "500, true, 0.5"
    })
    void aDefaultedLoanGoesByItsProvisionsAndIsWeighedNetOfThem(int provisions, boolean lower, double weight) {
        exposure(FIRM + "drawn=1000 defaulted=true specific_provisions=" + provisions)
                .option("defaulted_50", lower)
                .run()
                .exposure()
                .has("risk_weight", weight)
                .has("rwa", (1000 - provisions) * weight);
    }

    // SA 92, 93
    @ParameterizedTest
    @CsvSource({
        "property_type=residential, 1",
        "property_type=residential specific_provisions=60, 1",
        "property_type=residential cash_flow_dependent=true, 1.5",
        "property_type=commercial, 1.5"
    })
    void aDefaultedLoanOnAHomeWeighsOneHundredPercent(String cells, double weight) {
        exposure("counterparty_type=individual drawn=100 property_value=500 days_past_due=91 " + cells)
                .option("defaulted_50", true)
                .run()
                .exposure()
                .has("exposure_class", "defaulted")
                .has("risk_weight", weight);
    }

    // SA 95 to 97
    @ParameterizedTest
    @CsvSource({"other_asset, 1", "cash, 0", "gold, 0", "cash_in_collection, 0.2"})
    void otherAssetsGoByKindAndNeedNoCounterparty(String product, double weight) {
        exposure("drawn=100 product=" + product)
                .run()
                .exposure()
                .has("exposure_class", "other_assets")
                .has("risk_weight", weight);
    }
}
