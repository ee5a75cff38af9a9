package basilisk.book.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.book.Refusal;
import basilisk.book.schema.Exposures;
import basilisk.testing.Command;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** FIRE is recognised in a file, a folder and a zip, with its date and currency. */
class FireFilesTest {
    @TempDir
    Path folder;

    private static Submission read(Path path, ReadLimits limits) throws IOException {
        return new BookFiles(null, Notation.DETECT, limits).read(path);
    }

    private Path twoFiles() throws IOException {
        Path book = Files.createDirectory(folder.resolve("book"));
        Files.writeString(
                book.resolve("a.json"), FireDocument.withParties().loan("").json.toString());
        Files.writeString(
                book.resolve("b.json"),
                FireDocument.withParties().loan("id=M").json.toString());
        return book;
    }

    @Test
    void aFolderIsRunAndExplained() throws IOException {
        Path book = twoFiles();
        Files.writeString(book.resolve("capital.csv"), "cet1\n300\n");
        Path out = folder.resolve("out");
        assertThat(Command.run("run", book, "--out", out).status()).isZero();
        JsonNode summary =
                new ObjectMapper().readTree(out.resolve("summary.json").toFile());
        assertThat(summary.findValue("credit_rwa").asDouble()).isEqualTo(2000);
        assertThat(summary.findValue("cet1_ratio").asDouble()).isEqualTo(0.15);
        assertThat(Command.run("explain", out, "M").status()).isZero();
    }

    @Test
    void aZipReadsAsItsFolderWithinTheLimits() throws IOException {
        Path zip = folder.resolve("book.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Path file : BookFiles.filesIn(twoFiles())) {
                out.putNextEntry(new ZipEntry("export/" + file.getFileName()));
                Files.copy(file, out);
            }
        }
        assertThat(read(zip, ReadLimits.NONE).book().rows(Exposures.TABLE).size())
                .isEqualTo(2);
        assertThatThrownBy(() -> read(zip, new ReadLimits(1 << 20, 5, 100))).hasMessageContaining("more than 5 rows");
    }

    @Test
    void aDamagedFileIsNotPassedOver() throws IOException {
        Path book = twoFiles();
        Files.writeString(book.resolve("c.json"), "{\"dat");
        assertThatThrownBy(() -> read(book, ReadLimits.NONE))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("c.json");
    }

    @Test
    void oneDateAndOneCurrencyServeAsSettings() {
        FireDocument fire = FireDocument.withParties().loan("currency_code=GBP");
        assertThat(fire.read().settings()).isEqualTo(Map.of("as_of", "2026-12-31", "currency", "GBP"));
        fire.loan("id=M date=2026-11-30");
        assertThat(fire.read().settings()).doesNotContainKey("as_of");
        fire.json.put("as_of", "2027-01-31");
        assertThat(fire.read().settings()).containsEntry("as_of", "2027-01-31");
    }

    @Test
    void ratesIntoOneCurrencyNeverServeForAnother() {
        Submission read = FireDocument.withParties()
                .loan("currency_code=USD")
                .add("exchange_rate", "id=1 base_currency_code=USD quote_currency_code=GBP quote=0.8")
                .read();
        assertThat(read.overridden(Map.of("currency", "gbp"), Map.of()).book()).isSameAs(read.book());
        assertThatThrownBy(() -> read.overridden(Map.of("currency", "EUR"), Map.of()))
                .hasMessageContaining("converted into GBP");
    }

    @Test
    void aTitleWithoutDataIsStillAnUnknownTable() {
        assertThatThrownBy(() -> new FireDocument().read()).hasMessageContaining("title: There is no such table");
    }
}
