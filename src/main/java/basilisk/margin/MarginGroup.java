package basilisk.margin;

import basilisk.book.Row;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.value.ExactSum;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A counterparty group, whose netting sets share one initial margin threshold (MGN 2.2). */
public final class MarginGroup extends Finder {
    public static final Phase<MarginGroup> PHASE = new Phase<>("margin/groups", MarginGroup.class);

    public final String id;

    /** False if a set of the group is rejected, so that the threshold cannot be shared out. */
    public final boolean whole;

    /** Whether the calendar has brought each kind of margin in between the two groups. */
    public boolean imInForce;

    public boolean vmInForce;
    public @Nullable LocalDate nextReview;
    public @Nullable LocalDate imChangesOn;
    public double thresholdCap = Numbers.UNKNOWN;
    public @In(Unit.RATE) double agreedScale = Numbers.UNKNOWN;
    public double unagreedThreshold = Numbers.UNKNOWN;

    final List<MarginSet> sets = new ArrayList<>();
    final List<Finder> finders = new ArrayList<>();

    MarginGroup(Setting setting, String id, Row firstSet, boolean traced, boolean whole) {
        super(setting, firstSet, traced);
        this.id = id;
        this.whole = whole;
    }

    @Override
    String subject() {
        return id;
    }

    public List<MarginSet> sets() {
        return Collections.unmodifiableList(sets);
    }

    public List<Finding> allFindings() {
        return finders.stream().flatMap(finder -> finder.findings.stream()).toList();
    }

    public boolean imApplies() {
        return sets.stream().anyMatch(set -> set.imApplies);
    }

    public boolean vmApplies() {
        return sets.stream().anyMatch(set -> set.vmApplies);
    }

    public boolean hasEuroRate() {
        return Numbers.known(setting().rate("EUR"));
    }

    public double agreedThresholds() {
        return sum(set -> set.imApplies ? Numbers.orElse(set.imThreshold, 0) : 0);
    }

    /** The margin to collect, before the threshold, of the sets with no agreed share. */
    public double unagreedCollect() {
        return sum(set -> Numbers.known(set.imThreshold) ? 0 : set.collect.net);
    }

    public double unagreedPost() {
        return sum(set -> Numbers.known(set.imThreshold) ? 0 : set.post.net);
    }

    public double sum(ToDoubleFunction<MarginSet> figure) {
        return ExactSum.of(sets, figure);
    }
}
