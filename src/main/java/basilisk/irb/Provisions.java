package basilisk.irb;

import basilisk.book.Row;
import basilisk.book.schema.Capital;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.result.Figure;
import basilisk.result.Summary;
import basilisk.value.Numbers;
import org.jspecify.annotations.Nullable;

/** The bank's provisions against its expected loss (IRB 147 to 151). */
public final class Provisions extends Fact {
    public static final Phase<Provisions> PHASE = new Phase<>("irb/provisions", Provisions.class);

    public final double expectedLoss;
    public final double specificProvisions;
    public final double irbRwa;
    public final double creditRwa;
    public final double generalProvisions;
    public final double generalProvisionsIrb;

    public double generalShare;
    public double eligibleProvisions = Numbers.UNKNOWN;
    public double shortfall = Numbers.UNKNOWN;
    public double excess = Numbers.UNKNOWN;

    public Provisions(Setting setting, @Nullable Row capital, boolean traced, Summary totals) {
        super(setting, capital, traced);
        expectedLoss = totals.get(Figure.EXPECTED_LOSS);
        specificProvisions = totals.orZero(Figure.IRB_SPECIFIC_PROVISIONS);
        irbRwa = totals.orZero(Figure.CREDIT_IRB_RWA);
        creditRwa = totals.orZero(Figure.CREDIT_RWA);
        generalProvisions = capital == null ? 0 : capital.number(Capital.GENERAL_PROVISIONS);
        generalProvisionsIrb = capital == null ? Numbers.UNKNOWN : capital.number(Capital.GENERAL_PROVISIONS_IRB);
    }
}
