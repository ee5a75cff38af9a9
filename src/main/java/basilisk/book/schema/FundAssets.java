package basilisk.book.schema;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.value.Unit;

/** The columns of {@code fund_assets}. */
public final class FundAssets {
    public static final Table TABLE = new Table(
            "fund_assets", "What our contribution to a default fund is made of, for the method `composition`.");
    public static final Column<String> FUND_ID =
            TABLE.requiredLink("fund_id", DefaultFunds.TABLE, Table.Bond.PART_OF, "The fund.");
    public static final Column<Double> ASSET_CATEGORY = TABLE.required(
            "asset_category", NumberType.whole(Unit.NUMBER, 1, 5), "The category of Chile's article 67.");
    public static final Column<Double> VALUE = TABLE.required("value", NumberType.AMOUNT, "The amount held in it.");

    private FundAssets() {}
}
