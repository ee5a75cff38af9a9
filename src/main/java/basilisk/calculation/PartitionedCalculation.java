package basilisk.calculation;

import basilisk.book.Ledger;
import basilisk.book.Problem;
import basilisk.book.schema.Crif;
import basilisk.book.schema.ModelMargins;
import basilisk.calculation.partition.Assembly;
import basilisk.calculation.partition.Bag;
import basilisk.calculation.partition.Contents;
import basilisk.calculation.partition.Cut;
import basilisk.calculation.partition.Parcel;
import basilisk.calculation.partition.ResultBlock;
import basilisk.credit.SurveyTotals;
import basilisk.fact.Progress;
import basilisk.result.Outcome;
import basilisk.result.ResultJson;
import basilisk.result.ResultTable;
import basilisk.rulepack.load.RulePack;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A book calculated in parts, on any engine that has a {@link Bag}. Its rows, problems and summary are those of a
 * {@link Calculation}. The caller's machine sees only the totals of each part, and the bank's own small tables.
 */
public final class PartitionedCalculation {
    private final Outcome outcome;
    private final Set<String> tables = new HashSet<>();
    private final Bag<ResultBlock> results;
    private final Bag<Problem> problems;

    /** Calculates the book. {@code packs} gives the pack of a name, and must give the same on every machine. */
    public PartitionedCalculation(Cut book, Request request, Bag.Task<String, RulePack> packs) {
        Contents contents = book.contents();
        PartWork work = new PartWork(contents, request, packs);
        Assembly common = contents.ofCommon();
        BookPart last = contents.tables().stream().allMatch(table -> contents.size(table) == 0)
                ? BookPart.whole(common.book(), request, work.pack(), Progress.SILENT)
                : BookPart.withRates(common.book(), request, work.pack(), Progress.SILENT);
        book.problems().forEach(last.ledger::add);

        Bag<Serializable> weighed = weigh(book.parcels(), work);
        Totals totals = new Totals();
        for (PartWork.Sums part : weighed.only(PartWork.Sums.class).collect()) {
            totals.summary.add(part.summary(), 1);
            totals.cva.add(part.cva(), 1);
            contents.tables()
                    .forEach(table -> totals.reject(table, part.rejected().getOrDefault(table.name(), 0)));
            tables.addAll(part.tables());
            Optional.ofNullable(part.error()).ifPresent(last.ledger::add);
        }
        ResultBlocks figures = new ResultBlocks();
        last.finish(totals, contents.size(Crif.TABLE) > 0, Focus.NO_TRACES, figures);
        tables.addAll(figures.tables());
        tables.addAll(contents.sizes().keySet());

        results = weighed.only(ResultBlock.class).plus(figures.blocks());
        problems = weighed.only(Ledger.Notice.class)
                .plus(common.notices(last.ledger))
                .reduce(PartitionedCalculation::sameness, PartitionedCalculation::merged)
                .map(Ledger.Notice::problem)
                .keep();
        List<Outcome.Count> counts = contents.tables().stream()
                .map(table -> new Outcome.Count(
                        table.name(), contents.size(table), totals.rejected(table) + last.ledger.rejectedCount(table)))
                .toList();
        List<Problem> first = problems.reduce(
                        problem -> "", (one, other) -> Problem.ORDER.compare(one, other) <= 0 ? one : other)
                .collect();
        outcome = last.outcome(totals.summary, counts, first);
    }

    private static Bag<Serializable> weigh(Bag<Parcel> parcels, PartWork work) {
        Bag<Serializable> surveys = parcels.inParts(Parcel::part, work::survey).keep();
        SurveyTotals surveyed = new SurveyTotals();
        surveys.only(SurveyTotals.class).collect().forEach(surveyed::add);
        Bag<Parcel> answered = parcels.plus(surveys.only(Parcel.class));
        Set<ModelMargins.ModelClass> modelled = work.contents().size(ModelMargins.TABLE) == 0
                ? Set.of()
                : Set.copyOf(answered.inParts(Parcel::part, part -> work.modelled(part, surveyed))
                        .collect());
        return answered.inParts(Parcel::part, part -> work.weigh(part, surveyed, modelled))
                .keep();
    }

    /** A warning that rows share is one problem for the whole book, and so is anything that each part finds. */
    private static String sameness(Ledger.Notice notice) {
        Problem first = notice.first();
        return notice.rows() == 0
                ? first.toString()
                : String.join("\n", "shared", first.table(), first.column(), first.message());
    }

    private static Ledger.Notice merged(Ledger.Notice one, Ledger.Notice other) {
        return new Ledger.Notice(
                Problem.ORDER.compare(one.first(), other.first()) <= 0 ? one.first() : other.first(),
                one.rows() + other.rows());
    }

    /** The outcome, with only the first of the {@link #problems}: an error, if there is any. */
    public Outcome outcome() {
        return outcome;
    }

    /** The result tables that have rows, or that the book calls for. */
    public List<ResultTable<?>> tables() {
        return Calculation.TABLES.stream()
                .filter(table -> tables.contains(table.name()))
                .toList();
    }

    public Bag<ResultBlock.Result> rows(ResultTable<?> table) {
        String name = table.name();
        return results.flatMap(block -> block.rowsOf(name));
    }

    public Bag<Problem> problems() {
        return problems;
    }

    /** Writes {@code summary.json}, and closes the stream. */
    public void writeSummary(OutputStream out) throws IOException {
        try (out;
                ResultJson json = new ResultJson(out, true)) {
            json.answer(outcome, problems.inOrder((one, other) -> Problem.ORDER.compare(one, other)));
        }
    }
}
