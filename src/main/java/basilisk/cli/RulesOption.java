package basilisk.cli;

import basilisk.calculation.Home;
import basilisk.calculation.Packs;
import basilisk.rulepack.drl.RuleCache;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where the packs are. */
final class RulesOption {
    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description = "The folder of rule packs. Default: the one that comes with Basilisk.")
    Path folder = Home.folder().resolve("rules");

    Packs packs(Terminal terminal) {
        return new Packs(folder, RuleCache.standard(terminal::notice));
    }
}
