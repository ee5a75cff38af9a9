package basilisk.disclosure;

import static basilisk.disclosure.Disclosed.BLANK;
import static basilisk.disclosure.Disclosed.same;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.result.Figure;
import basilisk.testing.Books;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** CR4, CR5 and CR6. */
class CreditTemplatesTest {
    private static final String BANDS = "Exposure amounts and CCFs, by risk weight > ";

    /** An unrated firm, at 100%: 1,000 drawn less 100 provided, and 40% of 250 undrawn, are an EAD of 1,000. */
    private static Books loan() {
        return Books.exposure(
                "counterparty_type=corporate drawn=1000 specific_provisions=100 undrawn=250 off_balance_type=commitment");
    }

    @Test
    void aGuaranteedPartMovesToItsGuarantorAndCollateralComesOff() {
        // Cash takes off 200, a bank at 20% bears 300, and 500 is left. Nine tenths of each are on the balance sheet.
        Disclosed.of(loan().row("collateral", "exposure_id=E1 collateral_type=cash value=200")
                        .row("counterparties", "counterparty_id=B counterparty_type=bank rating=AA")
                        .row("guarantees", "exposure_id=E1 guarantor_id=B amount=300"))
                .has("CR4", "4", 0, 0, 270, 30, 60, 0.2)
                .has("CR4", "6", 900, 250, 450, 50, 500, 1)
                .has("CR4", "8", 0, 0, 0, 0, 0, BLANK)
                .has("CR4", "12", 900, 250, 720, 80, 560, 560.0 / 800)
                .has("CR5", "4", 300, 0, 0, 0, 0, 0, 0, 0, 300)
                .has("CR5", "6", 0, 0, 0, 0, 0, 0, 500, 0, 0, 0, 500)
                .has("CR5", BANDS + "1", 0, 0, BLANK, 300)
                .has("CR5", BANDS + "5", 900, 250, 0.4, 500);
    }

    @Test
    void underTheSimpleApproachCollateralChangesTheWeightOnly() {
        // 200 weighs 0%, for which corporates have no column.
        Disclosed.of(loan().option("collateral_method", "simple")
                        .row("collateral", "exposure_id=E1 collateral_type=cash value=200"))
                .has("CR4", "6", 900, 250, 900, 100, 800, 0.8)
                .has("CR5", "6", 0, 0, 0, 0, 0, 0, 800, 0, 0, 200, 1000);
    }

    @Test
    void provisionsBeyondTheDrawnAmountComeOffTheUndrawn() {
        // 150 takes all 100 drawn and 50 of the 250 undrawn; 40% of 200 is 80.
        Disclosed.of(
                        Books.exposure(
                                "counterparty_type=corporate drawn=100 specific_provisions=150 undrawn=250 off_balance_type=commitment"))
                .has("CR4", "6", 0, 200, 0, 80, 80, 1);
    }

    @Test
    void aSplitLoanIsInTwoRows() {
        // 55% of 1,000 weighs 20%, and the other 250 the person's 75%.
        Disclosed report = Disclosed.of(
                Books.exposure("counterparty_type=individual drawn=800 property_type=residential property_value=1000")
                        .option("real_estate_method", "loan_splitting"));
        report.has("CR4", "Of which: general RRE", 800, 0, 800, 0, 550 * 0.2 + 250 * 0.75)
                .has("CR5", "Loan splitting applied (secured)", 0, 550, 0)
                .has("CR5", BANDS + "1", 550, 0, BLANK, 550)
                .has("CR5", BANDS + "3", 250, 0, BLANK, 250);
        same(report.line("CR5", "Loan splitting applied (unsecured)").entry(11).value(), 250);
    }

    @Test
    void aWeightBetweenTheBandsHasARowOfItsOwn() {
        // High-quality project finance weighs 80%, between the bands of 75% and 85%.
        Disclosed.of(Books.exposure(
                        "counterparty_type=corporate drawn=100 specialised_lending=project project_phase=high_quality"))
                .has("CR4", "Of which: specialised lending", 100, 0, 100, 0, 80)
                .has("CR5", BANDS + "Other risk weights", 100, 0, BLANK, 100);
    }

    @Test
    void aResidualValueIsAnOtherAsset() {
        Disclosed.of(Books.exposure("counterparty_type=corporate rating=AA drawn=1000 residual_value=300"))
                .has("CR4", "6", 1000, 0, 1000, 0, 200)
                .has("CR4", "11", 300, 0, 300, 0, 300);
    }

    @Test
    void irbRowsAverageByEadAndCountEachBorrowerOnce() {
        String firm = "counterparty_type=corporate approach=airb ";
        Books book = Books.exposure(firm + "counterparty_id=A pd=0.01 lgd=0.3 effective_maturity=2 drawn=1000")
                .row(
                        "exposures",
                        firm
                                + "counterparty_id=A pd=0.01 lgd=0.3 effective_maturity=2 drawn=1000 specific_provisions=7")
                .row(
                        "exposures",
                        firm
                                + "counterparty_id=B pd=0.02 lgd=0.6 effective_maturity=5 drawn=600 undrawn=1000 off_balance_type=commitment");
        // EADs are 1,000, 1,000 and 600 + 40% of 1,000. Expected loss is 3 + 3 + 12.
        double rwa = book.run().figure(Figure.CREDIT_RWA);
        Disclosed.of(book)
                .has(
                        "CR6",
                        "A-IRB, by PD in % > Corporate > 0.75 to <2.50",
                        2600,
                        1000,
                        0.4,
                        3000,
                        0.04 / 3,
                        2,
                        0.4,
                        3,
                        rwa,
                        rwa / 3000,
                        18,
                        7)
                .has("CR6", "2.50 to <10.00", 0, 0, BLANK, 0, BLANK, 0, BLANK, BLANK, 0, BLANK, 0, 0);
    }

    @Test
    void aPdOnAnEdgeIsInTheRangeAboveAndDefaultIsApart() {
        String bank = "counterparty_type=bank rating=A approach=firb ";
        Disclosed.of(Books.exposure(bank + "pd=0.0014999 drawn=1")
                        .row("exposures", bank + "pd=0.15% drawn=2")
                        .row("exposures", bank + "pd=0.1 drawn=4")
                        .row("exposures", bank + "pd=0.01 drawn=8 days_past_due=200"))
                .has("CR6", "0.00 to <0.15", 1)
                .has("CR6", "0.15 to <0.25", 2)
                .has("CR6", "10.00 to <100.00", 4)
                .has("CR6", "100.00 (Default)", 8, 0, BLANK, 8, 1, 1);
    }

    @Test
    void aNettedDepositComesOffTheIrbEad() {
        Disclosed.of(Books.exposure("counterparty_type=corporate approach=firb pd=0.01 drawn=1000")
                        .row("collateral", "exposure_id=E1 collateral_type=cash value=400 on_balance_netting=true"))
                .has("CR6", "Sub-total", 1000, 0, BLANK, 600, 0.01, 1, 0.4);
    }

    @Test
    void obligorsAreCountedExactly() {
        Obligors obligors = new Obligors();
        assertThat(obligors.count()).isZero();
        IntStream.range(0, 30_000).forEach(i -> obligors.add("P" + i % 10_000));
        // These two have one hash.
        Stream.of("Aa", "BB", null, null).forEach(obligors::add);
        assertThat(obligors.count()).isEqualTo(10_004);
    }
}
