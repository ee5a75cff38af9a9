package basilisk.calculation;

import basilisk.book.Book;
import basilisk.book.Ledger;
import basilisk.fact.Progress;
import basilisk.fact.Setting;
import basilisk.result.ResultRow;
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
        Consumer<ResultRow> results) {}
