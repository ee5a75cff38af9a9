package basilisk.calculation;

import basilisk.book.Row;
import basilisk.margin.HeldAsset;
import basilisk.mitigation.Collateral;
import basilisk.value.Numbers;

/** One row of the result table {@code collateral}. A figure that does not apply is unknown. */
record CollateralLine(Row row, boolean eligible, double haircut, double adjustedValue, double counted) {
    static CollateralLine of(HeldAsset item) {
        return new CollateralLine(
                item.row(),
                item.eligible,
                item.eligible ? item.haircut : Numbers.UNKNOWN,
                item.adjustedValue,
                item.adjustedValue);
    }

    static CollateralLine of(Collateral item) {
        double haircut = item.eligible ? Math.min(item.haircut + item.currencyHaircut, 1) : Numbers.UNKNOWN;
        return new CollateralLine(item.row(), item.eligible, haircut, item.adjustedValue, item.counted);
    }
}
