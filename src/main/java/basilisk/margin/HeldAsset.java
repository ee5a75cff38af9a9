package basilisk.margin;

import basilisk.book.Row;
import basilisk.book.schema.AggregateNotionals;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.CollateralItems.IssuerType;
import basilisk.book.schema.CollateralItems.MarginDirection;
import basilisk.book.schema.CollateralItems.Purpose;
import basilisk.credit.Grade;
import basilisk.credit.Party;
import basilisk.fact.Phase;
import basilisk.mitigation.Security;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import org.jspecify.annotations.Nullable;

/** Collateral in a netting set, as the margin rules value it (MGN 4, 5). */
public final class HeldAsset extends Finder {
    public static final Phase<HeldAsset> PHASE = new Phase<>("margin/collateral", HeldAsset.class);

    public final MarginSet set;
    public final Security security;
    public final Purpose purpose;
    public final MarginDirection direction;
    public final boolean segregated;
    public final boolean attested;
    public final boolean reused;
    public final @In(Unit.RATE) double modelHaircut;

    public @Nullable IssuerType issuerType;
    public Grade grade = Grade.UNRATED;
    public boolean eligible;
    public @In(Unit.RATE) double haircut = Numbers.UNKNOWN;
    public double adjustedValue;

    HeldAsset(MarginSet set, Row row, @Nullable Party issuer, boolean reused) {
        super(set.setting(), row, set.trail().isTraced());
        this.set = set;
        this.reused = reused;
        modelHaircut = row.number(CollateralItems.MODEL_HAIRCUT);
        security = new Security(setting(), row, false, row, issuer);
        purpose = row.get(CollateralItems.PURPOSE);
        direction = row.get(CollateralItems.DIRECTION);
        segregated = row.get(CollateralItems.SEGREGATED);
        attested = row.get(CollateralItems.ELIGIBLE);
        issuerType = security.issuerType;
    }

    @Override
    String subject() {
        return row().get(CollateralItems.ID);
    }

    public boolean inOtherCurrency() {
        return !security.currency.equals(set.currency);
    }

    /** Whether whoever gave it, we or they, is of its issuer's group. */
    public boolean issuedByGiversGroup() {
        Party issuer = security.issuer();
        return issuer != null
                && (direction == MarginDirection.RECEIVED
                        ? issuer.isInGroupOf(set.party)
                        : AggregateNotionals.OWN.equals(issuer.group));
    }
}
