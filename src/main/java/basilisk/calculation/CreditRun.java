package basilisk.calculation;

import basilisk.book.Row;
import basilisk.book.schema.Exposures;
import basilisk.credit.Exposure;
import basilisk.credit.Standardised;
import basilisk.fact.Batches;
import java.util.List;
import java.util.Objects;

/** Calculates the table {@code exposures}. */
record CreditRun(Run shared, Standardised standardised) {
    void run() {
        List<Row> rows = shared.ledger().accepted(Exposures.TABLE).stream()
                .filter(row -> !shared.focus().isNarrow() || shared.focus().traces(row))
                .toList();
        Batches.run(
                rows,
                "Weighing exposures",
                shared.progress(),
                batch -> standardised.weigh(batch, shared.focus()::traces),
                batch -> batch.forEach(this::enter));
    }

    private void enter(Exposure exposure) {
        exposure.report(shared.ledger());
        if (!exposure.isRejected()) {
            shared.summary()
                    .addExposure(
                            Objects.requireNonNull(exposure.exposureClass),
                            exposure.approach,
                            exposure.ead,
                            exposure.rwa);
            shared.results().accept(CreditResults.EXPOSURES.row(exposure, exposure.trail()));
        }
    }
}
