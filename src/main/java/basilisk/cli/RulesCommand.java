package basilisk.cli;

import basilisk.authoring.NewPack;
import basilisk.authoring.Overrides;
import basilisk.authoring.RuleCheck;
import basilisk.authoring.RulesFolder;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.drl.RuleCache;
import basilisk.rulepack.load.RulePack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "rules",
        description = "Works on rule packs.",
        subcommands = {
            RulesCommand.Check.class,
            TestCommand.class,
            ExportCommand.class,
            ImportCommand.class,
            DiffCommand.class,
            RulesCommand.New.class,
            RulesCommand.Reviewed.class,
            CoverageCommand.class
        })
final class RulesCommand {
    @Command(
            name = "check",
            description =
                    "Checks every pack for wrong values, gaps, overlaps and rows that never apply. Exits with 2 on errors.")
    @SuppressWarnings("NullAway.Init") // picocli sets the field.
    static final class Check extends Subcommand {
        @Mixin
        RulesOption rules;

        @Option(names = "--pack", paramLabel = "NAME", description = "The rule pack. Default: all of them.")
        @Nullable
        String only;

        @Override
        public Integer call() {
            RuleFiles files = RuleFiles.read(rules.folder);
            if (files.packs().isEmpty()) {
                throw PackSource.unknown(Request.DEFAULT_PACK, List.of());
            }
            Packs packs = new Packs(files, RuleCache.standard(new Terminal(err())::notice));
            List<String> names = only == null ? files.packs() : List.of(only);
            List<Problem> problems = RuleCheck.of(files, packs, names);
            problems.forEach(problem -> err().println(Terminal.printable(problem.toString())));
            if (problems.stream().anyMatch(Problem::isError)) {
                return Main.UNUSABLE;
            }
            for (String name : names) {
                RulePack pack = packs.get(name);
                out().println(pack.name() + ": " + pack.rules().size() + " rules in "
                        + pack.source().rules().size() + " files, no faults. Version " + pack.version());
            }
            return Main.COMPLETE;
        }
    }

    @Command(name = "new", description = "Starts a pack that holds only what differs from its parent.")
    @SuppressWarnings("NullAway.Init") // picocli sets the fields.
    static final class New extends Subcommand {
        @Parameters(paramLabel = "NAME", description = "The new pack's name, such as spain-2027.")
        String name;

        @Option(
                names = "--extends",
                required = true,
                paramLabel = "PARENT",
                description = "The pack that it starts from.")
        String parent;

        @Option(names = "--title", paramLabel = "TEXT", description = "What it is, in a line.")
        @Nullable
        String title;

        @Mixin
        RulesOption rules;

        @Override
        public Integer call() throws IOException {
            RuleFiles files = RuleFiles.read(rules.folder);
            RuleFiles added = NewPack.add(files, name, parent, title);
            Path folder = rules.folder.resolve(name);
            if (Files.exists(folder)) {
                throw new Refusal(folder + " exists, and is not a pack. Remove it, or choose another name.");
            }
            RulesFolder.save(rules.folder, files, added);
            out().println("Made " + folder + ", which calculates as " + parent
                    + " does. To change its tables, start with rules export.");
            return Main.COMPLETE;
        }
    }

    @Command(
            name = "reviewed",
            description = "Notes that a pack's files have been compared with those of its parent that they replace.")
    @SuppressWarnings("NullAway.Init") // picocli sets the fields.
    static final class Reviewed extends Subcommand {
        @Parameters(paramLabel = "PACK", description = "The pack that overrides its parent.")
        String pack;

        @Mixin
        RulesOption rules;

        @Override
        public Integer call() throws IOException {
            RuleFiles files = RuleFiles.read(rules.folder);
            int changed = RulesFolder.save(rules.folder, files, Overrides.allNoted(files, pack))
                    .size();
            out().println(
                            changed == 0
                                    ? pack + " has nothing to review."
                                    : pack + ": " + changed + (changed == 1 ? " file is" : " files are")
                                            + " noted as reviewed.");
            return Main.COMPLETE;
        }
    }
}
