package basilisk.calculation;

import basilisk.book.Ledger;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Rows;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.ModelMargins;
import basilisk.calculation.partition.Assembly;
import basilisk.calculation.partition.Bag;
import basilisk.calculation.partition.Contents;
import basilisk.calculation.partition.Parcel;
import basilisk.credit.SharedFigures;
import basilisk.credit.Surroundings;
import basilisk.credit.SurveyTotals;
import basilisk.cva.CvaTotals;
import basilisk.disclosure.Gatherer;
import basilisk.fact.Progress;
import basilisk.result.Summary;
import basilisk.rulepack.load.RulePack;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is done with one part of a {@link PartitionedCalculation}, on whichever machine has it. */
record PartWork(Contents contents, Request request, Bag.Task<String, RulePack> packs) implements Serializable {
    /** What a part adds to the book's summary. {@code error} is one of its errors that are on no row. */
    record Sums(
            Summary summary,
            CvaTotals cva,
            Map<String, Integer> rejected,
            Set<String> tables,
            @Nullable Problem error) implements Serializable {}

    /** Gives the part's {@link SurveyTotals}, and a {@link Parcel.Answer} to each question. */
    Stream<Serializable> survey(List<Parcel> parcels) {
        BookPart part = open(contents.of(parcels));
        Rows counterparties = part.book.rows(Counterparties.TABLE);
        return Stream.concat(
                Stream.of(SurveyTotals.of(part.survey())),
                only(Parcel.Question.class, parcels).map(question -> question.answer(part.survey(), counterparties)));
    }

    /** The classes that the part margins by a model. Only weighing shows whose netting set is not rejected. */
    Stream<ModelMargins.ModelClass> modelled(List<Parcel> parcels, SurveyTotals surveyed) {
        Assembly assembly = contents.of(parcels);
        if (assembly.book().rows(ModelMargins.TABLE).isEmpty()) {
            return Stream.empty();
        }
        BookPart part = open(assembly);
        part.weigh(wide(part, parcels, surveyed, Set.of()), Focus.NO_TRACES, row -> {}, Gatherer.NONE);
        return part.modelled().stream();
    }

    /** Gives the part's {@link Sums}, each {@link ResultBlock} and each {@link Ledger.Notice}. */
    Stream<Serializable> weigh(List<Parcel> parcels, SurveyTotals surveyed, Set<ModelMargins.ModelClass> modelled) {
        Assembly assembly = contents.of(parcels);
        BookPart part = open(assembly);
        Set<Ledger.Notice> onCopies = assembly.onCopies(part.ledger);
        ResultBlocks results = new ResultBlocks();
        Totals totals = part.weigh(wide(part, parcels, surveyed, modelled), Focus.NO_TRACES, results, Gatherer.NONE);
        totals.operational.forEach(results);
        if (!assembly.onCopies(part.ledger).equals(onCopies)) {
            // The part that owns the row would not hear of it.
            throw new Refusal(
                    "The rules find fault with a row that several parts of the book share. Calculate this book with run.");
        }
        List<Ledger.Notice> notices = assembly.notices(part.ledger);
        Problem error = notices.stream()
                .map(Ledger.Notice::first)
                .filter(problem -> problem.isError() && problem.row() == null)
                .findFirst()
                .orElse(null);
        Sums sums = new Sums(totals.summary, totals.cva, assembly.rejected(part.ledger), results.tables(), error);
        return Stream.of(List.of(sums), results.blocks(), notices).flatMap(List::stream);
    }

    RulePack pack() {
        return packs.apply(request.pack());
    }

    private BookPart open(Assembly assembly) {
        return BookPart.withRates(assembly.book(), request, pack(), Progress.SILENT);
    }

    private static BookWide wide(
            BookPart part, List<Parcel> parcels, SurveyTotals surveyed, Set<ModelMargins.ModelClass> modelled) {
        List<SharedFigures> others =
                only(Parcel.Answer.class, parcels).map(Parcel.Answer::figures).toList();
        return new BookWide(Surroundings.among(part.survey(), surveyed, others), modelled);
    }

    private static <T> Stream<T> only(Class<T> type, List<Parcel> parcels) {
        return parcels.stream().filter(type::isInstance).map(type::cast);
    }
}
