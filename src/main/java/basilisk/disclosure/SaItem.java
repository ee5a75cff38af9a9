package basilisk.disclosure;

import basilisk.credit.Exposure;
import basilisk.irb.ResidualValue;
import basilisk.mitigation.Collateral;
import basilisk.mitigation.Cover;
import basilisk.mitigation.Guarantee;
import basilisk.mitigation.Protection;
import basilisk.value.Numbers;
import basilisk.value.Part;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A standardised exposure as CR4 and CR5 see it.
 *
 * @param row the borrower's class
 * @param onBalance drawn, net of provisions
 * @param offBalance undrawn, net of what provisions are left, before its conversion factor
 * @param before the parts of the EAD before mitigation
 * @param after what is weighed after mitigation
 */
record SaItem(SaClass row, double onBalance, double offBalance, double ead, List<Part> before, List<Slice> after) {
    /** An amount at one weight, in the row of whoever bears it. */
    record Slice(SaClass row, Part part) {}

    static SaItem of(Exposure exposure, @Nullable Cover cover) {
        SaClass row = SaClass.of(exposure);
        List<Part> before = exposure.parts().parts();
        List<Slice> after = new ArrayList<>(2);
        for (Part part : cover == null ? before : cover.parts().parts()) {
            Protection protection = cover == null ? null : cover.protectionOf(part);
            if (protection instanceof Guarantee guarantee) {
                after.add(new Slice(SaClass.of(guarantee.guarantor()), part));
            } else if (!comesOff(protection, part)) {
                after.add(new Slice(row.narrowed(exposure, part), part));
            }
        }
        double drawnLeft = exposure.drawn - exposure.specificProvisions;
        return new SaItem(
                row,
                Math.max(drawnLeft, 0),
                Math.max(exposure.undrawn + Math.min(drawnLeft, 0), 0),
                exposure.ead,
                before,
                after);
    }

    /** A leased asset's residual value is no claim on the lessee. */
    static SaItem of(ResidualValue residual) {
        Part part = residual.part();
        return new SaItem(
                SaClass.OTHER_ASSETS,
                part.amount(),
                0,
                part.amount(),
                List.of(part),
                List.of(new Slice(SaClass.OTHER_ASSETS, part)));
    }

    /** Whether the part is collateral that lowers the exposure, and not its weight as in the simple approach. */
    static boolean comesOff(@Nullable Protection protection, Part part) {
        return protection instanceof Collateral item && item.method != Collateral.Method.SIMPLE && part.weight() == 0;
    }

    /** The share of the EAD that is on the balance sheet. */
    double onBalanceShare() {
        return Math.min(Numbers.share(onBalance, ead), 1);
    }
}
