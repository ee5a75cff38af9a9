package basilisk.calculation.partition;

import basilisk.book.Row;
import basilisk.book.Table;
import basilisk.book.schema.AggregateNotionals;
import basilisk.book.schema.BasketNames;
import basilisk.book.schema.BusinessIndicator;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Crif;
import basilisk.book.schema.CvaHedges;
import basilisk.book.schema.CvaSensitivities;
import basilisk.book.schema.DefaultFunds;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.FailedTrades;
import basilisk.book.schema.LossEvents;
import basilisk.book.schema.ModelMargins;
import basilisk.book.schema.MonthEndTrades;
import basilisk.book.schema.NettingSets;
import basilisk.cva.BasicApproach;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a row has to do with other rows, as keys. Rows that share a key of {@code together} go to one part. A key of
 * {@code needs} is a counterparty or group that the row only looks at, so that a copy will do.
 *
 * <p>A key's first character is its kind. Wider kinds come first, which lets {@link Clusters} gather rows quickly.
 *
 * @param party the counterparty that the row is tied to, which is a group of its own unless it is listed
 */
record Ties(
        List<String> together, List<String> needs, @Nullable String party) implements Serializable {
    private static final String GROUP = "0";
    private static final String PARTY = "1";
    private static final String PROPERTY = "2";
    private static final String ROW = "3";

    /** Rows that add to their counterparty's figures, or are capped or margined with its other rows. */
    private static final Set<Table> OF_A_PARTY = Set.of(
            Counterparties.TABLE,
            Exposures.TABLE,
            NettingSets.TABLE,
            FailedTrades.TABLE,
            DefaultFunds.TABLE,
            CvaHedges.TABLE);

    /** The key of the bank's own notionals, which every part needs. */
    static final String OWN_NOTIONALS = ROW + AggregateNotionals.OWN;

    static Ties of(Row row) {
        Table table = row.table();
        List<String> together = new ArrayList<>();
        List<String> needs = new ArrayList<>();
        add(together, prefix(table), row.id());
        for (Table.Link link : table.links()) {
            String id = row.find(link.column());
            boolean looksOnly = link.target().equals(Counterparties.TABLE) && !OF_A_PARTY.contains(table);
            // Members and trades that name no fund are still checked against each other.
            add(
                    looksOnly ? needs : together,
                    prefix(link.target()),
                    id == null && link.target().equals(DefaultFunds.TABLE) ? "" : id);
        }
        String party = partyOf(row);
        add(together, PARTY, party);
        if (table.equals(BasketNames.TABLE)) {
            add(needs, GROUP, row.find(row.has(Counterparties.GROUP_ID) ? Counterparties.GROUP_ID : Counterparties.ID));
        } else if (OF_A_PARTY.contains(table)) {
            add(together, GROUP, row.find(Counterparties.GROUP_ID));
        }
        addOthers(row, together);
        return new Ties(together.stream().distinct().toList(), List.copyOf(needs), party);
    }

    private static @Nullable String partyOf(Row row) {
        Table table = row.table();
        if (table.equals(NettingSets.TABLE)) {
            return BasicApproach.counterpartyOf(row);
        } else if (table.equals(DefaultFunds.TABLE)) {
            return row.getOr(DefaultFunds.COUNTERPARTY_ID, String.valueOf(row.id()));
        } else if (table.equals(CvaHedges.TABLE)) {
            return row.find(CvaHedges.COUNTERPARTY_ID);
        } else if (table.equals(Crif.TABLE)) {
            return row.find(Crif.PORTFOLIO_ID);
        }
        return OF_A_PARTY.contains(table) ? row.find(Counterparties.ID) : null;
    }

    /** The ties that no link between tables says. */
    private static void addOthers(Row row, List<String> together) {
        Table table = row.table();
        if (table.equals(Exposures.TABLE)) {
            add(together, PROPERTY, row.find(Exposures.PROPERTY_ID));
        } else if (table.equals(Counterparties.TABLE) || table.equals(NettingSets.TABLE)) {
            boolean alone = table.equals(Counterparties.TABLE) || !row.has(Counterparties.ID);
            add(together, GROUP, alone && !row.has(Counterparties.GROUP_ID) ? partyOf(row) : null);
        } else if (table.equals(Crif.TABLE)) {
            add(together, prefix(NettingSets.TABLE), row.find(Crif.PORTFOLIO_ID));
        } else if (table.equals(ModelMargins.TABLE)) {
            add(together, prefix(NettingSets.TABLE), row.find(ModelMargins.NETTING_SET_ID));
        } else if (table.equals(AggregateNotionals.TABLE) || table.equals(MonthEndTrades.TABLE)) {
            String group = row.getOr(AggregateNotionals.GROUP_ID, "");
            together.addAll(
                    group.equals(AggregateNotionals.OWN)
                            ? List.of(OWN_NOTIONALS)
                            : List.of(GROUP + group, PARTY + group));
        } else if (table.equals(CvaSensitivities.TABLE)) {
            together.add(prefix(table));
        } else if (table.equals(BusinessIndicator.TABLE) || table.equals(LossEvents.TABLE)) {
            together.add(prefix(BusinessIndicator.TABLE));
        }
    }

    private static void add(List<String> keys, String prefix, @Nullable String id) {
        if (id != null) {
            keys.add(prefix + id);
        }
    }

    private static String prefix(Table table) {
        return table.equals(Counterparties.TABLE) ? PARTY : ROW + table.name() + ":";
    }

    static String ofParty(String id) {
        return PARTY + id;
    }

    static String ofGroup(String id) {
        return GROUP + id;
    }

    static boolean isParty(String key) {
        return key.startsWith(PARTY);
    }

    static String idIn(String key) {
        return key.substring(1);
    }
}
