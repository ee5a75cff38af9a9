package basilisk.margin;

import basilisk.book.Book;
import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.Table;
import basilisk.book.schema.AggregateNotionals;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.CollateralItems.MarginDirection;
import basilisk.book.schema.CollateralItems.Purpose;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Crif;
import basilisk.book.schema.MarginReuse;
import basilisk.book.schema.ModelMargins;
import basilisk.book.schema.ModelMargins.ModelClass;
import basilisk.book.schema.MonthEndTrades;
import basilisk.book.schema.NettingSets;
import basilisk.value.Codes;
import java.time.YearMonth;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the tables that only margin uses must hold, beyond each cell being readable. */
public final class MarginChecks {
    private MarginChecks() {}

    private record Month(@Nullable String group, @Nullable YearMonth month) {
        static Month of(Row row) {
            return new Month(row.find(AggregateNotionals.GROUP_ID), row.find(AggregateNotionals.MONTH));
        }
    }

    public static void check(Book book, Ledger ledger) {
        checkNotionals(book, ledger);
        checkModels(book, ledger);
        book.rows(MarginReuse.TABLE).by(MarginReuse.COLLATERAL_ID).forEach((id, rows) -> {
            Row item = book.rows(CollateralItems.TABLE).find(id);
            if (rows.size() > 1) {
                ledger.reject(
                        rows.get(1),
                        "collateral_id",
                        "The item has another row here. Keep one, and attest only what holds for every re-use of it.");
            } else if (item != null
                    && (!item.has(CollateralItems.NETTING_SET_ID)
                            || item.get(CollateralItems.PURPOSE) != Purpose.IM
                            || item.get(CollateralItems.DIRECTION) != MarginDirection.RECEIVED)) {
                ledger.reject(
                        rows.get(0),
                        "collateral_id",
                        "That item is not initial margin that we received; variation margin may be re-used freely. Correct the item, or remove this row.");
            }
        });
    }

    /** A month with a faulty row has no total, so all its rows fall. */
    private static void checkNotionals(Book book, Ledger ledger) {
        Map<Month, List<Row>> months = Stream.concat(
                        book.rows(AggregateNotionals.TABLE).stream(), book.rows(MonthEndTrades.TABLE).stream())
                .collect(Collectors.groupingBy(Month::of));
        if (months.isEmpty()) {
            return;
        }
        Set<String> unknown = months.keySet().stream()
                .map(Month::group)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(HashSet::new));
        unknown.remove(AggregateNotionals.OWN);
        for (Table table : List.of(Counterparties.TABLE, NettingSets.TABLE)) {
            book.rows(table)
                    .forEach(row -> unknown.remove(row.getOr(
                            Counterparties.GROUP_ID, row.getOr(Counterparties.ID, String.valueOf(row.id())))));
        }
        book.rows(Crif.TABLE).forEach(row -> unknown.remove(row.getOr(Crif.PORTFOLIO_ID, "")));
        months.forEach((month, rows) -> {
            if (rows.size() > 1 && rows.get(0).table().equals(AggregateNotionals.TABLE)) {
                ledger.reject(
                        rows.get(1),
                        "month",
                        "This group's month is given already, in " + rows.get(0).label() + ". Give each month once.");
            }
            if (month.group() != null && unknown.contains(month.group())) {
                ledger.warn(
                        rows.get(0),
                        "group_id",
                        "No counterparty is in this group, so the row is not used. Check the id; our own group is own.");
            }
            rows.stream()
                    .filter(ledger::isRejected)
                    .findFirst()
                    .ifPresent(cause -> rows.forEach(row -> ledger.rejectWith(row, "month", cause)));
        });
    }

    private static void checkModels(Book book, Ledger ledger) {
        Set<String> portfolios = book.rows(Crif.TABLE).by(Crif.PORTFOLIO_ID).keySet();
        book.rows(ModelMargins.TABLE).by(ModelMargins.NETTING_SET_ID).forEach((id, rows) -> {
            Row set = book.rows(NettingSets.TABLE).find(id);
            Set<ModelClass> taken = EnumSet.noneOf(ModelClass.class);
            for (Row row : rows) {
                ModelClass given = row.find(ModelMargins.ASSET_CLASS);
                List<ModelClass> classes = given == null
                        ? List.of()
                        : given == ModelClass.RATES_FX
                                ? List.of(ModelClass.INTEREST_RATE, ModelClass.FX)
                                : List.of(given);
                if (set == null && !portfolios.contains(id)) {
                    ledger.reject(
                            row,
                            "netting_set_id",
                            Codes.quote(id)
                                    + " is neither in netting_sets nor a CRIF portfolio. Add it, or correct the id.");
                } else if (set != null
                        && (!set.get(NettingSets.NETTING_ENFORCEABLE)
                                || set.get(NettingSets.CLEARING) != NettingSets.ClearingRole.BILATERAL)) {
                    ledger.reject(
                            row,
                            "netting_set_id",
                            "A model's margin is for a bilateral set whose netting is enforceable (MGN 3.4). Correct the set, or remove this row.");
                } else if (!Collections.disjoint(taken, classes)) {
                    ledger.reject(
                            row,
                            "asset_class",
                            "The set has another row for this class. Give one figure for the whole class.");
                }
                taken.addAll(classes);
                if (set != null && ledger.isRejected(row)) {
                    ledger.rejectWith(set, "netting_set_id", row);
                }
            }
        });
    }
}
