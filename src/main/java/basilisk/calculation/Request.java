package basilisk.calculation;

import basilisk.book.BadValue;
import basilisk.book.ColumnType;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Types;
import basilisk.book.read.Submission;
import basilisk.book.schema.Options;
import basilisk.value.Codes;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a caller asks for, besides the book. */
public record Request(LocalDate asOf, String pack, String currency, boolean explain, Map<String, String> options)
        implements Serializable {
    public static final String DEFAULT_PACK = "basel-2023";
    public static final String DEFAULT_CURRENCY = "EUR";

    /** Reads the settings of a submission, and refuses it with these faults and the book's if any is wrong. */
    public static Request of(Submission submission) {
        Map<String, String> settings = submission.settings();
        List<Problem> problems = new ArrayList<>();
        if (!settings.containsKey("as_of")) {
            problems.add(Problem.error(
                    null,
                    "as_of",
                    "The date of the calculation is needed. Give as_of, or --as-of, such as 2026-12-31."));
        }
        LocalDate asOf = parse(settings, "as_of", Types.DATE, LocalDate.EPOCH, problems);
        String currency = parse(settings, "currency", Types.CURRENCY, DEFAULT_CURRENCY, problems);
        boolean explain = parse(settings, "explain", Types.FLAG, false, problems);
        Options.parse(submission.options(), "options", problems);
        if (problems.stream().anyMatch(Problem::isError)) {
            problems.addAll(submission.book().problems());
            throw new Refusal(problems);
        }
        Map<String, String> options = new TreeMap<>();
        submission.options().forEach((name, value) -> options.put(Codes.normalise(name), value));
        return new Request(asOf, settings.getOrDefault("pack", DEFAULT_PACK), currency, explain, options);
    }

    public Request withoutTraces() {
        return new Request(asOf, pack, currency, false, options);
    }

    private static <T> T parse(
            Map<String, String> settings, String name, ColumnType<T> type, T fallback, List<Problem> problems) {
        String text = settings.get(name);
        try {
            return text == null ? fallback : type.parse(text.strip());
        } catch (BadValue bad) {
            problems.add(Problem.error(null, name, bad.reason()));
            return fallback;
        }
    }
}
