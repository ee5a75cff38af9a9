package basilisk.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import basilisk.book.Problem;
import basilisk.book.schema.Options;
import basilisk.calculation.Packs;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.table.TableCells;
import basilisk.rulepack.table.TableCheck;
import basilisk.rulepack.table.TableFile;
import basilisk.testing.Books;
import basilisk.testing.Fuzz;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a pack's files, reading them ends in a result or a named problem. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PackFuzzTest {
    private static List<String> shipped(Predicate<String> wanted) {
        return RuleFiles.read(Books.RULES).all().stream()
                .filter(file -> wanted.test(file.name()))
                .map(PackFile::text)
                .toList();
    }

    private static PackFile file(String name, String text) {
        return Objects.requireNonNull(
                RuleFiles.of(Map.of(name, text.getBytes(UTF_8))).find(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"credit/real-estate", "credit/counterparty", "irb/components", "capital/floor"})
    void ruleTables(String phase) {
        List<String> tables = shipped(name -> name.startsWith("basel-2017/" + phase) && name.endsWith(".drl.csv"));
        Fuzz.run(200, tables, text -> {
            PackFile file = file("p/" + phase + "/t.drl.csv", text);
            TableCells.read(file, Packs.phases());
            return TableCheck.of(file, Packs.phases(), RuleCheck.RATINGS);
        });
    }

    @Test
    void parameters() {
        Fuzz.run(200, shipped(name -> name.endsWith("parameters.drl.csv")), text -> {
            List<Problem> faults = new ArrayList<>();
            new TableFile(file("p/irb/parameters.drl.csv", text), faults).parameters();
            return faults;
        });
    }

    @Test
    void cases() {
        List<String> openings = shipped(name -> name.contains("/cases/")).stream()
                .map(text -> text.lines().limit(5).collect(Collectors.joining("\n")))
                .toList();
        Fuzz.run(500, openings, text -> {
            List<Problem> faults = new ArrayList<>();
            CaseFile.read(file("p/cases/t.csv", text), faults);
            return faults;
        });
    }

    @Test
    void manifests() {
        String manifest = "name: p\ntitle: Ours\nextends: base\nwithout:\n  - credit\noptions:\n  home_country: CL\n";
        Fuzz.run(500, List.of(manifest), text -> {
            PackSource pack = RuleFiles.of(Map.of(
                            "p/pack.yaml", text.getBytes(UTF_8),
                            "base/pack.yaml", "name: base".getBytes(UTF_8),
                            "base/credit/t.drl", new byte[0]))
                    .source("p");
            List<Problem> faults = new ArrayList<>();
            Options.parse(pack.options(), PackSource.MANIFEST, faults);
            return faults;
        });
    }
}
