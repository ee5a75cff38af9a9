package basilisk.leverage;

import basilisk.book.Row;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.CollateralItems.CollateralType;
import basilisk.book.schema.CollateralItems.MarginDirection;
import basilisk.book.schema.NettingSets;
import basilisk.book.schema.NettingSets.SftRole;
import basilisk.book.schema.SftLegs;
import basilisk.book.schema.SftLegs.LegDirection;
import basilisk.counterparty.HedgingSet;
import basilisk.counterparty.NettingSet;
import basilisk.fact.Phase;
import basilisk.result.Figure;
import basilisk.result.Summary;
import basilisk.value.ExactSum;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A netting set in the exposure measure (LEV 32 to 56). */
public final class SetExposure extends Measured {
    public static final Phase<SetExposure> PHASE = new Phase<>("leverage/sets", SetExposure.class);

    public final NettingSet set;
    public final boolean clientLegExempt;
    public final boolean cashNetting;
    public final SftRole sftRole;

    public boolean exempt;
    public double replacementCost;
    public double derivativesNow;
    public double derivativesFuture;
    public double exempted;
    public double sftAssets;
    public double sftNetted;
    public double sftCounterparty;
    public double sftAgency;

    final List<CashMargin> margins = new ArrayList<>();
    final List<SoldProtection> sold = new ArrayList<>();
    final List<HedgingSet> hedgingSets = new ArrayList<>();
    private final List<Row> legs;

    SetExposure(NettingSet set, List<Row> legs) {
        super(set);
        this.set = set;
        this.legs = legs;
        clientLegExempt = row().get(NettingSets.CLIENT_LEG_EXEMPT);
        cashNetting = row().get(NettingSets.CASH_NETTING);
        sftRole = row().get(NettingSets.SFT_ROLE);
    }

    /** With the sold options that have no exposure to counterparty risk (LEV annex 3). */
    public double addon() {
        return ExactSum.of(hedgingSets, hedgingSet -> hedgingSet.addon)
                + ExactSum.of(
                        set.trades(), trade -> trade.noExposure ? trade.leverageShare * Math.abs(trade.addon) : 0);
    }

    public double cashReceived() {
        return cash(MarginDirection.RECEIVED);
    }

    public double cashPosted() {
        return cash(MarginDirection.POSTED);
    }

    private double cash(MarginDirection direction) {
        return ExactSum.of(
                margins, cash -> cash.counts && cash.item.direction == direction ? cash.item.security.value : 0);
    }

    public double soldProtection() {
        return ExactSum.of(sold, protection -> protection.effectiveNotional);
    }

    public double protectionOffsets() {
        return ExactSum.of(sold, protection -> protection.offset);
    }

    public double lent() {
        return sum(legs, LegDirection.LENT);
    }

    public double cashLent() {
        return sum(cashLegs().toList(), LegDirection.LENT);
    }

    /** Receivables that payables of the same currency and settlement date cover. */
    public double cashMatched() {
        return ExactSum.of(
                cashLegs()
                        .filter(leg -> leg.has(SftLegs.SETTLEMENT_DATE))
                        .collect(Collectors.groupingBy(
                                leg -> setting().currencyOf(leg) + leg.get(SftLegs.SETTLEMENT_DATE)))
                        .values(),
                alike -> Math.min(sum(alike, LegDirection.LENT), sum(alike, LegDirection.RECEIVED)));
    }

    private Stream<Row> cashLegs() {
        return legs.stream().filter(leg -> leg.get(CollateralItems.TYPE) == CollateralType.CASH);
    }

    private double sum(List<Row> some, LegDirection direction) {
        return ExactSum.of(
                some,
                leg -> leg.get(SftLegs.DIRECTION) == direction
                        ? leg.number(CollateralItems.VALUE) * setting().rateOf(leg)
                        : 0);
    }

    @Override
    public void addTo(Summary summary) {
        if (set.hasDerivatives()) {
            summary.add(Figure.LEVERAGE_REPLACEMENT_COST, derivativesNow);
            summary.add(Figure.LEVERAGE_ADDON, derivativesFuture);
        }
        if (set.legCount > 0) {
            summary.add(Figure.LEVERAGE_SFT_ASSETS, sftAssets);
        }
        add(summary, Figure.LEVERAGE_CLIENT_LEGS, -exempted);
        add(summary, Figure.LEVERAGE_SOLD_PROTECTION, exempt ? 0 : soldProtection());
        add(summary, Figure.LEVERAGE_PROTECTION_OFFSETS, exempt ? 0 : -protectionOffsets());
        add(summary, Figure.LEVERAGE_SFT_NETTING, -sftNetted);
        add(summary, Figure.LEVERAGE_SFT_COUNTERPARTY, sftCounterparty);
        add(summary, Figure.LEVERAGE_SFT_AGENCY, sftAgency);
    }
}
