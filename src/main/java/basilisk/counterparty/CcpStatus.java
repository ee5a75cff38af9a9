package basilisk.counterparty;

import basilisk.credit.Party;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.rulepack.load.RulePack;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Spans;
import basilisk.value.Unit;
import java.util.List;

/** Whether a central counterparty counts as qualifying on the calculation's date (CCP 109). */
public final class CcpStatus extends Fact {
    public static final Phase<CcpStatus> PHASE = new Phase<>("counterparty/ccp-status", CcpStatus.class);

    public final boolean qccp;

    /** Negative while it still qualifies; unknown if no end is given. */
    public final @In(Unit.MONTHS) double sinceItQualified;

    public boolean qualifying;

    private CcpStatus(Fact asker, Party ccp) {
        super(asker.setting(), null, asker.trail().isTraced());
        qccp = ccp.qccp;
        sinceItQualified = ccp.qccpUntil == null ? Numbers.UNKNOWN : Spans.months(ccp.qccpUntil, asOf);
    }

    /** Decides it, in the trace of the fact that asks. */
    public static boolean qualifies(RulePack pack, Party ccp, Fact asker) {
        CcpStatus status = new CcpStatus(asker, ccp);
        pack.run(PHASE, List.of(status));
        asker.adopt(status, null);
        return status.qualifying;
    }
}
