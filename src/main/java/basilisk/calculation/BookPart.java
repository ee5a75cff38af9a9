package basilisk.calculation;

import basilisk.book.Book;
import basilisk.book.Integrity;
import basilisk.book.Ledger;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Rows;
import basilisk.book.schema.Crif;
import basilisk.book.schema.ModelMargins;
import basilisk.book.schema.Options;
import basilisk.ccp.ClearingChecks;
import basilisk.counterparty.CounterpartyChecks;
import basilisk.credit.ExposureChecks;
import basilisk.credit.Standardised;
import basilisk.credit.Surroundings;
import basilisk.credit.Survey;
import basilisk.cva.CvaChecks;
import basilisk.disclosure.Gatherer;
import basilisk.fact.Progress;
import basilisk.fact.Setting;
import basilisk.irb.Irb;
import basilisk.margin.CrifTrades;
import basilisk.margin.MarginChecks;
import basilisk.mitigation.Mitigation;
import basilisk.mitigation.ProtectionChecks;
import basilisk.result.Outcome;
import basilisk.result.ResultRow;
import basilisk.result.Summary;
import basilisk.rulepack.load.RulePack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A book, or a closed part of one, on its way through the rules: it is checked and surveyed when made, then weighed
 * once into {@link Totals}. {@link Selection} says what makes a part closed.
 */
final class BookPart {
    final Book book;
    final Ledger ledger;
    final Setting setting;

    private final RulePack pack;
    private final Progress progress;
    private final CrifTrades crif;
    private final Standardised surveyed;
    private Set<ModelMargins.ModelClass> modelled = Set.of();

    private BookPart(Book book, RulePack pack, Progress progress, Function<Ledger, Setting> settings) {
        this.book = book;
        this.pack = pack;
        this.progress = progress;
        ledger = new Ledger(book);
        Integrity.check(book, ledger);
        setting = settings.apply(ledger);
        Exchange.check(book, setting, ledger);
        ExposureChecks.check(book, ledger);
        ProtectionChecks.check(book, ledger);
        CounterpartyChecks.check(book, ledger);
        ClearingChecks.check(book, ledger);
        MarginChecks.check(book, ledger);
        CvaChecks.check(book, ledger);
        crif = new CrifTrades(book, setting, ledger);
        ledger.spread();
        surveyed = new Standardised(pack, setting, book, ledger, progress);
    }

    static BookPart whole(Book book, Request request, RulePack pack, Progress progress) {
        BookPart whole = withRates(book, request, pack, progress);
        if (book.tables().stream().allMatch(Rows::isEmpty)) {
            whole.ledger.add(Problem.warning(null, null, "The book has no rows, so there is nothing to calculate."));
        }
        return whole;
    }

    /** A part that holds all the rows that the exchange rates come from. */
    static BookPart withRates(Book book, Request request, RulePack pack, Progress progress) {
        return new BookPart(
                book,
                pack,
                progress,
                ledger -> new Setting(
                        request.asOf(),
                        request.currency(),
                        options(request, pack, ledger),
                        Exchange.rates(book, ledger, request.currency()),
                        pack.parameters()));
    }

    /** {@code setting} is that of the whole book. */
    static BookPart of(Book part, Setting setting, RulePack pack) {
        return new BookPart(part, pack, Progress.SILENT, ledger -> setting);
    }

    private static Options options(Request request, RulePack pack, Ledger ledger) {
        Map<String, String> given = new HashMap<>(pack.source().options());
        given.putAll(request.options());
        List<Problem> problems = new ArrayList<>();
        Options options = Options.parse(given, "options", problems);
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new Refusal(problems);
        }
        problems.forEach(ledger::add);
        return options;
    }

    Survey survey() {
        return surveyed.survey();
    }

    /** The asset classes that this part margins by a model, once it is weighed. */
    Set<ModelMargins.ModelClass> modelled() {
        return modelled;
    }

    /** What holds where this part is the whole book. */
    BookWide alone() {
        return new BookWide(Surroundings.of(survey()), modelled);
    }

    Totals weigh(BookWide wide, Focus focus, Consumer<ResultRow> results, Gatherer gatherer) {
        Totals totals = new Totals();
        Run run = new Run(
                book,
                pack,
                setting,
                ledger,
                focus,
                progress,
                totals.summary,
                row -> (row.table().equals(Figures.TABLE) ? (Consumer<ResultRow>) totals.operational::add : results)
                        .accept(row),
                gatherer);
        Standardised standardised = surveyed.within(wide.surroundings());
        Mitigation mitigation = new Mitigation(pack, standardised, book);
        Irb irb = new Irb(pack, mitigation, book);
        new CreditRun(run, standardised, mitigation, irb).run();
        CvaRun cva = new CvaRun(run, standardised.lookups(), totals.cva);
        new CounterpartyRun(run, standardised, irb, cva).run(crif.portfolios());
        ledger.spread();
        modelled = new MarginRun(run, standardised, crif).run(wide.modelled());
        cva.finish();
        new OperationalRun(run).run();
        new CapitalRun(run).items();
        ledger.spread();
        book.tables().forEach(rows -> totals.reject(rows.table(), ledger.rejectedCount(rows.table())));
        return totals;
    }

    /**
     * Works out the figures that need the whole book's totals, and adds them to their summary. Any part will do that
     * holds {@code capital} and {@code other_rwa}.
     */
    void finish(Totals totals, boolean hasCrif, Focus focus, Consumer<ResultRow> results) {
        Run run = new Run(book, pack, setting, ledger, focus, progress, totals.summary, results, Gatherer.NONE);
        CvaRun.total(run, totals);
        totals.operational.forEach(results);
        new ProvisionsRun(run).run();
        new CapitalRun(run).run(totals.anyRejected(), hasCrif);
    }

    /** Weighs and finishes a whole book. Returns the totals as they stood before the finish, with the outcome. */
    Finished run(BookWide wide, Focus focus, Consumer<ResultRow> results, Gatherer gatherer) {
        Totals ofRows = weigh(wide, focus, results, gatherer);
        Totals all = new Totals().plus(ofRows);
        finish(all, !book.rows(Crif.TABLE).isEmpty(), focus, results);
        gatherer.finish(setting, ledger);
        List<Outcome.Count> counts = book.tables().stream()
                .map(rows -> new Outcome.Count(rows.table().name(), rows.size(), ledger.rejectedCount(rows.table())))
                .toList();
        return new Finished(ofRows, outcome(all.summary, counts, ledger.problems()));
    }

    record Finished(Totals ofRows, Outcome outcome) {}

    Outcome outcome(Summary summary, List<Outcome.Count> counts, List<Problem> problems) {
        return new Outcome(
                UUID.randomUUID().toString(),
                setting.asOf(),
                pack.name(),
                pack.version(),
                setting.currency(),
                setting.options().applied(),
                summary,
                counts,
                problems);
    }
}
