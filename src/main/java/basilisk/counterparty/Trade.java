package basilisk.counterparty;

import basilisk.book.Row;
import basilisk.book.schema.MemberTrades;
import basilisk.book.schema.Trades.AssetClass;
import basilisk.credit.Grade;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import org.jspecify.annotations.Nullable;

/** A derivative, with what the rules on counterparty risk decide about it. */
public final class Trade extends TradeTerms {
    private static final double UNKNOWN = Numbers.UNKNOWN;

    /** What both methods share. */
    public static final Phase<Trade> PREPARE = new Phase<>("counterparty/trades", Trade.class);

    public Grade grade = Grade.UNRATED;
    public AssetClass riskClass;
    public boolean writesProtection;
    /** The share of it that stays in the add-on of the leverage exposure. */
    public @In(Unit.RATE) double leverageShare = 1;

    public @In(Unit.YEARS) double maturity;

    /** Supervisory parameters and delta. */
    public static final Phase<Trade> DELTA = new Phase<>("counterparty/deltas", Trade.class);

    public @In(Unit.RATIO) double supervisoryFactor = UNKNOWN;
    public @In(Unit.RATE) double correlation;
    public @In(Unit.RATIO) double optionVolatility = UNKNOWN;
    public @In(Unit.NUMBER) double delta = UNKNOWN;

    /** Its hedging set and effective notional under SA-CCR. */
    public static final Phase<Trade> SA_CCR = new Phase<>("counterparty/sa-ccr-trades", Trade.class);

    public boolean noExposure;
    public @Nullable String hedgingSet;

    /** The entity or commodity within which trades offset in full. */
    public String component = "";

    public @In(Unit.NUMBER) double bucket;
    public @In(Unit.NUMBER) double duration = UNKNOWN;
    public double adjustedNotional = UNKNOWN;
    public @In(Unit.NUMBER) double maturityFactor = UNKNOWN;
    public @In(Unit.NUMBER) double marginedMaturityFactor = UNKNOWN;
    public double addon = UNKNOWN;
    public double marginedAddon = UNKNOWN;

    /** Its add-on under the current exposure method. */
    public static final Phase<Trade> CEM = new Phase<>("counterparty/cem-trades", Trade.class);

    public @In(Unit.RATE) double addonFactor = UNKNOWN;
    public @In(Unit.RATE) double lowestAddonFactor;
    public double cemAddon = UNKNOWN;

    public final boolean netted;

    /** Unknown where the trade is not margined. */
    public final @In(Unit.DAYS) double marginPeriodDays;

    /** A CCP's trade with a member, from which K_CCP is worked out. */
    public final boolean ofMember;

    public final @In(Unit.NUMBER) double ownDelta;

    Trade(NettingSet set, Row row) {
        this(set, row, set.nettingEnforceable, set.treatedAsMargined ? set.marginPeriodDays : UNKNOWN, false);
    }

    public static Trade ofMember(Fact member, Row row) {
        return new Trade(member, row, true, UNKNOWN, true);
    }

    private Trade(Fact owner, Row row, boolean netted, double marginPeriodDays, boolean ofMember) {
        super(owner, row, row);
        this.netted = netted;
        this.marginPeriodDays = marginPeriodDays;
        this.ofMember = ofMember;
        ownDelta = row.number(MemberTrades.DELTA);
        riskClass = assetClass;
        maturity = residualMaturityYears;
    }
}
