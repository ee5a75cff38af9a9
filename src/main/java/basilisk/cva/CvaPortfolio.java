package basilisk.cva;

import basilisk.cva.CvaTotals.Term;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.value.Numbers;
import java.util.List;

/** The bank's whole CVA portfolio (CVA 4). */
public final class CvaPortfolio extends Fact {
    public static final Phase<CvaPortfolio> PHASE = new Phase<>("cva/total", CvaPortfolio.class);

    public final int counterpartyCount;
    public final int hedgeCount;
    public final int riskClassCount;
    public final double sumOfStandAlone;
    public final double squaresOfStandAlone;
    public final double sumOfUnhedged;
    public final double squaresOfUnhedged;
    public final double indexHedges;
    public final double misalignment;
    public final double sumOfRiskClasses;
    public final double ccrRwa;
    public final double unclearedNotional;
    /** Sets that bear CVA risk and are left to the standardised approach. */
    public final int standardisedSets;

    public double reduced = Numbers.UNKNOWN;
    public double hedged = Numbers.UNKNOWN;
    public double basicCapital = Numbers.UNKNOWN;
    public double standardisedCapital = Numbers.UNKNOWN;
    public double capital = Numbers.UNKNOWN;
    public double rwa = Numbers.UNKNOWN;

    /** What the netting sets add up to. */
    public record Totals(double ccrRwa, double unclearedNotional, int standardisedSets) {}

    public CvaPortfolio(
            Setting setting,
            boolean traced,
            List<CvaCounterparty> counterparties,
            List<Hedge> hedges,
            List<RiskCharge> charges,
            Totals totals) {
        this(setting, traced, new CvaTotals().add(counterparties, hedges, charges), totals);
    }

    CvaPortfolio(Setting setting, boolean traced, CvaTotals sums, Totals totals) {
        super(setting, null, traced);
        counterpartyCount = (int) sums.get(Term.COUNTERPARTIES);
        hedgeCount = (int) sums.get(Term.HEDGES);
        riskClassCount = (int) sums.get(Term.RISK_CLASSES);
        sumOfStandAlone = sums.get(Term.STAND_ALONE);
        squaresOfStandAlone = sums.get(Term.SQUARES_OF_STAND_ALONE);
        sumOfUnhedged = sums.get(Term.UNHEDGED);
        squaresOfUnhedged = sums.get(Term.SQUARES_OF_UNHEDGED);
        indexHedges = sums.get(Term.INDEX_HEDGES);
        misalignment = sums.get(Term.MISALIGNMENT);
        sumOfRiskClasses = sums.get(Term.CAPITAL_OF_RISK_CLASSES);
        ccrRwa = totals.ccrRwa();
        unclearedNotional = totals.unclearedNotional();
        standardisedSets = totals.standardisedSets();
    }
}
