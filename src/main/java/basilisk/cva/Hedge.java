package basilisk.cva;

import basilisk.book.Row;
import basilisk.book.schema.CvaHedges;
import basilisk.book.schema.CvaHedges.HedgeType;
import basilisk.book.schema.CvaHedges.Relation;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.value.ExactSum;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A hedge under the full basic approach (CVA 21 to 24). */
public final class Hedge extends Fact {
    public static final Phase<Hedge> PHASE = new Phase<>("cva/hedges", Hedge.class);

    public final HedgeType hedgeType;
    public final @Nullable String counterpartyId;
    public final @Nullable Relation relation;
    public final double notional;
    public final @In(Unit.YEARS) double residualMaturityYears;

    public @In(Unit.RATE) double correlation = Numbers.UNKNOWN;
    public @In(Unit.RATE) double weight = Numbers.UNKNOWN;
    public @In(Unit.NUMBER) double discountFactor = Numbers.UNKNOWN;
    /** What it adds to SNH or IH. */
    public double relief = Numbers.UNKNOWN;
    /** What it adds to HMA, which is a square. */
    public double misalignment;

    final List<Spread> spreads = new ArrayList<>();

    Hedge(Setting setting, Row row, boolean traced) {
        super(setting, row, traced);
        hedgeType = row.get(CvaHedges.TYPE);
        counterpartyId = row.find(CvaHedges.COUNTERPARTY_ID);
        relation = row.find(CvaHedges.RELATION);
        notional = row.number(CvaHedges.NOTIONAL);
        residualMaturityYears = row.number(CvaHedges.RESIDUAL_MATURITY_YEARS);
    }

    /** Its reference's weight, averaged over an index's names. */
    public @In(Unit.RATE) double referenceWeight() {
        return ExactSum.of(spreads, spread -> spread.weight * spread.names)
                / ExactSum.of(spreads, spread -> spread.names);
    }
}
