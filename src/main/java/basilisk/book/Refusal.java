package basilisk.book;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A call, book or rule pack that cannot be used at all, with everything that is wrong with it. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    public Refusal(List<Problem> problems) {
        super(problems.stream().limit(20).map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public Refusal(@Nullable String table, @Nullable String column, String message) {
        this(List.of(Problem.error(table, column, message)));
    }

    public Refusal(String message) {
        this(null, null, message);
    }

    public List<Problem> problems() {
        return problems;
    }
}
