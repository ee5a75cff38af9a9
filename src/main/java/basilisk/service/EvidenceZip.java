package basilisk.service;

import basilisk.book.Book;
import basilisk.book.read.Notation;
import basilisk.book.write.BookJson;
import basilisk.calculation.LoadedBook;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.load.RulePack;
import basilisk.runfolder.Evidence;
import basilisk.store.Jobs;
import basilisk.store.Stored;
import basilisk.value.Codes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** One calculation as a zip of a run folder: its book, rules and results, and the command that reproduces them. */
public final class EvidenceZip {
    private final Archive archive;
    private final Answer answer;
    private final RulePack pack;
    /** For a pre-deal check, the base's book with the posted rows in it. */
    private final @Nullable Book merged;

    private final Input input;

    /** Does what can fail, so that a failure comes before the first byte. */
    EvidenceZip(Archive archive, Answer answer) {
        this.archive = archive;
        this.answer = answer;
        Stored stored = answer.stored();
        pack = archive.pack(stored);
        if (stored.sealed().base() == null) {
            merged = null;
            input = Input.of(stored);
        } else {
            Stored base = archive.find(stored.sealed().base());
            merged = LoadedBook.merged(
                    archive.loaded(base).book(), archive.submission(stored).book());
            input = new Input(
                    Input.BODY.files(),
                    false,
                    Notation.DETECT,
                    Input.of(base).settings(),
                    Input.of(base).options());
        }
    }

    public void write(OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        add(zip, "README.txt", instructions().getBytes(StandardCharsets.UTF_8));
        zip.putNextEntry(new ZipEntry("summary.json"));
        answer.writeSummary(zip);
        for (TableSize table : answer.tables()) {
            zip.putNextEntry(new ZipEntry(table.name() + ".csv"));
            AnswerCsv.write(answer, table, zip);
        }
        for (String name : input.pieces()) {
            zip.putNextEntry(new ZipEntry(inEvidence(name)));
            if (merged == null) {
                answer.pieces().open(name).transferTo(zip);
            } else {
                BookJson.write(merged, org.apache.commons.io.output.CloseShieldOutputStream.wrap(zip));
            }
        }
        for (PackFile file : pack.source().everything()) {
            add(zip, inEvidence(Evidence.RULES + "/" + file.name()), file.bytes());
        }
        Evidence evidence = new Evidence(
                Evidence.FORMAT,
                answer.stored().sealed().product(),
                input.path(),
                input.mapped() ? Input.MAP.substring(Jobs.INPUT.length()) : null,
                input.notation(),
                input.settings(),
                input.options(),
                answer.stored().sealed().packVersion());
        add(zip, inEvidence(Evidence.FILE), evidence.bytes());
        zip.finish();
    }

    private static String inEvidence(String name) {
        return Evidence.FOLDER + "/" + name.replaceFirst("^" + Jobs.INPUT, "");
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
    }

    private String instructions() {
        Stored stored = answer.stored();
        return """
                Calculation %s, made at %s by Basilisk %s.
                It is record %s of the chain, with the hash %s.
                Its rules are %s, version %s.
                %s
                To calculate it again, run this in the unpacked folder, and compare the files in "again" with those here:

                basilisk %s

                For the rules behind a row or a figure: basilisk explain . ROW_ID
                """.formatted(
                        stored.id(),
                        stored.at(),
                        stored.sealed().product(),
                        stored.seq(),
                        archive.hash(stored),
                        pack.name(),
                        pack.version(),
                        merged == null
                                ? ""
                                : "It is a pre-deal check: the book here has the posted rows in it, and the tables only the rows that moved.\n",
                        command().stream().map(EvidenceZip::quoted).collect(Collectors.joining(" ")));
    }

    private List<String> command() {
        List<String> words =
                new ArrayList<>(List.of("run", inEvidence(input.path()), "--rules", inEvidence(Evidence.RULES)));
        Stream.of("as_of", "pack", "currency")
                .forEach(name -> words.addAll(List.of(
                        "--" + name.replace('_', '-'),
                        String.valueOf(input.settings().get(name)))));
        input.options().forEach((name, value) -> words.addAll(List.of("--option", name + "=" + value)));
        if (input.mapped()) {
            words.addAll(List.of("--map", inEvidence(Input.MAP)));
        }
        if (input.notation().decimal() != null) {
            words.addAll(List.of("--decimal", Codes.of(input.notation().decimal())));
        }
        if (input.notation().dates() != null) {
            words.addAll(List.of("--dates", Codes.of(input.notation().dates())));
        }
        words.addAll(List.of("--out", "again"));
        return words;
    }

    private static String quoted(String word) {
        return word.matches("[\\w./=-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
