package basilisk.disclosure;

import basilisk.counterparty.NettingSet;
import basilisk.fact.Parameter;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.util.ArrayList;
import java.util.List;

/** CCR1: counterparty credit risk by method, without what is cleared through a CCP. */
final class Ccr1 {
    private final Method saCcr = new Method();
    private final Method currentExposure = new Method();
    private final Method simple = new Method();
    private final Method comprehensive = new Method();
    private final Method total = new Method();
    private double alpha = Numbers.UNKNOWN;

    private static final class Method {
        final ExactSum replacementCost = new ExactSum();
        final ExactSum futureExposure = new ExactSum();
        final ExactSum ead = new ExactSum();
        final ExactSum rwa = new ExactSum();
        boolean used;

        /** Adds this much of the set's EAD, with its share of the RWA. */
        void add(NettingSet set, double exposure) {
            used = true;
            ead.add(exposure);
            rwa.add(set.rwa * Numbers.share(exposure, set.ead));
        }

        Line derivatives(String number, String label, double alpha) {
            return Line.item(
                    number,
                    label,
                    Entry.amount(replacementCost),
                    Entry.amount(futureExposure),
                    Entry.NONE,
                    new Entry(alpha, Entry.Format.DECIMAL),
                    Entry.amount(ead),
                    Entry.amount(rwa));
        }

        Entry[] eadAndRwa() {
            return new Entry[] {Entry.NONE, Entry.NONE, Entry.NONE, Entry.NONE, Entry.amount(ead), Entry.amount(rwa)};
        }
    }

    void add(NettingSet set) {
        total.add(set, set.ead);
        if (set.hasDerivatives()) {
            Method method = set.needsCem ? currentExposure : saCcr;
            method.add(set, set.derivativesEad);
            method.replacementCost.add(set.replacementCost);
            method.futureExposure.add(set.needsCem ? set.addon : set.multiplier * set.addon);
            Parameter parameter = set.setting().parameters().get("ccr.alpha");
            if (!set.needsCem && parameter != null) {
                alpha = parameter.value();
            }
        }
        (set.simpleApproach ? simple : comprehensive).add(set, set.financingEad());
    }

    double saCcrRwa() {
        return saCcr.rwa.value();
    }

    Template template() {
        List<Line> lines = new ArrayList<>();
        lines.add(saCcr.derivatives("1", "SA-CCR (for derivatives)", alpha));
        if (currentExposure.used) {
            lines.add(currentExposure.derivatives("", "Current exposure method (for derivatives)", Numbers.UNKNOWN));
        }
        lines.add(Line.item("2", "Internal Model Method (for derivatives and SFTs)"));
        lines.add(Line.item("3", "Simple Approach for credit risk mitigation (for SFTs)", simple.eadAndRwa()));
        lines.add(Line.item(
                "4", "Comprehensive Approach for credit risk mitigation (for SFTs)", comprehensive.eadAndRwa()));
        lines.add(Line.item("5", "Value-at-risk (VaR) for SFTs"));
        lines.add(Line.total("6", "Total", total.eadAndRwa()));
        return Template.of(
                        "CCR1",
                        "Counterparty credit risk exposures by approach",
                        List.of(
                                "Replacement cost",
                                "Potential future exposure",
                                "Effective EPE",
                                "Alpha used for computing regulatory EAD",
                                "EAD post-CRM",
                                "RWA"),
                        lines,
                        "CVA and the exposures in CCR8 are left out. Trades with our own clearing clients are here, as are those with a clearing member that do not earn the weight of cleared trades.",
                        "Columns a and b are before alpha; under SA-CCR, b is after the multiplier. Under the simple approach collateral lowers the weight, not the EAD. A set with both derivatives and SFTs shares its RWA by EAD.",
                        "Internal models (rows 2 and 5) are not calculated.")
                .blankIf(!total.used, "uncleared netting sets");
    }
}
