package basilisk.cva;

import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.util.ArrayList;
import java.util.List;

/** One counterparty's terms in the basic approach: SCVA, SNH and HMA. */
public final class CvaCounterparty extends Fact {
    public static final Phase<CvaCounterparty> PHASE = new Phase<>("cva/counterparties", CvaCounterparty.class);

    public final String id;
    public double unhedged = Numbers.UNKNOWN;

    final ExactSum sets = new ExactSum();
    final List<Hedge> hedges = new ArrayList<>();

    CvaCounterparty(Setting setting, String id, boolean traced) {
        super(setting, null, traced);
        this.id = id;
    }

    public double standAlone() {
        return sets.value();
    }

    public double singleNameHedges() {
        return ExactSum.of(hedges, hedge -> hedge.relief);
    }

    public double misalignment() {
        return CvaFormulas.sorted(hedges, hedge -> hedge.misalignment);
    }
}
