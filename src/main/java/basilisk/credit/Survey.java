package basilisk.credit;

import basilisk.book.Book;
import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.schema.Capital;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Exposures.EquityType;
import basilisk.book.schema.Exposures.Product;
import basilisk.value.ExactSum;
import basilisk.value.Growth;
import basilisk.value.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures that exposures share, gathered in one pass over the book. They do not depend on the order of its rows. */
public final class Survey {
    private static final int RETAIL = 0;
    private static final int GROSS = 1;

    private final Tally groups = new Tally(2);
    private final Tally properties = new Tally(1);
    /** The lowest and the highest value that is given for each property, in turn. */
    private double[] values = new double[0];

    private final Map<String, Signals> signals = new HashMap<>();
    private final Tally revolving = new Tally(1);
    private Candidates candidates = new Candidates();
    private final ExactSum retailPortfolio = new ExactSum();
    private final ExactSum programmeEquity = new ExactSum();
    /** By row, the retail amount of each exposure that is in no group. */
    private final double[] ungrouped;

    private int retailGroups;
    private double totalCapital = Numbers.UNKNOWN;
    private @Nullable Row rejectedCapital;
    private @Nullable Row rejectedProgrammeEquity;

    /** One group of counterparties. */
    record Group(double retail, double gross, @Nullable Row rejected) {}

    /** Our loans on one property. */
    record Mortgages(
            double loans,
            double lowestValue,
            double highestValue,
            @Nullable Row rejected) {}

    /** What some of a counterparty's exposures say about all of them. */
    static final class Signals {
        static final Signals NONE = new Signals();

        boolean inDefault;
        double poorIssue;
        double allClaims;
        double shortClaims;
        double interbank;

        @Nullable
        Row rejected;
    }

    /** Retail exposures whose place in the portfolio is known only once their whole group has been seen. */
    private static final class Candidates {
        int size;
        int[] groups = new int[0];
        double[] amounts = new double[0];
        double[] limits = new double[0];
        /** By place, for those that are no individuals. */
        final Map<Integer, String> firms = new HashMap<>();

        void add(int group, @Nullable String firm, double amount, double limit) {
            if (size == groups.length) {
                groups = Arrays.copyOf(groups, Growth.beyond(size));
                amounts = Arrays.copyOf(amounts, groups.length);
                limits = Arrays.copyOf(limits, groups.length);
            }
            if (firm != null) {
                firms.put(size, firm);
            }
            groups[size] = group;
            amounts[size] = amount;
            limits[size++] = limit;
        }
    }

    Survey(Book book, Ledger ledger) {
        ungrouped = new double[book.rows(Exposures.TABLE).size()];
        for (Row row : book.rows(Capital.TABLE)) {
            rejectedCapital = ledger.isRejected(row) ? row : null;
            totalCapital = row.number(Capital.CET1) + row.number(Capital.AT1) + row.number(Capital.TIER2);
        }
        for (Row row : book.rows(Counterparties.TABLE)) {
            String id = row.id();
            if (id != null && row.get(Counterparties.DEFAULTED)) {
                writable(id).inDefault = true;
            }
        }
    }

    void add(Exposure exposure) {
        Party party = exposure.party;
        int group = party.group == null ? -1 : groups.enter(party.group);
        if (group >= 0) {
            groups.add(group, RETAIL, exposure.retailAmount());
            groups.add(group, GROSS, exposure.grossAmount);
        } else {
            ungrouped[exposure.row().index()] = exposure.retailAmount();
        }
        if (exposure.retailCandidate && !exposure.inDefault) {
            if (group >= 0) {
                String firm = exposure.partyClass == PartyClass.INDIVIDUAL ? null : party.id;
                candidates.add(group, firm, exposure.retailAmount(), exposure.retailLimit);
            } else if (Numbers.upTo(exposure.retailAmount(), exposure.retailLimit)) {
                retailGroups++;
                retailPortfolio.add(exposure.retailAmount());
            }
        }
        if (exposure.unsecuredRevolving && party.id != null) {
            revolving.add(revolving.enter(party.id), 0, exposure.drawn + exposure.undrawn);
        }
        if (exposure.propertyId != null) {
            int property = properties.enter(exposure.propertyId);
            properties.add(property, 0, exposure.drawn + exposure.undrawn);
            if (Numbers.known(exposure.propertyValue)) {
                value(2 * property, exposure.propertyValue);
            }
        }
        if (exposure.product == Product.EQUITY && exposure.equityType == EquityType.LEGISLATED_PROGRAMME) {
            programmeEquity.add(exposure.ead);
        }
        if (party.id != null && (exposure.inDefault || exposure.weighedAsParty)) {
            Signals found = writable(party.id);
            found.inDefault |= exposure.inDefault;
            found.poorIssue = Math.max(found.poorIssue, exposure.poorIssueSignal);
            found.allClaims = Math.max(found.allClaims, exposure.allClaimsSignal);
            found.shortClaims = Math.max(found.shortClaims, exposure.shortClaimsSignal);
            found.interbank = Math.max(found.interbank, exposure.interbankSignal);
        }
    }

    private void value(int at, double value) {
        if (at >= values.length) {
            int filled = values.length;
            values = Arrays.copyOf(values, 2 * Growth.beyond(at / 2));
            for (; filled < values.length; filled += 2) {
                values[filled] = Double.POSITIVE_INFINITY;
            }
        }
        values[at] = Math.min(values[at], value);
        values[at + 1] = Math.max(values[at + 1], value);
    }

    /** Marks every shared figure that a rejected row might have changed. */
    void addRejected(Row row, Party party) {
        if (party.group != null) {
            groups.reject(party.group, row);
        }
        String property = row.find(Exposures.PROPERTY_ID);
        if (property != null) {
            properties.reject(property, row);
        }
        if (row.find(Exposures.EQUITY_TYPE) == EquityType.LEGISLATED_PROGRAMME) {
            rejectedProgrammeEquity = row;
        }
        boolean maySignal = row.number(Exposures.DAYS_PAST_DUE) > 0
                || row.isUnreadable(Exposures.DAYS_PAST_DUE)
                || row.get(Counterparties.DEFAULTED)
                || row.isUnreadable(Counterparties.DEFAULTED)
                || row.isFilled(Exposures.ISSUE_RATING)
                || row.isFilled(Exposures.SHORT_TERM_RATING);
        if (party.id != null && maySignal) {
            writable(party.id).rejected = row;
        }
    }

    void finish() {
        BitSet counted = new BitSet();
        for (int i = 0; i < candidates.size; i++) {
            int group = candidates.groups[i];
            if (!signals(candidates.firms.get(i)).inDefault
                    && Numbers.upTo(groups.sum(group, RETAIL).value(), candidates.limits[i])) {
                retailPortfolio.add(candidates.amounts[i]);
                counted.set(group);
            }
        }
        retailGroups += counted.cardinality();
        candidates = new Candidates();
    }

    Stream<RetailIndex.Borrower> borrowers() {
        return Stream.concat(
                groups.keys()
                        .map(group -> new RetailIndex.Borrower(
                                group,
                                -1,
                                groups.sum(groups.find(group), RETAIL).value())),
                IntStream.range(0, ungrouped.length)
                        .mapToObj(row -> new RetailIndex.Borrower(null, row, ungrouped[row])));
    }

    Surroundings.Changes changesIn(Survey other) {
        Set<String> parties = differing(
                other,
                survey -> survey.signals.keySet().stream(),
                (survey, key) -> survey.signals.get(key),
                one -> List.of(
                        one.inDefault ? 1.0 : 0.0,
                        one.poorIssue,
                        one.allClaims,
                        one.shortClaims,
                        one.interbank,
                        mark(one.rejected)));
        parties.addAll(
                differing(other, survey -> survey.revolving.keys(), Survey::revolving, sum -> List.of(sum.value())));
        return new Surroundings.Changes(
                differing(
                        other,
                        survey -> survey.groups.keys(),
                        Survey::group,
                        one -> List.of(one.retail(), one.gross(), mark(one.rejected()))),
                parties,
                differing(
                        other,
                        survey -> survey.properties.keys(),
                        Survey::mortgages,
                        one -> List.of(one.loans(), one.lowestValue(), one.highestValue(), mark(one.rejected()))));
    }

    private static double mark(@Nullable Row rejected) {
        return rejected == null ? 0 : 1;
    }

    private <T> Set<String> differing(
            Survey other,
            Function<Survey, Stream<String>> keys,
            BiFunction<Survey, String, @Nullable T> entry,
            Function<T, List<Double>> figures) {
        return Stream.of(this, other)
                .flatMap(keys)
                .filter(key -> !Optional.ofNullable(entry.apply(this, key))
                        .map(figures)
                        .equals(Optional.ofNullable(entry.apply(other, key)).map(figures)))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private Signals writable(String counterparty) {
        return signals.computeIfAbsent(counterparty, id -> new Signals());
    }

    Signals signals(@Nullable String counterparty) {
        return signals.getOrDefault(counterparty, Signals.NONE);
    }

    @Nullable
    Group group(@Nullable String id) {
        int group = groups.find(id);
        return group < 0
                ? null
                : new Group(
                        groups.sum(group, RETAIL).value(),
                        groups.sum(group, GROSS).value(),
                        groups.rejected(group));
    }

    @Nullable
    Mortgages mortgages(@Nullable String propertyId) {
        int property = properties.find(propertyId);
        if (property < 0) {
            return null;
        }
        boolean valued = 2 * property < values.length;
        return new Mortgages(
                properties.sum(property, 0).value(),
                valued ? values[2 * property] : Double.POSITIVE_INFINITY,
                valued ? values[2 * property + 1] : 0,
                properties.rejected(property));
    }

    @Nullable
    ExactSum revolving(@Nullable String counterparty) {
        int party = revolving.find(counterparty);
        return party < 0 ? null : revolving.sum(party, 0);
    }

    int retailGroups() {
        return retailGroups;
    }

    ExactSum retailPortfolio() {
        return retailPortfolio;
    }

    ExactSum programmeEquity() {
        return programmeEquity;
    }

    double totalCapital() {
        return totalCapital;
    }

    @Nullable
    Row rejectedCapital() {
        return rejectedCapital;
    }

    @Nullable
    Row rejectedProgrammeEquity() {
        return rejectedProgrammeEquity;
    }
}
