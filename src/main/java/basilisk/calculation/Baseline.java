package basilisk.calculation;

import basilisk.book.Book;
import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.credit.RetailIndex;
import basilisk.credit.Surroundings;
import basilisk.disclosure.Gatherer;
import basilisk.fact.Progress;
import basilisk.result.Outcome;
import basilisk.result.ResultRow;
import basilisk.rulepack.load.RulePack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** One full run of a book, with what later checks need of it. Nothing changes it once it is made. */
final class Baseline {
    private static final Pattern COUNT_OF_ROWS = Pattern.compile(" \\(\\d+ rows; this is the first\\)$");

    final Request request;
    final RulePack pack;
    final BookPart whole;
    final Totals totals;
    final Outcome outcome;
    final BookIndex index;
    final RetailIndex retail;

    /** The rows whose rules read the bank's programme equity or its capital. */
    final Set<Row> askers = ConcurrentHashMap.newKeySet();

    /** The figures and ratios, traced. */
    final List<ResultRow> figures = new ArrayList<>();

    final Set<ResultKey> ofWholeTables = new HashSet<>();

    /** The problems that belong to no row. */
    final Set<Problem> general;

    private final Set<String> warnings;
    private final long[] fingerprints;

    Baseline(Book book, Request request, RulePack pack, Progress progress) {
        this.request = request;
        this.pack = pack;
        whole = BookPart.whole(book, request, pack, progress);
        LongStream.Builder prints = LongStream.builder();
        BookWide wide = new BookWide(Surroundings.of(whole.survey(), askers::add), Set.of());
        BookPart.Finished run = whole.run(
                wide,
                Focus.FIGURES,
                row -> {
                    prints.add(ResultKey.fingerprint(row));
                    if (ResultKey.isTotal(row)) {
                        figures.add(row);
                    } else if (ResultKey.OF_WHOLE_TABLES.containsKey(row.table())) {
                        ofWholeTables.add(ResultKey.of(row));
                    }
                },
                Gatherer.NONE);
        totals = run.ofRows();
        outcome = run.outcome();
        fingerprints = prints.build().sorted().toArray();
        index = new BookIndex(book);
        retail = new RetailIndex(pack, whole.survey());
        general = outcome.problems().stream()
                .filter(problem -> problem.row() == null)
                .collect(Collectors.toSet());
        warnings = outcome.problems().stream()
                .filter(problem -> !problem.isError())
                .map(Baseline::gist)
                .collect(Collectors.toSet());
    }

    /** Whether the run gave this very result. */
    boolean gave(ResultRow row) {
        return Arrays.binarySearch(fingerprints, ResultKey.fingerprint(row)) >= 0;
    }

    /** Whether the run gave this warning, on any row of its table. */
    boolean hasWarned(Problem warning) {
        return warnings.contains(gist(warning));
    }

    private static String gist(Problem warning) {
        return warning.table() + " " + COUNT_OF_ROWS.matcher(warning.message()).replaceFirst("");
    }

    /** The selected rows as they stand in this book. */
    BookPart part(Selection selection) {
        return BookPart.of(Excerpt.of(List.of(index.book), selection::rows), whole.setting, pack);
    }
}
