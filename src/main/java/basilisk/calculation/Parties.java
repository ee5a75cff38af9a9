package basilisk.calculation;

import basilisk.book.Book;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.Table;
import basilisk.book.schema.BasketNames;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Crif;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.FailedTrades;
import basilisk.book.schema.NettingSets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who is in which group, before a change or after it, and which rows of the book name them. */
record Parties(BookIndex index, Book changes) {
    /** The tables whose rows name a counterparty and may give its group themselves. */
    private static final List<Table> EMBEDDING =
            List.of(Exposures.TABLE, NettingSets.TABLE, FailedTrades.TABLE, BasketNames.TABLE);

    /** The groups that a row is in. Where its counterparty is posted there may be two: the old and the new. */
    Set<String> groupsOf(Row row) {
        return row.has(Counterparties.GROUP_ID)
                ? Set.of(row.get(Counterparties.GROUP_ID))
                : groupsOf(row.find(Counterparties.ID));
    }

    Set<String> groupsOf(@Nullable String party) {
        if (party == null) {
            return Set.of();
        }
        List<Row> listed = index.withId(Counterparties.TABLE, party);
        Set<String> groups = new HashSet<>(listed.isEmpty() ? Set.of(party) : Set.of());
        Stream.concat(
                        listed.stream(),
                        Stream.ofNullable(changes.rows(Counterparties.TABLE).find(party)))
                .forEach(row -> groups.add(row.getOr(Counterparties.GROUP_ID, party)));
        return groups;
    }

    /** The counterparties that the book puts in a group, which may be one that stands alone. */
    List<String> membersOf(String group) {
        return Stream.concat(
                        index.find(Counterparties.TABLE, Counterparties.GROUP_ID, group).stream()
                                .map(Row::id)
                                .filter(Objects::nonNull),
                        Stream.of(group).filter(party -> groupsOf(party).contains(group)))
                .toList();
    }

    List<Row> inGroup(Table table, String group) {
        List<Row> rows = new ArrayList<>(index.find(table, Counterparties.GROUP_ID, group));
        membersOf(group).forEach(party -> rows.addAll(index.find(table, Counterparties.ID, party)));
        return rows;
    }

    /** Every row that names the counterparty: as borrower, trading partner, guarantor or issuer. */
    List<Row> naming(String party) {
        List<Row> rows = new ArrayList<>(index.find(Crif.TABLE, Crif.PORTFOLIO_ID, party));
        for (Rows table : index.book.tables()) {
            for (Table.Link link : table.table().links()) {
                if (link.target().equals(Counterparties.TABLE)) {
                    rows.addAll(index.find(table.table(), link.column(), party));
                }
            }
        }
        return rows;
    }

    List<Row> namingAnyOf(String group) {
        List<Row> rows = new ArrayList<>();
        EMBEDDING.forEach(table -> rows.addAll(index.find(table, Counterparties.GROUP_ID, group)));
        membersOf(group).forEach(party -> rows.addAll(naming(party)));
        return rows;
    }
}
