package basilisk.cli;

import basilisk.authoring.RulesFolder;
import basilisk.authoring.workbook.PackWorkbook;
import basilisk.calculation.Packs;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.drl.RuleCache;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description =
                "Writes the edits in an exported workbook to its pack. Exits with 2 and writes nothing, if there are faults.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ImportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE.xlsx", description = "A workbook from rules export.")
    Path file;

    @Mixin
    RulesOption rules;

    @Override
    public Integer call() throws IOException {
        RuleFiles before = RuleFiles.read(rules.folder);
        PackWorkbook.Imported imported;
        try (InputStream in = Files.newInputStream(file)) {
            imported = PackWorkbook.read(in.readNBytes(PackWorkbook.MAX_BYTES + 1), before);
        }
        if (imported.changed().isEmpty()) {
            out().println("The workbook changes nothing in " + imported.pack() + ".");
            return Main.COMPLETE;
        }
        loadHeirs(imported);
        for (String name : RulesFolder.save(rules.folder, before, imported.files())) {
            String what = before.find(name) == null
                    ? "Added "
                    : imported.files().find(name) == null ? "Removed " : "Changed ";
            out().println(Terminal.printable(what + rules.folder.resolve(name)));
        }
        out().println("Next, run rules check and rules test, and see what the change does with rules diff.");
        return Main.COMPLETE;
    }

    /** An edit reaches the packs that extend this one, where a new id may be taken. */
    private void loadHeirs(PackWorkbook.Imported imported) {
        Packs packs = new Packs(imported.files(), RuleCache.standard(new Terminal(err())::notice));
        for (String name : packs.names()) {
            if (!name.equals(imported.pack())
                    && imported.files().source(name).everything().stream()
                            .anyMatch(inherited -> inherited.pack().equals(imported.pack()))) {
                packs.get(name);
            }
        }
    }
}
