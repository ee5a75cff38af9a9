package basilisk.leverage;

import basilisk.book.Row;
import basilisk.fact.Fact;
import basilisk.fact.Setting;
import basilisk.result.Figure;
import basilisk.result.Summary;
import basilisk.value.Numbers;

/** Something that adds to the exposure measure, on one or more lines of its disclosure. */
public abstract class Measured extends Fact {
    public double leverageExposure = Numbers.UNKNOWN;

    Measured(Fact owner) {
        super(owner, owner.row());
    }

    Measured(Setting setting, Row row, boolean traced) {
        super(setting, row, traced);
    }

    /** Adds its terms, with deductions negative, to the summary. */
    public abstract void addTo(Summary summary);

    static void add(Summary summary, Figure line, double amount) {
        if (amount != 0) {
            summary.add(line, amount);
        }
    }
}
