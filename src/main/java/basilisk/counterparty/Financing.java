package basilisk.counterparty;

import basilisk.book.schema.CollateralItems.CollateralType;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.value.ExactSum;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Securities financing whose exposure is measured together: under a master agreement, or one transaction alone. */
public final class Financing extends Fact {
    /** The haircut floors, and the conditions for no haircut. */
    public static final Phase<Financing> TESTS = new Phase<>("counterparty/sft-tests", Financing.class);

    /** Its exposure. */
    public static final Phase<Financing> EXPOSURE = new Phase<>("counterparty/sft-exposure", Financing.class);

    public final NettingSet set;

    public boolean floorsApply;
    public boolean breached;
    public boolean meetsRepoConditions;
    public boolean zeroHaircut;
    public @In(Unit.RATIO) double currencyHaircut;
    public @In(Unit.NUMBER) double issues = Numbers.UNKNOWN;
    public double ead = Numbers.UNKNOWN;

    final List<Position> positions = new ArrayList<>();

    Financing(NettingSet set) {
        super(set, set.row());
        this.set = set;
    }

    @Override
    public boolean isAssumed(String name) {
        return set.isAssumed(name);
    }

    /** Whether the conditions of SA 150 could earn it anything, and so are worth testing. */
    public boolean seeksExemption() {
        return set.simpleApproach || set.party.coreMarketParticipant;
    }

    public boolean inOneCurrency() {
        return positions.stream()
                        .map(position -> position.security.currency)
                        .distinct()
                        .count()
                <= 1;
    }

    public boolean allCashOrZeroWeight() {
        return positions.stream().allMatch(position -> position.cashOrZeroWeight);
    }

    public double lent() {
        return ExactSum.of(positions, position -> Math.max(position.net, 0));
    }

    /** Everything received, whether it counts or not. */
    public double received() {
        return ExactSum.of(positions, position -> Math.max(-position.net, 0));
    }

    /** The haircut that the portfolio has (SA 188). */
    public @In(Unit.RATIO) double actualHaircut() {
        return (received() - lent()) / lent();
    }

    /** The haircut that it should have. */
    public @In(Unit.RATIO) double portfolioFloor() {
        double lentWithFloors = ExactSum.of(positions, position -> Math.max(position.net, 0) * (1 + position.floor));
        double receivedWithFloors =
                ExactSum.of(positions, position -> Math.max(-position.net, 0) * (1 + position.floor));
        return (lent() / lentWithFloors) / (received() / receivedWithFloors) - 1;
    }

    public double countedReceived() {
        return ExactSum.of(counted(), position -> Math.max(-position.net, 0));
    }

    /** Haircuts on securities lent less those on securities received, without its sign (SA 178). */
    public double netHaircuts() {
        return Math.abs(ExactSum.of(counted(), position -> position.net * position.haircut));
    }

    public double grossHaircuts() {
        return ExactSum.of(counted(), position -> Math.abs(position.net) * position.haircut);
    }

    /** The number of securities that are at least this share of the largest. */
    public double countIssues(double share) {
        double[] sizes = counted().stream()
                .filter(position -> position.security.collateralType != CollateralType.CASH)
                .mapToDouble(position -> Math.abs(position.net))
                .filter(size -> size > 0)
                .toArray();
        double largest = DoubleStream.of(sizes).max().orElse(0);
        return (double) Math.max(
                DoubleStream.of(sizes)
                        .filter(size -> Numbers.atLeast(size, share * largest))
                        .count(),
                1);
    }

    /** The net amounts in each currency but the settlement one, without their signs (SA 178). */
    public double foreignAmounts() {
        Map<String, List<Position>> byCurrency = counted().stream()
                .filter(position -> !position.security.currency.equals(set.currency))
                .collect(Collectors.groupingBy(position -> position.security.currency));
        return ExactSum.of(byCurrency.values(), alike -> Math.abs(ExactSum.of(alike, position -> position.net)));
    }

    /** What was received in a currency in which not everything was lent (SA 160). */
    public double mismatchedReceived() {
        return ExactSum.of(counted(), position -> isMismatched(position) ? Math.max(-position.net, 0) : 0);
    }

    boolean isMismatched(Position received) {
        return positions.stream()
                .anyMatch(other -> other.lent() && !other.security.currency.equals(received.security.currency));
    }

    private List<Position> counted() {
        return positions.stream().filter(position -> position.counts).toList();
    }
}
