package basilisk.ccp;

import basilisk.counterparty.NettingSet;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Everything that we have with one central counterparty as its member: trades and default funds. */
public final class Ccp extends Fact {
    private static final double UNKNOWN = Numbers.UNKNOWN;

    public static final Phase<Ccp> PHASE = new Phase<>("ccp/total", Ccp.class);

    public final String id;
    public boolean qualifying;
    public final double tradeExposure;
    public final double tradeRwa;

    /** What the trades would cost as plain claims on the CCP. */
    public final double bilateralRwa;

    public double rwa2014 = UNKNOWN;
    public double rwaMethod1 = UNKNOWN;
    public double rwaMethod2 = UNKNOWN;
    public double rwaComposition = UNKNOWN;
    public double rwaNonQualifying = UNKNOWN;
    public double rwa = UNKNOWN;

    final List<DefaultFund> funds = new ArrayList<>();

    /** With {@code forFloor}, the trades are measured as the output floor measures them. */
    Ccp(Setting setting, String id, boolean traced, List<NettingSet> sets, boolean forFloor) {
        super(setting, null, traced);
        this.id = id;
        ToDoubleFunction<NettingSet> exposure = set -> forFloor ? set.saEad : set.ead;
        tradeExposure = ExactSum.of(sets, exposure);
        tradeRwa = ExactSum.of(sets, set -> forFloor ? set.saRwa : set.rwa);
        bilateralRwa = ExactSum.of(sets, set -> set.weighted(exposure.applyAsDouble(set), set.bilateralWeight));
    }

    public List<DefaultFund> funds() {
        return Collections.unmodifiableList(funds);
    }

    /** Unknown if there is no fund, or one lacks it. */
    public double kCcp() {
        return funds.isEmpty() ? UNKNOWN : ExactSum.of(funds, fund -> fund.kCcp);
    }

    public double defaultFundRwa() {
        return ExactSum.of(funds, fund -> fund.rwa);
    }

    public double funds2014() {
        return ExactSum.of(funds, fund -> fund.rwa2014);
    }

    public double fundsMethod1() {
        return ExactSum.of(funds, fund -> fund.rwaMethod1);
    }

    public double fundsMethod2() {
        return ExactSum.of(funds, fund -> fund.rwaMethod2);
    }

    public double fundsComposition() {
        return ExactSum.of(funds, fund -> fund.rwaComposition);
    }

    public double fundsNonQualifying() {
        return ExactSum.of(funds, fund -> fund.rwaNonQualifying);
    }
}
