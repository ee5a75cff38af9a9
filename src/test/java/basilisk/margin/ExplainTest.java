package basilisk.margin;

import static basilisk.margin.Desk.margin;
import static basilisk.margin.Desk.result;
import static basilisk.margin.Desk.set;
import static basilisk.margin.Desk.trade;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Books;
import basilisk.testing.Command;
import basilisk.trace.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an auditor is shown of a netting set. */
class ExplainTest {
    @Test
    void explainGoesFromEachTradeDownToTheCall(@TempDir Path folder) throws IOException {
        // T1 needs 4% of 2bn = 80m, or 30m after the threshold. With 3m of value and 1m held, the call is 32m.
        Books book = trade(
                set("mta=1000"),
                "notional=2000000000 residual_maturity_years=7 mtm=3000000; trade_date=2014-01-01;"
                        + "asset_class=fx underlying=EUR/USD physically_settled=true");
        Path file = Files.writeString(
                folder.resolve("book.json"),
                margin(book, "purpose=im value=1000000").json().toString());
        Path out = folder.resolve("out");
        assertThat(Command.run("run", file, "--as-of", "2026-12-31", "--out", out)
                        .status())
                .isZero();
        Command explain = Command.run("explain", out, "N1");
        assertThat(explain.status()).isZero();
        assertThat(explain.out())
                .containsSubsequence(
                        "mgn.entity.financial",
                        "mgn.im.included",
                        "mgn.schedule.rates.from_5y",
                        "80,000,000",
                        "mgn.im.legacy",
                        "mgn.im.deliverable_fx",
                        "mgn.net.collect",
                        "mgn.threshold.shared",
                        "mgn.haircut.cash",
                        "30,000,000",
                        "mgn.after_threshold",
                        "32,000,000",
                        "mgn.call");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            mtm=0, mgn.im.included, MGN 1.1
            mtm=0, mgn.schedule.rates.under_2y, MGN appendix A
            trade_date=2014-01-01, mgn.im.legacy, MGN 8.10
            trade_date=2014-01-01, mgn.vm.legacy, MGN 8.1
            asset_class=fx underlying=EUR/USD physically_settled=true, mgn.im.deliverable_fx, MGN 1.1
            asset_class=fx underlying=EUR/USD product=cross_currency_swap, mgn.class.cross_currency, MGN 1.2
            product=option option_type=put strike=1 underlying_price=1 direction=short premium_paid=true, mgn.im.option_sold, MGN 3.7
            """)
    void eachReasonNamesItsTradeAndItsParagraph(String cells, String rule, String paragraph) {
        Step step = result(trade(set(""), cells)).step(rule);
        assertThat(step.subject()).contains("T1");
        assertThat(step.rule().citation()).contains(paragraph);
    }
}
