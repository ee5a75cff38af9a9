package basilisk.cli;

import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.coverage.Coverage;
import basilisk.coverage.CoverageJson;
import basilisk.coverage.CoverageText;
import basilisk.rulepack.PackSource;
import basilisk.trace.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "coverage",
        description = "Lists what becomes of each paragraph of the texts. Exits with 2 on a gap or a dead citation.")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class CoverageCommand extends Subcommand {
    @Mixin
    RulesOption rules;

    @Option(names = "--pack", paramLabel = "NAME", description = "The rule pack. Default: all of them together.")
    @Nullable
    String pack;

    @Option(names = "--json", description = "Prints the report as JSON, with every rule behind each paragraph.")
    boolean json;

    @Override
    public Integer call() {
        Packs packs = rules.packs(new Terminal(err()));
        List<String> all = PackSource.names(rules.folder);
        if (all.isEmpty()) {
            throw PackSource.unknown(pack == null ? Request.DEFAULT_PACK : pack, all);
        }
        List<String> asked = pack == null ? all : List.of(pack);
        List<String> others = all.stream().filter(name -> !asked.contains(name)).toList();
        Coverage coverage = Coverage.of(rules.folder, rulesOf(packs, asked), rulesOf(packs, others));
        if (json) {
            out().println(CoverageJson.of(coverage, asked));
        } else {
            CoverageText.lines(coverage, asked).forEach(line -> out().println(Terminal.printable(line)));
        }
        coverage.faults().forEach(fault -> err().println(Terminal.printable(fault.toString())));
        return coverage.faults().isEmpty() ? Main.COMPLETE : Main.UNUSABLE;
    }

    private static List<Rule> rulesOf(Packs packs, List<String> names) {
        return names.stream()
                .flatMap(name -> packs.get(name).rules().stream())
                .distinct()
                .toList();
    }
}
