package basilisk.margin;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Command;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trades in ISDA's CRIF layout. */
class CrifTest {
    private static final String HEADINGS =
            "TradeID,PortfolioID,ProductClass,RiskType,AmountCurrency,Amount,AmountUSD,EndDate,IMModel\n";

    /**
     * A euro is two dollars. In USD, gross is 2% of 4,000 + 15% of 800 = 200 (MGN appendix A). The ratios are 30 / 40
     * and 0, so net is 170 to collect and 80 to post (MGN 3.6).
     */
    private static final String ROWS = """
            A,P,Rates,Notional,EUR,-2000,-4000,2029-12-31,Schedule
            A,P,Rates,PV,EUR,20,40,2029-12-31,Schedule
            B,P,Equity,Notional,USD,800,800,2027-06-30,Schedule
            B,P,Equity,PV,USD,-10,-10,2027-06-30,Schedule
            """;

    @TempDir
    Path folder;

    private Command run(String text, String currency) throws IOException {
        return run(Files.writeString(folder.resolve("risk.csv"), text), currency);
    }

    private Command run(Path book, String currency) {
        return Command.run(
                "run", book, "--as-of", "2026-12-31", "--currency", currency, "--out", folder.resolve("out"));
    }

    private String output(String file) throws IOException {
        return Files.readString(folder.resolve("out").resolve(file));
    }

    private void assertPortfolio(String column, double expected) throws IOException {
        List<String> lines = output("margin_sets.csv").lines().toList();
        int index = List.of(lines.get(0).split(",", -1)).indexOf(column);
        String line =
                lines.stream().filter(one -> one.startsWith("P,")).findFirst().orElseThrow();
        assertThat(Double.parseDouble(line.split(",", -1)[index]))
                .as(column)
                .isBetween(expected - 1e-6, expected + 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "false, 'EndDate,IMModel'",
        "true, 'EndDate,IMModel'",
        "false, 'end_date,im_model'",
        "true, 'end_date,im_model'"
    })
    void aFileIsRecognisedByItsHeadings(boolean tabs, String spelling) throws IOException {
        String text = HEADINGS.replace("EndDate,IMModel", spelling) + ROWS;
        assertThat(run(tabs ? text.replace(',', '\t') : text, "USD").status()).isZero();
        assertPortfolio("gross_im_collect", 200);
        assertPortfolio("net_im_collect", 170);
        assertPortfolio("net_im_post", 80);
        assertPortfolio("vm_required", 30);
    }

    @ParameterizedTest // MGN appendix A, on 100 for three years
    @CsvSource({"Rates, 2", "FX, 6", "Credit, 5", "Equity, 15", "Commodity, 15", "Other, 15"})
    void eachProductClassHasItsRowOfTheSchedule(String productClass, double gross) throws IOException {
        run(
                HEADINGS
                        + "A,P,@,Notional,USD,100,100,2029-12-31,Schedule\nA,P,@,PV,USD,1,1,2029-12-31,Schedule\n"
                                .replace("@", productClass),
                "USD");
        assertPortfolio("gross_im_collect", gross);
    }

    @Test
    void inEurosTheFilesOwnAmountsGiveTheRate() throws IOException {
        assertThat(run(HEADINGS + ROWS, "EUR").status()).isZero();
        assertPortfolio("net_im_collect", 85);
        assertThat(output("problems.csv")).contains("USD 0.5");
    }

    @ParameterizedTest // At four dollars a euro: 2% of EUR 2,000 + 15% of EUR 200. In USD the rate is not used.
    @CsvSource({"EUR, 'USD,0.25', 70", "USD, 'EUR,4', 200"})
    void theBooksRatesConvertUnlessTheAnswerIsInDollars(String currency, String rate, double gross) throws IOException {
        Path book = Files.createDirectory(folder.resolve("book"));
        Files.writeString(book.resolve("crif.csv"), HEADINGS + ROWS);
        Files.writeString(book.resolve("fx_rates.csv"), "currency,rate\n" + rate + "\n");
        assertThat(run(book, currency).status()).isZero();
        assertPortfolio("gross_im_collect", gross);
    }

    @Test
    void rowsOfOtherModelsAreReportedAndAddNothing() throws IOException {
        String others = "C,P,RatesFX,Risk_IRCurve,USD,7,7,,SIMM\nC,P,RatesFX,Notional,USD,900,900,2029-12-31,SIMM\n";
        assertThat(run(HEADINGS + ROWS + others, "USD").status()).isZero();
        assertPortfolio("gross_im_collect", 200);
        assertThat(output("problems.csv")).contains("another model");
        assertThat(output("summary.json")).contains("net_im_collect").doesNotContain("margin_call");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Rates, Weather, product_class
            2029-12-31, '', end_date
            2029-12-31, soon, end_date
            PV, Notional, risk_type
            '5,5', 'five,five', amount
            """)
    void aFaultyRowRejectsItsPortfolioOnly(String good, String bad, String column) throws IOException {
        String other = "C,Q,Rates,Notional,USD,100,100,2029-12-31,Schedule\nC,Q,Rates,PV,USD,5,5,2029-12-31,Schedule\n";
        assertThat(run(HEADINGS + ROWS + other.replace(good, bad), "USD").status())
                .isEqualTo(3);
        assertThat(output("problems.csv").lines()).anyMatch(line -> line.startsWith("error") && line.contains(column));
        assertThat(output("margin_sets.csv")).doesNotContain("\nQ,");
        assertPortfolio("net_im_collect", 170);
    }

    @ParameterizedTest // MGN 2.2, 2.4: (85 - 25) of initial margin and 15 of variation margin, in EUR
    @CsvSource({"other_financial, 75", "sovereign, 0"})
    void theBookMaySayMoreOfAPortfolio(String type, double call) throws IOException {
        Path book = Files.createDirectory(folder.resolve("book"));
        Files.writeString(book.resolve("crif.csv"), HEADINGS + ROWS);
        Files.writeString(
                book.resolve("netting_sets.csv"), "netting_set_id,counterparty_type,im_threshold\nP," + type + ",25\n");
        assertThat(run(book, "EUR").status()).isZero();
        assertPortfolio("margin_call", call);
        assertNoCapital();
    }

    @Test
    void aFileGivesNoCapitalAndSaysWhy() throws IOException {
        run(HEADINGS + ROWS, "USD");
        assertNoCapital();
    }

    private void assertNoCapital() throws IOException {
        JsonNode summary = new ObjectMapper().readTree(output("summary.json")).get("summary");
        assertThat(List.of("ccr_rwa", "cva_rwa", "total_rwa")).noneMatch(summary::hasNonNull);
        assertThat(output("problems.csv")).contains("too little for capital");
    }
}
