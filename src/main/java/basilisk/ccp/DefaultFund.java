package basilisk.ccp;

import basilisk.book.Row;
import basilisk.book.schema.DefaultFunds;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.value.ExactSum;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Our contribution to one default fund, weighed by every method that its inputs allow. */
public final class DefaultFund extends Fact {
    private static final double UNKNOWN = Numbers.UNKNOWN;

    public static final Phase<DefaultFund> PHASE = new Phase<>("ccp/funds", DefaultFund.class);

    public final boolean qualifying;
    public final double contribution;
    public final double unfundedCommitment;
    public final double ccpOwnResources;
    public final double initialMargin;

    // What the CCP publishes. Rules fill the blanks from the members.
    public double kCcp;
    public double membersTotal;
    public @In(Unit.NUMBER) double memberCount;
    public @In(Unit.RATE) double beta;
    public double membersUnfundedTotal;
    public double membersMarginTotal;

    public @In(Unit.RATE) double ourShare = UNKNOWN;
    public @In(Unit.NUMBER) double membersThatDefault = UNKNOWN;
    public double survivorsTotal = UNKNOWN;
    public @In(Unit.RATE) double c1 = UNKNOWN;
    public double membersCapital = UNKNOWN;
    public double rwa2014 = UNKNOWN;
    public double rwaMethod1 = UNKNOWN;
    public double rwaMethod2 = UNKNOWN;
    public double rwaComposition = UNKNOWN;
    public double rwaNonQualifying = UNKNOWN;
    public double rwa = UNKNOWN;

    final List<Member> members = new ArrayList<>();
    final List<FundAsset> assets = new ArrayList<>();

    DefaultFund(Setting setting, Row row, boolean traced, boolean qualifying) {
        super(setting, row, traced);
        this.qualifying = qualifying;
        contribution = row.number(DefaultFunds.CONTRIBUTION);
        unfundedCommitment = row.number(DefaultFunds.UNFUNDED_COMMITMENT);
        ccpOwnResources = row.number(DefaultFunds.CCP_OWN_RESOURCES);
        initialMargin = row.number(DefaultFunds.INITIAL_MARGIN);
        kCcp = row.number(DefaultFunds.K_CCP);
        membersTotal = row.number(DefaultFunds.MEMBERS_TOTAL);
        memberCount = row.number(DefaultFunds.MEMBER_COUNT);
        beta = row.number(DefaultFunds.BETA);
        membersUnfundedTotal = row.number(DefaultFunds.MEMBERS_UNFUNDED_TOTAL);
        membersMarginTotal = row.number(DefaultFunds.MEMBERS_MARGIN_TOTAL);
    }

    public int membersListed() {
        return members.size();
    }

    public double listedUncovered() {
        return ExactSum.of(members, member -> member.uncovered);
    }

    public double listedContributions() {
        return ExactSum.of(members, member -> member.contribution);
    }

    public double listedCommitments() {
        return ExactSum.of(members, member -> member.unfundedCommitment);
    }

    public double listedMargin() {
        return ExactSum.of(members, member -> member.initialMargin);
    }

    /** The largest net add-ons, as many as asked for, over all of them; unknown if a member lacks its own. */
    public double listedConcentration(double count) {
        double largest = members.stream()
                .map(member -> member.netAddon)
                .sorted(Comparator.reverseOrder())
                .limit((long) count)
                .mapToDouble(Double::doubleValue)
                .sum();
        return Numbers.share(largest, ExactSum.of(members, member -> member.netAddon));
    }

    public int assetsListed() {
        return assets.size();
    }

    public double assetsValue() {
        return ExactSum.of(assets, asset -> asset.value);
    }

    public double assetsWeighted() {
        return ExactSum.of(assets, asset -> asset.value * asset.riskWeight);
    }
}
