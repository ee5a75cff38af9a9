package basilisk.counterparty;

import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.SftLegs;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.mitigation.Security;
import basilisk.value.In;
import basilisk.value.Unit;

/** The net amount of one security, or of cash in one currency, in a financing. It is positive where we lent it. */
public final class Position extends Fact {
    /** Whether it counts, and its haircut floor. */
    public static final Phase<Position> FLOOR = new Phase<>("counterparty/sft-positions", Position.class);

    /** Its haircut, once the floors have been tested. */
    public static final Phase<Position> HAIRCUT = new Phase<>("counterparty/sft-haircuts", Position.class);

    public final Financing financing;
    public final Security security;
    public final double net;
    public final boolean attested;
    public final boolean floatingRate;

    public @In(Unit.RATE) double floor;
    public boolean cashOrZeroWeight;
    public boolean counts;
    public @In(Unit.RATIO) double haircut;

    private final String label;

    Position(Financing financing, String label, Security security, double net) {
        super(financing, security.row());
        this.financing = financing;
        this.label = label;
        this.security = security;
        this.net = net;
        attested = row().get(CollateralItems.ELIGIBLE);
        floatingRate = row().get(SftLegs.FLOATING_RATE);
    }

    String label() {
        return label;
    }

    public boolean lent() {
        return net > 0;
    }

    public boolean issuedByTheirGroup() {
        return security.isIssuedByGroupOf(financing.set.party);
    }
}
