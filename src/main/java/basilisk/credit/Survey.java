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
import basilisk.value.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures that exposures share, gathered in one pass over the book. They do not depend on the order of its rows. */
public final class Survey {
    private final Map<String, Group> groups = new HashMap<>();
    private final Map<String, Mortgages> properties = new HashMap<>();
    private final Map<String, Signals> signals = new HashMap<>();
    private final Map<String, ExactSum> revolving = new HashMap<>();
    private final ArrayList<Candidate> candidates = new ArrayList<>();
    private final ExactSum retailPortfolio = new ExactSum();
    private final ExactSum programmeEquity = new ExactSum();
    /** By row, the retail amount of each exposure that is in no group. */
    private final double[] ungrouped;

    private int retailGroups;
    private double totalCapital = Numbers.UNKNOWN;
    private @Nullable Row rejectedCapital;
    private @Nullable Row rejectedProgrammeEquity;

    /** One group of counterparties. */
    static final class Group {
        final ExactSum retail = new ExactSum();
        final ExactSum gross = new ExactSum();
        boolean counted;

        @Nullable
        Row rejected;
    }

    /** Our loans on one property. */
    static final class Mortgages {
        final ExactSum loans = new ExactSum();
        double lowestValue = Double.POSITIVE_INFINITY;
        double highestValue;

        @Nullable
        Row rejected;
    }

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

    /** A retail exposure whose place in the portfolio is known only once its whole group has been seen. */
    private record Candidate(Group group, @Nullable String firm, double amount, double limit) {}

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
        Group group = party.group == null ? null : groups.computeIfAbsent(party.group, id -> new Group());
        if (group != null) {
            group.retail.add(exposure.retailAmount());
            group.gross.add(exposure.grossAmount);
        } else {
            ungrouped[exposure.row().index()] = exposure.retailAmount();
        }
        if (exposure.retailCandidate && !exposure.inDefault) {
            if (group != null) {
                String firm = exposure.partyClass == PartyClass.INDIVIDUAL ? null : party.id;
                candidates.add(new Candidate(group, firm, exposure.retailAmount(), exposure.retailLimit));
            } else if (Numbers.upTo(exposure.retailAmount(), exposure.retailLimit)) {
                retailGroups++;
                retailPortfolio.add(exposure.retailAmount());
            }
        }
        if (exposure.unsecuredRevolving && party.id != null) {
            revolving.computeIfAbsent(party.id, id -> new ExactSum()).add(exposure.drawn + exposure.undrawn);
        }
        if (exposure.propertyId != null) {
            Mortgages mortgages = properties.computeIfAbsent(exposure.propertyId, id -> new Mortgages());
            mortgages.loans.add(exposure.drawn + exposure.undrawn);
            if (Numbers.known(exposure.propertyValue)) {
                mortgages.lowestValue = Math.min(mortgages.lowestValue, exposure.propertyValue);
                mortgages.highestValue = Math.max(mortgages.highestValue, exposure.propertyValue);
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

    /** Marks every shared figure that a rejected row might have changed. */
    void addRejected(Row row, Party party) {
        if (party.group != null) {
            groups.computeIfAbsent(party.group, id -> new Group()).rejected = row;
        }
        String property = row.find(Exposures.PROPERTY_ID);
        if (property != null) {
            properties.computeIfAbsent(property, id -> new Mortgages()).rejected = row;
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
        for (Candidate candidate : candidates) {
            Group group = candidate.group();
            if (!signals(candidate.firm()).inDefault && Numbers.upTo(group.retail.value(), candidate.limit())) {
                retailPortfolio.add(candidate.amount());
                retailGroups += group.counted ? 0 : 1;
                group.counted = true;
            }
        }
        candidates.clear();
        candidates.trimToSize();
    }

    Stream<RetailIndex.Borrower> borrowers() {
        return Stream.concat(
                groups.entrySet().stream()
                        .map(group -> new RetailIndex.Borrower(
                                group.getKey(), -1, group.getValue().retail.value())),
                IntStream.range(0, ungrouped.length)
                        .mapToObj(row -> new RetailIndex.Borrower(null, row, ungrouped[row])));
    }

    Surroundings.Changes changesIn(Survey other) {
        Set<String> parties = differing(
                signals,
                other.signals,
                one -> List.of(
                        one.inDefault ? 1.0 : 0.0,
                        one.poorIssue,
                        one.allClaims,
                        one.shortClaims,
                        one.interbank,
                        mark(one.rejected)));
        parties.addAll(differing(revolving, other.revolving, sum -> List.of(sum.value())));
        return new Surroundings.Changes(
                differing(
                        groups,
                        other.groups,
                        one -> List.of(one.retail.value(), one.gross.value(), mark(one.rejected))),
                parties,
                differing(
                        properties,
                        other.properties,
                        one -> List.of(one.loans.value(), one.lowestValue, one.highestValue, mark(one.rejected))));
    }

    private static double mark(@Nullable Row rejected) {
        return rejected == null ? 0 : 1;
    }

    private static <T> Set<String> differing(
            Map<String, T> one, Map<String, T> other, Function<T, List<Double>> figures) {
        Set<String> keys = new HashSet<>(one.keySet());
        keys.addAll(other.keySet());
        keys.removeIf(key -> Optional.ofNullable(one.get(key))
                .map(figures)
                .equals(Optional.ofNullable(other.get(key)).map(figures)));
        return keys;
    }

    private Signals writable(String counterparty) {
        return signals.computeIfAbsent(counterparty, id -> new Signals());
    }

    Signals signals(@Nullable String counterparty) {
        return signals.getOrDefault(counterparty, Signals.NONE);
    }

    @Nullable
    Group group(@Nullable String id) {
        return groups.get(id);
    }

    @Nullable
    Mortgages mortgages(@Nullable String propertyId) {
        return properties.get(propertyId);
    }

    @Nullable
    ExactSum revolving(@Nullable String counterparty) {
        return revolving.get(counterparty);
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
