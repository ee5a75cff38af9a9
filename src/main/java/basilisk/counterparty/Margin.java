package basilisk.counterparty;

import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.CollateralItems.MarginDirection;
import basilisk.book.schema.CollateralItems.Purpose;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.mitigation.Security;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;

/** Collateral in a netting set of derivatives, as it bears on exposure. Its values are negative where we posted it. */
public final class Margin extends Fact {
    public static final Phase<Margin> PHASE = new Phase<>("counterparty/collateral", Margin.class);

    public final NettingSet set;
    public final Security security;
    public final Purpose purpose;
    public final MarginDirection direction;
    public final boolean segregated;
    public final boolean attested;
    public final @In(Unit.DAYS) double revaluationDays;

    public boolean counts;
    public boolean bySimpleApproach;
    public @In(Unit.RATIO) double tenDayHaircut;
    public @In(Unit.DAYS) double holdingDays = Numbers.UNKNOWN;
    public @In(Unit.RATIO) double haircut;
    public double saCcrValue;
    public double cemValue;

    Margin(NettingSet set, Security security) {
        super(set, security.row());
        this.set = set;
        this.security = security;
        purpose = row().get(CollateralItems.PURPOSE);
        direction = row().get(CollateralItems.DIRECTION);
        segregated = row().get(CollateralItems.SEGREGATED);
        attested = row().get(CollateralItems.ELIGIBLE);
        revaluationDays = row().number(CollateralItems.REVALUATION_DAYS);
    }

    /** Whether the pledge ends before the longest trade. */
    public boolean endsEarly() {
        return Numbers.below(row().number(CollateralItems.PROTECTION_YEARS), set.longestMaturity());
    }

    public boolean inOtherCurrency() {
        return !security.currency.equals(set.currency);
    }

    public boolean issuedByTheirGroup() {
        return security.isIssuedByGroupOf(set.party);
    }

    /** Lower by the haircut if we hold it; higher, and negative, if we posted it. */
    public double after(double cut) {
        return direction == MarginDirection.RECEIVED
                ? security.value * Math.max(1 - cut, 0)
                : -security.value * (1 + cut);
    }
}
