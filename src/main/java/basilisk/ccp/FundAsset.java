package basilisk.ccp;

import basilisk.book.Row;
import basilisk.book.schema.FundAssets;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;

/** Something that our contribution to a default fund is made of. */
public final class FundAsset extends Fact {
    public static final Phase<FundAsset> PHASE = new Phase<>("ccp/fund-assets", FundAsset.class);

    public final @In(Unit.NUMBER) double assetCategory;
    public final double value;

    public @In(Unit.WEIGHT) double riskWeight = Numbers.UNKNOWN;

    FundAsset(DefaultFund fund, Row row) {
        super(fund, row);
        assetCategory = row.number(FundAssets.ASSET_CATEGORY);
        value = row.number(FundAssets.VALUE);
    }
}
