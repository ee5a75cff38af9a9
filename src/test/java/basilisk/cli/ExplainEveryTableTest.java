package basilisk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.runfolder.DraftFolder;
import basilisk.sample.SampleBank;
import basilisk.testing.Books;
import basilisk.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code explain} calculates only what one row needs, and must still arrive at the stored figures. */
class ExplainEveryTableTest {
    @TempDir
    Path folder;

    @Test
    void theFirstAndLastRowOfEachTableComeOutAsStored() throws IOException {
        Path book = Files.createDirectory(folder.resolve("book"));
        SampleBank.write(book, 200, 3);
        String bank =
                Files.readAllLines(book.resolve("netting_sets.csv")).get(1).split(",", -1)[1];
        Files.writeString(
                book.resolve("cva_hedges.csv"),
                "hedge_id,hedge_type,counterparty_id,relation,notional,residual_maturity_years\nH1,single_name," + bank
                        + ",direct,5000,3\n");
        Path out = folder.resolve("out");
        assertThat(Command.run("run", book, "--as-of", "2026-12-31", "--option", "cva_method=ba_full", "--out", out)
                        .status())
                .isZero();
        assertThat(DraftFolder.entries(out))
                .contains("cva_hedges.csv", "cva_counterparties.csv", "loss_years.csv", "ratios.csv");
        for (String name : DraftFolder.entries(out)) {
            if (name.endsWith(".csv") && !name.equals("problems.csv")) {
                List<String> lines = Files.readAllLines(out.resolve(name));
                for (String line : List.of(lines.get(1), lines.get(lines.size() - 1))) {
                    Command explained = Command.run("explain", out, line.substring(0, line.indexOf(',')));
                    assertThat(explained.status())
                            .as("%s: %s", name, explained.err())
                            .isZero();
                }
            }
        }
    }

    @Test
    void aSoundSetIsExplainedBesideOneThatARuleRejected() throws IOException {
        String forward = "asset_class=fx notional=100 mtm=0 residual_maturity_years=1 netting_set_id=";
        Books book = Books.book()
                .row("netting_sets", "counterparty_type=corporate")
                .row("netting_sets", "counterparty_type=corporate")
                .row("trades", forward + "N1 underlying=EUR/USD")
                .row("trades", forward + "N2");
        Path file = Files.writeString(folder.resolve("book.json"), book.json().toString());
        assertThat(Command.run("run", file, "--out", folder.resolve("out")).status())
                .isEqualTo(3);
        Command explained = Command.run("explain", folder.resolve("out"), "N1");
        assertThat(explained.status()).as(explained.err()).isZero();
    }
}
