package basilisk.mitigation;

import static basilisk.testing.Books.exposure;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.result.ResultRow;
import basilisk.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Protection that cannot be used is an error on its row, and takes its exposure with it. */
class BadProtectionTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            collateral, collateral_type=cash value=1, collateral C1 exposure_id
            guarantees, guarantor_id=STATE amount=1, guarantees G1 exposure_id
            """)
    void protectionForAnExposureThatIsNotThereIsAnError(String table, String cells, String place) {
        Answer answer = Loans.loan("").row(table, "exposure_id=NONE " + cells).run();
        assertThat(answer.errorPlaces()).containsExactly(place);
        answer.exposure().has("rwa", 1000);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            collateral, collateral_type=cash value=-1, collateral C1 value
            collateral, collateral_type=debt value=1 issuer_type=bank, collateral C1 residual_maturity_years
            collateral, collateral_type=debt value=1 residual_maturity_years=1, collateral C1 issuer_type
            collateral, collateral_type=gold value=1 on_balance_netting=true, collateral C1 on_balance_netting
            collateral, collateral_type=cash value=1 currency=JPY, collateral C1 currency
            guarantees, guarantor_id=NOBODY amount=1, guarantees G1 guarantor_id
            guarantees, guarantor_id=STATE, guarantees G1 amount
            """)
    void anExposureFallsWithItsRejectedProtection(String table, String cells, String place) {
        Answer answer = Loans.loan("")
                .row("exposures", "counterparty_id=FIRM drawn=7")
                .row(table, "exposure_id=E1 " + cells)
                .run();
        assertThat(answer.errorPlaces()).contains(place).anyMatch(other -> other.startsWith("exposures E1"));
        assertThat(answer.rows()).extracting(ResultRow::id).containsExactly("E2");
    }

    @Test
    void collateralFallsWithItsRejectedExposure() {
        Answer answer = Loans.secured("approach=firb", "collateral_type=cash").run();
        assertThat(answer.errorPlaces())
                .contains("exposures E1 pd")
                .anyMatch(place -> place.startsWith("collateral C1"));
        assertThat(answer.rows()).isEmpty();
    }

    // SA 89
    @Test
    void aBasketNeedsAsManyNamesAsTheDefaultThatTriggersIt() {
        Answer answer = exposure("product=basket_protection undrawn=1000 nth_to_default=2")
                .row("basket_names", "exposure_id=E1 counterparty_type=corporate")
                .run();
        assertThat(answer.errorPlaces()).contains("exposures E1 nth_to_default");
    }
}
