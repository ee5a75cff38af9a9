package basilisk.credit;

import basilisk.book.Row;
import basilisk.book.schema.Counterparties.ScraGrade;
import basilisk.book.schema.Exposures.PropertyType;
import basilisk.book.schema.Granularity;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.value.Codes;
import basilisk.value.ExactSum;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Part;
import basilisk.value.Unit;
import basilisk.value.Value;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An exposure under the standardised approach, with what the rules of each phase decide about it. */
public final class Exposure extends ExposureTerms {
    private static final double UNKNOWN = Numbers.UNKNOWN;

    /** What can be decided from the row alone. It runs before the book is surveyed, and again after. */
    public static final Phase<Exposure> PREPARE = new Phase<>("credit/prepare", Exposure.class);

    public boolean listedBody;
    public boolean developmentBank;
    public @Nullable PartyClass partyClass;
    public boolean sme;
    public boolean retailBorrower;
    public boolean inDefault;
    public @Nullable PropertyType securedOn;
    public boolean dependent;
    public boolean retailCandidate;
    public @In(Unit.RATE) double ccf = UNKNOWN;
    public @In(Unit.RATE) double underlyingCcf = UNKNOWN;
    public double ead;
    public double grossAmount;
    public boolean outsideRetailLimit;
    public double retailLimit = UNKNOWN;
    public boolean hasCollateral;
    public boolean unsecuredRevolving;

    /** The exposure's class, with what the rest of the book says of its borrower. */
    public static final Phase<Exposure> CLASSIFY = new Phase<>("credit/classify", Exposure.class);

    public Granularity.Basis granularityBasis;
    public boolean withinRetailLimit;
    public @In(Unit.RATIO) double portfolioShare = UNKNOWN;
    public boolean regulatoryRetail;
    public @Nullable ExposureClass exposureClass;
    public boolean weighedAsParty;

    /** The weight of an unsecured claim on the counterparty, where {@link #weighedAsParty}. */
    public static final Phase<Exposure> COUNTERPARTY = new Phase<>("credit/counterparty", Exposure.class);

    public Grade issuerGrade = Grade.UNRATED;
    public Grade issueGrade = Grade.UNRATED;
    public Grade shortTermGrade = Grade.UNRATED;
    public Grade sovereignGrade = Grade.UNRATED;
    public Grade grade = Grade.UNRATED;
    public boolean outlivesShortTermRating;
    public boolean shortTerm;
    public boolean shortClaim;
    public boolean weighedAsSme;
    public @Nullable Basis basis;
    public @Nullable ScraGrade scraGrade;
    public @Nullable String localCurrency;
    public boolean needsSovereignWeight;
    public @In(Unit.WEIGHT) double sovereignWeight = UNKNOWN;
    public @In(Unit.WEIGHT) double partyWeight = UNKNOWN;

    /** What a rated issue means for its issuer's other claims. It runs during the survey. */
    public static final Phase<Exposure> SIGNALS = new Phase<>("credit/signals", Exposure.class);

    public boolean poorIssue;
    public @In(Unit.WEIGHT) double poorIssueSignal;
    public @In(Unit.WEIGHT) double allClaimsSignal;
    public @In(Unit.WEIGHT) double shortClaimsSignal;
    public @In(Unit.WEIGHT) double interbankSignal;

    /** The weight of a loan on real estate, where {@link #securedOn} is set. */
    public static final Phase<Exposure> REAL_ESTATE = new Phase<>("credit/real-estate", Exposure.class);

    public boolean meetsCriteria;
    public @In(Unit.RATIO) double ltv = UNKNOWN;
    public @Nullable PropertyTreatment propertyTreatment;
    public boolean needsBorrowerWeight;
    public boolean lowestBand;

    /** The weight, and the risk-weighted assets before mitigation. */
    public static final Phase<Exposure> WEIGHT = new Phase<>("credit/weight", Exposure.class);

    public @In(Unit.WEIGHT) double riskWeight = UNKNOWN;
    public double rwa = UNKNOWN;

    /** For the stand-in of a netting set: what kind of set it is. */
    public @Nullable Dealing dealing;

    public boolean bearsCva;

    private List<Part> parts = List.of();
    private double[] basketWeights = {};
    private Peers peers;

    Exposure(Setting setting, Row row, boolean traced, Row terms, Party party) {
        super(setting, row, traced, terms, party);
        peers = new Peers(this, null);
        granularityBasis = options.retailGranularity.basis();
        scraGrade = party.scraGrade;
        localCurrency = party.localCurrency == null ? party.countryCurrency() : party.localCurrency;
        ead = standIn ? 0 : UNKNOWN;
    }

    /** What it adds to its group's total for the retail tests. */
    public double retailAmount() {
        return outsideRetailLimit ? 0 : grossAmount;
    }

    /** Lifts the counterparty's weight to a floor, after which it is no longer an SME's. */
    public void raisePartyWeight(double floor) {
        partyWeight = Math.max(partyWeight, floor);
        weighedAsSme = false;
    }

    /** What the rest of the book holds that bears on this exposure. */
    public Peers peers() {
        return peers;
    }

    void join(Surroundings surroundings) {
        peers = new Peers(this, surroundings);
    }

    void setBasket(List<Exposure> names) {
        basketWeights =
                names.stream().mapToDouble(name -> name.riskWeight).sorted().toArray();
    }

    /** The number of names in a basket on which the bank sold protection. */
    public int basketSize() {
        return basketWeights.length;
    }

    /** The sum of the basket's weights, without the lightest names that may default before ours is the nth. */
    public @In(Unit.RATIO) double basketWeight() {
        return Arrays.stream(basketWeights).skip((long) nthToDefault - 1).sum();
    }

    /** The parts of the EAD that carry different weights; one, unless a rule has split it. */
    public Value.Parts parts() {
        String cause = exposureClass == null ? "unclassified" : Codes.of(exposureClass);
        return new Value.Parts(parts.isEmpty() ? List.of(new Part(ead, riskWeight, cause)) : parts);
    }

    /** Gives up to {@code limit} of the EAD one weight and the rest another, and blends the two. */
    public void split(double limit, double weight, String cause, double restWeight, String restCause) {
        double first = Numbers.clamp(limit, 0, ead);
        parts = Stream.of(new Part(first, weight, cause), new Part(ead - first, restWeight, restCause))
                .filter(part -> part.amount() > 0)
                .toList();
        riskWeight = parts.isEmpty() ? restWeight : blended();
    }

    /** Multiplies the weight of every part, up to a cap. */
    public void multiplyWeights(double multiplier, double cap) {
        parts = parts.stream()
                .map(part -> new Part(part.amount(), Math.min(part.weight() * multiplier, cap), part.cause()))
                .toList();
        riskWeight = parts.isEmpty() ? Math.min(riskWeight * multiplier, cap) : blended();
    }

    private double blended() {
        return parts.size() == 1 ? parts.get(0).weight() : ExactSum.of(parts, Part::rwa) / ead;
    }

    /** This loan's slice of a share of the property's value, after the liens ahead of it and beside it (SA 65). */
    public double propertySlice(double shareOfValue) {
        double free = Math.max(shareOfValue * propertyValue - seniorLiens, 0);
        return free * Numbers.share(drawn + undrawn, peers.loansOnProperty() + pariPassuLiens);
    }
}
