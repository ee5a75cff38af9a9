package basilisk.mitigation;

import basilisk.book.Row;
import basilisk.book.schema.CollateralItems;
import basilisk.fact.Phase;
import basilisk.value.In;
import basilisk.value.Unit;
import org.jspecify.annotations.Nullable;

/** An item of collateral, as it protects one exposure under one approach. */
public final class Collateral extends Protection {
    public static final Phase<Collateral> PHASE = new Phase<>("mitigation/collateral", Collateral.class);

    public final Security security;
    public final boolean onBalanceNetting;

    /** The property on the exposure's own row, not a row of {@code collateral}. */
    public final boolean mortgage;

    public @Nullable Method method;
    public @In(Unit.RATE) double securedLgdFloor;

    /** How an item counts. */
    public enum Method {
        IGNORED,
        NETTING,
        SIMPLE,
        COMPREHENSIVE,
        FINANCIAL_LGD,
        OTHER_LGD
    }

    Collateral(Cover cover, Security security, Row terms) {
        super(
                cover,
                security.row(),
                security.trail().isTraced(),
                terms,
                terms.id() == null ? "the property" : "collateral " + terms.id());
        this.security = security;
        onBalanceNetting = terms.get(CollateralItems.ON_BALANCE_NETTING);
        mortgage = !terms.equals(security.row());
        recognised = security.value;
    }

    public boolean issuedByBorrowersGroup() {
        return security.isIssuedByGroupOf(cover.exposure.party);
    }
}
