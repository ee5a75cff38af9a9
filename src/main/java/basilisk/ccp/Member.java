package basilisk.ccp;

import basilisk.book.Row;
import basilisk.book.schema.ClearingMembers;
import basilisk.counterparty.Trade;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.value.ExactSum;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.ArrayList;
import java.util.List;

/** A clearing member, as a source of the CCP's own exposure (CCP 123(1)). */
public final class Member extends Fact {
    public static final Phase<Member> PHASE = new Phase<>("ccp/members", Member.class);

    public final double initialMargin;
    public final double contribution;
    public final double unfundedCommitment;

    public double exposure;
    public double netAddon;
    public @In(Unit.RATE) double netToGross = Numbers.UNKNOWN;
    public double uncovered = Numbers.UNKNOWN;

    final List<Trade> trades = new ArrayList<>();

    Member(DefaultFund fund, Row row) {
        super(fund, row);
        initialMargin = row.number(ClearingMembers.INITIAL_MARGIN);
        contribution = row.number(ClearingMembers.CONTRIBUTION);
        unfundedCommitment = row.number(ClearingMembers.UNFUNDED_COMMITMENT);
        exposure = row.number(ClearingMembers.EXPOSURE);
        netAddon = row.number(ClearingMembers.NET_ADDON);
    }

    String id() {
        return row().get(ClearingMembers.MEMBER_ID);
    }

    public int tradeCount() {
        return trades.size();
    }

    public double value() {
        return ExactSum.of(trades, trade -> trade.mtm);
    }

    public double positiveValue() {
        return ExactSum.of(trades, trade -> Math.max(trade.mtm, 0));
    }

    public double grossAddon() {
        return ExactSum.of(trades, trade -> trade.cemAddon);
    }
}
