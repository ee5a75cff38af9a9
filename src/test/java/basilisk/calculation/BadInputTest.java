package basilisk.calculation;

import static basilisk.testing.Books.book;
import static basilisk.testing.Books.exposure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.book.Problem;
import basilisk.result.Figure;
import basilisk.result.Outcome;
import basilisk.result.ResultRow;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @ParameterizedTest
    @CsvSource({
        "rating=AAAA, rating",
        "drawn=-1, drawn",
        "drawn=NaN, drawn",
        "drawn=1e400, drawn",
        "pd=45, pd",
        "drawn=5%, drawn",
        "counterparty_type=martian, counterparty_type",
        "maturity_date=2027-02-30, maturity_date",
        "currency=USD, currency",
        "property_value=0, property_value",
        "eca_score=2.5, eca_score",
        "transactor=maybe, transactor",
        "country=Spain, country",
        "start_date=2027-01-01 maturity_date=2026-01-01, maturity_date",
        "drawn=, drawn"
    })
    void aBadCellRejectsItsRowAndNoOther(String cells, String column) {
        Answer answer = exposure("counterparty_type=corporate drawn=100 " + cells)
                .row("exposures", "counterparty_type=corporate drawn=200")
                .run();
        assertThat(answer.errorPlaces()).containsExactly("exposures E1 " + column);
        assertThat(answer.outcome().total()).isEqualTo(new Outcome.Count("all", 2, 1));
        assertThat(answer.figure(Figure.CREDIT_RWA)).isEqualTo(200);
    }

    @Test
    void everyProblemIsReportedAtOnce() {
        Answer answer = exposure("counterparty_type=x drawn=y rating=z")
                .row("exposures", "counterparty_id=nobody drawn=1")
                .run();
        assertThat(answer.errorPlaces())
                .containsExactly(
                        "exposures E1 counterparty_type",
                        "exposures E1 drawn",
                        "exposures E1 rating",
                        "exposures E2 counterparty_id");
    }

    @Test
    void bothRowsWithOneIdAreRejected() {
        Answer answer = exposure("product=cash drawn=1")
                .row("exposures", "exposure_id=E1 product=cash drawn=2")
                .run();
        assertThat(answer.errors()).extracting(Problem::row).containsExactly(1, 2);
        assertThat(answer.rows()).isEmpty();
    }

    @Test
    void anExposureFallsWithItsCounterparty() {
        Answer answer = exposure("counterparty_id=C1 drawn=1")
                .row("counterparties", "counterparty_type=bank rating=QQ")
                .run();
        assertThat(answer.errorPlaces()).containsExactly("counterparties C1 rating", "exposures E1 counterparty_id");
    }

    @Test
    void aLoanFallsWithAnotherOnItsProperty() {
        String home = "counterparty_type=individual property_type=residential property_value=100 property_id=H ";
        assertThat(exposure(home + "drawn=40")
                        .row("exposures", home + "drawn=4O")
                        .run()
                        .errorPlaces())
                .containsExactly("exposures E1 property_id", "exposures E2 drawn");
    }

    @Test
    void onlyTheLoansThatNeedARejectedRowFallWithIt() {
        Answer answer = exposure("counterparty_id=P counterparty_type=individual drawn=bad")
                .row("exposures", "counterparty_id=P counterparty_type=individual drawn=10")
                .row("exposures", "counterparty_id=F counterparty_type=corporate drawn=bad")
                .row("exposures", "counterparty_id=F counterparty_type=corporate drawn=10")
                .row("exposures", "counterparty_id=G counterparty_type=corporate drawn=1 days_past_due=bad")
                .row("exposures", "counterparty_id=G counterparty_type=corporate drawn=10")
                .run();
        // P's retail limit and G's default depend on the bad rows; nothing of F's does.
        assertThat(answer.rows()).extracting(ResultRow::id).containsExactly("E4");
        assertThat(answer.outcome().total().rejected()).isEqualTo(5);
    }

    @Test
    void theEuroRateIsNeededOnlyWhereAThresholdIs() {
        Answer answer = exposure("counterparty_type=individual drawn=1")
                .row("exposures", "counterparty_type=bank rating=A drawn=1")
                .with("currency", "USD")
                .run();
        assertThat(answer.errors())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("fx_rates", "EUR"));
        answer.exposure("E2").has("risk_weight", 0.3);
    }

    @Test
    void anUnknownColumnWarnsOnceAndSuggests() {
        Answer answer = exposure("counterparty_type=corporate drawn=1 ratnig=A")
                .row("exposures", "product=cash drawn=1 ratnig=A")
                .run();
        assertThat(answer.warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("Did you mean rating?"));
    }

    @Test
    void anUnknownTableOptionOrPackRefusesTheCall() {
        assertThatThrownBy(() -> book().row("exposure", "drawn=1").run())
                .hasMessageContaining("Did you mean exposures?");
        assertThatThrownBy(() -> book().option("pse_opton", 1).run()).hasMessageContaining("Did you mean pse_option?");
        assertThatThrownBy(() -> book().with("pack", "../rules/basel-2023").run())
                .hasMessageContaining("There is no pack");
    }

    @Test
    void ratesForAnotherReportingCurrencyRefuseTheCall() {
        assertThatThrownBy(() -> book().row("fx_rates", "currency=EUR rate=1.1").run())
                .hasMessageContaining("reporting currency");
    }

    @Test
    void whatIsNotAvailableIsABlankUnlessTheRowIsLeftWithoutAnAmount() {
        String loan = "counterparty_type=corporate undrawn=100 ";
        assertThat(Books.exposure(loan + "drawn=n/a rating=#N/A").run().errors())
                .isEmpty();
        assertThat(Books.exposure("counterparty_type=corporate drawn=n/a").run().errorPlaces())
                .containsExactly("exposures E1 drawn");
        assertThat(Books.exposure(loan + "rating=N/A pd=#N/A drawn=NULL").run().errors())
                .isEmpty();
    }
}
