package basilisk.calculation;

import basilisk.book.Row;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Exposures.Approach;
import basilisk.credit.Standardised;
import basilisk.fact.Batches;
import basilisk.irb.Irb;
import basilisk.irb.IrbExposure;
import basilisk.irb.ResidualValue;
import basilisk.leverage.Asset;
import basilisk.mitigation.Cover;
import basilisk.mitigation.Mitigation;
import basilisk.mitigation.Quote;
import basilisk.result.Figure;
import basilisk.result.Summary;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Calculates the table {@code exposures}, with the collateral and guarantees that hang on it. */
final class CreditRun {
    private final Run run;
    private final Standardised standardised;
    private final Mitigation mitigation;
    private final Irb irb;

    /** The exposure that the collateral or guarantee being explained belongs to. */
    private final Set<String> owners;

    CreditRun(Run run, Standardised standardised, Mitigation mitigation, Irb irb) {
        this.run = run;
        this.standardised = standardised;
        this.mitigation = mitigation;
        this.irb = irb;
        Row item = run.book().rows(CollateralItems.TABLE).find(run.focus().id());
        owners = item == null ? Set.of() : Set.of(item.getOr(CollateralItems.EXPOSURE_ID, ""));
    }

    void run() {
        List<Row> all = run.ledger().accepted(Exposures.TABLE);
        List<Row> rows =
                run.focus().isNarrow() ? all.stream().filter(this::isTraced).toList() : all;
        Batches.run(rows, "Weighing exposures", run.progress(), this::weigh, batch -> batch.forEach(this::enter));
    }

    private boolean isTraced(Row row) {
        return run.focus().traces(row) || (!owners.isEmpty() && owners.contains(row.get(Exposures.ID)));
    }

    private List<CreditLine> weigh(List<Row> rows) {
        List<CreditLine> lines = standardised.weigh(rows, this::isTraced).stream()
                .map(CreditLine::new)
                .toList();

        List<CreditLine> secured = lines.stream()
                .filter(line -> !line.exposure.isRejected() && mitigation.protects(line.exposure))
                .toList();
        List<Cover> covers =
                secured.stream().map(line -> new Cover(line.exposure)).toList();
        mitigation.applyCollateral(covers);
        mitigation.applyGuarantees(
                covers, claims -> claims.stream().map(Quote::standardised).toList());
        for (int i = 0; i < secured.size(); i++) {
            secured.get(i).standardisedCover = covers.get(i);
            secured.get(i).exposure.adopt(covers.get(i), null);
        }

        List<CreditLine> asked = lines.stream()
                .filter(line -> !line.exposure.isRejected() && line.exposure.approach != Approach.SA)
                .toList();
        Iterator<IrbExposure> modelled =
                irb.weigh(asked.stream().map(line -> line.exposure).toList()).iterator();
        asked.forEach(line -> line.irb = modelled.next());

        lines.stream()
                .filter(line -> line.exposure.row().number(Exposures.RESIDUAL_VALUE) > 0)
                .forEach(line -> line.residual = new ResidualValue(line.exposure, line.approach()));
        run.pack()
                .run(
                        ResidualValue.PHASE,
                        lines.stream()
                                .map(line -> line.residual)
                                .filter(Objects::nonNull)
                                .toList());
        for (CreditLine line : lines) {
            if (line.residual != null) {
                line.residual.require(line.residual.riskWeight, "weight for its residual value");
                line.reasons().adopt(line.residual, null);
            }
        }
        run.pack().run(Asset.PHASE, lines.stream().map(line -> line.asset).toList());
        for (CreditLine line : lines) {
            line.asset.require(line.asset.leverageExposure, "leverage exposure");
            line.reasons().adopt(line.asset, "leverage");
        }
        return lines;
    }

    private void enter(CreditLine line) {
        line.reasons().report(run.ledger());
        if (line.reasons().isRejected()) {
            return;
        }
        Summary summary = run.summary();
        summary.addExposure(line.exposureClass(), line.approach(), line.ead(), line.rwa());
        summary.add(Figure.CREDIT_SA_RWA, line.saRwa());
        line.asset.addTo(summary);
        summary.add(Figure.CREDIT_IRB_RWA, line.irbFigure(modelled -> line.rwa()));
        summary.add(Figure.EXPECTED_LOSS, line.expectedLoss());
        summary.add(Figure.IRB_SPECIFIC_PROVISIONS, line.irbFigure(modelled -> modelled.provisions));
        run.results().accept(CreditResults.EXPOSURES.row(line, line.reasons().trail()));
        Cover cover = line.cover();
        run.gatherer().exposure(line.exposure, line.modelled(), cover, line.residual);
        if (cover != null) {
            cover.collateral().stream()
                    .filter(item -> !item.mortgage)
                    .forEach(item ->
                            run.results().accept(CreditResults.COLLATERAL.row(CollateralLine.of(item), item.trail())));
        }
    }
}
