package basilisk.cli;

import basilisk.rulepack.load.RulePack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "rules",
        description = "Works on rule packs.",
        subcommands = {RulesCommand.Check.class, TestCommand.class, ExportCommand.class, ImportCommand.class, CoverageCommand.class})
final class RulesCommand {
    @Command(
            name = "check",
            description = "Loads and compiles every pack. Exits with 2 and lists each fault, if there are any.")
    @SuppressWarnings("NullAway.Init") // picocli sets the field.
    static final class Check extends Subcommand {
        @Mixin
        RulesOption rules;

        @Override
        public Integer call() {
            for (RulePack pack : rules.packs(new Terminal(err())).all()) {
                out().println(pack.name() + ": " + pack.rules().size() + " rules in "
                        + pack.source().rules().size() + " files, no faults. Version " + pack.version());
            }
            return Main.COMPLETE;
        }
    }
}
