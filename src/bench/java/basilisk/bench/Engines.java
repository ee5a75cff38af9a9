package basilisk.bench;

import basilisk.book.Book;
import basilisk.book.Ledger;
import basilisk.book.read.JsonBook;
import basilisk.book.read.Notation;
import basilisk.book.read.Submission;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Options;
import basilisk.calculation.Calculation;
import basilisk.calculation.Focus;
import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.credit.Exposure;
import basilisk.credit.Standardised;
import basilisk.fact.Batches;
import basilisk.fact.Progress;
import basilisk.fact.Setting;
import basilisk.result.Outcome;
import basilisk.rulepack.drl.RuleCache;
import basilisk.rulepack.load.RulePack;
import basilisk.store.Json;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The loans as a book in memory, and the ways to weigh them that JMH times. */
@State(Scope.Benchmark)
public class Engines {
    @Param("100000")
    public int rows;

    List<Loan> loans;

    private Book book;
    private Request request;
    private RulePack pack;
    private Setting setting;

    @Setup
    public void load() throws IOException {
        loans = Loan.sample(rows);
        ObjectNode json = Json.MAPPER.createObjectNode().put("as_of", Bench.AS_OF);
        json.putObject("options").put("retail_granularity", "assumed");
        ArrayNode parties = json.putArray("counterparties");
        ArrayNode exposures = json.putArray("exposures");
        Set<String> listed = new HashSet<>();
        List<String> ofParty = List.of("counterparty_type", "rating", "scra_grade", "annual_sales");
        for (Loan loan : loans) {
            ObjectNode row = Json.MAPPER.valueToTree(loan);
            row.properties()
                    .removeIf(cell -> Set.of("", "0").contains(cell.getValue().asText()));
            if (listed.add(loan.counterpartyId())) {
                parties.add(row.deepCopy().retain(ofParty).put("counterparty_id", loan.counterpartyId()));
            }
            exposures.add(row.remove(ofParty));
        }
        Submission submission = JsonBook.read(new StringReader(json.toString()), Notation.DETECT);
        book = submission.book();
        request = Request.of(submission);
        pack = new Packs(Path.of(System.getProperty("basilisk.home"), "rules"), RuleCache.standard(notice -> {}))
                .get(request.pack());
        Map<String, String> options = new HashMap<>(pack.source().options());
        options.putAll(request.options());
        setting = new Setting(
                request.asOf(),
                request.currency(),
                Options.parse(options, "options", new ArrayList<>()),
                Map.of(),
                pack.parameters());
    }

    /** Both passes through the shipped pack: the survey of what borrowers' loans share, then the weights. */
    @Benchmark
    public List<Weighed> pack() {
        Ledger ledger = new Ledger(book);
        Standardised standardised = new Standardised(pack, setting, book, ledger, Progress.SILENT);
        List<Weighed> answers = new ArrayList<>(rows);
        Batches.run(
                ledger.accepted(Exposures.TABLE),
                "Weighing",
                Progress.SILENT,
                batch -> standardised.weigh(batch, row -> false).stream()
                        .map(Engines::answer)
                        .toList(),
                answers::addAll);
        return answers;
    }

    private static Weighed answer(Exposure exposure) {
        if (exposure.isRejected() || exposure.trail().rules().isEmpty()) {
            throw new IllegalStateException(exposure.row().id() + " is rejected, or names no rules");
        }
        return new Weighed(exposure.ead, exposure.riskWeight, exposure.rwa);
    }

    /** The same with what the baselines do not do: checks of the book, leverage, result rows and totals. */
    @Benchmark
    public Outcome calculation(Blackhole results) {
        Outcome outcome = new Calculation(book, request, pack).run(Focus.NO_TRACES, Progress.SILENT, results::consume);
        if (!outcome.isComplete()) {
            throw new IllegalStateException(
                    "the book has errors: " + outcome.problems().get(0));
        }
        return outcome;
    }

    @Benchmark
    public List<Weighed> direct() {
        return Direct.weigh(loans);
    }
}
