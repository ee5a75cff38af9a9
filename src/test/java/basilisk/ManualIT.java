package basilisk;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Command;
import basilisk.testing.RulesCopy;
import basilisk.testing.Served;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's commands, run as they are printed, in a folder of their own. */
class ManualIT {
    @TempDir
    Path folder;

    @BeforeEach
    void standInForTheCheckout() throws IOException {
        for (String name : List.of("basilisk", "examples")) {
            Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
        }
    }

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private String shell(String script) throws Exception {
        Process bash = new ProcessBuilder("bash", "-euo", "pipefail", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(bash.waitFor()).as(output).isZero();
        return output;
    }

    /** This is one of the tests that {@code scripts/test} runs, and the next test serves. */
    @Test
    void theReadmeRuns() throws Exception {
        String script = String.join("", blocks("README.md", "sh"))
                .replace("scripts/test\n", "")
                .replace("./basilisk serve\n", "");

        assertThat(shell(script))
                .contains("0 rejected", "Result in exposures", "cet1_ratio", "the figures are the stored ones")
                .doesNotContain("Log4j");
    }

    @Test
    void theIntegratorsPageRuns() throws Exception {
        try (Served service = new Served(folder, "")) {
            String output = shell("URL=" + service.url() + "\n" + String.join("", blocks("docs/integrators.md", "sh")));

            // 1,000,000 to a corporate rated A- at 50%; then 5,000,000 to one rated BBB at 75% (SA 39).
            assertThat(output)
                    .contains("\"rwa\": 500000", "\"complete\": true")
                    .containsPattern("\"change\": (3750000|3749999\\.99999)");
        }
    }

    @Test
    void theRuleThatIsAddedFires() throws IOException {
        RulesCopy rules = RulesCopy.in(folder);
        assertThat(Command.run("rules", "new", "my-country", "--extends", "basel-2023", "--rules", rules.folder())
                        .status())
                .isZero();
        rules.write(
                        "my-country/credit/weight/85-leases.drl",
                        blocks("docs/extending.md", "drl").get(0))
                .write(
                        "my-country/credit/my-parameters.drl.csv",
                        blocks("docs/extending.md", "csv").get(0));
        Path book = Files.writeString(
                folder.resolve("book.csv"), "exposure_id,counterparty_type,product,drawn\nL1,individual,lease,1000\n");

        Command run = Command.run(
                "run",
                book,
                "--as-of",
                "2026-12-31",
                "--pack",
                "my-country",
                "--rules",
                rules.folder(),
                "--out",
                folder.resolve("out"));

        // Regulatory retail weighs 75% (SA 55), and nine tenths of that is 67.5%.
        assertThat(run.out()).as(run.err()).contains("675.00");
    }

    @Test
    void everyLinkLeadsToAPageAndAHeading() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList()) {
                for (Matcher link = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)")
                                .matcher(Files.readString(page));
                        link.find(); ) {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertThat(target).as("%s in %s", link.group(), page).exists();
                    if (link.group(2) != null) {
                        assertThat(Files.readAllLines(target).stream()
                                        .filter(line -> line.startsWith("#"))
                                        .map(line -> line.toLowerCase(Locale.ROOT)
                                                .replaceAll("^#+ |[^\\w -]", "")
                                                .replace(' ', '-')))
                                .as("%s in %s", link.group(), page)
                                .contains(link.group(2));
                    }
                }
            }
        }
    }
}
