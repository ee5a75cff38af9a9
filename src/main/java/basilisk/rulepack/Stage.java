package basilisk.rulepack;

import basilisk.fact.Fact;
import basilisk.trace.Rule;
import java.util.List;

/** One file of a pack, ready to run. */
public interface Stage {
    List<Rule> rules();

    /** Decides on the facts that are not rejected. */
    void run(List<? extends Fact> facts);
}
