package basilisk.cli;

import basilisk.authoring.CaseRun;
import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.load.RulePack;
import basilisk.trace.Rule;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "test",
        description = "Runs each pack's own cases, and names the rows that none reaches. Exits with 2 if a case fails.")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class TestCommand extends Subcommand {
    @Mixin
    RulesOption rules;

    @Option(names = "--pack", paramLabel = "NAME", description = "The rule pack. Default: each of them.")
    @Nullable
    String pack;

    @Override
    public Integer call() {
        Packs packs = rules.packs(new Terminal(err()));
        if (packs.names().isEmpty()) {
            throw PackSource.unknown(pack == null ? Request.DEFAULT_PACK : pack, packs.names());
        }
        boolean failed = false;
        for (String name : pack == null ? packs.names() : List.of(pack)) {
            RulePack tested = packs.get(name);
            CaseRun run = CaseRun.of(tested);
            int all = tested.rules().size();
            out().println(name + ": " + counted(run.passed(), "case") + " passed, "
                    + counted(run.failures().size(), "failure") + ". Reached "
                    + (all - run.unreached().size()) + " of "
                    + all + " rules." + (run.unreached().isEmpty() ? "" : " No passing case reaches:"));
            printUnreached(tested, run.unreached());
            out().flush();
            run.failures().forEach(failure -> err().println(Terminal.printable(failure.toString())));
            failed |= !run.failures().isEmpty();
        }
        return failed ? Main.UNUSABLE : Main.COMPLETE;
    }

    private void printUnreached(RulePack tested, List<Rule> unreached) {
        Map<String, Long> sizes =
                tested.rules().stream().collect(Collectors.groupingBy(Rule::file, Collectors.counting()));
        unreached.stream()
                .collect(Collectors.groupingBy(Rule::file, TreeMap::new, Collectors.toList()))
                .forEach((file, missed) -> {
                    String which = missed.size() > 1 && missed.size() == sizes.getOrDefault(file, 0L)
                            ? "all " + missed.size()
                            : missed.stream().map(Rule::id).collect(Collectors.joining(", "));
                    out().println(Terminal.printable("  " + file + ": " + which));
                });
    }

    private static String counted(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
