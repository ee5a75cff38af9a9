package basilisk.mitigation;

import basilisk.book.Row;
import basilisk.book.schema.Guarantees;
import basilisk.book.schema.Guarantees.CoveredRisk;
import basilisk.book.schema.Guarantees.GuaranteeType;
import basilisk.credit.Exposure;
import basilisk.credit.ExposureClass;
import basilisk.fact.Phase;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A guarantee or credit derivative, as it protects one exposure under one approach. */
public final class Guarantee extends Protection {
    public static final Phase<Guarantee> PHASE = new Phase<>("mitigation/guarantees", Guarantee.class);

    public final double amount;
    public final GuaranteeType guaranteeType;
    public final boolean coversRestructuring;
    public final CoveredRisk coveredRisk;

    private Quote provider;
    private final @Nullable Quote counter;

    Guarantee(Cover cover, Row row, Quote direct, @Nullable Quote counter) {
        super(cover, row, cover.trail().isTraced(), row, "guarantee " + row.id());
        provider = direct;
        this.counter = counter;
        double rate = setting().rateOf(row);
        amount = row.number(Guarantees.AMOUNT_COVERED) * rate;
        materialityThreshold = row.number(Guarantees.MATERIALITY_THRESHOLD) * rate;
        guaranteeType = row.get(Guarantees.TYPE);
        coversRestructuring = row.get(Guarantees.COVERS_RESTRUCTURING);
        coveredRisk = row.get(Guarantees.COVERED_RISK);
        recognised = amount;
        adopt(direct.reasons(), "guarantor " + direct.claim().party.id);
        if (counter != null) {
            adopt(counter.reasons(), "counter-guarantor " + counter.claim().party.id);
        }
    }

    /** A direct claim on the guarantor, or on the counter-guarantor once a rule has turned to it. */
    public Exposure guarantor() {
        return provider.claim();
    }

    public @In(Unit.WEIGHT) double guarantorWeight() {
        return provider.weight();
    }

    public @In(Unit.RATE) double guarantorLossRate() {
        return provider.lossRate();
    }

    public boolean guarantorIsRated() {
        return options.externalRatings && guarantor().party.rating.isRated();
    }

    public boolean guarantorInBorrowersGroup() {
        return guarantor().party.isInGroupOf(cover.exposure.party);
    }

    public boolean guarantorIsBorrower() {
        return Objects.equals(guarantor().party.id, cover.exposure.party.id);
    }

    public @Nullable ExposureClass counterGuarantorClass() {
        return counter == null ? null : counter.claim().exposureClass;
    }

    public @In(Unit.WEIGHT) double counterGuarantorWeight() {
        return counter == null ? Numbers.UNKNOWN : counter.weight();
    }

    public void turnToCounterGuarantor() {
        provider = Objects.requireNonNull(counter);
    }
}
