package basilisk.calculation;

import basilisk.book.Book;
import basilisk.book.Integrity;
import basilisk.book.Ledger;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Rows;
import basilisk.book.schema.Options;
import basilisk.ccp.ClearingChecks;
import basilisk.counterparty.CounterpartyChecks;
import basilisk.credit.ExposureChecks;
import basilisk.credit.Standardised;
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
import basilisk.result.ResultTable;
import basilisk.result.Summary;
import basilisk.rulepack.load.RulePack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;

/** One book, calculated on one pack at one date. */
public final class Calculation {
    /** Every table that a calculation can give. */
    public static final List<ResultTable<?>> TABLES = List.of(
            CreditResults.EXPOSURES,
            CreditResults.COLLATERAL,
            CounterpartyResults.NETTING_SETS,
            CounterpartyResults.FAILED_TRADES,
            CounterpartyResults.CCPS,
            CounterpartyResults.DEFAULT_FUNDS,
            MarginResults.SETS,
            MarginResults.GROUPS,
            MarginResults.FINDINGS,
            CvaResults.COUNTERPARTIES,
            CvaResults.HEDGES,
            CvaResults.RISK_CLASSES,
            OperationalRun.EVENTS,
            OperationalRun.YEARS,
            CapitalRun.ITEMS,
            CapitalRun.RATIOS,
            Figures.TABLE);

    private final Book book;
    private final Request request;
    private final RulePack pack;

    public Calculation(Book book, Request request, RulePack pack) {
        this.book = book;
        this.request = request;
        this.pack = pack;
    }

    public static String productVersion() {
        return Objects.toString(Calculation.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** The result tables that this book calls for, even if all their rows are rejected. */
    public List<ResultTable<?>> tables() {
        return TABLES.stream()
                .filter(table -> book.tables().stream()
                        .anyMatch(rows -> rows.table().name().equals(table.name())))
                .toList();
    }

    /** Hands each result row to {@code results}, on the caller's thread and in the book's order. */
    public Outcome run(Focus focus, Progress progress, Consumer<ResultRow> results) {
        return run(focus, progress, results, Gatherer.NONE);
    }

    /** The same, and shows {@code gatherer} the facts behind the rows. */
    public Outcome run(Focus focus, Progress progress, Consumer<ResultRow> results, Gatherer gatherer) {
        Ledger ledger = new Ledger(book);
        Integrity.check(book, ledger);
        Setting setting = new Setting(
                request.asOf(),
                request.currency(),
                options(ledger),
                Exchange.rates(book, ledger, request.currency()),
                pack.parameters());
        Exchange.check(book, setting, ledger);
        ExposureChecks.check(book, ledger);
        ProtectionChecks.check(book, ledger);
        CounterpartyChecks.check(book, ledger);
        ClearingChecks.check(book, ledger);
        MarginChecks.check(book, ledger);
        CvaChecks.check(book, ledger);
        CrifTrades crif = new CrifTrades(book, setting, ledger);
        ledger.spread();
        if (book.tables().stream().allMatch(Rows::isEmpty)) {
            ledger.add(Problem.warning(null, null, "The book has no rows, so there is nothing to calculate."));
        }

        Run run = new Run(book, pack, setting, ledger, focus, progress, new Summary(), results, gatherer);
        Standardised standardised = new Standardised(pack, setting, book, ledger, progress);
        Mitigation mitigation = new Mitigation(pack, standardised, book);
        Irb irb = new Irb(pack, mitigation, book);
        new CreditRun(run, standardised, mitigation, irb).run();
        CvaRun cva = new CvaRun(run, standardised.lookups());
        new CounterpartyRun(run, standardised, irb, cva).run(crif.portfolios());
        ledger.spread();
        new MarginRun(run, standardised, crif).run();
        cva.finish();
        new OperationalRun(run).run();
        new ProvisionsRun(run).run();
        ledger.spread();
        new CapitalRun(run).run();
        gatherer.finish(setting, ledger);

        List<Outcome.Count> counts = book.tables().stream()
                .map(rows -> new Outcome.Count(rows.table().name(), rows.size(), ledger.rejectedCount(rows.table())))
                .toList();
        return new Outcome(
                UUID.randomUUID().toString(),
                request.asOf(),
                pack.name(),
                pack.version(),
                request.currency(),
                setting.options().applied(),
                run.summary(),
                counts,
                ledger.problems());
    }

    private Options options(Ledger ledger) {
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
}
