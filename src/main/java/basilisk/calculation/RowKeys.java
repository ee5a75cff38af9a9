package basilisk.calculation;

import basilisk.book.Column;
import basilisk.book.Row;
import basilisk.book.Table;
import basilisk.book.schema.AggregateNotionals;
import basilisk.book.schema.BasketNames;
import basilisk.book.schema.BusinessIndicator;
import basilisk.book.schema.Capital;
import basilisk.book.schema.CashFlows;
import basilisk.book.schema.ClearingMembers;
import basilisk.book.schema.Crif;
import basilisk.book.schema.CvaIndexNames;
import basilisk.book.schema.CvaSensitivities;
import basilisk.book.schema.FundAssets;
import basilisk.book.schema.LossEvents;
import basilisk.book.schema.MarginReuse;
import basilisk.book.schema.ModelMargins;
import basilisk.book.schema.MonthEndTrades;
import basilisk.book.schema.OtherRwa;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Says which rows of a book a posted row replaces: all those of its table that have its key. */
final class RowKeys {
    private static final Map<Table, List<Column<?>>> WITHOUT_ID = Map.ofEntries(
            key(BasketNames.TABLE, BasketNames.EXPOSURE_ID),
            key(CashFlows.TABLE, CashFlows.EXPOSURE_ID),
            key(ClearingMembers.TABLE, ClearingMembers.FUND_ID, ClearingMembers.MEMBER_ID),
            key(FundAssets.TABLE, FundAssets.FUND_ID, FundAssets.ASSET_CATEGORY),
            key(Crif.TABLE, Crif.PORTFOLIO_ID, Crif.TRADE_ID),
            key(ModelMargins.TABLE, ModelMargins.NETTING_SET_ID, ModelMargins.ASSET_CLASS),
            key(MarginReuse.TABLE, MarginReuse.COLLATERAL_ID),
            key(AggregateNotionals.TABLE, AggregateNotionals.GROUP_ID, AggregateNotionals.MONTH),
            key(MonthEndTrades.TABLE, AggregateNotionals.GROUP_ID, AggregateNotionals.MONTH),
            key(CvaIndexNames.TABLE, CvaIndexNames.HEDGE_ID),
            key(
                    CvaSensitivities.TABLE,
                    CvaSensitivities.RISK_CLASS,
                    CvaSensitivities.MEASURE,
                    CvaSensitivities.BUCKET,
                    CvaSensitivities.FACTOR,
                    CvaSensitivities.NAME),
            key(BusinessIndicator.TABLE, BusinessIndicator.YEAR),
            key(LossEvents.TABLE, LossEvents.EVENT_ID),
            key(OtherRwa.TABLE, OtherRwa.RISK_TYPE),
            key(Capital.TABLE));

    private RowKeys() {}

    private static Map.Entry<Table, List<Column<?>>> key(Table table, Column<?>... columns) {
        return Map.entry(table, List.of(columns));
    }

    static List<String> of(Row row) {
        Column<String> id = row.table().idColumn();
        List<Column<?>> columns = id == null ? Objects.requireNonNull(WITHOUT_ID.get(row.table())) : List.of(id);
        return columns.stream().map(column -> Column.text(row.find(column))).toList();
    }
}
