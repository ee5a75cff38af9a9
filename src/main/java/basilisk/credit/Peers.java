package basilisk.credit;

import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.value.ExactSum;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What the rest of the book means for one exposure. Asking for a figure that a rejected row would have changed rejects
 * the exposure too.
 */
public final class Peers {
    private final Exposure exposure;
    private final @Nullable Surroundings around;

    Peers(Exposure exposure, @Nullable Surroundings around) {
        this.exposure = exposure;
        this.around = around;
    }

    /** The group's amount for the retail tests. */
    public double groupRetailAmount() {
        Survey.Group group = group();
        return group == null ? exposure.retailAmount() : group.retail();
    }

    /** Everything that the group owes, after conversion factors. */
    public double groupAmount() {
        Survey.Group group = group();
        return group == null ? exposure.grossAmount : group.gross();
    }

    /** The person's unsecured revolving facilities, drawn and undrawn. */
    public double revolvingAmount() {
        ExactSum sum = around == null || group() == null ? null : around.revolving(exposure.party.id);
        return sum == null ? exposure.drawn + exposure.undrawn : sum.value();
    }

    /** Our loans on the property, drawn and undrawn. */
    public double loansOnProperty() {
        Survey.Mortgages mortgages = around == null ? null : around.mortgages(exposure.propertyId);
        if (mortgages == null) {
            return exposure.drawn + exposure.undrawn;
        }
        dependOn(mortgages.rejected(), "property_id");
        return mortgages.loans();
    }

    /** Whether our loans on the property give it different values. */
    public boolean valuationsDiffer() {
        Survey.Mortgages mortgages = around == null ? null : around.mortgages(exposure.propertyId);
        return mortgages != null && mortgages.highestValue() > mortgages.lowestValue() * 1.01;
    }

    public boolean borrowerInDefault() {
        return signals().inDefault;
    }

    public @In(Unit.WEIGHT) double poorIssueWeight() {
        return signals().poorIssue;
    }

    public @In(Unit.WEIGHT) double allClaimsFloor() {
        return signals().allClaims;
    }

    public @In(Unit.WEIGHT) double shortClaimsFloor() {
        return signals().shortClaims;
    }

    public @In(Unit.WEIGHT) double interbankFloor() {
        return signals().interbank;
    }

    /** The groups in the book that pass the retail tests of product and size. */
    public int retailGroups() {
        return around == null ? 0 : around.totals().retailGroups();
    }

    /** What those groups owe on retail products, defaults left out. */
    public double retailPortfolio() {
        return around == null ? 0 : around.totals().retailPortfolio();
    }

    /** The EAD of all equity held under legislated programmes. */
    public double programmeEquity() {
        if (around == null) {
            return exposure.ead;
        }
        dependOn(around.rejectedProgrammeEquity(exposure.row()), "equity_type");
        return around.totals().programmeEquity();
    }

    /** Tier 1 and tier 2 capital; unknown if the book has no {@code capital}. */
    public double totalCapital() {
        if (around == null) {
            return Numbers.UNKNOWN;
        }
        dependOn(around.askedBy(exposure.row()).rejectedCapital(), "equity_type");
        return around.totals().totalCapital();
    }

    private Survey.@Nullable Group group() {
        Survey.Group group = around == null ? null : around.group(exposure.party.group);
        dependOn(group == null ? null : group.rejected(), "counterparty_id");
        return group;
    }

    private Survey.Signals signals() {
        Survey.Signals signals = around == null ? Survey.Signals.NONE : around.signals(exposure.party.id);
        dependOn(signals.rejected, exposure.standIn ? "" : "counterparty_id");
        return signals;
    }

    private void dependOn(@Nullable Row rejected, String column) {
        if (rejected != null) {
            exposure.reject(column, Ledger.dependsOn(rejected));
        }
    }
}
