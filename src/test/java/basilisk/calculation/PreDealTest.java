package basilisk.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import basilisk.book.Book;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Rows;
import basilisk.book.Table;
import basilisk.book.schema.Schema;
import basilisk.fact.Progress;
import basilisk.result.Figure;
import basilisk.testing.Books;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pre-deal checks worked by hand. */
class PreDealTest {
    /** An unrated firm weighs 100% and a bank rated A 30%: 1,000 + 300. */
    private static final String BANK = """
            counterparties counterparty_id=FIRM counterparty_type=corporate annual_sales=9e8
            counterparties counterparty_id=BANK counterparty_type=bank rating=A
            exposures exposure_id=L1 counterparty_id=FIRM drawn=1000
            exposures exposure_id=L2 counterparty_id=BANK drawn=1000
            capital cet1=260
            """;

    private static PreDeal check(String base, String change) {
        return Deals.load(base, Map.of()).check(Deals.book(change));
    }

    private static double after(PreDeal deal, Figure figure) {
        return deal.after().summary().get(figure);
    }

    private static List<String> ids(PreDeal deal) {
        return deal.rows().stream()
                .filter(row -> !ResultKey.isTotal(row))
                .map(row -> row.table().name() + " " + row.id())
                .toList();
    }

    private static String people(int count) {
        return "exposures counterparty_type=individual drawn=1000\n".repeat(count);
    }

    @Test
    void aNewLoanLowersTheRatio() {
        PreDeal deal = check(BANK, "exposures exposure_id=L3 counterparty_id=FIRM drawn=700");
        assertThat(deal.before().summary().get(Figure.CET1_RATIO)).isCloseTo(260 / 1300.0, within(1e-12));
        assertThat(after(deal, Figure.CET1_RATIO)).isCloseTo(260 / 2000.0, within(1e-12));
        assertThat(ids(deal)).containsExactly("exposures L3");
        assertThat(deal.rows()).allMatch(row -> !row.trail().steps().isEmpty());
        // The two loans to the firm, the firm, and capital.
        assertThat(deal.rowsRecalculated()).isEqualTo(4);
    }

    @Test
    void aDowngradeReachesTheLoansThatTheBankGuarantees() {
        PreDeal deal = check(
                BANK + "guarantees exposure_id=L1 guarantor_id=BANK amount=1000",
                "counterparties counterparty_id=BANK counterparty_type=bank rating=BBB");
        // Both loans go from 30% to 50% (SA 18).
        assertThat(after(deal, Figure.CREDIT_RWA)).isEqualTo(1000);
        assertThat(ids(deal)).containsExactly("exposures L1", "exposures L2");
    }

    @Test
    void aTradeShowsItsSetItsMarginAndItsCva() {
        PreDeal deal = check(
                BANK,
                "netting_sets counterparty_id=BANK; trades netting_set_id=N1 asset_class=fx underlying=EUR/USD notional=10000 mtm=0 residual_maturity_years=1");
        // 1.4 x 4% x 10,000.
        assertThat(after(deal, Figure.CCR_EAD)).isCloseTo(560, within(1e-9));
        assertThat(ids(deal))
                .contains("netting_sets N1", "margin_sets N1", "margin_groups BANK", "cva_counterparties BANK");
    }

    @Test
    void aLargerPortfolioMakesAnotherBorrowerGranular() {
        // 1,300 is above 0.2% of 601,300, so it weighs 100%; it is within 0.2% of 701,300, and weighs 75% (SA 55, 57).
        LoadedBook loaded = Deals.load(
                people(600) + "exposures exposure_id=EDGE counterparty_id=P counterparty_type=individual drawn=1300",
                Map.of("retail_granularity", "book"));
        PreDeal deal = loaded.check(Deals.book("exposures exposure_id=BIG counterparty_type=individual drawn=100000"));
        assertThat(deal.before().summary().get(Figure.CREDIT_RWA)).isEqualTo(450_000 + 1300);
        assertThat(after(deal, Figure.CREDIT_RWA)).isEqualTo(450_000 + 975 + 100_000);
        assertThat(ids(deal)).containsExactly("exposures BIG", "exposures EDGE");
        assertThat(deal.rowsRecalculated()).isEqualTo(2);
    }

    @Test
    void aSmallerPortfolioMakesEveryBorrowerTooLarge() {
        // 1,000 is 0.2% of 500,000 exactly, and above 0.2% of 499,001.
        PreDeal deal = Deals.load(people(500), Map.of("retail_granularity", "book"))
                .check(Deals.book("exposures exposure_id=E1 counterparty_type=individual drawn=1"));
        assertThat(after(deal, Figure.CREDIT_RWA)).isEqualTo(499_000.75);
        assertThat(ids(deal)).hasSize(1 + Shown.MOST_MOVED);
        assertThat(deal.rows()).allMatch(row -> !row.trail().steps().isEmpty());
    }

    @Test
    void theThousandthBorrowerStartsTheGranularityTestForAll() {
        PreDeal deal = check(
                people(998) + "exposures counterparty_type=individual drawn=5000",
                "exposures exposure_id=NEW counterparty_type=individual drawn=1000");
        assertThat(deal.full()).isTrue();
        assertThat(after(deal, Figure.CREDIT_RWA)).isEqualTo(999 * 750 + 5000);
    }

    @Test
    void aPackThatReadsThePortfolioInItsOwnWayIsRunInFull(@TempDir Path folder) throws IOException {
        Deals.PACKS.get("basel-2017").source().copyTo(folder);
        Path rule = folder.resolve("basel-2017/credit/classify/30-retail-tests.drl");
        Files.writeString(
                rule,
                Files.readString(rule).replace("$e.peers().retailPortfolio()", "$e.peers().retailPortfolio() / 2"));
        LoadedBook loaded = LoadedBook.load(
                Deals.book(people(900)),
                Deals.request("basel-2017", Map.of("retail_granularity", "book")),
                new Packs(folder, Books.CACHE).get("basel-2017"),
                Progress.SILENT);
        // 1,000 comes within 0.2% of half of 1,100,000.
        PreDeal deal = loaded.check(Deals.book("exposures exposure_id=BIG counterparty_type=individual drawn=200000"));
        assertThat(deal.full()).isTrue();
        assertThat(after(deal, Figure.CREDIT_RWA)).isEqualTo(900 * 750 + 200_000);
    }

    @Test
    void aFigureWithNoRowsLeftIsAbsent() {
        PreDeal deal = check(
                BANK + "exposures exposure_id=L3 counterparty_id=FIRM drawn=1 approach=firb pd=0.01",
                "exposures exposure_id=L3 counterparty_id=FIRM drawn=1");
        assertThat(deal.before().summary().has(Figure.CREDIT_IRB_RWA)).isTrue();
        assertThat(deal.after().summary().figures()).doesNotContain(Figure.CREDIT_IRB_RWA, Figure.EXPECTED_LOSS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "fx_rates currency=USD rate=1;"})
    void errorsHaveTheRowNumbersOfWhatWasPosted(String more) {
        Refusal refusal = catchThrowableOfType(
                Refusal.class,
                () -> check(
                        BANK,
                        more
                                + "exposures exposure_id=L9 counterparty_id=FIRM drawn=1; exposures exposure_id=L1 counterparty_id=WHO drawn=1;"
                                + "exposures exposure_id=L8 counterparty_id=BANK drawn=much"));
        assertThat(refusal.problems().stream().filter(Problem::isError))
                .extracting(Problem::row, Problem::column)
                .containsExactly(tuple(2, "counterparty_id"), tuple(3, "drawn"));
    }

    @Test
    void anErrorThatAChangeCausesNamesTheStoredRow() {
        assertThatThrownBy(() -> check(BANK, "counterparties counterparty_id=BANK rating=A"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("exposures row 2 (L2) of the stored book");
    }

    @Test
    void anIdPostedTwiceIsRefused() {
        assertThatThrownBy(() -> check(BANK, "exposures exposure_id=L1 counterparty_id=FIRM drawn=1;".repeat(2)))
                .hasMessageContaining("Row 1 has the same id");
    }

    @Test
    void ratiosWaitUntilTheRejectedRowIsMended() {
        String base = BANK + "exposures exposure_id=BAD counterparty_type=corporate drawn=much";
        PreDeal other = check(base, "exposures exposure_id=L3 counterparty_id=FIRM drawn=700");
        assertThat(other.after().summary().has(Figure.CET1_RATIO)).isFalse();
        assertThat(other.after().total().rejected()).isEqualTo(1);
        PreDeal mended = check(base, "exposures exposure_id=BAD counterparty_id=FIRM drawn=700");
        assertThat(after(mended, Figure.CET1_RATIO)).isCloseTo(0.13, within(1e-12));
    }

    @Test
    void everyTableHasAKey() {
        for (Table table : Schema.TABLES) {
            Rows rows = new Rows(table);
            rows.append(0);
            Book book = new Book(List.of(rows), List.of());
            assertThat(LoadedBook.merged(book, book).rows(table))
                    .as(table.name())
                    .hasSize(1);
        }
    }
}
