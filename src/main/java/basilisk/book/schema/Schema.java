package basilisk.book.schema;

import basilisk.book.Table;
import basilisk.value.Codes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every table that a book may hold. */
public final class Schema {
    public static final List<Table> TABLES = List.of(
            FxRates.TABLE,
            Counterparties.TABLE,
            Exposures.TABLE,
            NettingSets.TABLE,
            CollateralItems.TABLE,
            Guarantees.TABLE,
            BasketNames.TABLE,
            CashFlows.TABLE,
            Trades.TABLE,
            SftLegs.TABLE,
            FailedTrades.TABLE,
            DefaultFunds.TABLE,
            ClearingMembers.TABLE,
            MemberTrades.TABLE,
            FundAssets.TABLE,
            AggregateNotionals.TABLE,
            MonthEndTrades.TABLE,
            ModelMargins.TABLE,
            MarginReuse.TABLE,
            Crif.TABLE,
            CvaHedges.TABLE,
            CvaIndexNames.TABLE,
            CvaSensitivities.TABLE,
            BusinessIndicator.TABLE,
            LossEvents.TABLE,
            OtherRwa.TABLE,
            LeverageItems.TABLE,
            Capital.TABLE);

    private Schema() {}

    public static @Nullable Table find(String name) {
        String wanted = Codes.normalise(name);
        return TABLES.stream()
                .filter(table -> table.name().equals(wanted))
                .findFirst()
                .orElse(null);
    }

    public static List<String> names() {
        return TABLES.stream().map(Table::name).toList();
    }

    public static boolean hasColumn(String name) {
        return TABLES.stream().anyMatch(table -> table.column(name) != null);
    }
}
