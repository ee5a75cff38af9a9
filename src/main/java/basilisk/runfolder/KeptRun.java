package basilisk.runfolder;

import basilisk.book.Book;
import basilisk.book.Refusal;
import basilisk.book.read.BookFiles;
import basilisk.book.read.ColumnMap;
import basilisk.book.read.Submission;
import basilisk.calculation.Calculation;
import basilisk.calculation.Focus;
import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.fact.Progress;
import basilisk.result.Figure;
import basilisk.result.Outcome;
import basilisk.result.ResultRow;
import basilisk.rulepack.drl.RuleCache;
import basilisk.rulepack.load.RulePack;
import basilisk.value.Codes;
import basilisk.value.Numbers;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The book, request and rules that a run folder keeps. */
public record KeptRun(Path folder, String product, Book book, Request request, RulePack pack) {
    /** Another version of the product may add in another order, which moves a figure by no more than this share. */
    private static final double LAST_DIGITS = 1e-13;

    /** Refuses a folder whose rules have been touched. */
    public static KeptRun open(Path run, RuleCache cache) throws IOException {
        Evidence evidence = Evidence.read(run);
        Path folder = run.resolve(Evidence.FOLDER);
        ColumnMap map = evidence.map() == null ? null : ColumnMap.read(folder.resolve(evidence.map()));
        Book book = new BookFiles(map, evidence.notation())
                .read(folder.resolve(evidence.book()))
                .book();
        Request request = Request.of(new Submission(book, evidence.settings(), evidence.options()));
        RulePack pack = new Packs(folder.resolve(Evidence.RULES), cache).get(request.pack());
        if (!pack.version().equals(evidence.packVersion())) {
            throw new Refusal("The rules kept in " + folder
                    + " are not those of the run: they have been changed since. Restore the folder from a copy.");
        }
        return new KeptRun(run, evidence.product(), book, request, pack);
    }

    public Outcome calculate(Focus focus, Progress progress, Consumer<ResultRow> results) {
        return new Calculation(book, request, pack).run(focus, progress, results);
    }

    /** Whether a figure that is worked out again is the stored one. */
    boolean agrees(double stored, double again) {
        return Math.abs(stored - again)
                <= (product.equals(Calculation.productVersion()) ? 0 : LAST_DIGITS) * Math.abs(stored);
    }

    /** How a summary figure differs from the stored one; empty if it does not. */
    public List<String> differences(Figure figure, double value) throws IOException {
        String name = Codes.of(figure);
        try {
            JsonNode was = new ObjectMapper()
                    .readTree(folder.resolve("summary.json").toFile())
                    .path("summary")
                    .path(name);
            return was.isNumber() && agrees(was.doubleValue(), value)
                    ? List.of()
                    : List.of(name + " is stored as " + Codes.quote(was.asText()) + " and comes out as "
                            + Numbers.plain(value));
        } catch (JsonProcessingException | java.io.FileNotFoundException e) {
            return List.of("summary.json is missing or damaged");
        }
    }
}
