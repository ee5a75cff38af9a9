package basilisk.runfolder;

import basilisk.book.Refusal;
import basilisk.book.read.BookFiles;
import basilisk.book.read.ColumnMap;
import basilisk.book.read.Notation;
import basilisk.book.read.Submission;
import basilisk.calculation.Calculation;
import basilisk.calculation.Focus;
import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.disclosure.Disclosure;
import basilisk.disclosure.workbook.ReportWorkbook;
import basilisk.fact.Progress;
import basilisk.result.Outcome;
import basilisk.result.ResultCsv;
import basilisk.result.ResultJson;
import basilisk.rulepack.load.RulePack;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Calculates a book from files into a run folder. */
public record RunWriter(
        Path book, @Nullable Path map, Notation notation, Map<String, String> settings, Map<String, String> options) {
    /** {@code settings} and {@code options} override those that a JSON book carries. */
    public Outcome write(Path out, Packs packs, Progress progress) throws IOException {
        if (!Files.exists(book)) {
            throw new Refusal("There is no book at " + book
                    + ". Give a JSON, CSV or XLSX file, or a folder or zip of CSV files.");
        }
        HeadStart.begin(packs, settings.getOrDefault("pack", Request.DEFAULT_PACK));
        try (DraftFolder draft = new DraftFolder(out, RunWriter::isRun, "an earlier run's files")) {
            // The copies are what is read, so the evidence is the very input even if the originals change meanwhile.
            Path evidence = Files.createDirectory(draft.path().resolve(Evidence.FOLDER));
            String bookCopy = copyBook(evidence);
            String mapCopy = map == null ? null : copy(map, evidence, "map");
            progress.at("Reading the book", 0, 0);
            Submission read = new BookFiles(
                            mapCopy == null ? null : ColumnMap.read(evidence.resolve(mapCopy)), notation)
                    .read(evidence.resolve(bookCopy));
            Submission submission = read.overridden(settings, options);
            Request request = Request.of(submission);
            RulePack pack = packs.get(request.pack());
            Outcome outcome = calculate(new Calculation(read.book(), request, pack), draft.path(), progress);
            pack.source().copyTo(evidence.resolve(Evidence.RULES));
            Map<String, String> applied = new TreeMap<>(
                    Map.of("as_of", request.asOf().toString(), "pack", request.pack(), "currency", request.currency()));
            new Evidence(
                            Evidence.FORMAT,
                            Calculation.productVersion(),
                            bookCopy,
                            mapCopy,
                            notation,
                            applied,
                            request.options(),
                            pack.version())
                    .write(draft.path());
            draft.publish();
            return outcome;
        }
    }

    private static Outcome calculate(Calculation calculation, Path folder, Progress progress) throws IOException {
        try (ResultCsv csv = new ResultCsv(folder);
                OutputStream summary = Files.newOutputStream(folder.resolve("summary.json"));
                OutputStream report = Files.newOutputStream(folder.resolve(ReportWorkbook.FILE));
                ResultJson json = new ResultJson(summary, true)) {
            calculation.tables().forEach(csv::open);
            Disclosure disclosure = new Disclosure();
            Outcome outcome = calculation.run(Focus.NO_TRACES, progress, csv, disclosure);
            ReportWorkbook.write(disclosure.report(outcome), report);
            csv.problems(outcome.problems());
            json.answer(outcome, Map.of());
            return outcome;
        }
    }

    private String copyBook(Path evidence) throws IOException {
        if (!Files.isDirectory(book)) {
            return copy(book, evidence, "book");
        }
        Files.createDirectory(evidence.resolve("book"));
        for (Path file : BookFiles.filesIn(book)) {
            copy(file, evidence, "book");
        }
        return "book";
    }

    private static String copy(Path file, Path evidence, String folder) throws IOException {
        String path = folder + "/" + file.getFileName();
        Files.createDirectories(evidence.resolve(folder));
        try (InputStream in = Files.newInputStream(file)) {
            Files.copy(in, evidence.resolve(path));
        }
        return path;
    }

    /** Whether the folder holds a run and nothing else. */
    private static boolean isRun(Path folder) {
        Set<String> ours = new HashSet<>(Set.of(Evidence.FOLDER, "summary.json", "problems.csv", ReportWorkbook.FILE));
        Calculation.TABLES.forEach(table -> ours.add(table.name() + ".csv"));
        return Files.isRegularFile(folder.resolve(Evidence.FOLDER).resolve(Evidence.FILE))
                && ours.containsAll(DraftFolder.entries(folder));
    }
}
