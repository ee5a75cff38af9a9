package basilisk.cli;

import basilisk.authoring.workbook.PackWorkbook;
import basilisk.book.Refusal;
import basilisk.rulepack.PackSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes a pack's tables and cases as a workbook to edit.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "PACK", description = "The pack to export.")
    String pack;

    @Option(names = "--out", required = true, paramLabel = "FILE.xlsx", description = "The workbook to write.")
    Path file;

    @Mixin
    RulesOption rules;

    @Override
    public Integer call() throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            throw new Refusal(file + " would not open as a workbook. End the name in .xlsx.");
        }
        Path target = file.toAbsolutePath().normalize();
        if (PackSource.names(rules.folder).stream()
                .anyMatch(name -> target.startsWith(
                        rules.folder.resolve(name).toAbsolutePath().normalize()))) {
            throw new Refusal(file + " is inside a pack, where it would be taken for a rule file. Write it elsewhere.");
        }
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        PackWorkbook.write(PackSource.read(rules.folder, pack), workbook);
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        Files.write(file, workbook.toByteArray());
        out().println("Wrote " + pack + " to " + file + ". Edit it, and read it back with rules import.");
        return Main.COMPLETE;
    }
}
