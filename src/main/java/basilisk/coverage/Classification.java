package basilisk.coverage;

import basilisk.book.Problem;
import basilisk.value.Codes;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code coverage.csv} says of the paragraphs that no rule decides. */
final class Classification {
    static final String FILE = "coverage.csv";

    private static final List<String> HEADER = List.of("Paragraphs", "Status", "Through", "Same as", "Reason");
    private static final List<Status> WRITTEN =
            List.of(Status.ATTESTED, Status.NOTHING_TO_CALCULATE, Status.OTHER_STANDARD, Status.NOT_IMPLEMENTED);

    /** What one row says of one paragraph. */
    sealed interface Verdict {
        Line line();

        default String reason() {
            return line().cell("Reason");
        }
    }

    /** It has a status of its own. */
    record Stated(Line line, Status status, List<String> through) implements Verdict {}

    /** It repeats another paragraph. */
    record Alias(Line line, Paragraph original) implements Verdict {}

    private final Map<Paragraph, Verdict> verdicts = new HashMap<>();
    private final Citations citations;
    private final List<Problem> faults;

    /** Reads the file. A row can speak only of the paragraphs that are to be covered. */
    Classification(Path folder, Citations citations, List<Paragraph> covered, List<Problem> faults) {
        this.citations = citations;
        this.faults = faults;
        Line.read(folder, FILE, HEADER).forEach(line -> add(line, covered));
        for (Verdict verdict : verdicts.values()) {
            if (verdict instanceof Alias alias && verdicts.get(originalOf(alias.original())) instanceof Alias) {
                faults.add(alias.line()
                        .fault("Same as", "It leads round in a circle. Give one of the paragraphs a status."));
            }
        }
    }

    /** Where a paragraph's aliases end, or come round again. */
    Paragraph originalOf(Paragraph paragraph) {
        Set<Paragraph> seen = new HashSet<>();
        Paragraph original = paragraph;
        while (seen.add(original) && verdicts.get(original) instanceof Alias alias) {
            original = alias.original();
        }
        return original;
    }

    @Nullable
    Verdict of(Paragraph paragraph) {
        return verdicts.get(paragraph);
    }

    private void add(Line line, List<Paragraph> covered) {
        List<Paragraph> paragraphs = paragraphs(line, "Paragraphs", covered);
        if (line.cell("Reason").isEmpty()) {
            faults.add(line.fault("Reason", "Say in a few words why."));
        }
        if (line.cell("Same as").isEmpty()) {
            Stated stated = stated(line);
            paragraphs.forEach(paragraph -> put(paragraph, stated));
            return;
        }
        List<Paragraph> originals = paragraphs(line, "Same as", covered);
        if (!line.cell("Status").isEmpty() || !line.cell("Through").isEmpty()) {
            faults.add(line.fault(
                    "Same as", "The row takes the other paragraph's status. Leave Status and Through blank."));
        }
        if (originals.size() == 1 || originals.size() == paragraphs.size()) {
            for (int i = 0; i < paragraphs.size(); i++) {
                put(paragraphs.get(i), new Alias(line, originals.get(originals.size() == 1 ? 0 : i)));
            }
        } else if (!originals.isEmpty() && !paragraphs.isEmpty()) {
            faults.add(line.fault(
                    "Same as", "Name one paragraph, or one for each of the row's " + paragraphs.size() + "."));
        }
    }

    private Stated stated(Line line) {
        String code = Codes.normalise(line.cell("Status"));
        Status status = WRITTEN.stream()
                .filter(one -> Codes.of(one).equals(code))
                .findFirst()
                .orElse(Status.GAP);
        if (status == Status.GAP) {
            faults.add(line.fault(
                    "Status",
                    "Write one of: "
                            + String.join(", ", WRITTEN.stream().map(Codes::of).toList())
                            + ". Only a rule's citation makes a paragraph decided."));
        }
        if (status == Status.ATTESTED
                || status == Status.OTHER_STANDARD
                || !line.cell("Through").isEmpty()) {
            try {
                return new Stated(line, status, Inputs.read(line.cell("Through")));
            } catch (BadEntry e) {
                faults.add(line.fault("Through", e.advice()));
            }
        }
        return new Stated(line, status, List.of());
    }

    private List<Paragraph> paragraphs(Line line, String column, List<Paragraph> covered) {
        try {
            List<Paragraph> paragraphs = citations.paragraphs(line.cell(column));
            if (!paragraphs.isEmpty() && covered.containsAll(paragraphs)) {
                return paragraphs;
            }
            faults.add(
                    line.fault(column, "Name only paragraphs of the texts that " + Text.FILE + " marks as covered."));
        } catch (BadEntry e) {
            faults.add(line.fault(column, e.advice()));
        }
        return List.of();
    }

    private void put(Paragraph paragraph, Verdict verdict) {
        Verdict first = verdicts.putIfAbsent(paragraph, verdict);
        if (first != null) {
            faults.add(verdict.line()
                    .fault(
                            "Paragraphs",
                            paragraph + " is in row " + first.line().number() + " already. Keep one."));
        }
    }
}
