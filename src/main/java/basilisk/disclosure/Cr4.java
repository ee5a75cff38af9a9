package basilisk.disclosure;

import basilisk.value.ExactSum;
import basilisk.value.Part;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** CR4: standardised exposures by class, before and after conversion factors and mitigation. */
final class Cr4 {
    private final Map<SaClass, Sums> rows = new EnumMap<>(SaClass.class);
    private final Sums total = new Sums();

    private static final class Sums {
        final ExactSum onBefore = new ExactSum();
        final ExactSum offBefore = new ExactSum();
        final ExactSum onAfter = new ExactSum();
        final ExactSum offAfter = new ExactSum();
        final ExactSum rwa = new ExactSum();

        void addBefore(SaItem item) {
            onBefore.add(item.onBalance());
            offBefore.add(item.offBalance());
        }

        void addAfter(Part part, double onBalanceShare) {
            onAfter.add(part.amount() * onBalanceShare);
            offAfter.add(part.amount() * (1 - onBalanceShare));
            rwa.add(part.rwa());
        }

        List<Entry> entries() {
            return List.of(
                    Entry.amount(onBefore),
                    Entry.amount(offBefore),
                    Entry.amount(onAfter),
                    Entry.amount(offAfter),
                    Entry.amount(rwa),
                    Entry.quotient(rwa.value(), onAfter.value() + offAfter.value(), Entry.Format.PERCENT));
        }
    }

    void add(SaItem item) {
        total.addBefore(item);
        for (SaClass row = item.row(); row != null; row = row.parent) {
            sums(row).addBefore(item);
        }
        for (SaItem.Slice slice : item.after()) {
            total.addAfter(slice.part(), item.onBalanceShare());
            for (SaClass row = slice.row(); row != null; row = row.parent) {
                sums(row).addAfter(slice.part(), item.onBalanceShare());
            }
        }
    }

    private Sums sums(SaClass row) {
        return rows.computeIfAbsent(row, absent -> new Sums());
    }

    Template template() {
        List<Line> lines = new ArrayList<>();
        for (SaClass row : SaClass.values()) {
            if (row.rank() != Line.Rank.DETAIL) {
                lines.add(new Line(
                        row.number,
                        row.label,
                        row.rank(),
                        rows.getOrDefault(row, new Sums()).entries()));
            }
        }
        lines.add(new Line("12", "Total", Line.Rank.TOTAL, total.entries()));
        return Template.of(
                        "CR4",
                        "Standardised approach: credit risk exposure and the effects of mitigation",
                        List.of(
                                "On-balance sheet amount before CCF and CRM",
                                "Off-balance sheet amount before CCF and CRM",
                                "On-balance sheet amount post-CCF and post-CRM",
                                "Off-balance sheet amount post-CCF and post-CRM",
                                "RWA",
                                "RWA density"),
                        lines,
                        "Amounts are net of specific provisions. Columns a and b are by the borrower's class; in c to f a guaranteed part has moved to its guarantor's class.",
                        "Netted deposits, and collateral under the comprehensive approach, come off c and d. Under the simple approach the covered part stays in the borrower's class. Mitigation is shared between c and d in proportion.",
                        "RRE and CRE are residential and commercial real estate; IP marks loans that depend on the property's income. Residual values of leases are other assets.")
                .blankIf(rows.isEmpty(), "standardised exposures");
    }
}
