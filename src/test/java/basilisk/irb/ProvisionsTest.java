package basilisk.irb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import basilisk.book.Problem;
import basilisk.result.Figure;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Eligible provisions against expected loss. */
class ProvisionsTest {
    // IRB 147 to 151. The slotted loan has RWA of 2500 and an expected loss of 80, the standardised one RWA of 7500:
    // a quarter of general provisions is IRB's. The standardised loan's own provisions do not count.
    @ParameterizedTest
    @CsvSource(textBlock = """
            '', 30, 50, 0
            general_provisions=100, 55, 25, 0
            general_provisions=400, 130, 0, 50
            general_provisions=100 general_provisions_irb=90, 120, 0, 40
            """)
    void generalProvisionsAreSharedByRwaUnlessTheBankAllocatesThem(
            String capital, double eligible, double shortfall, double excess) {
        Answer answer = bank(capital).run();
        assertThat(answer.figure(Figure.EXPECTED_LOSS)).isCloseTo(80, within(1e-9));
        assertThat(answer.figure(Figure.ELIGIBLE_PROVISIONS)).isCloseTo(eligible, within(1e-9));
        assertThat(answer.figure(Figure.PROVISION_SHORTFALL)).isCloseTo(shortfall, within(1e-9));
        assertThat(answer.figure(Figure.PROVISION_EXCESS)).isCloseTo(excess, within(1e-9));
    }

    // IRB 150
    @Test
    void theAllocatedShareCannotExceedTheWhole() {
        assertThat(bank("general_provisions=10 general_provisions_irb=11").run().errors())
                .extracting(Problem::column)
                .containsExactly("general_provisions_irb");
    }

    // IRB 147
    @ParameterizedTest
    @CsvSource({"true, 170", "false, 100"})
    void aDiscountCountsOnlyInDefault(boolean defaulted, double eligible) {
        Answer answer = Modelled.loan("specific_provisions=100 default_discount=70 defaulted=" + defaulted)
                .run();
        assertThat(answer.figure(Figure.ELIGIBLE_PROVISIONS)).isEqualTo(eligible);
    }

    private static Books bank(String capital) {
        return Modelled.loan(
                        "approach=slotting specialised_lending=object slotting_category=weak specific_provisions=30")
                .row("exposures", "counterparty_type=corporate drawn=8000 specific_provisions=500")
                .row("capital", "cet1=1000 " + capital);
    }
}
