package basilisk.calculation;

import basilisk.book.Book;
import basilisk.book.Ledger;
import basilisk.book.Problem;
import basilisk.book.Table;
import basilisk.disclosure.Gatherer;
import basilisk.fact.Fact;
import basilisk.fact.Progress;
import basilisk.fact.Setting;
import basilisk.result.ResultRow;
import basilisk.result.ResultTable;
import basilisk.result.Summary;
import basilisk.rulepack.load.RulePack;
import java.util.function.Consumer;

/** What the areas of one calculation share. */
record Run(
        Book book,
        RulePack pack,
        Setting setting,
        Ledger ledger,
        Focus focus,
        Progress progress,
        Summary summary,
        Consumer<ResultRow> results,
        Gatherer gatherer) {
    /** Reports a fact's problems, and hands on its row unless it is rejected. */
    <F extends Fact> boolean enter(ResultTable<F> table, F fact) {
        fact.report(ledger);
        if (!fact.isRejected()) {
            results.accept(table.row(fact, fact.trail()));
        }
        return !fact.isRejected();
    }

    /** Warns, if the book has the table, that it is not used. */
    void leaveOut(Table table, String reason) {
        if (!book.rows(table).isEmpty()) {
            ledger.add(Problem.warning(table.name(), null, reason + ", so this table is not used."));
        }
    }
}
