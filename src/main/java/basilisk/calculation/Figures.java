package basilisk.calculation;

import basilisk.book.Refusal;
import basilisk.fact.Fact;
import basilisk.result.Figure;
import basilisk.result.ResultTable;
import basilisk.value.Numbers;
import basilisk.value.Value;

/** The result table that gives the rules behind the summary figures that are more than a sum of rows. */
final class Figures {
    static final ResultTable<Entry> TABLE = new ResultTable<Entry>(
                    "figures",
                    "The summary figures that rules work out from totals, so that each has its `rules` and can be explained.")
            .code("figure", Entry::figure, "Its name in the summary.")
            .quantity("value", entry -> Value.of(entry.value(), entry.figure().unit()), "Its value.");

    private Figures() {}

    /** One figure. */
    record Entry(Figure figure, double value) {}

    /** Reports the problems of a total. An error in it belongs to no row, and makes the call unusable. */
    static void refuseIfRejected(Run run, Fact total) {
        total.report(run.ledger());
        if (total.isRejected()) {
            throw new Refusal(run.ledger().problems());
        }
    }

    /** Puts a figure in the summary and in the table, unless it does not apply. */
    static void enter(Run run, Figure figure, double value, Fact reasons) {
        if (Numbers.known(value)) {
            run.summary().add(figure, value);
            run.results().accept(TABLE.row(new Entry(figure, value), reasons.trail()));
        }
    }
}
