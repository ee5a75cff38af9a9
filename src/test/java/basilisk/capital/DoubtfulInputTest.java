package basilisk.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.result.Figure;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import org.junit.jupiter.api.Test;

/** Input that would flatter the bank if it were taken at its word. */
class DoubtfulInputTest {
    /** A set whose EAD is 1.4 x 4% x 1,000,000 = 56,000. */
    private static Books forward(String set) {
        return Books.book()
                .row("netting_sets", set)
                .row(
                        "trades",
                        "netting_set_id=N1 asset_class=fx underlying=EUR/USD notional=1000000 mtm=0 residual_maturity_years=2");
    }

    private static Books accounts(double fees) {
        Books book = Books.book();
        for (int year = 2023; year <= 2025; year++) {
            book.row("business_indicator", "year=" + year + " fee_income=" + (long) fees);
        }
        return book;
    }

    @Test // CVA 14, 21: technology of investment grade weighs 2%, where unrated would be 5.5%
    void aDirectHedgeHasItsCounterpartysRating() {
        forward("counterparty_id=B counterparty_type=corporate rating=A")
                .option("cva_method", "ba_full")
                .row(
                        "cva_hedges",
                        "hedge_type=single_name counterparty_id=B relation=direct cva_sector=technology notional=5000 residual_maturity_years=2")
                .run()
                .row("cva_hedges", "C1")
                .has("risk_weight", 0.02);
    }

    @Test // CVA 3, 7: 56,000 at 100%
    void tradesAtANonQualifyingCcpCountInTheSimpleCharge() {
        Answer answer = forward("counterparty_type=ccp clearing=member")
                .option("cva_method", "ccr_100")
                .run();
        assertThat(answer.figure(Figure.CVA_RWA)).isCloseTo(56_000, within(1e-6));
    }

    @Test // OPR 10
    void yearsWithoutAnyLossAreQueried() {
        Answer answer = accounts(2e9)
                .row("loss_events", "event_id=A accounting_date=2024-03-01 gross_loss=50000")
                .run();
        assertThat(answer.warnings()).anyMatch(warning -> warning.message().contains("Only 1 of the 10 years"));
    }

    @Test
    void lateCopiedAndOverRecoveredLossesAreQueried() {
        String copy = "event_id=A accounting_date=2024-03-01 gross_loss=50000";
        Answer answer = accounts(2e9)
                .row("loss_events", copy)
                .row("loss_events", copy)
                .row("loss_events", "event_id=B accounting_date=2062-01-01 gross_loss=1")
                .row("loss_events", "event_id=C accounting_date=2020-01-01 gross_loss=1 recoveries=2")
                .run();
        assertThat(answer.warnings()).extracting(Problem::column).contains("event_id", "accounting_date", "recoveries");
    }

    @Test
    void aYearWithoutAmountsIsAnError() {
        assertThat(accounts(1e6).row("business_indicator", "year=2026").run().errors())
                .extracting(Problem::column)
                .containsExactly("year");
    }

    @Test
    void aBufferOfOneIsNotTakenForAHundredPerCent() {
        assertThatThrownBy(Books.book().option("countercyclical_buffer", 1)::run)
                .isInstanceOf(Refusal.class);
    }

    @Test // LEV 22: 100 - 500 is no measure
    void deductionsBeyondTheAssetsLeaveNoExposureMeasure() {
        Answer answer = Books.exposure("product=other_asset drawn=100")
                .row("capital", "cet1=10 tier1_asset_deductions=500")
                .run();
        assertThat(answer.figure(Figure.LEVERAGE_EXPOSURE)).isNaN();
        assertThat(answer.warnings()).extracting(Problem::column).contains("tier1_asset_deductions");
    }

    @Test // OPR 19(d)
    void aSmallBankMayNotRaiseTheLossThreshold() {
        Answer answer = accounts(1e6)
                .option("small_bank_losses", true)
                .option("loss_threshold", 100_000)
                .row("loss_events", "event_id=A accounting_date=2016-03-01 gross_loss=90000")
                .run();
        assertThat(answer.errors()).anyMatch(error -> error.message().contains("loss_threshold"));
    }

    @Test // LEV 26
    void aLoanToAFirmIsNoReserve() {
        Answer answer = Books.exposure("counterparty_type=corporate drawn=100 central_bank_reserves=true")
                .option("exempt_reserves", true)
                .run();
        assertThat(answer.errorPlaces()).containsExactly("exposures E1 central_bank_reserves");
    }

    @Test // LEV 28
    void noMoreComesOffThanThereAreAssets() {
        Books book = Books.exposure("product=other_asset drawn=100")
                .row("leverage_items", "item_type=derecognised amount=500");
        assertThatThrownBy(book::run).isInstanceOf(Refusal.class);
    }

    @Test // LEV 45, 49: with no add-on and no value, only the notional is left
    void protectionSoldMayCountOnce() {
        Books.book()
                .option("sold_protection_once", true)
                .row("netting_sets", "counterparty_type=bank rating=A")
                .row(
                        "trades",
                        "netting_set_id=N1 asset_class=credit underlying=X direction=short notional=1000 mtm=0 residual_maturity_years=2")
                .run()
                .row("netting_sets", "N1")
                .has("leverage_exposure", 1000);
    }
}
