package basilisk.ccp;

import basilisk.book.Book;
import basilisk.book.Row;
import basilisk.book.schema.ClearingMembers;
import basilisk.book.schema.FundAssets;
import basilisk.book.schema.MemberTrades;
import basilisk.counterparty.CcpStatus;
import basilisk.counterparty.NettingSet;
import basilisk.counterparty.NettingSetWeigher;
import basilisk.counterparty.Trade;
import basilisk.credit.Party;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.rulepack.load.RulePack;
import basilisk.value.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Weighs a CCP's default funds, and adds them to the trades that we clear with it. */
public final class Clearing {
    public static final List<Phase<?>> PHASES = List.of(Member.PHASE, FundAsset.PHASE, DefaultFund.PHASE, Ccp.PHASE);

    private final RulePack pack;
    private final Setting setting;
    private final NettingSetWeigher weigher;
    private final Map<String, List<Row>> members;
    private final Map<String, List<Row>> trades;
    private final Map<String, List<Row>> assets;

    /** A CCP's total, and the same as the output floor measures it. */
    public record Total(Ccp ccp, double saRwa) {}

    public Clearing(RulePack pack, Setting setting, Book book, NettingSetWeigher weigher) {
        this.pack = pack;
        this.setting = setting;
        this.weigher = weigher;
        members = book.rows(ClearingMembers.TABLE).by(ClearingMembers.FUND_ID);
        trades = book.rows(MemberTrades.TABLE).by(MemberTrades.FUND_ID);
        assets = book.rows(FundAssets.TABLE).by(FundAssets.FUND_ID);
    }

    public Total weigh(String id, Party party, List<NettingSet> sets, List<Row> funds, boolean traced) {
        Ccp ccp = new Ccp(setting, id, traced, sets, false);
        ccp.qualifying = CcpStatus.qualifies(pack, party, ccp);
        for (NettingSet set : sets) {
            if (set.qualifying != ccp.qualifying) {
                set.reject(
                        "qccp",
                        "The CCP qualifies on some of its rows and not on others. Give qccp and qccp_until once, in counterparties.");
            }
            ccp.adopt(set, "netting set " + set.row().id());
        }
        for (Row row : funds) {
            DefaultFund fund = fund(row, traced, ccp.qualifying);
            ccp.funds.add(fund);
            ccp.adopt(fund, "fund " + row.id());
        }
        Ccp forFloor = new Ccp(setting, id, false, sets, true);
        forFloor.qualifying = ccp.qualifying;
        forFloor.funds.addAll(ccp.funds);
        pack.run(Ccp.PHASE, List.of(ccp, forFloor));
        ccp.require(ccp.rwa + forFloor.rwa, "total for the CCP " + id);
        return new Total(ccp, forFloor.rwa);
    }

    private DefaultFund fund(Row row, boolean traced, boolean qualifying) {
        DefaultFund fund = new DefaultFund(setting, row, traced, qualifying);
        Map<String, List<Row>> byMember = trades.getOrDefault(row.id(), List.of()).stream()
                .sorted(Comparator.comparing(trade -> trade.get(MemberTrades.ID)))
                .collect(Collectors.groupingBy(trade -> trade.get(MemberTrades.MEMBER_ID)));
        members.getOrDefault(row.id(), List.of()).stream()
                .map(member -> new Member(fund, member))
                .sorted(Comparator.comparing(Member::id))
                .forEach(fund.members::add);
        fund.members.forEach(member -> byMember.getOrDefault(member.id(), List.of())
                .forEach(trade -> member.trades.add(Trade.ofMember(member, trade))));
        weigher.measureMemberTrades(
                fund.members.stream().flatMap(member -> member.trades.stream()).toList());
        fund.members.forEach(member -> member.trades.forEach(trade -> member.adopt(trade, trade.label())));
        pack.run(Member.PHASE, fund.members);
        fund.members.forEach(member -> fund.adopt(member, "member " + member.id()));

        assets.getOrDefault(row.id(), List.of()).stream()
                .map(asset -> new FundAsset(fund, asset))
                .sorted(Comparator.comparingDouble(asset -> asset.assetCategory))
                .forEach(fund.assets::add);
        pack.run(FundAsset.PHASE, fund.assets);
        fund.assets.forEach(asset -> fund.adopt(asset, "holding of " + Unit.AMOUNT.show(asset.value)));
        pack.run(DefaultFund.PHASE, List.of(fund));
        fund.require(fund.rwa, "risk-weighted assets");
        return fund;
    }
}
