package basilisk.disclosure;

import basilisk.result.Outcome;
import java.util.List;

/** The templates of one calculation. */
public record Report(Outcome outcome, List<Template> templates) {}
