package basilisk.counterparty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import basilisk.result.Figure;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trades that have not settled on time. */
class FailedTradesTest {
    // SA 87
    @ParameterizedTest
    @CsvSource(textBlock = """
            4, 0
            5, 0.08
            15, 0.08
            16, 0.5
            30, 0.5
            31, 0.75
            45, 0.75
            46, 1
            """)
    void capitalOnDeliveryVersusPaymentRisesWithTheDelay(int days, double capital) {
        Answer answer = Books.book()
                .row("failed_trades", "settlement=dvp positive_exposure=100 days_late=" + days)
                .run();
        answer.row("failed_trades", "F1").has("rwa", 100 * capital * 12.5);
        assertThat(answer.figure(Figure.SETTLEMENT_RWA)).isCloseTo(100 * capital * 12.5, within(1e-9));
    }

    // SA 88: 100 at 50%, then 100 or 110 at 1250%
    @ParameterizedTest
    @CsvSource(textBlock = """
            days_late=0, 50
            days_late=4 positive_exposure=10, 50
            days_late=5, 1250
            days_late=5 positive_exposure=10, 1375
            """)
    void aFreeDeliveryIsALoanForFiveDays(String cells, double rwa) {
        Books.book()
                .row(
                        "failed_trades",
                        "settlement=free_delivery amount_delivered=100 counterparty_type=corporate rating=A " + cells)
                .run()
                .row("failed_trades", "F1")
                .has("rwa", rwa);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            settlement=dvp, positive_exposure
            settlement=free_delivery counterparty_type=corporate, amount_delivered
            """)
    void eachKindNeedsItsAmount(String cells, String column) {
        assertThat(Books.book()
                        .row("failed_trades", "days_late=9 " + cells)
                        .run()
                        .errorPlaces())
                .containsExactly("failed_trades F1 " + column);
    }
}
