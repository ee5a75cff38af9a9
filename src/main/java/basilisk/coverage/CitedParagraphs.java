package basilisk.coverage;

import basilisk.book.Problem;
import basilisk.trace.Rule;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules that decide each paragraph. */
final class CitedParagraphs {
    /** A longer range points at a section, and does not show that each paragraph in it is decided. */
    static final int WIDEST_RANGE = 5;

    private final Map<Paragraph, Set<Rule>> rules = new HashMap<>();

    CitedParagraphs(Collection<Rule> all, Citations citations, List<Problem> faults) {
        for (Rule rule : all) {
            try {
                citations.read(rule.citation()).stream()
                        .filter(span -> !span.aside() && span.paragraphs().size() <= WIDEST_RANGE)
                        .flatMap(span -> span.paragraphs().stream())
                        .forEach(paragraph -> rules.computeIfAbsent(paragraph, first -> new LinkedHashSet<>())
                                .add(rule));
            } catch (BadEntry dead) {
                faults.add(new Problem(
                        Problem.Severity.ERROR, rule.file(), rule.line(), "Citation", dead.advice(), null, rule.id()));
            }
        }
    }

    List<Rule> rulesOf(Paragraph paragraph) {
        return List.copyOf(rules.getOrDefault(paragraph, Set.of()));
    }
}
