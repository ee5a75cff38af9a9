package basilisk.margin;

import basilisk.book.Row;
import basilisk.fact.Fact;
import basilisk.fact.Setting;
import java.util.ArrayList;
import java.util.List;

/** A fact on which rules may raise compliance findings. */
public abstract class Finder extends Fact {
    final List<Finding> findings = new ArrayList<>();

    Finder(Setting setting, Row row, boolean traced) {
        super(setting, row, traced);
    }

    /** What a finding on this fact is about: a set, an item of collateral, or a group. */
    abstract String subject();

    /** Raises the finding with this code in the table of findings. The amount may be unknown. */
    public final void find(String code, double amount) {
        findings.add(new Finding(this, code, amount));
    }
}
