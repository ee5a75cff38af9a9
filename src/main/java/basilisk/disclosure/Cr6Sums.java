package basilisk.disclosure;

import basilisk.irb.IrbExposure;
import basilisk.irb.ResidualValue;
import basilisk.mitigation.Cover;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.util.List;

/** The totals behind one row of CR6. */
final class Cr6Sums {
    private final ExactSum onBalance = new ExactSum();
    private final ExactSum offBalance = new ExactSum();
    private final ExactSum converted = new ExactSum();
    private final ExactSum ead = new ExactSum();
    private final ExactSum rwa = new ExactSum();
    private final ExactSum expectedLoss = new ExactSum();
    private final ExactSum provisions = new ExactSum();
    private final Average pd = new Average();
    private final Average lgd = new Average();
    private final Average maturity = new Average();
    private final Obligors obligors = new Obligors();

    /** An average by EAD, over the exposures that have the figure. */
    private static final class Average {
        final ExactSum weighted = new ExactSum();
        final ExactSum weights = new ExactSum();

        void add(double figure, double ead) {
            if (Numbers.known(figure)) {
                weighted.add(figure * ead);
                weights.add(ead);
            }
        }

        Entry entry(Entry.Format format) {
            return Entry.quotient(weighted.value(), weights.value(), format);
        }
    }

    /** {@code netEad} is the EAD less netted deposits. */
    void add(IrbExposure irb, double netEad) {
        Cover cover = irb.cover();
        onBalance.add(irb.exposure.drawn);
        offBalance.add(irb.exposure.undrawn);
        converted.add(irb.ead - irb.exposure.drawn);
        ead.add(netEad);
        rwa.add(cover == null ? irb.rwa : cover.rwa);
        expectedLoss.add(cover == null ? irb.expectedLoss : cover.expectedLoss);
        provisions.add(irb.provisions);
        pd.add(irb.pd, netEad);
        lgd.add(irb.lgd, netEad);
        maturity.add(irb.maturity, netEad);
        obligors.add(irb.exposure.party.id);
    }

    void add(ResidualValue residual) {
        onBalance.add(residual.residualValue);
        ead.add(residual.residualValue);
        rwa.add(residual.part().rwa());
    }

    boolean hasEad() {
        return ead.value() > 0;
    }

    Line line(String label, Line.Rank rank) {
        return new Line(
                "",
                label,
                rank,
                List.of(
                        Entry.amount(onBalance),
                        Entry.amount(offBalance),
                        Entry.quotient(converted.value(), offBalance.value(), Entry.Format.PERCENT),
                        Entry.amount(ead),
                        pd.entry(Entry.Format.PERCENT),
                        new Entry(obligors.count(), Entry.Format.COUNT),
                        lgd.entry(Entry.Format.PERCENT),
                        maturity.entry(Entry.Format.DECIMAL),
                        Entry.amount(rwa),
                        Entry.quotient(rwa.value(), ead.value(), Entry.Format.PERCENT),
                        Entry.amount(expectedLoss),
                        Entry.amount(provisions)));
    }
}
