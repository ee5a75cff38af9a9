package basilisk.calculation;

import basilisk.book.Book;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.Table;
import basilisk.book.schema.AggregateNotionals;
import basilisk.book.schema.BusinessIndicator;
import basilisk.book.schema.Capital;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Crif;
import basilisk.book.schema.CvaHedges;
import basilisk.book.schema.CvaSensitivities;
import basilisk.book.schema.DefaultFunds;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.FailedTrades;
import basilisk.book.schema.LeverageItems;
import basilisk.book.schema.LossEvents;
import basilisk.book.schema.ModelMargins;
import basilisk.book.schema.MonthEndTrades;
import basilisk.book.schema.NettingSets;
import basilisk.book.schema.OtherRwa;
import basilisk.cva.BasicApproach;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a closed part of a book: rows whose results need no other rows, given what is {@link BookWide}.
 *
 * <p>A row comes with its pieces, the row that it is a piece of, and the rows that it names. Netting sets come with
 * all those of their counterparty and group, since CVA, margin and a CCP's caps are worked out for them together.
 * Sensitivities come all together, and so do accounts and losses. For a survey, exposures also come with all those of
 * their counterparty, group and property.
 */
final class Selection {
    private static final List<List<Table>> INDIVISIBLE =
            List.of(List.of(CvaSensitivities.TABLE), List.of(BusinessIndicator.TABLE, LossEvents.TABLE));

    private final BookIndex index;
    private final Parties parties;
    private final Set<Row> taken = new HashSet<>();
    private final Set<Tie> followed = new HashSet<>();
    private final Deque<Row> waiting = new ArrayDeque<>();

    private enum Kind {
        BORROWER,
        BORROWING_GROUP,
        PROPERTY,
        PARTNER,
        TRADING_GROUP,
        SET,
        TABLE
    }

    private record Tie(Kind kind, String id) {}

    /** Starts with the posted rows, and those that every part needs. */
    Selection(BookIndex index, Book changes) {
        this.index = index;
        parties = new Parties(index, changes);
        Stream.of(Capital.TABLE, OtherRwa.TABLE)
                .forEach(table -> index.book.rows(table).forEach(this::take));
        changes.tables().forEach(rows -> rows.forEach(this::take));
    }

    void take(Row row) {
        if (taken.add(row)) {
            waiting.add(row);
        }
    }

    void take(Collection<Row> rows) {
        rows.forEach(this::take);
    }

    /** Takes the rows that a result with this id may come from. A finding's id starts with that of its subject. */
    void takeBehind(String id) {
        Stream.of(Exposures.TABLE, FailedTrades.TABLE, DefaultFunds.TABLE, CvaHedges.TABLE, LeverageItems.TABLE)
                .forEach(table -> take(index.withId(table, id)));
        for (int end = id.length(); end > 0; end = id.lastIndexOf(':', end - 1)) {
            String subject = id.substring(0, end);
            take(index.withId(CollateralItems.TABLE, subject));
            set(subject);
            partner(subject);
            tradingGroup(subject);
        }
    }

    void takeWhole(Table table) {
        follow(
                Kind.TABLE,
                table.name(),
                name -> INDIVISIBLE.stream()
                        .filter(tables -> tables.contains(table))
                        .flatMap(List::stream)
                        .forEach(one -> index.book.rows(one).forEach(this::take)));
    }

    /** Closes the part, and says whether anything has been taken since the last time. */
    boolean close(boolean forSurvey) {
        boolean grown = !waiting.isEmpty();
        while (!waiting.isEmpty()) {
            Row row = waiting.remove();
            followLinks(row);
            followTies(row);
            if (forSurvey && row.table().equals(Exposures.TABLE)) {
                followPeers(row);
            }
        }
        return grown;
    }

    /** The book's rows that are taken, in its order. */
    List<Row> rows(Table table) {
        Rows own = index.book.rows(table);
        return own.isEmpty()
                ? List.of()
                : taken.stream()
                        .filter(row -> row.rows().equals(own))
                        .sorted(Comparator.comparingInt(Row::index))
                        .toList();
    }

    private void followLinks(Row row) {
        take(index.withId(row.table(), row.id()));
        for (Table.Link link : row.table().links()) {
            take(index.withId(link.target(), row.find(link.column())));
        }
        if (row.table().equals(Counterparties.TABLE)) {
            return;
        }
        for (Rows rows : index.book.tables()) {
            for (Table.Link link : rows.table().links()) {
                if (link.target().equals(row.table())) {
                    take(index.find(rows.table(), link.column(), row.id()));
                }
            }
        }
    }

    private void followTies(Row row) {
        Table table = row.table();
        if (table.equals(NettingSets.TABLE)) {
            set(row.id());
            partner(BasicApproach.counterpartyOf(row));
            parties.groupsOf(row).forEach(this::tradingGroup);
        } else if (table.equals(DefaultFunds.TABLE)) {
            partner(row.getOr(DefaultFunds.COUNTERPARTY_ID, String.valueOf(row.id())));
        } else if (table.equals(CvaHedges.TABLE)) {
            partner(row.find(CvaHedges.COUNTERPARTY_ID));
        } else if (table.equals(Crif.TABLE)) {
            set(row.find(Crif.PORTFOLIO_ID));
            partner(row.find(Crif.PORTFOLIO_ID));
        } else if (table.equals(ModelMargins.TABLE)) {
            set(row.find(ModelMargins.NETTING_SET_ID));
        } else if (table.equals(AggregateNotionals.TABLE) || table.equals(MonthEndTrades.TABLE)) {
            tradingGroup(row.find(AggregateNotionals.GROUP_ID));
        } else if (INDIVISIBLE.stream().anyMatch(tables -> tables.contains(table))) {
            takeWhole(table);
        }
    }

    private void followPeers(Row exposure) {
        Table table = Exposures.TABLE;
        follow(Kind.BORROWER, exposure.find(Counterparties.ID), id -> take(index.find(table, Counterparties.ID, id)));
        follow(
                Kind.PROPERTY,
                exposure.find(Exposures.PROPERTY_ID),
                id -> take(index.find(table, Exposures.PROPERTY_ID, id)));
        parties.groupsOf(exposure)
                .forEach(group -> follow(Kind.BORROWING_GROUP, group, id -> take(parties.inGroup(table, id))));
    }

    private void set(@Nullable String set) {
        follow(Kind.SET, set, id -> {
            take(index.withId(NettingSets.TABLE, id));
            take(index.find(Crif.TABLE, Crif.PORTFOLIO_ID, id));
            take(index.find(ModelMargins.TABLE, ModelMargins.NETTING_SET_ID, id));
        });
    }

    /** A set that names no counterparty is its own, and so is a CRIF portfolio. */
    private void partner(@Nullable String party) {
        follow(Kind.PARTNER, party, id -> {
            take(index.withId(Counterparties.TABLE, id));
            take(index.find(NettingSets.TABLE, NettingSets.COUNTERPARTY_ID, id));
            take(index.find(DefaultFunds.TABLE, DefaultFunds.COUNTERPARTY_ID, id));
            take(index.find(CvaHedges.TABLE, CvaHedges.COUNTERPARTY_ID, id));
            take(index.find(Crif.TABLE, Crif.PORTFOLIO_ID, id));
            index.withId(NettingSets.TABLE, id).stream()
                    .filter(set -> !set.has(NettingSets.COUNTERPARTY_ID))
                    .forEach(this::take);
            parties.groupsOf(id).forEach(this::tradingGroup);
        });
    }

    private void tradingGroup(@Nullable String group) {
        follow(Kind.TRADING_GROUP, group, id -> {
            take(index.find(NettingSets.TABLE, Counterparties.GROUP_ID, id));
            parties.membersOf(id).forEach(this::partner);
            index.withId(NettingSets.TABLE, id).stream()
                    .filter(set -> !set.has(NettingSets.COUNTERPARTY_ID))
                    .forEach(this::take);
            take(index.find(AggregateNotionals.TABLE, AggregateNotionals.GROUP_ID, id));
            take(index.find(MonthEndTrades.TABLE, AggregateNotionals.GROUP_ID, id));
            tradingGroup(AggregateNotionals.OWN);
        });
    }

    private void follow(Kind kind, @Nullable String id, Consumer<String> action) {
        if (id != null && followed.add(new Tie(kind, id))) {
            action.accept(id);
        }
    }
}
