package basilisk.margin;

import basilisk.book.Cells;
import basilisk.book.Row;
import basilisk.book.schema.AggregateNotionals;
import basilisk.book.schema.CollateralItems.MarginDirection;
import basilisk.book.schema.CollateralItems.Purpose;
import basilisk.book.schema.ModelMargins;
import basilisk.book.schema.ModelMargins.ModelClass;
import basilisk.book.schema.NettingSets;
import basilisk.book.schema.Trades.AssetClass;
import basilisk.credit.Party;
import basilisk.fact.Phase;
import basilisk.value.ExactSum;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A netting set under the margin rules, with what the rules of each phase decide about it. */
public final class MarginSet extends Finder {
    private static final double UNKNOWN = Numbers.UNKNOWN;

    public final String id;
    public final MarginGroup group;
    public final Party party;
    public final String currency;
    public final boolean nettingEnforceable;
    public final double threshold;
    public final double mta;
    public final double imThreshold;
    /** Whether its CRIF file has rows for another model, whose trades are not known. */
    public boolean partlyGiven;

    /** Whether the counterparty is covered, and which kinds of margin apply today. */
    public static final Phase<MarginSet> SCOPE = new Phase<>("margin/scope", MarginSet.class);

    /** A development bank's weight; unknown for any other counterparty. */
    public @In(Unit.WEIGHT) double partyWeight = UNKNOWN;

    public boolean covered;
    public boolean owesInitialMargin = true;
    public boolean owesVariationMargin = true;
    public boolean imApplies;
    public boolean vmApplies;

    /** Margin before the threshold. */
    public static final Phase<MarginSet> AMOUNTS = new Phase<>("margin/amounts", MarginSet.class);

    public final MarginSide collect;
    public final MarginSide post;
    public double vmRequired = UNKNOWN;

    /** Margin after the threshold, against what is held. */
    public static final Phase<MarginSet> CALLS = new Phase<>("margin/calls", MarginSet.class);

    public double minimumTransfer;
    public double marginCall = UNKNOWN;
    public double vmOwed = UNKNOWN;
    public double marginToPost = UNKNOWN;
    public double vmExcess = UNKNOWN;
    public double excessToReturn = UNKNOWN;
    public double excessToRecall = UNKNOWN;

    final List<MarginTrade> trades = new ArrayList<>();
    final List<HeldAsset> assets = new ArrayList<>();
    private final Set<ModelClass> modelClasses;
    private final Set<ModelClass> modelledElsewhere;

    MarginSet(MarginGroup group, Agreement agreement, List<Row> models, Set<ModelClass> modelledElsewhere) {
        super(group.setting(), agreement.source(), group.trail().isTraced());
        Row terms = agreement.terms();
        double rate = setting().rateOf(terms);
        this.group = group;
        this.modelledElsewhere = modelledElsewhere;
        id = agreement.id();
        party = agreement.party();
        currency = setting().currencyOf(terms);
        nettingEnforceable = terms.get(NettingSets.NETTING_ENFORCEABLE);
        threshold = terms.number(NettingSets.THRESHOLD) * rate;
        mta = terms.number(NettingSets.MTA) * rate;
        imThreshold = terms.number(NettingSets.IM_THRESHOLD) * rate;
        modelClasses = models.stream()
                .map(model -> model.get(ModelMargins.ASSET_CLASS))
                .collect(Collectors.toSet());
        collect = new MarginSide(
                trades,
                trade -> trade.collectsOn,
                1,
                ExactSum.of(
                        models,
                        model -> model.number(ModelMargins.IM_COLLECT)
                                * setting().rateOf(model)));
        post = new MarginSide(
                trades,
                trade -> trade.postsOn,
                -1,
                ExactSum.of(
                        models,
                        model -> model.number(ModelMargins.IM_POST) * setting().rateOf(model)));
    }

    @Override
    String subject() {
        return id;
    }

    @Override
    protected Cells cells() {
        return party.cells();
    }

    public List<HeldAsset> assets() {
        return Collections.unmodifiableList(assets);
    }

    public boolean affiliate() {
        return AggregateNotionals.OWN.equals(party.group);
    }

    Set<ModelClass> modelClasses() {
        return modelClasses;
    }

    static boolean covers(Set<ModelClass> classes, AssetClass of) {
        boolean ratesOrFx = of == AssetClass.INTEREST_RATE || of == AssetClass.FX;
        return classes.stream()
                .anyMatch(one -> one.name().equals(of.name()) || (one == ModelClass.RATES_FX && ratesOrFx));
    }

    /** The schedule margin of trades in a class for which other sets use the model. */
    public double scheduledThoughModelled() {
        return ExactSum.of(trades, trade -> covers(modelledElsewhere, trade.scheduleClass) ? trade.grossMargin : 0);
    }

    public boolean modelsAnEmptyClass() {
        return modelClasses.stream()
                .anyMatch(one -> trades.stream().noneMatch(trade -> covers(Set.of(one), trade.scheduleClass)));
    }

    /** The value of all its trades, in the scope of the rules or not. */
    public double wholeValue() {
        return ExactSum.of(trades, trade -> trade.mtm);
    }

    public double variationValue() {
        return ExactSum.of(trades, trade -> trade.inVariationMargin ? trade.mtm : 0);
    }

    public double imHeld() {
        return held(Purpose.IM, MarginDirection.RECEIVED);
    }

    public double imPosted() {
        return held(Purpose.IM, MarginDirection.POSTED);
    }

    /** Received less posted. */
    public double vmHeld() {
        return held(Purpose.VM, MarginDirection.RECEIVED) - held(Purpose.VM, MarginDirection.POSTED);
    }

    private double held(Purpose purpose, MarginDirection direction) {
        return ExactSum.of(
                assets, item -> item.purpose == purpose && item.direction == direction ? item.adjustedValue : 0);
    }

    /** The amount in full if it is above the minimum transfer, else nothing; unknown stays unknown. */
    public double transferred(double amount, double testedOn) {
        return Numbers.upTo(testedOn, minimumTransfer) ? 0 : amount;
    }
}
