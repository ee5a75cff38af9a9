package basilisk.credit;

import basilisk.book.Row;
import basilisk.value.ExactSum;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What a closed part adds to the figures that any exposure of the book may add to. Those of parts add up exactly. */
public final class SurveyTotals implements Serializable {
    private static final long serialVersionUID = 1;

    private final ExactSum retailPortfolio = new ExactSum();
    private final ExactSum programmeEquity = new ExactSum();
    private int retailGroups;
    private @Nullable RejectedRow rejectedProgrammeEquity;

    public static SurveyTotals of(Survey part) {
        SurveyTotals totals = new SurveyTotals();
        totals.retailPortfolio.add(part.retailPortfolio(), 1);
        totals.programmeEquity.add(part.programmeEquity(), 1);
        totals.retailGroups = part.retailGroups();
        totals.rejectedProgrammeEquity = RejectedRow.of(part.rejectedProgrammeEquity());
        return totals;
    }

    public void add(SurveyTotals part) {
        retailPortfolio.add(part.retailPortfolio, 1);
        programmeEquity.add(part.programmeEquity, 1);
        retailGroups += part.retailGroups;
        // A survey names the last rejected row.
        RejectedRow theirs = part.rejectedProgrammeEquity;
        if (theirs != null
                && (rejectedProgrammeEquity == null || rejectedProgrammeEquity.position() < theirs.position())) {
            rejectedProgrammeEquity = theirs;
        }
    }

    Surroundings.Totals with(double totalCapital) {
        return new Surroundings.Totals(retailGroups, retailPortfolio.value(), programmeEquity.value(), totalCapital);
    }

    @Nullable
    Row rejectedProgrammeEquity() {
        return RejectedRow.row(rejectedProgrammeEquity);
    }
}
