package basilisk.cli;

import basilisk.book.Refusal;
import basilisk.book.Table;
import basilisk.book.schema.Schema;
import basilisk.book.write.BookTemplate;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "template", description = "Writes a blank workbook to fill in, with drop-down lists and notes.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class TemplateCommand extends Subcommand {
    @Option(names = "--out", required = true, paramLabel = "FILE.xlsx", description = "The workbook to write.")
    Path file;

    @Option(
            names = "--tables",
            split = ",",
            arity = "1..*",
            paramLabel = "NAME",
            description = "The tables to have a sheet for. Default: all.")
    List<String> names = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            throw new Refusal(file + " would not open as a workbook. End the name in .xlsx.");
        }
        if (Files.exists(file)) {
            throw new Refusal(file + " exists, and may have been filled in. Choose another name, or delete it.");
        }
        List<Table> tables = names.isEmpty()
                ? Schema.TABLES
                : names.stream().map(name -> MapCommand.table("--tables", name)).toList();
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        BookTemplate.write(tables, workbook);
        Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        Files.write(file, workbook.toByteArray());
        out().println("Wrote " + file + ". Fill in the sheets that you need, and give it to run.");
        return Main.COMPLETE;
    }
}
