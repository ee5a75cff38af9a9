package basilisk.cli;

import basilisk.authoring.Impact;
import basilisk.authoring.RuleDiff;
import basilisk.book.Refusal;
import basilisk.book.read.BookFiles;
import basilisk.book.read.ColumnMap;
import basilisk.book.read.Submission;
import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.rulepack.drl.RuleCache;
import basilisk.service.StoredBook;
import basilisk.store.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description =
                "Says what differs between two packs, and what that does to a book. Exits with 3 if either side rejects rows.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DiffCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "A",
            description = "Before: a pack's name, a rules folder or a pack's own folder. Add @DATE for its own date.")
    String first;

    @Parameters(index = "1", paramLabel = "B", description = "After, in the same forms.")
    String second;

    @Option(
            names = "--pack",
            paramLabel = "NAME",
            description =
                    "The pack to take from a rules folder. Default: the book's, else " + Request.DEFAULT_PACK + ".")
    @Nullable
    String pack;

    @Option(names = "--book", paramLabel = "BOOK", description = "A book to calculate on both sides.")
    @Nullable
    Path book;

    @Option(names = "--calculation", paramLabel = "ID", description = "A stored calculation, whose book to use.")
    @Nullable
    String calculation;

    @Option(names = "--json", description = "Prints the changes and the impact as JSON.")
    boolean json;

    @Mixin
    BookOptions given;

    @Mixin
    DataOption data;

    @Mixin
    RulesOption rules;

    /** What {@code --json} prints. */
    public record Report(RuleDiff changes, @Nullable Impact impact) {}

    @Override
    public Integer call() throws IOException {
        refuseIdleFlags();
        StoredBook stored = calculation == null ? null : StoredBook.read(data.location(), calculation);
        Submission read = stored != null ? stored.submission() : book != null ? read(book) : null;
        Submission submission = read == null ? null : read.overridden(given.settings(pack), given.options);
        String ofFolders = (submission == null ? given.settings(pack) : submission.settings())
                .getOrDefault("pack", Request.DEFAULT_PACK);
        DiffSide before = DiffSide.of(first, rules.folder, ofFolders);
        DiffSide after = DiffSide.of(second, rules.folder, ofFolders);
        RuleDiff changes = RuleDiff.between(before.source(), after.source());
        if (!json) {
            (changes.changesNothing() ? List.of("The rules are the same.") : changes.words())
                    .forEach(line -> out().println(Terminal.printable(line)));
        }
        if (submission == null && !Objects.equals(before.date(), after.date())) {
            err().println("warning: A date bears only on a book. Give --book or --calculation to see what it does.");
        }
        if (stored != null && !stored.packVersion().equals(before.source().version())) {
            err().println("warning: The calculation was made on other rules than " + first
                    + ", so the figures before may not be those stored.");
        }
        Impact impact = submission == null ? null : impact(submission, before, after);
        if (json) {
            out().println(Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(new Report(changes, impact)));
        } else if (impact != null) {
            ImpactText.lines(impact).forEach(line -> out().println(Terminal.printable(line)));
        }
        return impact != null && impact.before().rejected() + impact.after().rejected() > 0
                ? Main.ROWS_REJECTED
                : Main.COMPLETE;
    }

    private void refuseIdleFlags() {
        if (book != null && calculation != null) {
            throw new Refusal("Give --book or --calculation, not both.");
        }
        if (book == null && Stream.of(given.map, given.decimal, given.dates).anyMatch(Objects::nonNull)) {
            throw new Refusal("--map, --decimal and --dates say how to read a book. Give --book, or leave them out.");
        }
        if (book == null
                && calculation == null
                && (given.asOf != null || given.currency != null || !given.options.isEmpty())) {
            throw new Refusal("--as-of, --currency and --option bear on a book. Give --book or --calculation.");
        }
    }

    private Submission read(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw new Refusal("There is no book at " + path
                    + ". Give a JSON, CSV or XLSX file, or a folder or zip of CSV files.");
        }
        return new BookFiles(given.map == null ? null : ColumnMap.read(given.map), given.notation()).read(path);
    }

    private Impact impact(Submission submission, DiffSide before, DiffSide after) {
        try (Terminal terminal = new Terminal(err())) {
            RuleCache cache = RuleCache.standard(terminal::notice);
            return Impact.of(
                    submission.book(),
                    before.request(submission),
                    new Packs(before.files(), cache).get(before.pack()),
                    after.request(submission),
                    new Packs(after.files(), cache).get(after.pack()),
                    terminal);
        }
    }
}
