package basilisk.service;

import basilisk.book.Problem;
import basilisk.store.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers problems by cause: the same table, column and message, but for quoted values and numbers. */
public final class ProblemGroups {
    private static final Pattern PARTICULARS = Pattern.compile(
            " \\(\\d+ rows; this is the first\\)| Did you mean [^?]*\\?|(?<!\\w)'.*?'(?!\\w)|\\d+(?:[.,]\\d+)*");
    private static final String DEPENDENT = "Rejected because ";

    private final Map<Cause, List<Problem>> found = new LinkedHashMap<>();

    private record Cause(
            Problem.Severity severity,
            @Nullable String table,
            @Nullable String column,
            String message) {}

    /** The problems of one cause. */
    public record Group(List<Problem> problems) {
        public Problem first() {
            return problems.get(0);
        }

        /** Whether its rows are sound, and rejected only with others. */
        public boolean follows() {
            return first().message().startsWith(DEPENDENT);
        }
    }

    public static List<Group> of(Answer answer) {
        ProblemGroups groups = new ProblemGroups();
        TableSize table = answer.table(Pages.PROBLEMS);
        for (int n = 0; n < table.pages(); n++) {
            answer.page(table.name(), n).forEach(line -> groups.add(Json.read(line, Problem.class)));
        }
        return groups.sorted();
    }

    void add(Problem problem) {
        Cause cause = new Cause(
                problem.severity(),
                problem.table(),
                problem.column(),
                PARTICULARS.matcher(problem.message()).replaceAll(""));
        found.computeIfAbsent(cause, absent -> new ArrayList<>()).add(problem);
    }

    /** Root causes, then what follows from them, then warnings; the largest first. */
    List<Group> sorted() {
        return found.values().stream()
                .map(Group::new)
                .sorted(Comparator.comparing((Group group) -> group.first().severity())
                        .thenComparing(Group::follows)
                        .thenComparing(group -> -group.problems().size()))
                .toList();
    }
}
