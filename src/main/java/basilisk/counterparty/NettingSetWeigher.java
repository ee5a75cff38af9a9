package basilisk.counterparty;

import basilisk.book.Book;
import basilisk.book.Row;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Exposures.Approach;
import basilisk.book.schema.NettingSets;
import basilisk.book.schema.NettingSets.ClearingRole;
import basilisk.book.schema.SftLegs;
import basilisk.book.schema.Trades;
import basilisk.credit.Claim;
import basilisk.credit.Exposure;
import basilisk.credit.Standardised;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.irb.Irb;
import basilisk.irb.IrbExposure;
import basilisk.rulepack.load.RulePack;
import basilisk.value.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Takes batches of netting sets from their terms to their risk-weighted assets. */
public final class NettingSetWeigher {
    public static final List<Phase<?>> PHASES = List.of(
            CcpStatus.PHASE,
            NettingSet.TERMS,
            Trade.PREPARE,
            Trade.DELTA,
            Trade.SA_CCR,
            Trade.CEM,
            Margin.PHASE,
            HedgingSet.PHASE,
            Portfolio.PHASE,
            Position.FLOOR,
            Financing.TESTS,
            Position.HAIRCUT,
            Financing.EXPOSURE,
            Pledge.PHASE,
            NettingSet.EXPOSURE,
            NettingSet.WEIGHT,
            FailedTrade.PHASE);

    private final RulePack pack;
    private final Setting setting;
    private final Standardised standardised;
    private final Irb irb;
    private final Map<String, List<Row>> trades;
    private final Map<String, List<Row>> legs;
    private final Map<String, List<Row>> collateral;

    public NettingSetWeigher(RulePack pack, Setting setting, Book book, Standardised standardised, Irb irb) {
        this.pack = pack;
        this.setting = setting;
        this.standardised = standardised;
        this.irb = irb;
        trades = book.rows(Trades.TABLE).by(Trades.NETTING_SET_ID);
        legs = book.rows(SftLegs.TABLE).by(SftLegs.NETTING_SET_ID);
        collateral = book.rows(CollateralItems.TABLE).by(CollateralItems.NETTING_SET_ID);
    }

    public List<NettingSet> weigh(List<Row> rows, Predicate<Row> traced) {
        List<NettingSet> sets = new ArrayList<>();
        for (Row row : rows) {
            NettingSet set = new NettingSet(
                    setting,
                    row,
                    traced.test(row),
                    standardised.party(row),
                    trades.getOrDefault(row.id(), List.of()).size(),
                    legs.getOrDefault(row.id(), List.of()).size());
            set.qualifying = (set.clearing == ClearingRole.MEMBER
                            || set.party.counterpartyType == Counterparties.CounterpartyType.CCP)
                    && CcpStatus.qualifies(pack, set.party, set);
            sets.add(set);
        }
        pack.run(NettingSet.TERMS, sets);
        new Derivatives(pack, standardised).measure(sets, set -> rowsOf(set, trades), set -> rowsOf(set, collateral));
        new SecuritiesFinancing(pack, standardised).measure(sets, set -> rowsOf(set, legs));
        List<Pledge> pledges =
                sets.stream().flatMap(set -> set.pledges.stream()).toList();
        pack.run(Pledge.PHASE, pledges);
        pledges.forEach(pledge ->
                pledge.set.adopt(pledge, "simple approach, " + pledge.row().id()));
        pack.run(NettingSet.EXPOSURE, sets);
        weighCounterparties(sets.stream().filter(set -> !set.isRejected()).toList());
        pack.run(NettingSet.WEIGHT, sets);
        sets.forEach(set -> set.require(set.rwa + set.saRwa, "exposure and weight"));
        return sets;
    }

    /** Gets a CCP's own trades ready for the rules on K_CCP. */
    public void measureMemberTrades(List<Trade> memberTrades) {
        new Derivatives(pack, standardised).prepare(memberTrades);
        pack.run(
                Trade.DELTA,
                memberTrades.stream()
                        .filter(trade -> trade.product == Trades.Instrument.OPTION && !Numbers.known(trade.ownDelta))
                        .toList());
        pack.run(Trade.CEM, memberTrades);
    }

    /** By id, so that the order of the book's rows does not show in the trace. */
    private static List<Row> rowsOf(NettingSet set, Map<String, List<Row>> table) {
        return table.getOrDefault(set.row().id(), List.of()).stream()
                .sorted(Comparator.comparing(row -> String.valueOf(row.id())))
                .toList();
    }

    private void weighCounterparties(List<NettingSet> sets) {
        Map<Exposure, NettingSet> claims = new LinkedHashMap<>();
        sets.forEach(set -> claims.put(claim(set), set));
        standardised.weigh(List.copyOf(claims.keySet()));
        Map<Exposure, IrbExposure> modelled = new HashMap<>();
        irb.weigh(claims.keySet().stream()
                        .filter(claim -> !claim.isRejected() && Objects.requireNonNull(claims.get(claim)).modelled)
                        .toList())
                .forEach(weighed -> modelled.put(weighed.exposure, weighed));
        claims.forEach((claim, set) -> {
            IrbExposure weighed = modelled.get(claim);
            set.bilateralWeight = claim.riskWeight;
            if (weighed != null) {
                set.irbWeight = weighed.riskWeight;
                set.lossRate = weighed.lossRate;
            }
            set.adopt(weighed == null ? claim : weighed, "counterparty");
        });
    }

    private static Exposure claim(NettingSet set) {
        Row row = set.row();
        double maturity = Numbers.orElse(row.number(NettingSets.EFFECTIVE_MATURITY), set.averageMaturity());
        Exposure claim = new Claim(set.currency)
                .with(Exposures.APPROACH, set.modelled ? set.approach : Approach.SA)
                .with(Exposures.LGD, row.find(NettingSets.LGD))
                .with(Exposures.EFFECTIVE_MATURITY, Numbers.known(maturity) ? maturity : null)
                .with(Exposures.SHORT_TERM_EXEMPT, row.get(NettingSets.SHORT_TERM_EXEMPT))
                .on(set.party, set);
        claim.dealing = set.dealing();
        claim.bearsCva = set.bearsCva;
        return claim;
    }
}
