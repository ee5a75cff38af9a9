package basilisk.credit;

import basilisk.book.Row;
import basilisk.value.ExactSum;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The figures that one part of a book has been told by the others. They go before those of its own survey. */
final class Elsewhere {
    static final Elsewhere NOTHING = new Elsewhere(new SurveyTotals(), List.of());

    final Map<String, Survey.Signals> signals = new HashMap<>();
    final Map<String, ExactSum> revolving = new HashMap<>();
    final Map<String, Survey.Group> groups = new HashMap<>();
    final @Nullable Row rejectedProgrammeEquity;

    Elsewhere(SurveyTotals book, List<SharedFigures> figures) {
        rejectedProgrammeEquity = book.rejectedProgrammeEquity();
        figures.forEach(one -> one.addTo(this));
    }
}
