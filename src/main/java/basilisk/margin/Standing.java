package basilisk.margin;

import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;

/** Whether the margin rules apply between our group and another in one period (MGN 8). */
public final class Standing extends Fact {
    public static final Phase<Standing> PHASE = new Phase<>("margin/standing", Standing.class);

    public final String months;
    public final boolean initialMarginBegun;
    public final double thresholdEur;
    public final Period.VariationScope variationScope;
    public final double ourAverage;
    public final double theirAverage;

    public boolean weAreAbove;
    public boolean theyAreAbove;
    public boolean imApplies;
    public boolean vmApplies;

    Standing(Setting setting, Period.Terms terms, double ourAverage, double theirAverage) {
        super(setting, null, true);
        months = terms.months().get(0) + " to "
                + terms.months().get(terms.months().size() - 1);
        initialMarginBegun = terms.begun();
        thresholdEur = terms.thresholdEur();
        variationScope = terms.variationScope();
        this.ourAverage = ourAverage;
        this.theirAverage = theirAverage;
    }
}
