package basilisk.cli;

import basilisk.access.Caller;
import basilisk.authoring.workbook.PackWorkbook;
import basilisk.book.Refusal;
import basilisk.calculation.Request;
import basilisk.rulepack.PackSource;
import basilisk.service.Backend;
import basilisk.service.Draft;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "drafts",
        description =
                "Changes the rules in the service's record. Running instances follow at once. Where there are accounts, put your token in BASILISK_TOKEN.",
        subcommands = {
            DraftsCommand.Start.class, DraftsCommand.Export.class, DraftsCommand.Import.class,
                    DraftsCommand.Discard.class,
            DraftsCommand.Show.class, DraftsCommand.Submit.class, DraftsCommand.Approve.class,
                    DraftsCommand.Reject.class,
            DraftsCommand.Withdraw.class, DraftsCommand.Listing.class
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DraftsCommand {
    abstract static class OnDraft extends OnRecord {
        @Parameters(index = "0", paramLabel = "DRAFT", description = "Its number.")
        String id;

        final int told(Draft draft) {
            out().println(DraftText.line(draft));
            return Main.COMPLETE;
        }
    }

    @Command(name = "new", description = "Starts a draft, and prints its number.")
    static final class Start extends OnRecord {
        @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why the rules change.")
        String reason;

        @Option(
                names = "--restore",
                paramLabel = "VERSION",
                description = "Brings back a version that drafts list shows.")
        @Nullable
        String restore;

        @Override
        int run(Backend backend, Caller caller) {
            out().println(backend.desk().drafts().start(caller, reason, restore).id());
            return Main.COMPLETE;
        }
    }

    @Command(name = "export", description = "Writes a pack, as the draft has it, as a workbook.")
    static final class Export extends OnDraft {
        @Option(names = "--pack", paramLabel = "NAME", description = "Default: " + Request.DEFAULT_PACK + ".")
        String pack = Request.DEFAULT_PACK;

        @Option(names = "--out", required = true, paramLabel = "FILE", description = "A new XLSX file.")
        Path file;

        @Override
        int run(Backend backend, Caller caller) throws IOException {
            PackSource source = backend.desk().drafts().files(caller, id).source(pack);
            if (Files.exists(file)) {
                throw new Refusal(file + " exists, and may hold edits. Give --out a new name.");
            }
            try (OutputStream workbook = Files.newOutputStream(file)) {
                PackWorkbook.write(source, workbook);
            }
            out().println("Edit " + file + ", then: basilisk drafts import " + id + " " + file);
            return Main.COMPLETE;
        }
    }

    @Command(name = "import", description = "Takes a workbook's edits into the draft, and shows it.")
    static final class Import extends OnDraft {
        @Parameters(index = "1", paramLabel = "FILE")
        Path file;

        @Override
        int run(Backend backend, Caller caller) throws IOException {
            if (Files.size(file) > backend.limits().bodyBytes()) {
                throw new Refusal(file + " is too large for a workbook of rules. Give the one that export wrote.");
            }
            backend.desk().drafts().importWorkbook(caller, id, Files.readAllBytes(file));
            return DraftText.print(backend.desk().drafts().review(id), out());
        }
    }

    @Command(name = "discard", description = "Takes one table out of the draft.")
    static final class Discard extends OnDraft {
        @Parameters(index = "1", paramLabel = "PACK/PATH")
        String file;

        @Override
        int run(Backend backend, Caller caller) {
            return told(backend.desk().drafts().discard(caller, id, file));
        }
    }

    @Command(
            name = "show",
            description = "Says what the draft changes, and checks and tests it. Exits with 2 if it does not pass.")
    static final class Show extends OnDraft {
        @Option(
                names = "--calculation",
                paramLabel = "ID",
                description = "Adds the impact on that stored calculation's book.")
        @Nullable
        String calculation;

        @Override
        int run(Backend backend, Caller caller) {
            int status = DraftText.print(backend.desk().drafts().review(id), out());
            if (calculation != null) {
                ImpactText.lines(backend.desk().impacts().of(caller, calculation, id, null, null))
                        .forEach(line -> out().println(Terminal.printable(line)));
            }
            return status;
        }
    }

    @Command(name = "submit", description = "Puts a draft that passes up for approval.")
    static final class Submit extends OnDraft {
        @Override
        int run(Backend backend, Caller caller) {
            return told(backend.desk().approvals().submit(caller, id));
        }
    }

    @Command(name = "approve", description = "Puts a draft live.")
    static final class Approve extends OnDraft {
        @Option(names = "--content", required = true, paramLabel = "HASH", description = "As drafts show printed it.")
        String content;

        @Option(
                names = "--from",
                paramLabel = "DATE",
                description = "A day, from its start in UTC, or a time with its offset. Default: at once.")
        @Nullable
        String from;

        @Override
        int run(Backend backend, Caller caller) {
            return told(backend.desk().approvals().approve(caller, id, content, from));
        }
    }

    @Command(name = "reject", description = "Sends a draft back to its editors.")
    static final class Reject extends OnDraft {
        @Option(names = "--note", required = true, paramLabel = "TEXT", description = "Why.")
        String note;

        @Override
        int run(Backend backend, Caller caller) {
            return told(backend.desk().approvals().reject(caller, id, note));
        }
    }

    @Command(name = "withdraw", description = "Ends a draft that is not live.")
    static final class Withdraw extends OnDraft {
        @Override
        int run(Backend backend, Caller caller) {
            return told(backend.desk().approvals().withdraw(caller, id));
        }
    }

    @Command(name = "list", description = "Lists the drafts, and the versions that have been live.")
    static final class Listing extends OnRecord {
        @Override
        int run(Backend backend, Caller caller) {
            backend.desk().drafts().all().forEach(draft -> out().println(DraftText.line(draft)));
            backend.rules()
                    .history()
                    .forEach(version -> out().println(Terminal.printable(
                            "Version " + version.ruleSet().substring(0, DraftText.SHORT_HASH) + ", live from "
                                    + version.at() + " by " + version.approver() + ": " + version.reason())));
            return Main.COMPLETE;
        }
    }
}
