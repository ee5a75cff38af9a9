package basilisk.calculation;

import basilisk.book.Rows;
import basilisk.book.schema.Capital;
import basilisk.irb.Provisions;
import basilisk.result.Figure;
import java.util.List;

/** Compares provisions with expected loss, once every IRB row is in the summary. */
record ProvisionsRun(Run shared) {
    void run() {
        Rows capital = shared.book().rows(Capital.TABLE);
        if (!shared.summary().has(Figure.EXPECTED_LOSS)
                || shared.focus().isNarrow()
                || shared.ledger().rejectedCount(Capital.TABLE) > 0) {
            return;
        }
        Provisions provisions = new Provisions(
                shared.setting(),
                capital.isEmpty() ? null : capital.get(0),
                shared.focus().tracesFigures(),
                shared.summary());
        shared.pack().run(Provisions.PHASE, List.of(provisions));
        provisions.report(shared.ledger());
        if (!provisions.isRejected()) {
            Figures.enter(shared, Figure.ELIGIBLE_PROVISIONS, provisions.eligibleProvisions, provisions);
            Figures.enter(shared, Figure.PROVISION_SHORTFALL, provisions.shortfall, provisions);
            Figures.enter(shared, Figure.PROVISION_EXCESS, provisions.excess, provisions);
        }
    }
}
