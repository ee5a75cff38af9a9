package basilisk.credit;

import basilisk.book.Row;
import basilisk.value.ExactSum;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What rows are weighed against: the survey of a whole book, perhaps amended by a change to a part of it. */
public final class Surroundings {
    private final Survey whole;
    private final Survey amendment;
    private final Changes changes;
    private final Totals totals;
    private final Consumer<Row> askers;
    private final Elsewhere elsewhere;

    /** The figures to which any exposure of the book may add. */
    public record Totals(int retailGroups, double retailPortfolio, double programmeEquity, double totalCapital) {}

    /** The groups, counterparties and properties whose shared figures differ between two surveys. */
    public record Changes(Set<String> groups, Set<String> parties, Set<String> properties) {}

    private Surroundings(Survey whole, Survey amendment, Changes changes, Totals totals, Consumer<Row> askers) {
        this(whole, amendment, changes, totals, askers, Elsewhere.NOTHING);
    }

    private Surroundings(
            Survey whole, Survey amendment, Changes changes, Totals totals, Consumer<Row> askers, Elsewhere elsewhere) {
        this.elsewhere = elsewhere;
        this.whole = whole;
        this.amendment = amendment;
        this.changes = changes;
        this.totals = totals;
        this.askers = askers;
    }

    public static Surroundings of(Survey whole) {
        return of(whole, row -> {});
    }

    /** {@code askers} is told, on any thread, of each row whose rules read programme equity or capital. */
    public static Surroundings of(Survey whole, Consumer<Row> askers) {
        Totals totals = new Totals(
                whole.retailGroups(),
                whole.retailPortfolio().value(),
                whole.programmeEquity().value(),
                whole.totalCapital());
        return new Surroundings(whole, whole, new Changes(Set.of(), Set.of(), Set.of()), totals, askers);
    }

    /**
     * The whole book once a part of it has changed. The part holds the bank's capital, and all the exposures of each
     * group, counterparty and property that it has one of.
     */
    public static Surroundings amended(Survey whole, Survey before, Survey after) {
        ToDoubleFunction<Function<Survey, ExactSum>> moved = figure -> {
            ExactSum sum = new ExactSum();
            sum.add(figure.apply(whole), 1);
            sum.add(figure.apply(before), -1);
            sum.add(figure.apply(after), 1);
            return sum.value();
        };
        Totals totals = new Totals(
                whole.retailGroups() - before.retailGroups() + after.retailGroups(),
                moved.applyAsDouble(Survey::retailPortfolio),
                moved.applyAsDouble(Survey::programmeEquity),
                after.totalCapital());
        return new Surroundings(whole, after, before.changesIn(after), totals, row -> {});
    }

    /** For one of the closed parts that a book is cut into, given the figures that it needs of the others. */
    public static Surroundings among(Survey part, SurveyTotals book, List<SharedFigures> others) {
        return new Surroundings(
                part,
                part,
                new Changes(Set.of(), Set.of(), Set.of()),
                book.with(part.totalCapital()),
                row -> {},
                new Elsewhere(book, others));
    }

    /** Whether a rejected row that bears on the whole book has come or gone, which an amendment cannot say. */
    public static boolean differInRejections(Survey before, Survey after) {
        return (before.rejectedCapital() == null) != (after.rejectedCapital() == null)
                || (before.rejectedProgrammeEquity() == null) != (after.rejectedProgrammeEquity() == null);
    }

    public Totals totals() {
        return totals;
    }

    public Changes changes() {
        return changes;
    }

    Survey.Signals signals(@Nullable String party) {
        return elsewhere.signals.getOrDefault(
                party, source(changes.parties(), party).signals(party));
    }

    @Nullable
    ExactSum revolving(@Nullable String party) {
        return elsewhere.revolving.getOrDefault(
                party, source(changes.parties(), party).revolving(party));
    }

    Survey.@Nullable Group group(@Nullable String id) {
        return elsewhere.groups.getOrDefault(id, source(changes.groups(), id).group(id));
    }

    Survey.@Nullable Mortgages mortgages(@Nullable String property) {
        return source(changes.properties(), property).mortgages(property);
    }

    /** The survey that knows of rejected capital and programme equity. */
    Survey askedBy(Row row) {
        askers.accept(row);
        return whole;
    }

    @Nullable
    Row rejectedProgrammeEquity(Row asker) {
        Row own = askedBy(asker).rejectedProgrammeEquity();
        return elsewhere.rejectedProgrammeEquity == null ? own : elsewhere.rejectedProgrammeEquity;
    }

    private Survey source(Set<String> changed, @Nullable String key) {
        return key != null && changed.contains(key) ? amendment : whole;
    }
}
