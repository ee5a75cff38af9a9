package basilisk.counterparty;

import basilisk.book.Row;
import basilisk.book.schema.CollateralItems.MarginDirection;
import basilisk.book.schema.CollateralItems.Purpose;
import basilisk.credit.Dealing;
import basilisk.credit.Party;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.value.ExactSum;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A netting set, with what the rules of each phase decide about it. */
public final class NettingSet extends SetTerms {
    private static final double UNKNOWN = Numbers.UNKNOWN;

    /** The margin period, and which methods measure it. */
    public static final Phase<NettingSet> TERMS = new Phase<>("counterparty/terms", NettingSet.class);

    public final int tradeCount;
    public final int legCount;
    public boolean qualifying;
    public boolean weighedAsCleared;
    public boolean treatedAsMargined;
    public boolean needsSaCcr;
    public boolean needsCem;
    public boolean simpleApproach;
    public boolean bearsCva;
    public boolean takesBasicCva;
    public @In(Unit.DAYS) double marginPeriodDays = UNKNOWN;
    public @In(Unit.DAYS) double holdingDays = UNKNOWN;

    /** Its exposure, from those of its derivatives and its securities financing. */
    public static final Phase<NettingSet> EXPOSURE = new Phase<>("counterparty/exposure", NettingSet.class);

    public @In(Unit.RATE) double clientScalar = 1;
    public @In(Unit.RATE) double netToGross = UNKNOWN;
    public double replacementCost = UNKNOWN;
    public double addon = UNKNOWN;
    public @In(Unit.NUMBER) double multiplier = UNKNOWN;
    public double derivativesEad;
    public double saCcrEad;
    public double ead = UNKNOWN;

    /** The exposure that the output floor uses. */
    public double saEad = UNKNOWN;

    /** Its weight and risk-weighted assets. */
    public static final Phase<NettingSet> WEIGHT = new Phase<>("counterparty/weight", NettingSet.class);

    /** The standardised weight of a plain claim on the counterparty. */
    public @In(Unit.WEIGHT) double bilateralWeight = UNKNOWN;

    public @In(Unit.WEIGHT) double irbWeight = UNKNOWN;
    public @In(Unit.RATE) double lossRate = UNKNOWN;
    public @In(Unit.WEIGHT) double clearedWeight = UNKNOWN;
    public boolean modelled;
    public @In(Unit.WEIGHT) double riskWeight = UNKNOWN;
    public @In(Unit.WEIGHT) double saWeight = UNKNOWN;
    public double rwa = UNKNOWN;
    public double saRwa = UNKNOWN;
    public double expectedLoss = UNKNOWN;

    // Set by the rules on leverage and on CVA risk.
    public double leverageExposure = UNKNOWN;
    public double standAloneCva = UNKNOWN;

    final List<Trade> trades = new ArrayList<>();
    final List<Margin> margins = new ArrayList<>();
    final List<Portfolio> portfolios = new ArrayList<>();
    final List<Financing> financings = new ArrayList<>();
    final List<Pledge> pledges = new ArrayList<>();

    NettingSet(Setting setting, Row row, boolean traced, Party party, int tradeCount, int legCount) {
        super(setting, row, traced, party);
        this.tradeCount = tradeCount;
        this.legCount = legCount;
    }

    public List<Trade> trades() {
        return Collections.unmodifiableList(trades);
    }

    public List<Margin> margins() {
        return Collections.unmodifiableList(margins);
    }

    /** Its hedging sets under SA-CCR, margined if it is, whatever the cap by the unmargined exposure. */
    public List<HedgingSet> hedgingSetsForLeverage() {
        return portfolios.stream()
                .filter(portfolio -> portfolio.margined == treatedAsMargined)
                .flatMap(portfolio -> portfolio.hedgingSets().values().stream())
                .map(HedgingSet::forLeverage)
                .toList();
    }

    /** What was lent beyond what was received, with no haircuts, under the agreement or for each transaction. */
    public double uncoveredFinancing() {
        return ExactSum.of(financings, financing -> Math.max(financing.lent() - financing.received(), 0));
    }

    /** Whether it has a side that is measured as derivatives: trades, margin, or nothing at all. */
    public boolean hasDerivatives() {
        return tradeCount > 0 || legCount == 0;
    }

    public Dealing dealing() {
        return hasDerivatives() ? Dealing.DERIVATIVES : marginLending ? Dealing.MARGIN_LENDING : Dealing.REPO;
    }

    public double value() {
        return ExactSum.of(trades, trade -> trade.mtm);
    }

    public double positiveValue() {
        return ExactSum.of(trades, trade -> Math.max(trade.mtm, 0));
    }

    public double grossCemAddon() {
        return ExactSum.of(trades, trade -> trade.cemAddon);
    }

    public double cemCollateral() {
        return ExactSum.of(margins, item -> item.cemValue);
    }

    /** The market value of the initial margin that we posted and that would survive its holder's bankruptcy. */
    public double segregatedMarginPosted() {
        return ExactSum.of(
                margins,
                item -> item.segregated && item.purpose == Purpose.IM && item.direction == MarginDirection.POSTED
                        ? item.security.value
                        : 0);
    }

    public @In(Unit.YEARS) double longestMaturity() {
        return trades.stream()
                .mapToDouble(trade -> trade.residualMaturityYears)
                .max()
                .orElse(0);
    }

    /** The trades' maturities, averaged by notional; unknown if there are none. */
    public @In(Unit.YEARS) double averageMaturity() {
        return ExactSum.of(trades, trade -> trade.notional * trade.residualMaturityYears)
                / ExactSum.of(trades, trade -> trade.notional);
    }

    public double marginedEad() {
        return sum(true, portfolio -> portfolio.ead);
    }

    public double unmarginedEad() {
        return sum(false, portfolio -> portfolio.ead);
    }

    /** Takes replacement cost, add-on and multiplier from the margined measure or the unmargined one. */
    public void show(boolean asMargined) {
        replacementCost = sum(asMargined, portfolio -> portfolio.replacementCost);
        addon = sum(asMargined, portfolio -> portfolio.addon);
        multiplier = addon == 0 ? 1 : sum(asMargined, portfolio -> portfolio.multiplier * portfolio.addon) / addon;
    }

    private double sum(boolean asMargined, ToDoubleFunction<Portfolio> figure) {
        return ExactSum.of(
                portfolios, portfolio -> portfolio.margined == asMargined ? figure.applyAsDouble(portfolio) : 0);
    }

    public double financingEad() {
        return ExactSum.of(financings, financing -> financing.ead);
    }

    /** The RWA of an exposure at a weight, with the simple approach's collateral substituted, lightest first. */
    public double weighted(double exposure, double weight) {
        double left = exposure;
        double weighted = 0;
        for (Pledge pledge : pledges.stream()
                .filter(item -> item.weight < weight)
                .sorted(Comparator.comparingDouble(item -> item.weight))
                .toList()) {
            double covered = Math.min(pledge.recognised, left);
            weighted += covered * pledge.weight;
            left -= covered;
        }
        return weighted + left * weight;
    }
}
