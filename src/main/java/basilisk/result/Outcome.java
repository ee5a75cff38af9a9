package basilisk.result;

import basilisk.book.Problem;
import basilisk.value.Value;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Everything that a calculation gives, but for its result tables. */
public record Outcome(
        String id,
        LocalDate asOf,
        String pack,
        String packVersion,
        String currency,
        Map<String, Value> options,
        Summary summary,
        List<Count> counts,
        List<Problem> problems) {

    /** What became of one input table's rows. */
    public record Count(String table, int read, int rejected) {
        public int calculated() {
            return read - rejected;
        }
    }

    public Outcome withId(String other) {
        return new Outcome(other, asOf, pack, packVersion, currency, options, summary, counts, problems);
    }

    public boolean isComplete() {
        return problems.stream().noneMatch(Problem::isError);
    }

    public Count total() {
        return new Count(
                "all",
                counts.stream().mapToInt(Count::read).sum(),
                counts.stream().mapToInt(Count::rejected).sum());
    }
}
