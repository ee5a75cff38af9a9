package basilisk.book;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A call, book or rule pack that cannot be used at all, with everything that is wrong with it. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** How many problems are listed when there are too many to list. */
    public static final int LISTED = 100;

    private final List<Problem> problems;
    private final boolean pastLimit;

    public Refusal(List<Problem> problems) {
        this(problems, false);
    }

    private Refusal(List<Problem> problems, boolean pastLimit) {
        super(problems.stream().limit(20).map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
        this.pastLimit = pastLimit;
    }

    public Refusal(@Nullable String table, @Nullable String column, String message) {
        this(List.of(Problem.error(table, column, message)));
    }

    public Refusal(String message) {
        this(null, null, message);
    }

    /** Refuses input that is larger than a stated limit. */
    public static Refusal pastLimit(String message) {
        return new Refusal(List.of(Problem.error(null, null, message)), true);
    }

    /** Refuses a book with more problems than the limit, and lists the first of them. */
    public static Refusal tooManyProblems(int limit, Collection<Problem> found) {
        Problem reason = Problem.error(
                null,
                null,
                "The book has more than " + limit + " problems, which is the limit. The first "
                        + Math.min(LISTED, found.size()) + " follow. Mend them and their like, and send it again.");
        return new Refusal(
                Stream.concat(Stream.of(reason), found.stream().limit(LISTED)).toList(), true);
    }

    /** Whether the work stopped at a limit, so that the rest of the input was not looked at. */
    public boolean isPastLimit() {
        return pastLimit;
    }

    public List<Problem> problems() {
        return problems;
    }
}
