package basilisk.disclosure;

import basilisk.book.schema.Counterparties.CounterpartyType;
import basilisk.book.schema.NettingSets;
import basilisk.book.schema.NettingSets.ClearingRole;
import basilisk.ccp.Ccp;
import basilisk.ccp.DefaultFund;
import basilisk.counterparty.NettingSet;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.util.ArrayList;
import java.util.List;

/** CCR8: exposures to central counterparties, as a member or as a protected client. */
final class Ccr8 {
    private final Half qualifying = new Half();
    private final Half other = new Half();
    private boolean empty = true;

    private static final class Sums {
        final ExactSum ead = new ExactSum();
        final ExactSum rwa = new ExactSum();

        void add(double exposure, double weighted) {
            ead.add(exposure);
            rwa.add(weighted);
        }

        Entry[] entries() {
            return new Entry[] {Entry.amount(ead), Entry.amount(rwa)};
        }
    }

    /** The ten rows of the CCPs that qualify, or of those that do not. */
    private static final class Half {
        final Sums trades = new Sums();
        final Sums otc = new Sums();
        final Sums exchangeTraded = new Sums();
        final Sums financing = new Sums();
        final Sums prefunded = new Sums();
        final Sums unfunded = new Sums();
        final ExactSum segregatedMargin = new ExactSum();
        final ExactSum cap = new ExactSum();

        List<Line> lines(int first, String ccps) {
            double total = trades.rwa.value() + prefunded.rwa.value() + unfunded.rwa.value() + cap.value();
            List<Line> lines = new ArrayList<>(List.of(
                    Line.total(
                            String.valueOf(first),
                            "Exposures to " + ccps + " (total)",
                            Entry.NONE,
                            Entry.amount(total)),
                    Line.item(
                            String.valueOf(first + 1),
                            "Exposures for trades at " + ccps
                                    + " (excluding initial margin and default fund contributions); of which",
                            trades.entries()),
                    Line.part(String.valueOf(first + 2), "(i) OTC derivatives", otc.entries()),
                    Line.part(String.valueOf(first + 3), "(ii) Exchange-traded derivatives", exchangeTraded.entries()),
                    Line.part(
                            String.valueOf(first + 4), "(iii) Securities financing transactions", financing.entries()),
                    Line.part(
                            String.valueOf(first + 5),
                            "(iv) Netting sets where cross-product netting has been approved"),
                    Line.item(String.valueOf(first + 6), "Segregated initial margin", Entry.amount(segregatedMargin)),
                    Line.item(String.valueOf(first + 7), "Non-segregated initial margin"),
                    Line.item(String.valueOf(first + 8), "Pre-funded default fund contributions", prefunded.entries()),
                    Line.item(String.valueOf(first + 9), "Unfunded default fund contributions", unfunded.entries())));
            if (cap.value() != 0) {
                lines.add(Line.item("", "(Reduction by the cap on a CCP's total RWA)", Entry.NONE, Entry.amount(cap)));
            }
            return lines;
        }
    }

    /** Whether the set belongs here and not in CCR1. */
    static boolean holds(NettingSet set) {
        return set.clearing == ClearingRole.MEMBER
                || set.weighedAsCleared
                || (set.clearing == ClearingRole.CLIENT
                        && set.party.counterpartyType == CounterpartyType.CCP
                        && !set.qualifying);
    }

    void add(NettingSet set) {
        empty = false;
        Half half = set.weighedAsCleared ? qualifying : other;
        double weight = Numbers.share(set.rwa, set.ead);
        half.trades.add(set.ead, set.rwa);
        (set.row().get(NettingSets.EXCHANGE_TRADED) ? half.exchangeTraded : half.otc)
                .add(set.derivativesEad, set.derivativesEad * weight);
        half.financing.add(set.financingEad(), set.financingEad() * weight);
        half.segregatedMargin.add(set.segregatedMarginPosted());
    }

    void add(Ccp ccp) {
        empty = false;
        Half half = ccp.qualifying ? qualifying : other;
        for (DefaultFund fund : ccp.funds()) {
            // At a QCCP a commitment is weighed only where nothing is paid in (CCP 123); elsewhere both weigh alike.
            double weighed = fund.contribution + (ccp.qualifying ? 0 : fund.unfundedCommitment);
            double paidIn = fund.rwa * Numbers.share(fund.contribution, weighed);
            half.prefunded.add(fund.contribution, paidIn);
            half.unfunded.add(fund.unfundedCommitment, fund.rwa - paidIn);
        }
        double uncapped = ccp.tradeRwa + ccp.defaultFundRwa();
        if (Numbers.below(ccp.rwa, uncapped)) {
            half.cap.add(ccp.rwa - uncapped);
        }
    }

    Template template() {
        List<Line> lines = new ArrayList<>(qualifying.lines(1, "QCCPs"));
        lines.addAll(other.lines(11, "non-QCCPs"));
        return Template.of(
                        "CCR8",
                        "Exposures to central counterparties",
                        List.of("EAD (post-CRM)", "RWA"),
                        lines,
                        "Initial margin that is not segregated is part of its netting set's EAD. So it is in rows 2 and 12, despite their labels, and rows 8 and 18 are blank. Segregated margin is at market value, and is not weighed.",
                        "Derivatives count as OTC unless their netting set is marked exchange_traded. Cross-product netting is not recognised.",
                        "Trades that we clear as a client are included where they earn the weight of cleared trades, or where the book names a CCP that does not qualify.")
                .blankIf(empty, "exposures to central counterparties");
    }
}
